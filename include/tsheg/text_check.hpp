// Noticing that a text is written in a way that a list cannot match.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "tsheg/diagnosis.hpp"
#include "tsheg/encoding.hpp"
#include "tsheg/export.h"
#include "tsheg/markup.hpp"
#include "tsheg/word_list.hpp"

namespace tsheg {

/// Watches one text for what makes a search miss words, such as escapes, Wylie on one side only,
/// and bytes that belong to another encoding. docs/diagnosis.md lists the warnings.
///
///     tsheg::TextCheck check{tsheg::WordList{"ཆུ"}};
///     for (const tsheg::Finding& warning : check.next("q=%E0%BD%86%E0%BD%B4"))
///         std::cerr << tsheg::describe(warning) << '\n';
class TSHEG_API TextCheck {
public:
    /// Starts a text in `encoding` that is searched for `words` as plain text, for want of a
    /// choice.
    explicit TextCheck(const WordList& words, Encoding encoding = Encoding::utf8);
    /// The same where a markup was chosen. With `Markup::none` there is no `needs_markup`. Throws
    /// as `check_reading` does.
    TextCheck(const WordList& words, Encoding encoding, const Reading& reading);
    /// Takes over the other check, which may then only be assigned to or destroyed.
    TextCheck(TextCheck&& other) noexcept;
    /// Takes over the other check, which may then only be assigned to or destroyed.
    TextCheck& operator=(TextCheck&& other) noexcept;
    /// Drops the warnings that wait for `finish`.
    ~TextCheck();

    /// Says, before the first piece, that this is text whatever its bytes look like.
    void treat_as_text();
    /// Takes the next piece, cut anywhere, and returns the warnings that it gives rise to. Each
    /// kind is given once. A message lacks only the text's name in front.
    std::vector<Finding> next(std::string_view piece);
    /// Ends the text, and returns the warnings that had to wait for its end.
    std::vector<Finding> finish();
    /// After `finish`: a warning to show only if the search has found nothing. It is `wylie_list`
    /// for a Tibetan text and a list such as "me tog", which may be Wylie or not.
    std::optional<Finding> if_nothing_matched() const;
    /// Like `next`, but returns the messages alone.
    std::vector<std::string> feed(std::string_view piece);

private:
    class State;
    std::unique_ptr<State> state_;
};

/// The warnings of a TextCheck for a whole text.
TSHEG_API std::vector<Finding> check_text(const WordList& words, std::string_view text,
                                          Encoding encoding = Encoding::utf8);

/// The same where a markup was chosen.
TSHEG_API std::vector<Finding> check_text(const WordList& words, std::string_view text,
                                          Encoding encoding, const Reading& reading);

}  // namespace tsheg
