// The arguments `character`, `replacement` and `template` of one call or stream.
#pragma once

#include "bound_filter.hpp"
#include "text.hpp"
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

    /// Whether the replacement is a function. Masking then needs the GIL throughout.
    bool calls_python() const { return function_.is_valid(); }

    /// The mask, unless it `calls_python`.
    const Mask& fixed() const { return mask_; }

    /// The mask that calls the function for one text, with offsets as that text's indices.
    Mask calling(BoundFilter& bound, const Text& text) const {
        return Mask::callback([&bound, function = function_, cursor = Cursor{text}](
                                  const Match& hit, std::string_view seen) mutable {
            SeenMatch match{hit, {{}, seen, {}}};
            to_indices(cursor, match);
            const nb::object argument = bound.to_match(match);
            return from_str(
                checked(run_python(PyObject_CallOneArg, function.ptr(), argument.ptr())),
                "what a replacement function returns");
        });
    }

private:
    Mask mask_;
    nb::object function_;
};

}  // namespace tsheg::python
