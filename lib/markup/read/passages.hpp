// The text that a reader sees, and the way back from it to the file.
//
// All passages stand in one buffer, so that one scanner serves them all. *Seen* offsets count its
// bytes, and *raw* offsets those of the file in UTF-8. A *run* is a stretch over which the two move
// in step. The JSON ["a\u0f40\u0f41", "b"] gives three:
//
//     raw    ["  a  \u0f40\u0f41  ", "   b  "]
//     seen       a  ཀཁ           (end)  b  (end)
//     steps     1:1     6:3             1:1
#pragma once

#include <array>
#include <cassert>
#include <cstdint>
#include <cstring>
#include <memory>
#include <span>
#include <string_view>
#include <vector>

#include "decode/decoder.hpp"
#include "markup/read/notes.hpp"
#include "tsheg/text.hpp"

namespace tsheg::detail {

/// Where in its format a run stands, which decides how a mask is escaped there.
/// A format may have values of its own, from 16 on.
enum class Site : std::uint8_t {
    text,
    quoted,
    unquoted,
    cdata,
    encoded,  ///< in a link's percent-encoding
    prose,    ///< in a passage that is not written in the second markup after all
};

struct Run {
    std::size_t seen;
    std::size_t raw;
    std::uint32_t size;      // in seen bytes
    std::uint8_t seen_step;  // so many seen bytes
    std::uint8_t raw_step;   // stand for so many raw ones; none for a tag that is seen as a gap
    Site site;

    std::size_t seen_end() const { return seen + size; }
    /// Where the step that holds the seen byte `at` begins.
    std::size_t raw_begin(std::size_t at) const {
        const auto bytes = static_cast<std::uint32_t>(at - seen);
        return raw + (seen_step == raw_step ? bytes : bytes / seen_step * raw_step);
    }
    /// Where the step that holds the seen byte before `at` ends.
    std::size_t raw_end(std::size_t at) const { return raw_begin(at + seen_step - 1); }
};

class Passages {
public:
    /// A byte that is no UTF-8, for a character that no entry can hold.
    static constexpr std::string_view kUnmatchable = "\xFF";

    /// What follows each passage. No hit spans its ill-formed byte, and after a shad all is as at
    /// the start of a text.
    static constexpr std::string_view kPassageEnd = "།\xFF།";

    explicit Passages(Notes& notes) : notes_(notes) {}

    /// Makes room for what `raw_bytes` of any markup can give. Nothing below allocates text.
    void reserve(std::size_t raw_bytes);

    /// Adds bytes that are seen as they are written.
    void add_literal(std::size_t raw, std::string_view text, Site site) {
        if (text.empty()) return;
        start_run(raw, 1, 1, site);
        append(text);
        end_run(text.size(), text.size());
    }

    /// Adds `text`, which is written as `raw_size` other bytes.
    void add_escape(std::size_t raw, std::size_t raw_size, std::string_view text, Site site) {
        start_run(raw, text.size(), raw_size, site);
        append(text);
        end_run(text.size(), raw_size);
    }

    /// Adds the escapes of `kWidth` bytes that `text` starts with, for as long as `decode` gives
    /// the low byte of a Tibetan code point and not more than 255. Returns how many bytes they
    /// take.
    template <std::size_t kWidth, class Decode>
    std::size_t add_tibetan(std::size_t raw, std::string_view text, Site site, Decode decode) {
        constexpr std::size_t kSeenStep = 3;
        if (text.size() < kWidth || decode(text.data()) > UINT8_MAX) return 0;
        start_run(raw, kSeenStep, kWidth, site);
        const char* in = text.data();
        char* out = next_;
        for (const char* const last = in + text.size() - kWidth; in <= last; in += kWidth) {
            const unsigned low = decode(in);
            if (low > UINT8_MAX) break;
            *out++ = '\xE0';
            *out++ = static_cast<char>(0xBC | low >> 6);
            *out++ = static_cast<char>(0x80 | (low & 0x3F));
        }
        end_run(out - next_, in - text.data());
        next_ = out;
        return in - text.data();
    }

    /// Ends the passage, if it has any text.
    void end_passage() {
        cut_short_ = false;
        if (!open_) return;
        open_ = false;
        append(kPassageEnd);
    }

    /// Ends the passage and its label, since its text has ended.
    void end_text() {
        end_passage();
        if (!labels_.empty()) add_label({});
    }

