/* The mark on the names that libtsheg exports. Everything else in it is hidden. */
#ifndef TSHEG_EXPORT_H
#define TSHEG_EXPORT_H

/** Makes a name visible outside the shared library. A program that calls the DLL needs no mark. */
#if defined(TSHEG_BUILDING_DLL)
#define TSHEG_API __declspec(dllexport)
#elif defined(_WIN32)
#define TSHEG_API
#else
#define TSHEG_API __attribute__((visibility("default")))
#endif

#endif
