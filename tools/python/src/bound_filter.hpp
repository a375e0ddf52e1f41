// What a tsheg._core.Filter holds.
#pragma once

#include <optional>
#include <vector>

#include "objects.hpp"
#include "search.hpp"
#include "tsheg/filter.hpp"

namespace tsheg::python {

/// A Filter, and each entry's text and tags as Python objects once it has matched.
class BoundFilter {
public:
    BoundFilter(const WordList& words, const Options& options, const WordList& allow)
        : filter_{words, options, allow}, options_{options}, allow_{allow} {}

    const Filter& filter() const { return filter_; }
    const Options& options() const { return options_; }
    const WordList& allow() const { return allow_; }

    nb::object to_match(const Match& match) {
        nb::object result = make_match(types::match, match);
        // It can be in no cycle, and the collector would walk a long list of them again and again.
        PyObject_GC_UnTrack(result.ptr());
        return result;
    }

    nb::object to_match(const SeenMatch& match) {
        static const nb::handle text = interned("text");
        nb::object result = make_match(types::seen_match, match);
        result.attr(text) = to_str(match.text);
        // The context may be cut mid-character.
        if (!match.before.empty()) result.attr("before") = to_str(match.before, "ignore");
        if (!match.after.empty()) result.attr("after") = to_str(match.after, "ignore");
        if (!match.folio.empty()) result.attr("folio") = to_str(match.folio);
        return result;
    }

    template <typename AnyMatch>
    nb::object to_matches(const std::vector<AnyMatch>& matches) {
        return make_list(matches.size(), [&](std::size_t i) { return to_match(matches[i]); });
    }

private:
    struct Label {
        nb::object entry;
        nb::object tags;
    };

    // tuple.__new__(type, fields), which spares the call of the type's __new__ in Python.
    nb::object make_match(nb::handle type, const Match& match) {
        if (labels_.empty()) labels_.resize(filter_.words().size());
        Label& label = labels_[match.entry];
        if (!label.entry.is_valid()) {
            label = {to_str(filter_.words().entry(match.entry)),
                     to_tuple(filter_.tags(match.entry))};
        }
        const nb::tuple arguments =
            nb::make_tuple(nb::make_tuple(match.begin, match.end, label.entry, label.tags));
        return checked(PyTuple_Type.tp_new(reinterpret_cast<PyTypeObject*>(type.ptr()),
                                           arguments.ptr(), nullptr));
    }

    Filter filter_;
    Options options_;
    WordList allow_;
    std::vector<Label> labels_;
};

}  // namespace tsheg::python
