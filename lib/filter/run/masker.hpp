// Writes a text with its hits masked.
#pragma once

#include <string>

#include "filter/run/scanner.hpp"

namespace tsheg::detail {

class Masker {
public:
    Masker(const Plan& plan, const Mask& mask, Encoding encoding);

    /// Reads on to the end of `source`, which holds everything from `settled()`, and appends the
    /// output that is settled.
    void scan(const Source& source, bool last, std::string& out);

    std::size_t settled() const { return scanner_.settled(); }

private:
    void cover(const Source& source, const Match& hit, std::string& out);
    void copy_to(const Source& source, std::size_t offset, std::string& out);

    Scanner scanner_;
    const std::string encoded_;  // the mask, if the text is not UTF-8
    const std::string& text_;
    const bool per_stack_;
    std::size_t written_ = 0;  // the input before this is accounted for in the output
};

}  // namespace tsheg::detail
