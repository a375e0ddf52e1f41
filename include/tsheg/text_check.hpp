// Noticing that a text is written in a way that a list cannot match.
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "tsheg/encoding.hpp"
#include "tsheg/export.h"
#include "tsheg/word_list.hpp"

namespace tsheg {

/// Watches one text for what makes a search miss words: stacks in the private-use area, Tibetan
/// script where the list is in Wylie, and bytes that belong to another encoding.
class TSHEG_API TextCheck {
public:
    /// Starts a text in `encoding` that is searched for `words`.
    explicit TextCheck(const WordList& words, Encoding encoding = Encoding::utf8);
    /// Takes over the other check, which may then only be assigned to or destroyed.
    TextCheck(TextCheck&& other) noexcept;
    /// Takes over the other check, which may then only be assigned to or destroyed.
    TextCheck& operator=(TextCheck&& other) noexcept;
    /// Ends the text.
    ~TextCheck();

    /// Takes the next piece, cut anywhere, and returns the warnings that it gives rise to. Each is
    /// given once, and lacks only the text's name in front.
    std::vector<std::string> feed(std::string_view piece);

private:
    struct State;
    std::unique_ptr<State> state_;
};

}  // namespace tsheg
