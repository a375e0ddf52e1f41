// One markup of a text. The outermost layer reads the file, and an inner one reads each passage of
// the layer around it as a text of its own. So an inner layer's raw offsets are the outer one's
// seen offsets, and the way back to the file leads through each in turn:
//
//     file          {"t": "<b>\u0f46</b>"}
//     json sees            <b>ཆ</b>
//     html sees               ཆ
//
// In ཉི་<a title="ཆུ">མ</a> the passage ཉི་མ stays open across the title. So hidden text goes into a
// second *series* of passages, which has inner layers of its own. A series with no layer inside it
// is a *leaf*, and only the leaves are searched.
#pragma once

#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "markup/formats/tokenizer.hpp"

namespace tsheg::detail {

class Layer;

struct Series {
    Series(Layer& owner, Notes& notes) : layer(owner), passages(notes) {}

    /// Where in the file the seen bytes from `begin` to `end` come from.
    Span file_span(std::size_t begin, std::size_t end);
    /// A character's offset in the file, before which no seen byte from `seen` on can come from.
    std::size_t file_offset(std::size_t seen);
    /// The folio mark that the seen byte stands under.
    std::string_view label_at(std::size_t seen);

    Layer& layer;
    Passages passages;
    std::unique_ptr<Layer> inner;
    /// In a leaf: the first seen byte whose place may still be asked for.
    std::size_t needed = 0;
};

class Layer {
public:
    /// So many bytes before the first that is needed stay at hand, for a look back.
    static constexpr std::size_t kMargin = 64;

    /// A markup, or with no value the percent-encoding of links.
    using Format = std::optional<Markup>;

    /// What all layers of a text are read by. It must outlive them.
    struct Plan {
        const Reading& reading;
        const Reading& inner_reading;  ///< for the layers inside the outermost
        Encoding encoding;
        std::span<const Format> formats;  ///< from the outermost in
        std::vector<RecordEnd>* record_ends;
        const Filter* filter;
    };

    /// Makes the outermost layer, with those inside it.
    Layer(const Plan& plan, Notes& notes);
    /// Makes the layer of `plan.formats[depth]`, which reads `source`.
    Layer(const Plan& plan, std::size_t depth, Series& source, Notes::Topic when_broken);

    /// Has the outermost layer read on to the end of `text`, and the others what that gives them.
    void read(const Source& text, bool last);
    /// Forgets the passages that no leaf needs, but for `context` bytes before them.
    /// Returns the first raw byte that this layer still needs.
    std::size_t drop(std::size_t context);

    /// The seen passages, and then the hidden ones if this layer has any.
    std::span<Series* const> series() const { return {series_.data(), hidden_ ? 2U : 1U}; }
    /// The series that this layer reads, unless it is the outermost.
    Series* source() const { return source_; }
    bool is_links() const { return !plan_.formats[depth_]; }
    Notes& notes() { return notes_; }
    /// A tokenizer of this layer's format that lasts as long as the layer.
    const Tokenizer& format() const { return *format_; }

    /// A character's raw offset, before which no byte of `series` from `seen` on can come from.
    std::size_t raw_offset(Series& series, std::size_t seen) const;

    /// What the outermost layer has at hand.
    const Source& file() const { return text_; }
    /// What is at hand of one text of this layer.
    struct Text {
        Source raw;
        std::size_t begin;
        bool is_whole;  ///< whether it ends with `raw`
    };
    /// The first text that ends at or after a raw offset. If there is none, it begins at SIZE_MAX.
    Text text_at(std::size_t raw) const;
    /// Keeps the raw text from this offset at hand, though no leaf may need it.
    void hold_from(std::size_t raw) { held_ = raw; }

private:
    void start();
    std::unique_ptr<Tokenizer> make_tokenizer(std::size_t start);
    void read_text(Tokenizer& tokenizer, const Source& text, bool last);
    void read_source();
    void read_inner_layers();
    std::size_t settled() const;

    const Plan& plan_;
    const std::size_t depth_ = 0;
    Series* const source_ = nullptr;
    std::optional<Notes> inner_notes_;
    Notes& notes_;
    Series seen_{*this, notes_};
    std::optional<Series> hidden_;
    std::array<Series*, 2> series_{&seen_, nullptr};
    std::unique_ptr<Tokenizer> format_;  // the outermost layer reads with it too
    std::size_t read_ = 0;  // a raw offset, before which the tokenizers have read everything
    std::size_t held_ = SIZE_MAX;

    // These serve the outermost layer,
    Source text_;
    bool ended_ = false;
    // and these an inner one.
    std::unique_ptr<Tokenizer> tokenizer_;  // of the text that may still grow, if there is one
    std::vector<Span> texts_;
};

}  // namespace tsheg::detail
