#include "values.hpp"

#include "jvm.hpp"
#include "tsheg_Native.h"

namespace tsheg::java {

void apply(JNIEnv* env, jbyteArray options, Settings& settings) {
    const Bytes packet{env, options};
    for (PacketReader in{packet.view()}; in.has_more();) {
        const std::string_view name = in.text();
        settings.set(name, in.text());
    }
}

Mask mask_of(JNIEnv* env, jbyteArray options, jobject listener) {
    if (options != nullptr) {
        Settings settings;
        apply(env, options, settings);
        return settings.mask;
    }
    if (listener == nullptr) return {};
    return Mask::callback([env, listener](const Match& hit, std::string_view text) {
        PacketWriter out;
        out.number(hit.begin).number(hit.end).count(hit.entry).text(text);
        return tell(env, listener, tsheg_Native_ON_HIT, out.bytes()).value();
    });
}

void write(PacketWriter& out, const Finding& finding, const BuiltFilter* built) {
    out.text(name(finding.kind)).text(name(concern(finding.kind)));
    out.count(may_miss_words(finding.kind) ? 1 : 0);
    out.text(finding.place).text(message(finding, Interface::java));
    out.text(describe(finding, Interface::java));
    out.text(finding.file).text(finding.part).number(finding.line).number(finding.column);
    out.text(built != nullptr && finding.entry ? built->filter.words().entry(*finding.entry) : "");
    finding.span ? out.number(finding.span->begin).number(finding.span->end)
                 : out.number(-1).number(-1);
    out.number(finding.begin_score).number(finding.end_score);

    out.count(finding.advice.settings.size());
    for (const Setting& setting : finding.advice.settings)
        out.text(setting.option).text(setting.value);
    std::vector<std::string_view> disallowed;
    for (const std::size_t index : finding.advice.disallow) {
        if (built != nullptr) disallowed.push_back(built->allow.entry(index));
    }
    out.texts(disallowed).text(finding.advice.entry);
}

void write(PacketWriter& out, const std::vector<Finding>& findings, const BuiltFilter* built) {
    out.count(findings.size());
    for (const Finding& finding : findings) write(out, finding, built);
}

}  // namespace tsheg::java
