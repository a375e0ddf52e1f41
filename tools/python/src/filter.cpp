// The class Filter, with its calls on one whole text.
#include <nanobind/stl/string_view.h>

#include "argument.hpp"
#include "batches.hpp"
#include "bind.hpp"
#include "keywords.hpp"
#include "request.hpp"

namespace tsheg::python {
namespace {

// Calls `search(filter, text, reading)`, without the GIL if the text is long.
template <typename Search>
auto on_text(const Request& request, const Search& search) {
    const Argument argument{request.input()};
    const Text& text = argument.text();
    return without_gil_if_long(text.size,
                               [&] { return search(request.filter(), text, request.reading()); });
}

nb::object contains_one(Request& request) { return nb::bool_(on_text(request, contains)); }

nb::object count_one(Request& request) { return nb::int_(on_text(request, count)); }

nb::object find_one(Request& request) {
    if (request.reading() != nullptr)
        return request.bound().to_matches(on_text(request, find_seen));
    return request.bound().to_matches(on_text(
        request,
        [](const Filter& filter, const Text& text, const Reading*) { return find(filter, text); }));
}

// A str of UTF-16, in which only a mask can have put a pair of surrogates.
nb::object from_utf16(const std::u16string& units) {
    const auto size = static_cast<Py_ssize_t>(units.size());
    if (!has_surrogates(units))
        return checked(PyUnicode_FromKindAndData(PyUnicode_2BYTE_KIND, units.data(), size));
    int order = PY_LITTLE_ENDIAN ? -1 : 1;
    return checked(PyUnicode_DecodeUTF16(reinterpret_cast<const char*>(units.data()), 2 * size,
                                         nullptr, &order));
}

nb::object mask_one(Request& request) {
    const Style style = request.style();
    const Argument argument{request.input()};
    const Text& text = argument.text();
    std::optional<std::string> masked;
    if (style.calls_python()) {
        const Mask calling =
            style.mask(request.bound(),
                       [cursor = Cursor{text}](Match& hit) mutable { to_indices(cursor, hit); });
        masked = mask(request.filter(), text, calling, request.reading());
    } else if (const auto units = request.reading() == nullptr ? as_utf16(text) : std::nullopt) {
        const std::u16string result = without_gil_if_long(
            text.size, [&] { return request.filter().mask_utf16(*units, style.fixed()); });
        return result == *units ? argument.unchanged() : from_utf16(result);
    } else {
        masked = without_gil_if_long(text.size, [&] {
            return mask(request.filter(), text, style.fixed(), request.reading());
        });
    }
    return masked ? argument.of_same_kind(*masked) : argument.unchanged();
}

template <Matching matching>
nb::object records_of_one(Request& request) {
    const Argument argument{request.input()};
    return argument.of_same_kind(without_gil_if_long(argument.text().size, [&] {
        return copy_records(request.filter(), matching, argument.text(), request.reading());
    }));
}

// clang-format off
constexpr Method contains_method{"contains", "text", false, contains_one,
    "Whether the text has a match. Stops at the first."};
constexpr Method count_method{"count", "text", false, count_one,
    "The number of matches in the text."};
constexpr Method find_method{"find", "text", false, find_one,
    "The matches in the text, in order. With a markup they are SeenMatches."};
constexpr Method mask_method{"mask", "text", true, mask_one,
    "The text with each stack of a hit turned into `character`, which is '*' by default.\n\n"
    "Or each hit becomes `replacement`, a str or a function of a SeenMatch; or `template`, in "
    "which {tag} and {entry} are filled in."};
constexpr Method keep_method{"keep", "text", false, records_of_one<Matching::keep>,
    "The text's records that have a match: its lines, a table's rows or JSON values."};
constexpr Method drop_method{"drop", "text", false, records_of_one<Matching::drop>,
    "The text's records that have no match."};
// clang-format on

void construct(BoundFilter* self, const WordList& words, const WordList& allow,
               const nb::dict& named) {
    const Options options = to_settings(named).filter;
    without_gil([&] { new (self) BoundFilter{words, options, allow}; });
}

}  // namespace

void bind_filter(nb::module_& module) {
    nb::class_<BoundFilter> type{module, "Filter"};
    type.def("__init__", construct, nb::arg("words"), nb::arg("allow"), nb::arg("options"));
    add_method<contains_method>(type);
    add_method<count_method>(type);
    add_method<find_method>(type);
    add_method<mask_method>(type);
    add_method<keep_method>(type);
    add_method<drop_method>(type);
    add_batch_methods(type);
    type.def_prop_ro(
        "engine", [](const BoundFilter& self) { return name(self.filter().engine()); },
        "The name of the engine in use.");
    type.def_prop_ro(
        "memory", [](const BoundFilter& self) { return self.filter().memory(); },
        "The bytes that the filter holds, its word list included.");
}

}  // namespace tsheg::python
