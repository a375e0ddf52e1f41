// Turns a stored text into passages, piece by piece, and lets go of what is no longer needed.
#pragma once

#include <optional>

#include "markup/layer.hpp"
#include "markup/read/utf8_view.hpp"
#include "markup/signs.hpp"

namespace tsheg::detail {

/// Here a *raw* offset is always one of the file in UTF-8, however many layers there are.
class PassageReader {
public:
    /// Two markups, each with seen and hidden passages.
    static constexpr std::size_t kMaxLeaves = 4;

    /// `reading` must outlive the reader. Throws as `check_reading` does.
    PassageReader(Encoding encoding, const Reading& reading,
                  std::vector<RecordEnd>* record_ends = nullptr, const Filter* filter = nullptr);

    /// Reads on to the end of `stored`, which holds everything from the last `release`. It first
    /// forgets the passages that no leaf needs, but for `context` bytes before them.
    void read(const Source& stored, bool last, std::size_t context = 0);

    /// `Markup::automatic` until enough has been read. Until then there is no layer and no leaf.
    Markup markup() const { return markup_; }
    Layer& outermost() { return *outermost_; }
    /// The first has what a reader sees, and the others hidden text.
    std::span<Series* const> leaves() const { return {leaves_.data(), leaf_count_}; }
    Utf8View& view() { return view_; }
    Notes& notes() { return notes_; }

    /// Forgets the text before `raw`, and returns the first stored byte that is still needed.
    std::size_t release(std::size_t raw);

private:
    void start();
    void add_leaves(const Layer& layer);

    const Reading& reading_;
    Reading inner_reading_;
    Markup markup_;
    std::array<Layer::Format, 3> formats_;
    Layer::Plan plan_;
    Utf8View view_;
    Notes notes_;
    std::optional<Layer> outermost_;
    std::array<Series*, kMaxLeaves> leaves_{};
    std::size_t leaf_count_ = 0;
    std::optional<InnerMarkupWatch> inner_markup_;
    std::optional<HiddenTibetanWatch> hidden_tibetan_;
    bool ended_ = false;
};

}  // namespace tsheg::detail
