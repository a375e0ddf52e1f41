// The arguments `character`, `replacement` and `template` of one call or stream.
#pragma once

#include "bound_filter.hpp"
#include "tsheg/error.hpp"

namespace tsheg::python {

class Style {
public:
    /// At most one is not None.
    Style(nb::handle character, nb::handle replacement, nb::handle pattern) {
        if (character.is_none() + replacement.is_none() + pattern.is_none() < 2) {
            throw Error{"give only one of a mask character, a replacement and a template"};
        }
        if (!character.is_none()) {
            mask_ = Mask::character(from_str(character, "a mask character"));
        } else if (!pattern.is_none()) {
            mask_ = Mask::from_template(from_str(pattern, "a template"));
        } else if (PyUnicode_Check(replacement.ptr())) {
            mask_ = Mask::replacement(from_str(replacement, "a replacement"));
        } else if (!replacement.is_none()) {
            if (PyCallable_Check(replacement.ptr()) == 0) {
                refuse_type("a replacement is a str or a function", replacement);
            }
            function_ = nb::borrow(replacement);
        }
    }

    /// Whether the replacement is a function. It is then quicker to keep the GIL throughout.
    bool calls_python() const { return function_.is_valid(); }

    /// The mask, unless it `calls_python`.
    const Mask& fixed() const { return mask_; }

    /// The mask, which must not outlast this Style. `place(match)` turns the offsets that a
    /// function is to see into Python's indices.
    template <typename Place>
    Mask mask(BoundFilter& bound, Place place) const {
        if (!calls_python()) return mask_;
        return Mask::callback([&bound, function = nb::handle{function_}, place](
                                  const Match& hit, std::string_view seen) mutable {
            SeenMatch match{hit, {{}, seen, {}}};
            place(match);
            return with_gil([&] {
                return from_str(call(function, bound.to_match(match)),
                                "what a replacement function returns");
            });
        });
    }

private:
    Mask mask_;
    nb::object function_;
};

}  // namespace tsheg::python
