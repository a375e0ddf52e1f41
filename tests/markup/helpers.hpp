// Short ways to ask what a markup makes of a text.
#pragma once

#include <boost/test/unit_test.hpp>

#include "markup/outcome.hpp"
#include "support/variants.hpp"

namespace tsheg::test {

inline Job job_for(Markup markup, const Strings& fields = {}, const Mask& mask = {}) {
    static const Filter filter{WordList{"ཆུ", "ཉི་མ", "prize"}};
    return {filter, {markup, fields}, mask};
}

/// What a stream gives, which is checked to be the same a byte at a time.
inline Outcome outcome(const Job& job, std::string_view text) {
    const Outcome whole = streamed(job, text);
    BOOST_TEST((streamed(job, text, pieces_of(1)) == whole), "byte by byte: " << text);
    return whole;
}

inline std::string joined(const Strings& texts) {
    std::string out;
    for (const std::string& text : texts) out += (out.empty() ? "" : "|") + text;
    return out;
}

/// The passages with | between them, and then the place of any warning, as in "a|b @1:7".
inline std::string read_as(Markup markup, std::string_view text, const Strings& fields = {}) {
    Job job = job_for(markup, fields);
    job.reading.name = "@";
    std::string out = joined(passages_of(job.reading, text));
    for (const std::string& warning : outcome(job, text).warnings)
        out += " @" + warning.substr(2, warning.find(' ') - 3);
    return out;
}

inline std::string replaced(Markup markup, std::string_view text, std::string_view replacement) {
    return outcome(job_for(markup, {}, Mask::replacement(replacement)), text).masked;
}

inline bool has(std::string_view text, std::string_view part) {
    return text.find(part) != text.npos;
}

}  // namespace tsheg::test
