// Findings as short strings, so that a test can state a whole result.
#pragma once

#include "lists/helpers.hpp"
#include "tsheg/diagnosis.hpp"

namespace tsheg::test {

/// "miss 0-3 particles=all -1 +ཀ ཁ": the kind, the span, the settings, the allow entries to take
/// out and the entry to add.
inline std::string summary(const Finding& finding) {
    std::string out{name(finding.kind)};
    if (finding.span)
        out += ' ' + std::to_string(finding.span->begin) + '-' + std::to_string(finding.span->end);
    for (const Setting& setting : finding.advice.settings)
        out += ' ' + setting.option + '=' + setting.value;
    for (const std::size_t entry : finding.advice.disallow) out += " -" + std::to_string(entry);
    if (!finding.advice.entry.empty()) out += " +" + finding.advice.entry;
    return out;
}

inline std::string summary(const std::vector<Finding>& findings) {
    std::string out;
    for (const Finding& finding : findings) out += (out.empty() ? "" : " | ") + summary(finding);
    return out;
}

}  // namespace tsheg::test
