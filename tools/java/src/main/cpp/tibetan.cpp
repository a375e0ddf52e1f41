// The native methods that need no filter.
#include <vector>

#include "jvm.hpp"
#include "packet.hpp"
#include "tsheg/text.hpp"
#include "tsheg/words.hpp"
#include "tsheg/wylie.hpp"
#include "tsheg_Native.h"

using namespace tsheg;
using namespace tsheg::java;

JNIEXPORT jintArray JNICALL Java_tsheg_Native_cut(JNIEnv* env, jclass, jbyteArray text,
                                                  jboolean into_words) {
    return guarded(env, [&] {
        const Bytes bytes{env, text};
        std::vector<jint> offsets;
        for (const Span span : (into_words == JNI_TRUE ? words : syllables)(bytes.view())) {
            offsets.push_back(static_cast<jint>(span.begin));
            offsets.push_back(static_cast<jint>(span.end));
        }
        return new_ints(env, offsets.data(), offsets.size());
    });
}

JNIEXPORT jbyteArray JNICALL Java_tsheg_Native_fromWylie(JNIEnv* env, jclass, jbyteArray wylie) {
    return guarded(env, [&] {
        const WylieConversion converted = from_wylie(Bytes{env, wylie}.view());
        PacketWriter out;
        out.text(converted.tibetan).count(converted.warnings.size());
        for (const WylieWarning& warning : converted.warnings) out.text(warning.message);
        return new_bytes(env, out.bytes());
    });
}
