// The extension module tsheg._core. The package's Python files add the constructors, so that each
// search goes straight from the caller to C++. _core.pyi has the types.
#include <nanobind/stl/string_view.h>
#include <nanobind/stl/vector.h>

#include "bind.hpp"
#include "calls.hpp"
#include "search.hpp"
#include "tsheg/error.hpp"
#include "tsheg/version.hpp"
#include "tsheg/words.hpp"

namespace tsheg::python {
namespace {

template <Cut cut>
struct Spans {
    static std::vector<Span> search(const Text& text, const Reading* /*none*/) {
        return spans(cut, text);
    }
    static nb::object convert(const std::vector<Span>& found, const Argument&) {
        return make_list(found.size(), [&](std::size_t i) {
            return nb::make_tuple(found[i].begin, found[i].end);
        });
    }
};

template <Cut cut>
nb::object spans_of(nb::handle text) {
    Reader plain{nb::none(), nb::none()};
    return run<Texts::one>(Spans<cut>{}, text, plain);
}

void translate(const std::exception_ptr& exception, void* /*payload*/) {
    try {
        std::rethrow_exception(exception);
    } catch (const OutOfMemory& error) {
        PyErr_SetObject(types::out_of_memory.ptr(), to_str(error.what()).ptr());
    } catch (const Error& error) {
        PyErr_SetObject(types::error.ptr(), to_str(error.what()).ptr());
    }
}

void import_types() {
    const nb::module_ source = nb::module_::import_("tsheg._types");
    const auto take = [&](const char* name) { return nb::object{source.attr(name)}.release(); };
    types::match = take("Match");
    types::seen_match = take("SeenMatch");
    types::error = take("Error");
    types::out_of_memory = take("OutOfMemory");
    types::text_warning = take("TextWarning");
}

void bind(nb::module_& module) {
    import_types();
    nb::register_exception_translator(translate);
    // A filter that a daemon thread holds at exit is no fault, and the library never prints.
    nb::set_leak_warnings(false);

    bind_lists(module);
    bind_filter(module);
    bind_streams(module);
    bind_diagnosis(module);
    module.def("syllable_spans", spans_of<syllables>,
               "The begin and end of each Tibetan syllable of the text, without its tsheg.");
    module.def("word_spans", spans_of<words>,
               "The begin and end of each word of the text, without its last tsheg.");
    module.def("option_names", option_names);
    module.def("option_values", option_values);
    module.attr("version") = version();
    module.attr("default_max_memory") = Options{}.max_memory;
    module.attr("default_strictness") = Options{}.strictness;
}

}  // namespace
}  // namespace tsheg::python

NB_MODULE(_core, module) { tsheg::python::bind(module); }
