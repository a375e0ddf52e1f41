// The native methods that search a plain String, as the UTF-16 that it is.
#include <array>
#include <vector>

#include "jvm.hpp"
#include "tsheg_Native.h"
#include "values.hpp"

using namespace tsheg;
using namespace tsheg::java;

namespace {

// What Native.find gives. A few matches take no memory from either heap.
class MatchNumbers {
public:
    void add(const Match& match) {
        for (const std::size_t number : {match.begin, match.end, match.entry}) {
            if (size_ == few_.size()) many_.assign(few_.begin(), few_.end());
            if (size_ < few_.size()) {
                few_[size_] = static_cast<jint>(number);
            } else {
                many_.push_back(static_cast<jint>(number));
            }
            ++size_;
        }
    }

    jintArray to_java(JNIEnv* env, jintArray room) {
        if (size_ == 1) return nullptr;
        (many_.empty() ? few_[0] : many_[0]) = static_cast<jint>(size_ / 3);
        if (!many_.empty()) return new_ints(env, many_.data(), size_);
        env->SetIntArrayRegion(room, 0, static_cast<jsize>(size_), few_.data());
        return room;
    }

private:
    std::array<jint, tsheg_Native_ROOM> few_;
    std::vector<jint> many_;
    std::size_t size_ = 1;  // the first number is the count
};

}  // namespace

JNIEXPORT jboolean JNICALL Java_tsheg_Native_contains(JNIEnv* env, jclass, jlong address,
                                                      jstring text, jint length) {
    return guarded(env, [&]() -> jboolean {
        const Chars chars{env, text, length};
        return BuiltFilter::at(address).filter.contains_utf16(chars.view()) ? JNI_TRUE : JNI_FALSE;
    });
}

JNIEXPORT jint JNICALL Java_tsheg_Native_count(JNIEnv* env, jclass, jlong address, jstring text,
                                               jint length) {
    return guarded(env, [&] {
        const Chars chars{env, text, length};
        return java_count(BuiltFilter::at(address).filter.count_utf16(chars.view()));
    });
}

JNIEXPORT jintArray JNICALL Java_tsheg_Native_find(JNIEnv* env, jclass, jlong address, jstring text,
                                                   jint length, jintArray room) {
    return guarded(env, [&]() -> jintArray {
        const Chars chars{env, text, length};
        MatchNumbers numbers;
        BuiltFilter::at(address).filter.find_utf16(chars.view(), [&numbers](const Match& match) {
            numbers.add(match);
            return true;
        });
        return numbers.to_java(env, room);
    });
}

JNIEXPORT jstring JNICALL Java_tsheg_Native_mask(JNIEnv* env, jclass, jlong address, jstring text,
                                                 jint length, jbyteArray mask, jobject listener) {
    return guarded(env, [&] {
        const Chars chars{env, text, length};
        const std::u16string masked =
            BuiltFilter::at(address).filter.mask_utf16(chars.view(), mask_of(env, mask, listener));
        return masked == chars.view() ? text : new_string(env, masked);
    });
}
