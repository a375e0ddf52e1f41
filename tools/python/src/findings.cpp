#include "findings.hpp"

#include <nanobind/stl/optional.h>
#include <nanobind/stl/string_view.h>

#include <utility>

#include "keywords.hpp"

namespace tsheg::python {
namespace {

nb::object to_advice(const Advice& advice, const WordList* allow) {
    if (advice.settings.empty() && advice.disallow.empty() && advice.entry.empty())
        return nb::none();
    nb::dict settings;
    for (const Setting& setting : advice.settings)
        settings[to_str(keyword_of(setting.option))] = to_value(setting);
    const nb::object disallow = make_list(advice.disallow.size(), [&](std::size_t i) {
        return to_str(allow->entry(advice.disallow[i]));
    });
    return nb::make_tuple(settings, nb::tuple(disallow), to_str(advice.entry));
}

// The arguments of `finding` in _findings.py.
nb::object to_row(const Finding& finding, const Subject& subject) {
    nb::object span = nb::none();
    if (std::optional<Span> indices = finding.span) {
        Cursor cursor{subject.text};
        to_indices(cursor, *indices);
        span = nb::make_tuple(indices->begin, indices->end);
    }
    const nb::object entry = finding.entry && subject.words != nullptr
                                 ? to_str(subject.words->entry(*finding.entry))
                                 : nb::none();
    return nb::make_tuple(name(finding.kind), name(concern(finding.kind)), to_str(finding.place),
                          to_str(message(finding, Interface::python)), entry, span,
                          to_advice(finding.advice, subject.allow),
                          nb::make_tuple(finding.begin_score, finding.end_score),
                          to_path(finding.file), finding.line, finding.column, to_str(finding.part),
                          to_str(describe(finding, Interface::python)));
}

nb::object to_rows(const std::vector<Finding>& findings, const Subject& subject) {
    return make_list(findings.size(), [&](std::size_t i) { return to_row(findings[i], subject); });
}

}  // namespace

nb::object to_findings(const std::vector<Finding>& findings, const Subject& subject) {
    return call(nb::object{types::findings.attr("findings")}, to_rows(findings, subject));
}

void Warnings::add(const Finding& finding) {
    if (kept_.size() < most_) return kept_.push_back(finding);
    ++left_out_;
}

nb::object Warnings::give(const Subject& subject) {
    const nb::object rows = to_rows(std::exchange(kept_, {}), subject);
    return call(nb::object{types::findings.attr("warn_of_texts")}, rows,
                std::exchange(left_out_, 0));
}

}  // namespace tsheg::python
