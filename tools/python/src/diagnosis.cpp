// The library's findings, as rows for _diagnosis.py.
#include <nanobind/stl/optional.h>
#include <nanobind/stl/string_view.h>
#include <nanobind/stl/vector.h>

#include "bind.hpp"
#include "bound_filter.hpp"
#include "calls.hpp"

namespace tsheg::python {
namespace {

nb::object to_row(const Finding& finding, const Text& text) {
    nb::object span = nb::none();
    if (std::optional<Span> indices = finding.span) {
        Cursor cursor{text};
        to_indices(cursor, *indices);
        span = nb::make_tuple(indices->begin, indices->end);
    }
    nb::dict settings;
    for (const Setting& setting : finding.advice.settings) {
        settings[to_str(setting.option)] = to_str(setting.value);
    }
    return nb::make_tuple(name(finding.kind), name(concern(finding.kind)), to_str(finding.place),
                          to_str(finding.message), finding.entry, span, settings,
                          finding.advice.disallow, to_str(finding.advice.entry),
                          nb::make_tuple(finding.begin_score, finding.end_score));
}

// The rows of what `diagnose` finds in a text's UTF-8.
template <typename Diagnose>
nb::object diagnose_text(nb::handle object, const Diagnose& diagnose) {
    const Argument argument{object};
    return to_rows(without_gil([&] { return diagnose(WholeUtf8{argument.text()}.view()); }),
                   argument.text());
}

}  // namespace

nb::object to_rows(const std::vector<Finding>& findings, const Text& text) {
    return make_list(findings.size(), [&](std::size_t i) { return to_row(findings[i], text); });
}

void bind_diagnosis(nb::module_& module) {
    module.def("check_list", [](const BoundFilter& bound, const WordList& allow) {
        return to_rows(without_gil(
            [&] { return check_list(bound.filter().words(), bound.options(), allow); }));
    });
    module.def("explain", [](const BoundFilter& bound, const WordList& allow, nb::handle text) {
        return diagnose_text(text, [&](std::string_view utf8) {
            return explain(bound.filter().words(), utf8, bound.options(), allow);
        });
    });
    module.def(
        "check_text",
        [](const BoundFilter& bound, nb::handle text, nb::handle markup, nb::handle fields) {
            const Reader reader{markup, fields};
            return diagnose_text(text, [&](std::string_view utf8) {
                TextCheck check = reader.check(bound.filter().words(), Encoding::utf8);
                std::vector<Finding> findings = check.next(utf8);
                for (Finding& last : check.finish()) findings.push_back(std::move(last));
                return findings;
            });
        },
        nb::arg(), nb::arg(), nb::arg().none(), nb::arg().none());
}

}  // namespace tsheg::python
