/* The part of JNI's headers that differs on Windows. A JDK for Linux has only its own. */
#pragma once

#include <stdint.h>

#define JNIEXPORT __declspec(dllexport)
#define JNIIMPORT __declspec(dllimport)
#define JNICALL __stdcall

typedef int32_t jint;
typedef int64_t jlong;
typedef int8_t jbyte;
