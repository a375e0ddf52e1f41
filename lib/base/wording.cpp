// Messages that name options. In a wording an option stands between marks, which are control
// characters: "Read it with \1markup\2json\3." A user's text cannot hold one, since `printable`
// escapes them.
#include <utility>

#include "base/message.hpp"
#include "tsheg/error.hpp"
#include "tsheg/settings.hpp"

namespace tsheg {
namespace {

constexpr char kBeforeOption = '\1';
constexpr char kBeforeValue = '\2';
constexpr char kAfterOption = '\3';

std::string place_of(const Finding& finding) {
    const std::string line = std::to_string(finding.line);
    const std::string column = std::to_string(finding.column);
    if (finding.file.empty() && finding.part.empty()) {
        if (finding.column > 0) return "line " + line + ", column " + column;
        return concern(finding.kind) == Concern::text ? "" : finding.place;
    }
    std::string place = detail::printable(finding.file);
    if (!finding.part.empty())
        place += (place.empty() ? "" : ":") + detail::printable(finding.part);
    if (finding.line > 0) place += ":" + line;
    if (finding.column > 0) place += ":" + column;
    return place;
}

}  // namespace

namespace detail {

std::string option(std::string_view name, std::string_view value) {
    return kBeforeOption + std::string{name} + kBeforeValue + printable(value) + kAfterOption;
}

std::string in_names_of(Interface names, std::string_view wording) {
    std::string text;
    while (true) {
        const std::size_t name = wording.find(kBeforeOption);
        const std::size_t value = wording.find(kBeforeValue, name);
        const std::size_t end = wording.find(kAfterOption, value);
        if (end == std::string_view::npos) return text += wording;
        text += wording.substr(0, name);
        text += spell({std::string{wording.substr(name + 1, value - name - 1)},
                       std::string{wording.substr(value + 1, end - value - 1)}},
                      names);
        wording.remove_prefix(end + 1);
    }
}

Finding make_finding(FindingKind kind, std::string wording, Advice advice) {
    Finding finding{kind, {}, in_names_of(Interface::cpp, wording)};
    finding.advice = std::move(advice);
    if (finding.message != wording) finding.wording = std::move(wording);
    return finding;
}

const std::string& wording_of(const Finding& finding) {
    return finding.wording.empty() ? finding.message : finding.wording;
}

std::string placed_wording(const Finding& finding) {
    const std::string place = place_of(finding);
    return (place.empty() ? "" : place + ": ") + wording_of(finding);
}

}  // namespace detail

Error::Error(const std::string& message)
    : std::runtime_error{detail::in_names_of(Interface::cpp, message)},
      wording_{std::make_shared<const std::string>(message)} {}

std::string Error::message(Interface names) const { return detail::in_names_of(names, *wording_); }

std::string message(const Finding& finding, Interface names) {
    return detail::in_names_of(names, detail::wording_of(finding));
}

std::string describe(const Finding& finding, Interface names) {
    return detail::in_names_of(names, detail::placed_wording(finding));
}

}  // namespace tsheg