    /// Says that the bytes up to `raw` give no more text. It ends a passage that has too much
    /// markup, which a stream would otherwise have to hold back with the word in front of it. If
    /// that passage then goes on, there is a warning.
    void pass_markup(std::size_t raw);
    /// Starts the count of `pass_markup` again, for a caller that knows that it holds little back.
    void forget_markup() { markup_bytes_ = 0; }

    /// Names the place of the text that is added from now on, as the folio mark "7b.2" does.
    void add_label(std::string_view text);
    /// The last label before the seen byte `at`, if there is one.
    std::string_view label_at(std::size_t at) const;

    /// The seen text that has not been dropped.
    Source text() const { return {{bytes_.get(), next_}, first_}; }
    std::size_t end() const { return first_ + (next_ - bytes_.get()); }
    /// Where the passage that may still grow begins, or else `end()`.
    std::size_t open_begin() const { return open_ ? open_begin_ : end(); }
    bool is_open() const { return open_; }

    /// The runs from the first that ends after `seen`. It is quick near the last place asked for.
    std::span<const Run> runs_from(std::size_t seen) {
        while (cursor_ < runs_.size() && runs_[cursor_].seen_end() <= seen) ++cursor_;
        while (cursor_ > 0 && runs_[cursor_ - 1].seen_end() > seen) --cursor_;
        return std::span{runs_}.subspan(cursor_);
    }
    /// The raw bytes that give the seen ones from `begin` to `end`, with the markup between them.
    Span raw_span(std::size_t begin, std::size_t end) {
        const Run* run = runs_from(begin).data();
        const std::size_t raw_begin = run->raw_begin(begin);
        while (run->seen_end() < end) ++run;
        return {raw_begin, run->raw_end(end)};
    }
    /// The run with the seen byte `at`, or if a passage ends there, its last.
    const Run& run_at(std::size_t at) {
        const std::span<const Run> runs = runs_from(at);
        return !runs.empty() && runs[0].seen <= at ? runs[0] : runs_from(at - 1)[0];
    }
    /// The raw offset for a seen one that lies in a passage or at its end.
    std::size_t raw_place(std::size_t at) { return run_at(at).raw_begin(at); }
    /// The last run that begins before a raw offset, or null.
    const Run* run_before_raw(std::size_t raw) const;
    /// As much of the passage with the seen byte `at` as lies in `reach` and has not been dropped.
    Span passage_at(std::size_t at, Span reach);

    /// Forgets some of what lies before `seen`.
    void drop_before(std::size_t seen);

private:
    struct Label {
        std::size_t seen;
        std::array<char, 23> text;  // a longer one is cut
        std::uint8_t size;
    };

    void append(std::string_view text) {
        assert(text.size() <= capacity_ - (next_ - bytes_.get()));
        std::memcpy(next_, text.data(), text.size());
        next_ += text.size();
    }

    void start_run(std::size_t raw, std::size_t seen_step, std::size_t raw_step, Site site) {
        assert(raw >= raw_end_ && seen_step <= UINT8_MAX && raw_step <= UINT8_MAX);
        if (open_ && raw > raw_end_) pass_markup(raw);
        if (!open_) {
            if (std::exchange(cut_short_, false)) notes_.too_much_markup(raw);
            open_ = true;
            open_begin_ = end();
            stretch_ = markup_bytes_ = 0;
        }
        runs_.push_back({end(), raw, 0, static_cast<std::uint8_t>(seen_step),
                         static_cast<std::uint8_t>(raw_step), site});
    }

    void end_run(std::size_t seen_size, std::size_t raw_size) {
        runs_.back().size = static_cast<std::uint32_t>(seen_size);
        raw_end_ = runs_.back().raw + raw_size;
    }

    Notes& notes_;
    std::unique_ptr<char[]> bytes_;  // NOLINT(modernize-avoid-c-arrays): a vector would clear it
    char* next_ = nullptr;
    std::size_t capacity_ = 0;
    std::size_t first_ = 0;  // the seen offset of `bytes_`
    std::vector<Run> runs_;
    std::vector<Label> labels_;
    std::size_t cursor_ = 0;
    std::size_t raw_end_ = 0;  // of the last run, or of the markup passed after it

    bool open_ = false;
    bool cut_short_ = false;  // `pass_markup` ended the last passage, and the format has not yet
    std::size_t open_begin_ = 0;
    std::size_t stretch_ = 0;       // which 64 KiB of the open passage,
    std::size_t markup_bytes_ = 0;  // and the markup in that stretch so far
};

}  // namespace tsheg::detail
