// The native methods that search a plain String, as the UTF-16 that it is.
#include <array>
#include <vector>

#include "jvm.hpp"
#include "tsheg_Native.h"
#include "values.hpp"

using namespace tsheg;
using namespace tsheg::java;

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
                                                   jint length) {
    return guarded(env, [&]() -> jintArray {
        const Chars chars{env, text, length};
        const std::vector<Match> matches = BuiltFilter::at(address).filter.find_utf16(chars.view());
        if (matches.empty()) return nullptr;
        std::vector<jint> numbers;
        numbers.reserve(3 * matches.size());
        for (const Match& match : matches) {
            for (const std::size_t number : {match.begin, match.end, match.entry})
                numbers.push_back(static_cast<jint>(number));
        }
        return new_ints(env, numbers.data(), numbers.size());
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
