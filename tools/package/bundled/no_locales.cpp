// ICU's putil.cpp can also tell the user's locale and time zone, which would bring in half of ICU.
// Nothing that tsheg calls asks for them, so these stand in for the functions that it would need.
#include <unicode/uloc.h>

#include <cstdlib>

// NOLINTBEGIN: the names and types are ICU's.
extern "C" const char* uprv_detectWindowsTimeZone() { std::abort(); }
int32_t uloc_canonicalize(const char*, char*, int32_t, UErrorCode*) { std::abort(); }
// NOLINTEND
