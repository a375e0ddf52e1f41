// Strings, arrays and exceptions, between the JVM and C++.
#pragma once

#include <jni.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <limits>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace tsheg::java {

/// Unwinds the C++ stack while an exception is pending in Java, which then reaches the caller.
struct PendingException {};

/// Makes the C++ exception that is being handled a pending exception in Java.
void throw_in_java(JNIEnv* env) noexcept;

/// Throws a StackOverflowError in Java if the library could overflow the stack. That would end the
/// process, since the JVM catches an overflow only in its own code.
void check_stack(JNIEnv* env);

/// Runs the body of a native method. No C++ exception may leave one.
template <class Body>
auto guarded(JNIEnv* env, const Body& body) noexcept -> decltype(body()) {
    try {
        check_stack(env);
        return body();
    } catch (...) {
        throw_in_java(env);
        return decltype(body())();
    }
}

/// A copy of a Java text, on the stack if it is short. To search the JVM's own memory instead would
/// hold up its garbage collector for as long as the search takes.
template <class Unit>
class Copy {
public:
    Copy(const Copy&) = delete;
    Copy& operator=(const Copy&) = delete;

    std::basic_string_view<Unit> view() const { return {units_, size_}; }

protected:
    // NOLINTNEXTLINE(cppcoreguidelines-pro-type-member-init): the caller fills it
    explicit Copy(jsize size) : size_{static_cast<std::size_t>(size)} {
        if (size_ > short_.size()) long_.reset(new Unit[size_]);
        units_ = long_ ? long_.get() : short_.data();
    }
    ~Copy() = default;

    Unit* units() { return units_; }

private:
    std::array<Unit, 2048 / sizeof(Unit)> short_;
    // NOLINTNEXTLINE(modernize-avoid-c-arrays): a vector would clear it first
    std::unique_ptr<Unit[]> long_;
    Unit* units_;
    std::size_t size_;
};

class Chars : public Copy<char16_t> {
public:
    Chars(JNIEnv* env, jstring text, jint length) : Copy{length} {
        env->GetStringRegion(text, 0, length, reinterpret_cast<jchar*>(units()));
    }
};

class Bytes : public Copy<char> {
public:
    /// A part of an array, which Java has checked to lie inside it.
    Bytes(JNIEnv* env, jbyteArray array, jint offset, jint length) : Copy{length} {
        if (length > 0)
            env->GetByteArrayRegion(array, offset, length, reinterpret_cast<jbyte*>(units()));
    }
    /// A whole array. A null is empty.
    Bytes(JNIEnv* env, jbyteArray array)
        : Bytes{env, array, 0, array == nullptr ? 0 : env->GetArrayLength(array)} {}
};

/// A count that is too large for an `int` becomes the largest.
inline jint java_count(std::size_t count) {
    return static_cast<jint>(std::min<std::size_t>(count, std::numeric_limits<jint>::max()));
}

jbyteArray new_bytes(JNIEnv* env, std::string_view bytes);
jintArray new_ints(JNIEnv* env, const jint* numbers, std::size_t size);
jstring new_string(JNIEnv* env, std::u16string_view text);

/// Calls `Listener.on` with one of that class's events, and gives its answer unless that is null.
/// Only the thread that `env` belongs to may do so.
std::optional<std::string> tell(JNIEnv* env, jobject listener, jint event, std::string_view packet);

}  // namespace tsheg::java
