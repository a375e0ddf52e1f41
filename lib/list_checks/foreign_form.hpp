// Notices a list that was written for another tool, and so can hardly match.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "list_checks/entry_shape.hpp"
#include "tsheg/diagnosis.hpp"

namespace tsheg::detail {

/// A way of writing entries that keeps them from hitting. It is warned of once for a list.
struct ListHabit {
    std::string_view example;  ///< an entry that has it
    std::size_t line;          ///< as `look_at` got it with that entry
    std::string cause;         ///< a wording that follows the example, and names the way out
    FindingKind kind = FindingKind::list_file;
};

/// " 12 entries are like it.", or nothing for one.
std::string how_many_like_it(std::size_t count);

/// Such a list has more than the word on a line, and always in the same way. So the sign is the
/// same shape in most entries, as in "ཉི་མ/C" and "ཆུ/AB". A few shapes are a sign even in one entry,
/// since texts hardly have them: a run of many words, and Western punctuation after a Tibetan word.
class ForeignForm {
public:
    /// Counts an entry that is known to have no shape.
    void count_plain() { ++entries_; }
    void look_at(std::string_view entry, bool is_wylie, std::size_t line);
    /// Leaves out the shapes with this mark.
    void excuse(char mark) { excused_.assign(1, mark); }

    /// One for each shape that is a sign.
    std::vector<ListHabit> habits() const;

private:
    /// The entries that have one mark, either before their word or after it.
    struct Tally {
        std::size_t count = 0;
        /// The first of them that is a sign by itself, or else the first.
        std::string example;
        std::size_t line = 0;
        EntryShape shape;
    };

    std::vector<Tally> tallies_;
    std::size_t entries_ = 0;
    std::string excused_;
};

}  // namespace tsheg::detail
