#include "documents/text_watch.hpp"

#include "base/message.hpp"

namespace tsheg::detail::documents {

TextWatch::TextWatch(const Package& package, const Filter& filter,
                     const Document::OnPartFinding& on_finding)
    : package_(package),
      on_finding_(on_finding),
      check_(filter.words(), Encoding::utf8, Reading{}) {
    check_.treat_as_text();
}

OnOutput TextWatch::reader_of(const Part& part) {
    return [this, &part, offset = std::size_t{0}](std::string_view text) mutable {
        std::size_t& checked = checked_[&part];
        const std::size_t known = std::min(checked - offset, text.size());
        offset += text.size();
        checked = std::max(checked, offset);
        report(check_.next(text.substr(known)), part.member->name);
    };
}

void TextWatch::finish() { report(check_.finish(), ""); }

// The other kinds are about bytes and markup, and their advice does not work for a document.
void TextWatch::report(const std::vector<Finding>& findings, std::string_view part) const {
    using enum FindingKind;
    for (const Finding& finding : findings) {
        const FindingKind kind = finding.kind;
        if (kind != legacy_font && kind != private_use && kind != damaged_text &&
            kind != wylie_text && kind != wylie_list)
            continue;
        Finding placed = part_finding(package_, part, wording_of(finding), kind);
        placed.advice = finding.advice;
        on_finding_(placed);
    }
}

}  // namespace tsheg::detail::documents
