// The warnings and errors about a text's markup, with their lines and columns.
#pragma once

#include <array>
#include <bitset>
#include <cstddef>
#include <cstdint>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "base/position.hpp"
#include "decode/decoder.hpp"
#include "tsheg/markup.hpp"

namespace tsheg::detail {

class Passages;

/// What a text had, as far as the warnings at its end depend on it.
struct Tally {
    std::vector<bool> has_field;  ///< for each of `Reading::fields`, if they are keys of JSON
    bool has_tibetan = false;     ///< anywhere, in any escape
    bool shows_tibetan = false;   ///< in a passage, or another warning says why not

    void add(const Tally& other);
    /// The warnings about keys that never occurred, and about Tibetan that is all hidden.
    std::vector<Finding> findings(const Reading& reading) const;
};

/// The warning if there are fields, and the text turns out to have a `markup` without any.
std::optional<Finding> unused_fields(const Reading& reading, Markup markup);

/// Hands a warning to the callbacks of `reading`.
void give(const Reading& reading, const Finding& finding);

/// The notes of one layer of markup, whose tokenizer names places by its own raw offsets. Lines are
/// counted only on need, or as a stream lets go of their bytes.
class Notes {
public:
    /// The offset that stands for the last `mark`.
    static constexpr std::size_t kAtMark = SIZE_MAX;

    /// A text gets at most one warning of each topic.
    enum class Topic : std::uint8_t {
        broken,
        broken_inner,         ///< the second markup is broken in a passage,
        broken_hidden_inner,  ///< or in hidden text
        too_much_markup,
        needs_inner,
        equal_keys,
        encoding,
    };
    static constexpr std::size_t kTopics = static_cast<std::size_t>(Topic::encoding) + 1;

    /// For the outermost layer.
    explicit Notes(const Reading& reading);
    /// For a layer that reads `source`, which are passages of the layer that has `outer`.
    Notes(Notes& outer, Passages& source, Topic when_broken);
    Notes(const Notes&) = delete;
    Notes& operator=(const Notes&) = delete;

    /// Takes the outermost text that is at hand. It holds everything from the last `forget_before`.
    void show(const Source& text) { text_ = text; }
    void forget_before(std::size_t offset);
    /// Remembers one place, such as an opening bracket's, however far back it comes to lie.
    void mark(std::size_t offset) {
        mark_ = offset;
        mark_is_outermost_ = false;
    }
    /// An inner layer calls this before the passage with its mark may be dropped.
    void pin_mark();

    /// The offset in the outermost layer for one of this layer.
    std::size_t in_outermost(std::size_t offset) const;

    /// Whether anyone takes the warnings.
    bool has_listener() const;
    /// Warns of broken markup, unless that has been done. Only then is `cause` joined.
    void broken(std::size_t offset, std::initializer_list<std::string_view> cause) {
        if (!std::exchange(is_broken_, true)) warn_broken(offset, cause);
    }
    /// Warns, once, that a passage was cut in two before this offset.
    void too_much_markup(std::size_t offset);
    /// Gives `finding` its place and hands it on, unless its topic has had a warning.
    void warn(Topic topic, std::size_t offset, Finding finding);
    [[noreturn]] void refuse(std::size_t offset, std::string_view cause) const;

    Tally& tally() { return outermost_.tally_; }
    /// Gives the warnings that the tally calls for.
    void end_text() const;

private:
    void warn_broken(std::size_t offset, std::initializer_list<std::string_view> parts);
    Position position_of(std::size_t outermost_offset) const;
    void place(Finding& finding, std::size_t offset) const;

    const Reading& reading_;
    Notes& outermost_;
    const Notes* outer_ = nullptr;
    Passages* source_ = nullptr;
    Topic when_broken_ = Topic::broken;
    bool is_broken_ = false;
    std::size_t mark_ = 0;
    bool mark_is_outermost_ = true;  // whether `mark_` is an offset of the outermost layer
    Position marked_;                // once the mark's bytes are forgotten
    Notes* next_layer_ = nullptr;    // a list of all layers, from the outermost

    // Only the outermost layer uses these.
    Source text_;
    std::size_t counted_ = 0;  // the offset of `position_`
    Position position_;
    std::bitset<kTopics> warned_;
    Tally tally_;
};

/// What the parts of one text have noticed, which a Splitter gives out in order.
struct SharedNotes {
    struct Earliest {
        std::size_t part = SIZE_MAX;  // the offset of the earliest part that has the warning
        Finding finding{};
        bool is_given = false;
    };

    std::mutex mutex;
    std::array<Earliest, Notes::kTopics> warnings;
    Tally tally;
};

struct PartOfText {
    std::shared_ptr<SharedNotes> notes;
    std::size_t offset = 0;
    Position position;
};

}  // namespace tsheg::detail
