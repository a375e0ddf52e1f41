// Cuts a text at each edge that the model finds more likely than not.
#include <algorithm>
#include <optional>
#include <string>

#include "decode/decoder.hpp"
#include "simd/dispatch.hpp"
#include "tsheg/error.hpp"
#include "tsheg/words.hpp"
#include "words/context.hpp"
#include "words/judge.hpp"

namespace tsheg {
namespace detail {
namespace {

constexpr std::size_t kMaxHeldBytes = 65536;

// Cuts one *stretch*: the whole text, unless that has to be broken to bound what is held back.
// Its offsets count from the stretch's start.
class StretchCutter {
public:
    StretchCutter(Encoding encoding, std::size_t start)
        : decoder_(active_kernel(), encoding, false), start_(start) {}

    // Reads on in `bytes`, which start at `settled()`, and appends the words that they settle.
    void read(std::string_view bytes, bool last, std::vector<Span>& words) {
        const Source source{bytes, settled_};
        for (bool more = true; more;) {
            more = decoder_.decode(source, last);
            cut(source, words);
            const std::size_t spent = next_ - std::min(next_, kJudgeReach);
            if (spent > 0) decoder_.drop(spent);
            next_ -= spent;
        }
    }

    std::size_t settled() const { return start_ + settled_; }
    std::size_t position() const { return start_ + decoder_.position(); }

private:
    // No later text changes an edge up to this symbol, or its score.
    std::size_t last_known() const {
        if (decoder_.finished()) return text_.size;
        const std::size_t safe = decoder_.open() - std::min(decoder_.open(), kJudgeReach);
        for (std::size_t at = text_.size; at > safe; --at)
            if (text_.symbols[at - 1] == kStop) return at - 1;
        return safe;
    }

    void cut(const Source& source, std::vector<Span>& words) {
        const std::size_t known = last_known();
        Scorer scorer{text_};
        while (next_ < known) {
            const std::size_t begin = next_ + (is_gap(text_.symbols[next_]) ? 1 : 0);
            std::size_t end = begin + 1;
            while (end <= known && (text_.edges[end] & kUnitEnded) == 0) ++end;
            if (end > known || decoder_.offset_after(end - 1) == Decoder::kUnknown) break;
            if (!in_word_) settled_ = std::max(settled_, decoder_.offset(begin));
            if (const std::size_t particle = particle_in(begin, end, scorer); particle != end)
                end_word(source, particle, words);
            in_word_ = scorer.edge(end) < kCertain / 2;
            if (!in_word_) end_word(source, end, words);
            next_ = end;
        }
    }

    // Where a fused particle starts in the unit, or else `end`.
    std::size_t particle_in(std::size_t begin, std::size_t end, Scorer& scorer) const {
        if (syllable_from(text_, begin) == 0) return end;
        for (std::size_t at = end - std::min(end - begin - 1, kMaxParticleSymbols); at < end;
             ++at) {
            if (ending_at(text_.symbols + at, text_.edges + at) != 0)
                return scorer.edge(at) < kCertain / 2 ? end : at;
        }
        return end;
    }

    // Ends the word that starts at `settled_` before the symbol `end`. One character can fold to
    // several units, as ㍿ does, and then the first of them takes all of it.
    void end_word(const Source& source, std::size_t end, std::vector<Span>& words) {
        const std::size_t character = decoder_.offset(end - 1);
        if (character < settled_) return;
        const std::size_t after = decoder_.offset_after(end - 1);
        const std::size_t word_end = decoder_.end_offset(source, character, after);
        words.push_back({start_ + settled_, start_ + word_end});
        settled_ = word_end;
    }

    Decoder decoder_;
    const Window& text_ = decoder_.window();
    const std::size_t start_;
    std::size_t next_ = 0;     // the symbol after the last unit taken
    std::size_t settled_ = 0;  // the open word's begin, or else the last word's end
    bool in_word_ = false;     // the last unit taken ended no word
};

}  // namespace
}  // namespace detail

struct WordStream::State {
    explicit State(Encoding text_encoding) : encoding(text_encoding) {
        cutter.emplace(encoding, 0);
    }

    void feed(std::string_view piece, std::vector<Span>& words) {
        while (!piece.empty()) {
            const std::size_t taken = std::min(piece.size(), detail::kMaxHeldBytes - held.size());
            held += piece.substr(0, taken);
            piece.remove_prefix(taken);
            const std::size_t first = cutter->settled();
            cutter->read(held, false, words);
            held.erase(0, cutter->settled() - first);
            if (held.size() == detail::kMaxHeldBytes)
                end_stretch(cutter->position() - cutter->settled(), words);
        }
    }

    // Cuts the first `size` bytes held as if the text ended after them.
    void end_stretch(std::size_t size, std::vector<Span>& words) {
        cutter->read(std::string_view{held}.substr(0, size), true, words);
        held.erase(0, size);
        cutter.emplace(encoding, cutter->position());
    }

    Encoding encoding;
    std::optional<detail::StretchCutter> cutter;
    std::string held;  // the bytes from the cutter's `settled()` on
    bool finished = false;
};

WordStream::WordStream(Encoding encoding) : state_(std::make_unique<State>(encoding)) {}
WordStream::WordStream(WordStream&& other) noexcept = default;
WordStream& WordStream::operator=(WordStream&& other) noexcept = default;
WordStream::~WordStream() = default;

std::vector<Span> WordStream::feed(std::string_view piece) {
    if (state_->finished) throw Error("the stream is finished. Start a new one for another text.");
    std::vector<Span> found;
    state_->feed(piece, found);
    return found;
}

std::vector<Span> WordStream::finish() {
    std::vector<Span> found;
    state_->finished = true;
    state_->end_stretch(state_->held.size(), found);
    return found;
}

std::size_t WordStream::settled() const { return state_->cutter->settled(); }

std::vector<Span> words(std::string_view text) {
    WordStream stream;
    std::vector<Span> found = stream.feed(text);
    for (const Span word : stream.finish()) found.push_back(word);
    return found;
}

}  // namespace tsheg
