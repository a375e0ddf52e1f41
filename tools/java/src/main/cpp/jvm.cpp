#include "jvm.hpp"

#include <limits>
#include <new>
#include <stdexcept>

#include "stack.hpp"
#include "tsheg/error.hpp"
#include "tsheg_Native.h"

namespace tsheg::java {
namespace {

// Set once, when the library is loaded. The reference is weak, so that an application server can
// unload the class.
jclass native_class;
jmethodID fail_method;
jmethodID listener_method;

jsize java_size(std::size_t size) {
    if (size > std::numeric_limits<jsize>::max() - 8)
        throw Error{"the result is too long for Java. Use a Search, which writes it in pieces."};
    return static_cast<jsize>(size);
}

// JNI gives null, and throws in Java, when the heap is full.
template <class Object>
Object made(Object object) {
    if (object == nullptr) throw PendingException{};
    return object;
}

// JNI's own ThrowNew would garble a character outside the Basic Multilingual Plane.
void fail(JNIEnv* env, std::string_view message) {
    env->CallStaticVoidMethod(native_class, fail_method, new_bytes(env, message));
}

}  // namespace

void check_stack(JNIEnv* env) {
    // A search takes up to about 100 KB, and the JVM's guard pages are at the end.
    constexpr std::size_t kNeeded = std::size_t{160} << 10;
    if (stack_left() >= kNeeded) return;
    env->ThrowNew(made(env->FindClass("java/lang/StackOverflowError")),
                  "tsheg needs 160 KB of the thread's stack. Raise -Xss, or recurse less.");
    throw PendingException{};
}

void throw_in_java(JNIEnv* env) noexcept {
    if (env->ExceptionCheck() == JNI_TRUE) return;
    try {
        try {
            throw;
        } catch (const Error& error) {
            fail(env, error.message(Interface::java));
        } catch (const std::bad_alloc&) {
            throw;
        } catch (const std::exception& error) {
            fail(env, error.what());
        }
    } catch (...) {
        if (env->ExceptionCheck() == JNI_TRUE) return;
        if (jclass error = env->FindClass("java/lang/OutOfMemoryError"))
            env->ThrowNew(error, "tsheg ran out of native memory");
    }
}

jbyteArray new_bytes(JNIEnv* env, std::string_view bytes) {
    const jsize size = java_size(bytes.size());
    jbyteArray array = made(env->NewByteArray(size));
    env->SetByteArrayRegion(array, 0, size, reinterpret_cast<const jbyte*>(bytes.data()));
    return array;
}

jintArray new_ints(JNIEnv* env, const jint* numbers, std::size_t size) {
    jintArray array = made(env->NewIntArray(java_size(size)));
    env->SetIntArrayRegion(array, 0, java_size(size), numbers);
    return array;
}

jstring new_string(JNIEnv* env, std::u16string_view text) {
    return made(
        env->NewString(reinterpret_cast<const jchar*>(text.data()), java_size(text.size())));
}

std::optional<std::string> tell(JNIEnv* env, jobject listener, jint event,
                                std::string_view packet) {
    if (env->ExceptionCheck() == JNI_TRUE) throw PendingException{};
    // One search may call back millions of times, so each reference is given up at once.
    jbyteArray sent = new_bytes(env, packet);
    auto* const answer =
        static_cast<jbyteArray>(env->CallObjectMethod(listener, listener_method, event, sent));
    if (env->ExceptionCheck() == JNI_TRUE) throw PendingException{};
    env->DeleteLocalRef(sent);
    if (answer == nullptr) return std::nullopt;
    std::string bytes(static_cast<std::size_t>(env->GetArrayLength(answer)), '\0');
    env->GetByteArrayRegion(answer, 0, java_size(bytes.size()),
                            reinterpret_cast<jbyte*>(bytes.data()));
    env->DeleteLocalRef(answer);
    return bytes;
}

}  // namespace tsheg::java

JNIEXPORT void JNICALL Java_tsheg_Native_start(JNIEnv* env, jclass self, jclass listener) {
    using namespace tsheg::java;
    native_class = static_cast<jclass>(env->NewWeakGlobalRef(self));
    fail_method = env->GetStaticMethodID(self, "fail", "([B)V");
    if (fail_method != nullptr) listener_method = env->GetMethodID(listener, "on", "(I[B)[B");
}
