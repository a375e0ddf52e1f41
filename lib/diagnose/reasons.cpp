#include "diagnose/reasons.hpp"

#include <algorithm>
#include <cassert>
#include <vector>

#include "diagnose/phrase.hpp"
#include "diagnose/wording.hpp"
#include "words/judge.hpp"

namespace tsheg::detail {
namespace {

// The value that `advice` gives to `option`, or nothing.
std::string value_of(const Advice& advice, std::string_view option) {
    for (const Setting& setting : advice.settings) {
        if (setting.option == option) return setting.value;
    }
    return {};
}

std::string joined(const std::vector<std::string>& parts, std::string_view between) {
    std::string all;
    for (const std::string& part : parts) all.append(all.empty() ? "" : between).append(part);
    return all;
}

// The options that change where a hit may begin and end, and how it may be spelt.
std::string lifting_flags(const Advice& advice) {
    std::vector<std::string> flags;
    for (const std::string_view name : {"boundary", "particles", "strictness", "spelling"}) {
        if (const std::string value = value_of(advice, name); !value.empty())
            flags.push_back(option(name, value));
    }
    return joined(flags, " ");
}

// 412 as "0.412".
std::string thousandths(int count) {
    return count == kCertain ? "1" : "0." + std::to_string(kCertain + count).substr(1);
}

std::string edge_scores(const Finding& finding) {
    if (!finding.begin_score || !finding.end_score) return {};
    int limit = kCertain;
    while (!Judge{double(limit) / kCertain}.keeps(*finding.begin_score, *finding.end_score))
        --limit;
    return "; its edges score " + thousandths(*finding.begin_score) + " and " +
           thousandths(*finding.end_score) + ", enough for a strictness of up to " +
           thousandths(limit);
}

struct Cause {
    std::string what;
    std::string way_out;  // as it follows `what`, if this is the only cause
};

std::vector<Cause> causes_of(const Advice& advice, const Circumstances& circumstances,
                             const std::string& particle) {
    const std::string flags = lifting_flags(advice);
    const std::string boundary = value_of(advice, "boundary");
    std::vector<Cause> causes;
    if (!advice.entry.empty()) {
        causes.push_back({circumstances.gap_difference,
                          "; the entry " + in_quotes(advice.entry) + " would hit"});
    }
    if (!value_of(advice, "per_line").empty())
        causes.push_back({option("per_line") + " ends it at the line break", ""});
    if (!value_of(advice, "spelling").empty())
        causes.push_back({"the text spells it another way", "; " + flags + " accepts that"});
    if (boundary == "none") {
        causes.push_back(
            {"it is only a part of " + in_quotes(circumstances.text, circumstances.whole_units),
             "; " + flags + " accepts that" +
                 (circumstances.with_wildcards.empty()
                      ? ""
                      : ", and so does the entry " + in_quotes(circumstances.with_wildcards) +
                            " with " + option("wildcards"))});
    } else if (!boundary.empty() || !value_of(advice, "particles").empty()) {
        causes.push_back(
            {"what follows may be the particle " + particle, ", which " + flags + " accepts"});
    }
    if (!value_of(advice, "strictness").empty())
        causes.push_back({"the model doubts that it is a word", "; " + flags + " accepts it"});
    return causes;
}

std::string why_it_misses(const Advice& advice, const Circumstances& circumstances,
                          const std::string& particle) {
    const std::vector<Cause> causes = causes_of(advice, circumstances, particle);
    const std::string allowed = "it is allowed by " + circumstances.other_entry;
    if (causes.empty()) {
        assert(!advice.disallow.empty());
        return "is dropped: " + allowed;
    }
    std::string message = "misses: ";
    for (const Cause& cause : causes)
        message.append(&cause == &causes.front() ? "" : ", and ").append(cause.what);
    // No flag helps against the allow list, so none is named.
    if (!advice.disallow.empty()) return message + "; even without that, " + allowed;

    if (causes.size() == 1) {
        message += causes.front().way_out;
    } else {
        std::vector<std::string> needs;
        if (!advice.entry.empty()) needs.push_back("with the entry " + in_quotes(advice.entry));
        if (const std::string flags = lifting_flags(advice); !flags.empty())
            needs.push_back("with " + flags);
        if (!value_of(advice, "per_line").empty()) needs.push_back("without " + option("per_line"));
        message += "; it hits " + joined(needs, " and ");
    }
    if (!value_of(advice, "engine").empty()) message += "; that needs " + option("engine", "auto");
    if (!value_of(advice, "select").empty())
        message += "; it overlaps another hit, so report both with " + option("select", "all");
    return message;
}

}  // namespace

std::string lenient_remark(const WordList& words, std::size_t entry, std::size_t other) {
    const auto folded = [&](std::size_t index) {
        return write_out(phrase_of(words.searched(index)));
    };
    return folded(entry) == folded(other) ? "" : " with " + option("spelling", "lenient");
}

std::string reasons(const Finding& finding, const Circumstances& circumstances) {
    const Span rest{finding.span.value().end, circumstances.whole_units.end};
    const std::string particle = circumstances.has_particles && rest.begin < rest.end
                                     ? in_quotes(circumstances.text, rest)
                                     : "";
    std::string message;
    if (finding.kind == FindingKind::hit) {
        message = particle.empty() ? "hits" : "hits, before the fused particle " + particle;
    } else if (finding.kind == FindingKind::not_selected) {
        message = "is masked but not reported: " + option("select") + " prefers " +
                  circumstances.other_entry;
    } else {
        message = why_it_misses(finding.advice, circumstances, particle);
    }
    return message + edge_scores(finding);
}

}  // namespace tsheg::detail
