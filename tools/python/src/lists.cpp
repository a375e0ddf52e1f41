// The class WordList and the conversion of Wylie, for _lists.py.
#include <nanobind/stl/optional.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/vector.h>

#include "bind.hpp"
#include "calls.hpp"
#include "tsheg/word_list.hpp"
#include "tsheg/wylie.hpp"

namespace tsheg::python {
namespace {

WordList load(const nb::bytes& path, const std::optional<std::string>& encoding,
              const std::string& column, bool wylie, const std::string& separator) {
    ListOptions options;
    if (encoding) options.encoding = parse_encoding(*encoding);
    options.column = column;
    options.wylie = wylie;
    options.separator = separator;
    const std::string name{path.c_str(), path.size()};
    return without_gil([&] { return WordList::load(name, options); });
}

void add(WordList& list, nb::handle entry, const std::vector<std::string>& tags, bool wylie) {
    const std::string utf8 = from_str(entry, "an entry");
    wylie ? list.add_wylie(utf8, tags) : list.add(utf8, tags);
}

// An entry that was converted from Wylie has a third item, True.
nb::object to_item(const WordList& list, std::size_t index) {
    const nb::object entry = to_str(list.entry(index));
    const nb::object tags = to_tuple(list.tags(index));
    return list.searched(index) == list.entry(index) ? nb::make_tuple(entry, tags)
                                                     : nb::make_tuple(entry, tags, true);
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
        .def_static("load", load, nb::arg(), nb::arg().none(), nb::arg(), nb::arg(), nb::arg())
        .def("add", add)
        .def("append", &WordList::append)
        .def("__len__", &WordList::size)
        .def("entry", [](const WordList& self, std::size_t i) { return to_str(self.entry(i)); })
        .def("with_tags", &WordList::with_tags)
        .def("warnings", [](const WordList& self) { return to_tuple(self.warnings()); })
        .def("items", [](const WordList& self) {
            return make_list(self.size(), [&](std::size_t i) { return to_item(self, i); });
        });
    module.def("from_wylie", convert_wylie);
}

}  // namespace tsheg::python
