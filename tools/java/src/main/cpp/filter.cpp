// The native methods that build, describe and diagnose a filter.
#include <memory>

#include "jvm.hpp"
#include "tsheg/diagnosis.hpp"
#include "tsheg/text_check.hpp"
#include "tsheg_Native.h"
#include "values.hpp"

using namespace tsheg;
using namespace tsheg::java;

namespace {

// Appends the next of the sources that ListSources.java wrote.
void add_source(PacketReader& in, ListOptions options, WordList& list) {
    const std::size_t kind = in.count();
    const std::string name{in.text()};
    if (kind == tsheg_Native_LIST_FILE) return list.append(WordList::load(name, options));
    if (kind == tsheg_Native_LIST_BYTES)
        return list.append(WordList::parse(in.text(), name, options));
    const std::vector<std::string> texts = in.texts();
    if (kind == tsheg_Native_LIST_TYPED)
        return list.append(WordList::from_typed(texts, name, options));
    if (kind == tsheg_Native_LIST_STORED_ENTRY) {
        options.wylie = in.count() != 0;
        options.wildcards = in.count() != 0;
    }
    list.add_with(name, texts, options);
}

WordList read_list(JNIEnv* env, jbyteArray sources, const ListOptions& options) {
    const Bytes packet{env, sources};
    WordList list;
    for (PacketReader in{packet.view()}; in.has_more();) add_source(in, options, list);
    return list;
}

jbyteArray new_findings(JNIEnv* env, const std::vector<Finding>& findings,
                        const BuiltFilter& built) {
    PacketWriter out;
    write(out, findings, &built);
    return new_bytes(env, out.bytes());
}

}  // namespace

JNIEXPORT jbyteArray JNICALL Java_tsheg_Native_optionNames(JNIEnv* env, jclass,
                                                           jboolean of_filter) {
    return guarded(env, [&] {
        const auto names = of_filter == JNI_TRUE ? option_names() : Settings::names();
        return new_bytes(env, PacketWriter{}.texts(names).bytes());
    });
}

JNIEXPORT void JNICALL Java_tsheg_Native_checkOptions(JNIEnv* env, jclass, jbyteArray options,
                                                      jboolean together) {
    guarded(env, [&] {
        Settings settings;
        apply(env, options, settings);
        if (together == JNI_TRUE) static_cast<void>(reading_of(settings.input));
    });
}

JNIEXPORT jlong JNICALL Java_tsheg_Native_build(JNIEnv* env, jclass, jbyteArray options,
                                                jbyteArray word_sources, jbyteArray allow_sources,
                                                jbyteArray tags) {
    return guarded(env, [&] {
        Settings settings;
        apply(env, options, settings);
        WordList words = read_list(env, word_sources, settings.list);
        const std::vector<std::string> wanted = PacketReader{Bytes{env, tags}.view()}.texts();
        if (!wanted.empty()) words = words.with_tags(wanted);
        // These two describe the files of words alone.
        settings.list.encoding.reset();
        settings.list.column.clear();
        const WordList allow = read_list(env, allow_sources, settings.list);
        return reinterpret_cast<jlong>(
            new BuiltFilter{Filter{words, settings.filter, allow}, settings.filter, allow});
    });
}

JNIEXPORT void JNICALL Java_tsheg_Native_free(JNIEnv*, jclass, jlong filter) {
    delete &BuiltFilter::at(filter);
}

JNIEXPORT jbyteArray JNICALL Java_tsheg_Native_describe(JNIEnv* env, jclass, jlong address) {
    return guarded(env, [&] {
        const BuiltFilter& built = BuiltFilter::at(address);
        std::vector<Finding> findings = built.filter.words().findings();
        for (Finding& finding : built.allow.findings()) findings.push_back(std::move(finding));
        PacketWriter out;
        out.count(built.filter.words().size()).text(name(built.filter.engine()));
        out.number(built.filter.memory());
        write(out, findings, nullptr);
        return new_bytes(env, out.bytes());
    });
}

JNIEXPORT jbyteArray JNICALL Java_tsheg_Native_entry(JNIEnv* env, jclass, jlong address,
                                                     jint index) {
    return guarded(env, [&] {
        const Filter& filter = BuiltFilter::at(address).filter;
        const auto entry = static_cast<std::size_t>(index);
        return new_bytes(
            env,
            PacketWriter{}.text(filter.words().entry(entry)).texts(filter.tags(entry)).bytes());
    });
}

JNIEXPORT jbyteArray JNICALL Java_tsheg_Native_entries(JNIEnv* env, jclass, jlong address,
                                                       jboolean allowed) {
    return guarded(env, [&] {
        const BuiltFilter& built = BuiltFilter::at(address);
        const WordList& list = allowed == JNI_TRUE ? built.allow : built.filter.words();
        PacketWriter out;
        out.count(list.size());
        for (std::size_t index = 0; index < list.size(); ++index) {
            const ListOptions options = list.options(index);
            out.text(list.entry(index)).texts(list.tags(index));
            out.count(options.wylie ? 1 : 0).count(options.wildcards ? 1 : 0);
        }
        return new_bytes(env, out.bytes());
    });
}

JNIEXPORT jbyteArray JNICALL Java_tsheg_Native_check(JNIEnv* env, jclass, jlong address) {
    return guarded(env, [&] {
        const BuiltFilter& built = BuiltFilter::at(address);
        return new_findings(env, check_list(built.filter.words(), built.options, built.allow),
                            built);
    });
}

JNIEXPORT jbyteArray JNICALL Java_tsheg_Native_explain(JNIEnv* env, jclass, jlong address,
                                                       jbyteArray text) {
    return guarded(env, [&] {
        const BuiltFilter& built = BuiltFilter::at(address);
        const Bytes bytes{env, text};
        return new_findings(
            env, explain(built.filter.words(), bytes.view(), built.options, built.allow), built);
    });
}

JNIEXPORT jbyteArray JNICALL Java_tsheg_Native_checkText(JNIEnv* env, jclass, jlong address,
                                                         jbyteArray text, jbyteArray reading) {
    return guarded(env, [&] {
        const BuiltFilter& built = BuiltFilter::at(address);
        const WordList& words = built.filter.words();
        const Bytes bytes{env, text};
        Settings settings;
        apply(env, reading, settings);
        return new_findings(env,
                            settings.input.markup ? check_text(words, bytes.view(), Encoding::utf8,
                                                               reading_of(settings.input))
                                                  : check_text(words, bytes.view()),
                            built);
    });
}
