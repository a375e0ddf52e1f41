/* The mark on the names that libtsheg exports. Everything else in it is hidden. */
#ifndef TSHEG_EXPORT_H
#define TSHEG_EXPORT_H

/** Makes a name visible outside the shared library. */
#define TSHEG_API __attribute__((visibility("default")))

#endif
