// The class WordList and the conversion of Wylie, for _lists.py.
#include <nanobind/stl/string.h>
#include <nanobind/stl/vector.h>

#include "argument.hpp"
#include "bind.hpp"
#include "keywords.hpp"
#include "tsheg/word_list.hpp"
#include "tsheg/wylie.hpp"

namespace tsheg::python {
namespace {

WordList load(const nb::bytes& path, const nb::dict& named) {
    const ListOptions options = to_settings(named).list;
    const std::string name{path.c_str(), path.size()};
    return without_gil([&] { return WordList::load(name, options); });
}

void add(WordList& list, nb::handle entry, const std::vector<std::string>& tags, bool wylie,
         bool wildcards) {
    list.add_with(from_str(entry, "an entry"), tags, {.wylie = wylie, .wildcards = wildcards});
}

// What a pickle holds of an entry: itself, its tags, and if it needs them `wylie` and `wildcards`.
nb::object to_item(const WordList& list, std::size_t index) {
    const nb::object entry = to_str(list.entry(index));
    const nb::object tags = to_tuple(list.tags(index));
    const ListOptions options = list.options(index);
    if (options.wildcards) return nb::make_tuple(entry, tags, options.wylie, true);
    return options.wylie ? nb::make_tuple(entry, tags, true) : nb::make_tuple(entry, tags);
}

nb::object warnings_of(const WordList& list) {
    const std::vector<Finding> findings = list.findings();
    return make_list(findings.size(), [&](std::size_t i) {
        return to_str(describe(findings[i], Interface::python));
    });
}

nb::object convert_wylie(const nb::str& wylie) {
    const Argument argument{wylie};
    const Text& text = argument.text();
    WylieConversion converted =
        without_gil_if_long(text.size, [&] { return from_wylie(WholeUtf8{text}.view()); });
    Cursor cursor{text};
    const nb::object warnings = make_list(converted.warnings.size(), [&](std::size_t i) {
        WylieWarning& warning = converted.warnings[i];
        to_indices(cursor, warning);
        return nb::make_tuple(warning.begin, warning.end, to_str(warning.message));
    });
    return nb::make_tuple(to_str(converted.tibetan), warnings);
}

}  // namespace

void bind_lists(nb::module_& module) {
    nb::class_<WordList>{module, "WordList"}
        .def(nb::init<>())
        .def_static("load", load)
        .def("add", add)
        .def("append", &WordList::append)
        .def("__len__", &WordList::size)
        .def("with_tags", &WordList::with_tags)
        .def("warnings", warnings_of)
        .def("items", [](const WordList& self) {
            return make_list(self.size(), [&](std::size_t i) { return to_item(self, i); });
        });
    module.def("from_wylie", convert_wylie);
}

}  // namespace tsheg::python
