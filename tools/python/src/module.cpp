// The extension module tsheg._core. The package's Python files add the constructors, so that each
// search goes straight from the caller to C++. _core.pyi has the types.
#include <nanobind/stl/string_view.h>
#include <nanobind/stl/vector.h>

#include "argument.hpp"
#include "bind.hpp"
#include "search.hpp"
#include "tsheg/error.hpp"
#include "tsheg/settings.hpp"
#include "tsheg/version.hpp"
#include "tsheg/words.hpp"

namespace tsheg::python {
namespace {

template <Cut cut>
nb::object spans_of(nb::handle object) {
    const Argument argument{object};
    const std::vector<Span> found =
        without_gil_if_long(argument.text().size, [&] { return spans(cut, argument.text()); });
    return make_list(found.size(),
                     [&](std::size_t i) { return nb::make_tuple(found[i].begin, found[i].end); });
}

// Sets Python's error from one of the library's, and throws any other exception on.
void translate(const std::exception_ptr& exception, void* /*payload*/) {
    try {
        std::rethrow_exception(exception);
    } catch (const Error& error) {
        const bool is_memory = dynamic_cast<const OutOfMemory*>(&error) != nullptr;
        PyErr_SetObject((is_memory ? types::out_of_memory : types::error).ptr(),
                        to_str(error.message(Interface::python)).ptr());
    }
}

void import_types() {
    const nb::module_ source = nb::module_::import_("tsheg._types");
    const auto take = [&](const char* name) { return nb::object{source.attr(name)}.release(); };
    types::match = take("Match");
    types::seen_match = take("SeenMatch");
    types::error = take("Error");
    types::out_of_memory = take("OutOfMemory");
    types::refuse_table = take("refuse_table");
    types::findings = nb::module_::import_("tsheg._findings").release();
}

void bind(nb::module_& module) {
    import_types();
    nb::register_exception_translator(translate);
    // A filter that a daemon thread holds at exit is no fault, and the library never prints.
    nb::set_leak_warnings(false);

    bind_lists(module);
    bind_filter(module);
    bind_inputs(module);
    bind_columns(module);
    bind_diagnosis(module);
    module.def("syllable_spans", spans_of<syllables>, nb::arg().none());
    module.def("word_spans", spans_of<words>, nb::arg().none());
    module.def("option_names", option_names);
    module.def("setting_names", Settings::names);
    module.def("option_values", Settings::values);
    module.attr("version") = version();
    module.attr("default_max_memory") = Options{}.max_memory;
    module.attr("default_strictness") = Options{}.strictness;
}

}  // namespace

void raise_in_python() noexcept {
    try {
        translate(std::current_exception(), nullptr);
    } catch (nb::python_error& error) {
        error.restore();
    } catch (const nb::builtin_exception& error) {
        PyErr_SetString(PyExc_TypeError, error.what());  // the only kind that this module throws
    } catch (const std::bad_alloc&) {
        PyErr_NoMemory();
    } catch (const std::exception& error) {
        PyErr_SetString(PyExc_RuntimeError, error.what());
    }
}

}  // namespace tsheg::python

NB_MODULE(_core, module) { tsheg::python::bind(module); }
