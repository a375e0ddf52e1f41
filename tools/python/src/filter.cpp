// The class Filter, with its calls on whole texts.
#include <nanobind/stl/string.h>
#include <nanobind/stl/string_view.h>

#include "bind.hpp"
#include "bound_filter.hpp"
#include "calls.hpp"
#include "style.hpp"

namespace tsheg::python {
namespace {

using namespace nb::literals;

// The calls, as on_one and on_many take them.

struct Contains {
    BoundFilter& bound;
    bool search(const Text& text, const Reading* reading) const {
        return contains(bound.filter(), text, reading);
    }
    static nb::object convert(bool found, const Argument&) { return nb::bool_(found); }
};

struct Count {
    BoundFilter& bound;
    std::size_t search(const Text& text, const Reading* reading) const {
        return count(bound.filter(), text, reading);
    }
    static nb::object convert(std::size_t found, const Argument&) { return nb::int_(found); }
};

struct Find {
    BoundFilter& bound;
    std::vector<Match> search(const Text& text, const Reading* /*none*/) const {
        return find(bound.filter(), text);
    }
    nb::object convert(const std::vector<Match>& matches, const Argument&) const {
        return bound.to_matches(matches);
    }
};

struct FindSeen {
    BoundFilter& bound;
    std::vector<SeenMatch> search(const Text& text, const Reading* reading) const {
        return find_seen(bound.filter(), text, *reading);
    }
    nb::object convert(const std::vector<SeenMatch>& matches, const Argument&) const {
        return bound.to_matches(matches);
    }
};

struct Masking {
    BoundFilter& bound;
    const Style& style;
    bool calls_python() const { return style.calls_python(); }
    std::optional<std::string> search(const Text& text, const Reading* reading) const {
        if (calls_python()) return mask(bound.filter(), text, style.calling(bound, text), reading);
        return mask(bound.filter(), text, style.fixed(), reading);
    }
    static nb::object convert(const std::optional<std::string>& masked, const Argument& argument) {
        return masked ? argument.of_same_kind(*masked) : argument.unchanged();
    }
};

template <Matching matching>
struct Records {
    BoundFilter& bound;
    std::string search(const Text& text, const Reading* reading) const {
        return copy_records(bound.filter(), matching, text, reading);
    }
    static nb::object convert(const std::string& records, const Argument& argument) {
        return argument.of_same_kind(records);
    }
};

// `Marked` serves instead of `Plain` if there is a markup.
template <Texts texts, typename Plain, typename Marked = Plain>
void bind_search(nb::class_<BoundFilter>& type, const char* name, const char* doc) {
    type.def(
        name,
        [](BoundFilter& self, nb::handle input, nb::handle markup, nb::handle fields) {
            Reader reader{markup, fields};
            return reader.reading() == nullptr ? run<texts>(Plain{self}, input, reader)
                                               : run<texts>(Marked{self}, input, reader);
        },
        nb::arg().none(), nb::kw_only(), "markup"_a = nb::none(), "fields"_a = nb::none(), doc);
}

template <typename Plain, typename Marked = Plain>
void bind_with_batch(nb::class_<BoundFilter>& type, const std::string& name, const char* doc) {
    bind_search<Texts::one, Plain, Marked>(type, name.c_str(), doc);
    bind_search<Texts::many, Plain, Marked>(
        type, (name + "_many").c_str(),
        ("A list of what `" + name + "` gives for each of several texts.").c_str());
}

template <Texts texts>
void bind_mask(nb::class_<BoundFilter>& type, const char* name, const char* doc) {
    type.def(
        name,
        [](BoundFilter& self, nb::handle input, nb::handle character, nb::handle replacement,
           nb::handle pattern, nb::handle markup, nb::handle fields) {
            const Style style{character, replacement, pattern};
            Reader reader{markup, fields};
            return run<texts>(Masking{self, style}, input, reader);
        },
        nb::arg().none(), "character"_a = nb::none(), nb::kw_only(), "replacement"_a = nb::none(),
        "template"_a = nb::none(), "markup"_a = nb::none(), "fields"_a = nb::none(), doc);
}

void construct(BoundFilter* self, const WordList& words, const WordList& allow,
               const nb::dict& named) {
    Options options;
    for (const auto [key, value] : named) {
        const std::string option = from_str(key, "an option's name");
        set_option(options, option, from_str(value, option.c_str()));
    }
    without_gil([&] { new (self) BoundFilter{words, options, allow}; });
}

}  // namespace

void bind_filter(nb::module_& module) {
    nb::class_<BoundFilter> type{module, "Filter"};
    type.def("__init__", construct, "words"_a, "allow"_a, "options"_a);
    bind_with_batch<Contains>(type, "contains",
                              "Whether the text has a match. Stops at the first.");
    bind_with_batch<Count>(type, "count", "The number of matches in the text.");
    bind_with_batch<Find, FindSeen>(
        type, "find", "The matches in the text, in order. With a markup they are SeenMatches.");
    bind_mask<Texts::one>(
        type, "mask",
        "The text with each stack of a hit turned into `character`, which is '*' by default.\n\n"
        "Or each hit becomes `replacement`, a str or a function of a SeenMatch; or `template`, in "
        "which {tag} and {entry} are filled in.");
    bind_mask<Texts::many>(type, "mask_many",
                           "A list of what `mask` gives for each of several texts.");
    bind_search<Texts::one, Records<Matching::keep>>(
        type, "keep", "The text's lines, or a table's rows, that have a match.");
    bind_search<Texts::one, Records<Matching::drop>>(
        type, "drop", "The text's lines, or a table's rows, that have no match.");
    type.def_prop_ro(
        "engine", [](const BoundFilter& self) { return name(self.filter().engine()); },
        "The name of the engine in use.");
    type.def_prop_ro(
        "memory", [](const BoundFilter& self) { return self.filter().memory(); },
        "The bytes that the filter holds, its word list included.");
}

}  // namespace tsheg::python
