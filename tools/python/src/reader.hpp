// The arguments `markup` and `fields` of one call or stream, and the warnings that they lead to.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "objects.hpp"
#include "tsheg/markup.hpp"
#include "tsheg/text_check.hpp"

namespace tsheg::python {

/// Only the constructor and `warn` need the GIL.
class Reader {
public:
    /// Either may be None.
    Reader(nb::handle markup, nb::handle fields) {
        if (!markup.is_none() || !fields.is_none()) read_arguments(markup, fields);
    }
    Reader(const Reader&) = delete;
    Reader& operator=(const Reader&) = delete;

    /// Null if no markup was given.
    const Reading* reading() const { return reading_ ? &*reading_ : nullptr; }

    /// Makes warnings and errors name the text of a batch that is read next.
    void start_text(std::size_t index) {
        if (reading_) reading_->name = "texts[" + std::to_string(index) + "]";
    }

    /// A check of a text that is read so. It asks for a markup only if none was given.
    TextCheck check(const WordList& words, Encoding encoding) const;

    /// Gives the warnings so far as TextWarnings. Level 1 blames the Python code that called us.
    void warn(int stack_level = 1) {
        if (!warnings_.empty()) give_warnings(stack_level);
    }

private:
    void read_arguments(nb::handle markup, nb::handle fields);
    void give_warnings(int stack_level);

    std::optional<Reading> reading_;
    std::vector<std::string> warnings_;
    std::size_t left_out_ = 0;
};

}  // namespace tsheg::python
