// The native methods that search UTF-8: a String that has markup, or a row of Spark's.
#include "jvm.hpp"
#include "tsheg/batch.hpp"
#include "tsheg/markup.hpp"
#include "tsheg_Native.h"
#include "values.hpp"

using namespace tsheg;
using namespace tsheg::java;

namespace {

// Each of the three kinds of search has the calls of a Filter. This one is for a row with markup.
// As a batch of one, it is searched as plain text if its markup is refused, with a warning.
struct RowFilter {
    BatchFilter batch;

    bool contains(std::string_view text) const { return batch.contains(std::array{text})[0]; }
    std::size_t count(std::string_view text) const { return batch.count(std::array{text})[0]; }
    void find(std::string_view text, const OnSeen& on_match) const {
        batch.find(std::array{text}, [&](std::size_t, const Match& match, const Seen& seen) {
            return on_match(match, seen);
        });
    }
    std::string mask(std::string_view text, const Mask& mask) const {
        return std::move(batch.mask(std::array{text}, mask)[0]);
    }
};

struct PlainFilter {
    const Filter& filter;

    bool contains(std::string_view text) const { return filter.contains(text); }
    std::size_t count(std::string_view text) const { return filter.count(text); }
    void find(std::string_view text, const OnSeen& on_match) const {
        filter.find(text, [&](const Match& match) { return on_match(match, {}); });
    }
    std::string mask(std::string_view text, const Mask& mask) const {
        return filter.mask(text, mask);
    }
};

// Runs `use` on the kind of search that the arguments ask for.
template <class Use>
auto search_with(JNIEnv* env, jlong address, jbyteArray reading, jboolean is_row, jobject listener,
                 const Use& use) {
    return guarded(env, [&] {
        const Filter& filter = BuiltFilter::at(address).filter;
        if (reading == nullptr) return use(PlainFilter{filter});
        Settings settings;
        apply(env, reading, settings);
        settings.input.on_finding = [env, listener, is_row](Finding finding) {
            if (is_row == JNI_TRUE) finding.file = "a row";  // its number in the batch says nothing
            PacketWriter out;
            write(out, finding);
            tell(env, listener, tsheg_Native_ON_FINDING, out.bytes());
        };
        if (is_row == JNI_TRUE)
            return use(RowFilter{BatchFilter{filter, reading_of(settings.input)}});
        return use(MarkupFilter{filter, reading_of(settings.input)});
    });
}

}  // namespace

JNIEXPORT jint JNICALL Java_tsheg_Native_countUtf8(JNIEnv* env, jclass, jlong address,
                                                   jbyteArray text, jint offset, jint length,
                                                   jbyteArray reading, jboolean is_row,
                                                   jobject listener, jboolean up_to_one) {
    return search_with(env, address, reading, is_row, listener, [&](const auto& filter) -> jint {
        const Bytes bytes{env, text, offset, length};
        if (up_to_one == JNI_TRUE) return filter.contains(bytes.view()) ? 1 : 0;
        return java_count(filter.count(bytes.view()));
    });
}

JNIEXPORT jbyteArray JNICALL Java_tsheg_Native_findUtf8(JNIEnv* env, jclass, jlong address,
                                                        jbyteArray text, jint offset, jint length,
                                                        jbyteArray reading, jboolean is_row,
                                                        jobject listener) {
    return search_with(env, address, reading, is_row, listener, [&](const auto& filter) {
        const Bytes bytes{env, text, offset, length};
        PacketWriter out;
        filter.find(bytes.view(), [&](const Match& match, const Seen& seen) {
            out.number(match.begin).number(match.end).count(match.entry).text(seen.text);
            return true;
        });
        return out.bytes().empty() ? nullptr : new_bytes(env, out.bytes());
    });
}

JNIEXPORT jbyteArray JNICALL Java_tsheg_Native_maskUtf8(JNIEnv* env, jclass, jlong address,
                                                        jbyteArray text, jint offset, jint length,
                                                        jbyteArray reading, jboolean is_row,
                                                        jobject listener, jbyteArray mask,
                                                        jobject replacer) {
    return search_with(env, address, reading, is_row, listener, [&](const auto& filter) {
        const Bytes bytes{env, text, offset, length};
        const std::string masked = filter.mask(bytes.view(), mask_of(env, mask, replacer));
        return masked == bytes.view() ? nullptr : new_bytes(env, masked);
    });
}
