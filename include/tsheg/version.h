/* The version of these headers, for C and C++. The build and the packages read it from here. */
#ifndef TSHEG_VERSION_H
#define TSHEG_VERSION_H

/** Changes when programs may break. It is the number in the shared library's name. */
#define TSHEG_VERSION_MAJOR 1
/** Changes when something is added. */
#define TSHEG_VERSION_MINOR 1
/** Changes when only faults are mended. */
#define TSHEG_VERSION_PATCH 0

#endif
