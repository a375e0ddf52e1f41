// The extension module tsheg._core. The package's Python files add the constructors, so that each
// search goes straight from the caller to this file. _core.pyi has the types.
#include <nanobind/nanobind.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/string_view.h>
#include <nanobind/stl/vector.h>

#include "calls.hpp"
#include "search.hpp"
#include "tsheg/error.hpp"
#include "tsheg/version.hpp"

namespace tsheg::python {
namespace {

using namespace nb::literals;

// From tsheg._types. They are never released, since the module is never unloaded.
nb::handle match_type;
nb::handle error_type;

// Messages may hold a file's name, which need not be UTF-8.
nb::object to_str(std::string_view utf8) {
    return checked(PyUnicode_DecodeUTF8(utf8.data(), static_cast<Py_ssize_t>(utf8.size()),
                                        "backslashreplace"));
}

nb::object to_tuple(const std::vector<std::string>& strings) {
    return nb::tuple(make_list(strings.size(), [&](std::size_t i) { return to_str(strings[i]); }));
}

// A lone surrogate is passed on, for the library to refuse in its own words.
std::string from_str(const nb::str& str) {
    const auto bytes = nb::borrow<nb::bytes>(
        checked(PyUnicode_AsEncodedString(str.ptr(), "utf-8", "surrogatepass")));
    return {bytes.c_str(), bytes.size()};
}

// A Filter, and each entry's text and tags as Python objects once it has matched.
class BoundFilter {
public:
    explicit BoundFilter(const Filter& filter) : filter_{filter} {}

    const Filter& filter() const { return filter_; }

    nb::object to_match(const Match& match) {
        if (labels_.empty()) labels_.resize(filter_.words().size());
        Label& label = labels_[match.entry];
        if (!label.entry.is_valid()) {
            label = {to_str(filter_.words().entry(match.entry)),
                     to_tuple(filter_.tags(match.entry))};
        }
        // tuple.__new__(Match, fields), which spares the call of Match.__new__ in Python.
        const nb::tuple arguments =
            nb::make_tuple(nb::make_tuple(match.begin, match.end, label.entry, label.tags));
        auto* type = reinterpret_cast<PyTypeObject*>(match_type.ptr());
        nb::object result = checked(PyTuple_Type.tp_new(type, arguments.ptr(), nullptr));
        // It can be in no cycle, and the collector would walk a long list of them again and again.
        PyObject_GC_UnTrack(result.ptr());
        return result;
    }

private:
    struct Label {
        nb::object entry;
        nb::object tags;
    };

