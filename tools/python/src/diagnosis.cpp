// The calls that give findings.
#include "argument.hpp"
#include "bind.hpp"
#include "bound_filter.hpp"
#include "findings.hpp"
#include "keywords.hpp"
#include "tsheg/text_check.hpp"

namespace tsheg::python {
namespace {

// What `diagnose` finds in a text's UTF-8.
template <typename Diagnose>
nb::object diagnose_text(const BoundFilter& bound, nb::handle object, const Diagnose& diagnose) {
    const Argument argument{object};
    return to_findings(without_gil([&] { return diagnose(WholeUtf8{argument.text()}.view()); }),
                       {&bound.filter().words(), &bound.allow(), argument.text()});
}

nb::object check_lists(const BoundFilter& bound) {
    const WordList& words = bound.filter().words();
    return to_findings(
        without_gil([&] { return check_list(words, bound.options(), bound.allow()); }),
        {&words, &bound.allow()});
}

nb::object explain_text(const BoundFilter& bound, nb::handle text) {
    return diagnose_text(bound, text, [&](std::string_view utf8) {
        return explain(bound.filter().words(), utf8, bound.options(), bound.allow());
    });
}

nb::object check_whole_text(const BoundFilter& bound, nb::handle text, const nb::dict& options) {
    const InputOptions input = to_settings(options).input;
    const Reading reading = reading_of(input);
    return diagnose_text(bound, text, [&](std::string_view utf8) {
        const WordList& words = bound.filter().words();
        return input.markup ? check_text(words, utf8, Encoding::utf8, reading)
                            : check_text(words, utf8);
    });
}

}  // namespace

void bind_diagnosis(nb::module_& module) {
    module.def("check_list", check_lists);
    module.def("explain", explain_text, nb::arg(), nb::arg().none());
    module.def("check_text", check_whole_text, nb::arg(), nb::arg().none(), nb::arg());
}

}  // namespace tsheg::python
