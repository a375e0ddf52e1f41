#include "list_checks/foreign_form.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "base/message.hpp"
#include "base/split.hpp"

namespace tsheg::detail {
namespace {

using ShapePart = EntryShape::Part;

// A list of symbols or patterns may have any number of shapes.
constexpr std::size_t kMaxTallies = 64;

bool is_foreign_to_tibetan(const EntryShape& shape) { return shape.is_tibetan && !shape.is_gap; }

bool is_sign_alone(const EntryShape& shape) {
    if (shape.part == ShapePart::between && shape.words >= (shape.is_gap ? 5 : 4)) return true;
    // A bare number may belong to the entry, as a year does.
    return shape.mark == "|" || shape.mark == "=>" ||
           (is_foreign_to_tibetan(shape) && trim(shape.mark) != kAnyNumber);
}

// These names only help the reader of a warning. They play no part in finding a form.
std::string_view form_name(const EntryShape& shape) {
    if (shape.part == ShapePart::before) {
        return shape.mark.find(kAnyNumber) != shape.mark.npos ? "numbered lines"
               : shape.mark == "-"                            ? "a YAML or Markdown list"
                                                              : "a list with bullets";
    }
    constexpr std::array<std::pair<std::string_view, std::string_view>, 5> kNames{{
        {"/", "a hunspell dictionary"},
        {" 1", "a list with frequencies, such as jieba's"},
        {"=>", "a list of replacements"},
        {"#", "a list with comments after its words"},
        {"//", "a list with comments after its words"},
    }};
    const auto* const known =
        std::ranges::find(kNames, shape.mark, [](const auto& name) { return name.first; });
    return known != kNames.end() ? known->second : "a list with glosses or other fields";
}

std::string describe_shape(const EntryShape& shape, std::size_t count) {
    const std::string flag = option("list_separator", shape.mark);
    const std::string others = how_many_like_it(count);
    const std::string mark = shape.mark == " "                                ? "a space"
                             : shape.mark.find(kAnyNumber) != shape.mark.npos ? "a number"
                                                                              : quote(shape.mark);
    if (shape.part == ShapePart::between) {
        return "is read as one entry, but looks like " + with_commas(shape.words) + " words with " +
               mark + " between them." + others + " To read each as an entry, use " + flag + ".";
    }
    const std::string form =
        ", as in " + std::string{form_name(shape)} + ", and hits only as a whole." + others;
    if (shape.part == ShapePart::before) {
        return "has " + mark + " before its word" + form + " Remove what stands before each word.";
    }
    // Only an entry that was typed can hold a tab.
    if (shape.mark == "\t")
        return "has a tab after its first word" + form + " For tags, load the list from a file.";
    return "has " + mark + " after its first word" + form +
           " Keep only the word, or put a tab after it, which makes the rest a tag." +
           (shape.words == 0 ? "" : " If " + mark + " stands between entries, use " + flag + ".");
}

}  // namespace

std::string how_many_like_it(std::size_t count) {
    return count == 1 ? "" : " " + with_commas(count) + " entries are like it.";
}

void ForeignForm::look_at(std::string_view entry, bool is_wylie, std::size_t line) {
    ++entries_;
    // These two have warnings of their own.
    if (is_quoted(entry) || entry.find('\n') != entry.npos) return;
    const std::optional<EntryShape> shape = shape_of(entry, is_wylie);
    if (!shape) return;
    auto tally = std::ranges::find_if(tallies_, [&](const Tally& known) {
        return known.shape.mark == shape->mark &&
               (known.shape.part == ShapePart::before) == (shape->part == ShapePart::before);
    });
    if (tally == tallies_.end()) {
        if (tallies_.size() < kMaxTallies)
            tallies_.push_back({1, std::string{entry}, line, *shape});
    } else if (!is_sign_alone(tally->shape) && is_sign_alone(*shape)) {
        *tally = {tally->count + 1, std::string{entry}, line, *shape};
    } else {
        ++tally->count;
    }
}

std::vector<ListHabit> ForeignForm::habits() const {
    std::vector<ListHabit> habits;
    for (const Tally& tally : tallies_) {
        // One entry of two words, such as "a,b" or "ཀ ཁ", makes no pattern.
        const bool is_pattern = tally.count * 2 > entries_ &&
                                (tally.count > 1 || tally.shape.part == ShapePart::between ||
                                 is_foreign_to_tibetan(tally.shape));
        if (tally.shape.mark != excused_ && (is_pattern || is_sign_alone(tally.shape)))
            habits.push_back({tally.example, tally.line, describe_shape(tally.shape, tally.count)});
    }
    return habits;
}

}  // namespace tsheg::detail