    Filter filter_;
    std::vector<Label> labels_;
};

// The calls, as on_one and on_many take them.

struct Contains {
    BoundFilter& bound;
    bool search(const Text& text) const { return contains(bound.filter(), text); }
    static nb::object convert(bool found, const Argument&) { return nb::bool_(found); }
};

struct Count {
    BoundFilter& bound;
    std::size_t search(const Text& text) const { return count(bound.filter(), text); }
    static nb::object convert(std::size_t found, const Argument&) { return nb::int_(found); }
};

struct Find {
    BoundFilter& bound;
    std::vector<Match> search(const Text& text) const { return find(bound.filter(), text); }
    nb::object convert(const std::vector<Match>& matches, const Argument&) const {
        return make_list(matches.size(), [&](std::size_t i) { return bound.to_match(matches[i]); });
    }
};

struct Masking {
    BoundFilter& bound;
    Mask style;
    std::optional<std::string> search(const Text& text) const {
        return mask(bound.filter(), text, style);
    }
    static nb::object convert(const std::optional<std::string>& masked, const Argument& argument) {
        return argument.masked(masked ? &*masked : nullptr);
    }
};

struct SyllableSpans {
    static std::vector<Span> search(const Text& text) { return syllables(text); }
    static nb::object convert(const std::vector<Span>& spans, const Argument&) {
        return make_list(spans.size(), [&](std::size_t i) {
            return nb::make_tuple(spans[i].begin, spans[i].end);
        });
    }
};

using OptionalStr = std::optional<nb::str>;

Mask to_mask(const OptionalStr& character, const OptionalStr& replacement) {
    if (character && replacement) throw Error{"give a mask character or a replacement, not both"};
    if (character) return Mask::character(from_str(*character));
    return replacement ? Mask::replacement(from_str(*replacement)) : Mask{};
}

template <typename Call>
void bind_search(nb::class_<BoundFilter>& type, const std::string& name, const char* doc) {
    type.def(
        name.c_str(), [](BoundFilter& self, nb::handle text) { return on_one(Call{self}, text); },
        doc);
    type.def((name + "_many").c_str(),
             [](BoundFilter& self, nb::handle texts) { return on_many(Call{self}, texts); },
             ("A list of what `" + name + "` gives for each of several texts.").c_str());
}

template <nb::object (*run)(const Masking&, nb::handle)>
void bind_mask(nb::class_<BoundFilter>& type, const char* name, const char* doc) {
    type.def(
        name,
        [](BoundFilter& self, nb::handle input, const OptionalStr& character,
           const OptionalStr& replacement) {
            return run(Masking{self, to_mask(character, replacement)}, input);
        },
        nb::arg(), "character"_a = nb::none(), nb::kw_only(), "replacement"_a = nb::none(), doc);
}

void construct(BoundFilter* self, const WordList& words, const WordList& allow,
               std::string_view select, std::string_view boundary, std::string_view particles,
               bool per_line, std::string_view engine, std::size_t max_memory) {
    Options options;
    set_option(options, "select", select);
    set_option(options, "boundary", boundary);
    set_option(options, "particles", particles);
    set_option(options, "engine", engine);
    options.per_line = per_line;
    options.max_memory = max_memory;
    const nb::gil_scoped_release released;
    new (self) BoundFilter{Filter{words, options, allow}};
}

void bind_filter(nb::module_& module) {
    nb::class_<BoundFilter> type{module, "Filter"};
    type.def("__init__", construct, "words"_a, "allow"_a, "select"_a, "boundary"_a, "particles"_a,
             "per_line"_a, "engine"_a, "max_memory"_a);
    bind_search<Contains>(type, "contains", "Whether the text has a match. Stops at the first.");
    bind_search<Count>(type, "count", "The number of matches in the text.");
    bind_search<Find>(type, "find", "The matches in the text, in order.");
    bind_mask<on_one<Masking>>(type, "mask",
                               "The text with each stack of a hit turned into `character`, or "
                               "each hit into `replacement`. The default character is '*'.");
    bind_mask<on_many<Masking>>(type, "mask_many",
                                "A list of what `mask` gives for each of several texts.");
    type.def_prop_ro(
        "engine", [](const BoundFilter& self) { return name(self.filter().engine()); },
        "The name of the engine in use.");
    type.def_prop_ro(
        "memory", [](const BoundFilter& self) { return self.filter().memory(); },
        "The bytes that the filter holds, its word list included.");
}

WordList load(const nb::bytes& path, const std::optional<std::string>& encoding,
              const std::string& column) {
    ListOptions options;
    if (encoding) options.encoding = parse_encoding(*encoding);
    options.column = column;
    const std::string name{path.c_str(), path.size()};
    const nb::gil_scoped_release released;
    return WordList::load(name, options);
}

void bind_word_list(nb::module_& module) {
    nb::class_<WordList>{module, "WordList"}
        .def(nb::init<>())
        .def_static("load", load, nb::arg(), nb::arg().none(), nb::arg())
        .def("add", [](WordList& self, const nb::str& entry,
                       const std::vector<std::string>& tags) { self.add(from_str(entry), tags); })
        .def("__len__", &WordList::size)
        .def("with_tags", &WordList::with_tags)
        .def("warnings", [](const WordList& self) { return to_tuple(self.warnings()); })
        .def("items", [](const WordList& self) {
            return make_list(self.size(), [&](std::size_t i) {
                return nb::make_tuple(to_str(self.entry(i)), to_tuple(self.tags(i)));
            });
        });
}

void translate(const std::exception_ptr& exception, void* /*payload*/) {
    try {
        std::rethrow_exception(exception);
    } catch (const Error& error) {
        PyErr_SetObject(error_type.ptr(), to_str(error.what()).ptr());
    }
}

void bind(nb::module_& module) {
    const nb::module_ types = nb::module_::import_("tsheg._types");
    match_type = nb::object{types.attr("Match")}.release();
    error_type = nb::object{types.attr("Error")}.release();
    nb::register_exception_translator(translate);
    // A filter that a daemon thread holds at exit is no fault, and the library never prints.
    nb::set_leak_warnings(false);

    bind_word_list(module);
    bind_filter(module);
    module.def(
        "syllable_spans", [](nb::handle text) { return on_one(SyllableSpans{}, text); },
        "The begin and end of each Tibetan syllable of the text, without its tsheg.");
    module.attr("version") = version();
    module.attr("default_max_memory") = Options{}.max_memory;
}

}  // namespace
}  // namespace tsheg::python

NB_MODULE(_core, module) { tsheg::python::bind(module); }
