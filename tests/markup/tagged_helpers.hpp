// What the tests of HTML, XML and Markdown share.
#pragma once

#include "markup/helpers.hpp"

namespace tsheg::test {

/// `text` masked under `Reading::hidden`, with a replacement if there is one.
inline std::string all_masked(Markup markup, std::string_view text,
                              std::optional<std::string_view> replacement = {}) {
    Job job = job_for(markup, {}, replacement ? Mask::replacement(*replacement) : Mask{});
    job.reading.hidden = true;
    return outcome(job, text).masked;
}

inline std::string warnings_of(Markup markup, std::string_view text) {
    return joined(outcome(job_for(markup), text).warnings);
}

}  // namespace tsheg::test
