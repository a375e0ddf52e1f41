#include "tsheg/text_check.hpp"

#include <algorithm>
#include <bit>
#include <bitset>
#include <optional>
#include <utility>

#include "base/message.hpp"
#include "base/utf8_text.hpp"
#include "diagnose/damage_watch.hpp"
#include "diagnose/escape_signs.hpp"
#include "diagnose/legacy_font_watch.hpp"
#include "diagnose/sign_screen.hpp"
#include "diagnose/text_signs.hpp"
#include "diagnose/wylie_watch.hpp"
#include "encoding/char_reader.hpp"
#include "encoding/converter.hpp"
#include "encoding/file_kind.hpp"
#include "list_checks/entry_checks.hpp"
#include "markup/passage_stream.hpp"
#include "wylie/recognise.hpp"

namespace tsheg {
namespace {

using namespace detail;

// Reading through a markup a second time, beside the search, would halve the speed. So only this
// many bytes are checked as their reader sees them. In the rest escapes are still understood, but a
// sign may lie in hidden text.
constexpr std::size_t kReadThroughMarkup = std::size_t{256} << 10;

// Damage shows in counts, which are dear to take. So only a sample is counted: the blocks of this
// size that have the numbers 0, 8, 64, 512 and so on.
constexpr std::size_t kSampleBytes = std::size_t{16} << 10;

bool is_sampled(std::size_t offset) {
    const std::size_t block = offset / kSampleBytes;
    return block == 0 ||
           (block > 1 && std::has_single_bit(block) && std::countr_zero(block) % 3 == 0);
}

// The most bytes to take at once from `offset`. Several passes go over this *slice* while it is in
// the cache. It lies wholly inside or outside the sample, however the pieces are cut.
std::size_t slice_size(std::size_t offset) {
    constexpr std::size_t kLong = 4 * kSampleBytes;
    const std::size_t size = is_sampled(offset) ? kSampleBytes : kLong;
    return size - offset % size;
}

bool starts_in_ascii(std::string_view entry) { return is_ascii(entry.substr(0, 1)); }

bool any_entry(const WordList& words, bool (*test)(std::string_view)) {
    for (std::size_t entry = 0; entry < words.size(); ++entry) {
        if (test(words.searched(entry))) return true;
    }
    return false;
}

Finding warning(FindingKind kind, Sign sign, std::string wording, Advice advice = {}) {
    Finding finding = make_finding(kind, std::move(wording), std::move(advice));
    finding.place = "byte " + std::to_string(sign ? sign->begin : 0);
    finding.span = sign;
    return finding;
}

Finding needs_markup(Markup markup, Sign sign, const std::string& cause) {
    const std::string value{name(markup)};
    return warning(FindingKind::needs_markup, sign,
                   cause + ". Read it with " + option("markup", value) + ", or say " +
                       option("markup", "none") + " if it is meant as plain text.",
                   {{{"markup", value}}});
}

std::vector<Finding> check_whole(TextCheck check, std::string_view text) {
    std::vector<Finding> findings = check.next(text);
    for (Finding& finding : check.finish()) findings.push_back(std::move(finding));
    return findings;
}

}  // namespace

class TextCheck::State {
public:
    State(const WordList& words, Encoding encoding, std::optional<Reading> reading)
        : words_{words},
          encoding_{encoding},
          reading_{std::move(reading)},
          kind_{std::in_place, encoding} {
        if (encoding != Encoding::utf8) converter_.emplace(encoding);
        if (list_is_wylie_ == Wylie::no) close(FindingKind::wylie_list);
        if (!reading_) return;
        check_reading(*reading_);
        wanted_.percent = !reading_->hidden;
        if (reading_->markup == Markup::automatic) return;
        close(FindingKind::needs_markup);
        settle(reading_->markup);
    }

    void treat_as_text() { kind_.reset(); }

    std::vector<Finding> next(std::string_view piece) {
        while (is_text() && !piece.empty()) {
            const std::string_view slice = piece.substr(0, slice_size(fed_));
            piece.remove_prefix(slice.size());
            is_clean_ = !may_hold_sign(slice, fed_, encoding_);
            fed_ += slice.size();
            check_kind(slice, /*last=*/false);
            if (is_text()) take(slice, /*last=*/false);
        }
        return std::exchange(findings_, {});
    }

    std::vector<Finding> finish() {
        if (is_text()) check_kind({}, /*last=*/true);
        if (is_text()) {
            take({}, /*last=*/true);
            if (passages_) read_passages({}, /*last=*/true);
            note_wylie(wylie_.finish());
            note_damage();
        }
        return std::exchange(findings_, {});
    }

    std::optional<Finding> if_nothing_matched() const { return maybe_wylie_; }

private:
    bool is_open(FindingKind kind) const { return !closed_[static_cast<std::size_t>(kind)]; }
    void close(FindingKind kind) { closed_.set(static_cast<std::size_t>(kind)); }

    // Any bytes at all turn up in a file that is not text, so no warning follows that one.
    bool is_text() const { return is_open(FindingKind::not_plain_text); }

    void give(Finding finding) {
        if (!is_open(finding.kind)) return;
        close(finding.kind);
        findings_.push_back(std::move(finding));
    }

    // What keeps only Tibetan from matching is no matter to a list without any.
    void give_for_tibetan(Finding finding) {
        if (!any_entry(words_, has_tibetan)) close(finding.kind);
        give(std::move(finding));
    }

    void check_kind(std::string_view slice, bool last) {
        const std::optional<KindWatch::Verdict> verdict =
            kind_ ? kind_->feed(slice, last, /*lacks_nul=*/is_clean_) : std::nullopt;
        if (!verdict) return;
        const Sign sign = verdict->offset == 0 ? Sign{} : Span{verdict->offset, verdict->offset};
        give(warning(FindingKind::not_plain_text, sign, "its words are missed: " + verdict->why));
    }

    // The markup may have to be guessed first. Under `auto` all other checks wait for that.
    void take(std::string_view slice, bool last) {
        if (markup_) return check(slice);
        head_ += slice;
        if (!reading_) check(slice);
        const std::string_view file = reading_ ? std::string_view{reading_->name} : "";
        if (!last && !enough_to_guess_markup(head_, file, encoding_)) return;
        const Markup guess = guess_markup(head_, file, encoding_);
        if (reading_) {
            settle(guess);
            is_clean_ = is_clean_ && head_.size() == slice.size();
            for (std::size_t at = 0; at < head_.size(); at += slice_size(at))
                check(std::string_view{head_}.substr(at, slice_size(at)));
            return;
        }
        if (guess != Markup::none) {
            give(needs_markup(guess, {},
                              "looks like " + std::string{name(guess)} +
                                  " markup, but is read as plain text, so words may be missed and "
                                  "masking may break it"));
        }
        if (escape_ && guess == Markup::none) give(*escape_);
        settle(Markup::none);
    }

    void settle(Markup markup) {
        markup_ = markup;
        if (markup == Markup::none) return;
        close(FindingKind::needs_markup);
        passages_.emplace(encoding_, *reading_);
    }

    // `bytes` lie within one slice.
    void check(std::string_view bytes) {
        if (bytes.empty()) return;
        is_sampling_ = is_sampled(offset_) && (passages_ || !has_markup());
        scan(bytes);
        if (!converter_ && !has_markup()) watch(bytes);
        if (passages_) read_passages(bytes, /*last=*/offset_ == kReadThroughMarkup);
        if (!is_sampling_ || offset_ % kSampleBytes != 0) return;
        note_damage();
        legacy_font_ = {};
    }

    void read_passages(std::string_view bytes, bool last) {
        passages_->feed(bytes, last, [&](std::string_view text, std::size_t offset, bool ends) {
            seen_.pass(text, [&](std::string_view part, std::string_view rest) {
                // The span is left empty, since an escape's size is not known here.
                const auto as_stored = [&](Sign sign) -> Sign {
                    if (!sign) return {};
                    const std::size_t end = offset + stored_size(text, {});
                    const std::size_t begin =
                        end - std::min(end, stored_size(part.substr(sign->begin), rest));
                    return Span{begin, begin};
                };
                note_chars([&](CharRange range) { return as_stored(find_char(part, range)); });
                note_escapes(part, as_stored);
            });
            watch(text);
            if (!ends) return;
            watch(" ");
            seen_ = {};
        });
        if (last) passages_.reset();
    }

    // Looks for signs in the text as it is stored.
    void scan(std::string_view bytes) {
        // A sign that began earlier may end in the first bytes, and one may begin in the last.
        constexpr std::size_t kEdge = kLongestSign * kMaxCharBytes;
        if (bytes.size() > 4 * kEdge && can_pass_over(bytes)) {
            scan_closely(bytes.substr(0, kEdge));
            const std::size_t middle = (bytes.size() - 2 * kEdge) / kMaxCharBytes * kMaxCharBytes;
            offset_ += middle;
            bytes.remove_prefix(kEdge + middle);
        }
        scan_closely(bytes);
    }

    bool can_pass_over(std::string_view bytes) const {
        if (!is_clean_) return false;
        if (converter_ && !has_markup() && (is_sampling_ || !wylie_.is_done())) return false;
        const char of_tibetan = encoding_ == Encoding::utf8 ? kTibetanChars.lead_byte : '\x0F';
        return !is_open(FindingKind::wylie_list) || bytes.find(of_tibetan) == bytes.npos;
    }

    void scan_closely(std::string_view bytes) {
        stored_.pass(bytes, [&](std::string_view part, std::string_view rest) {
            scan_bytes(part, offset_ + bytes.size() - rest.size() - part.size());
        });
        offset_ += bytes.size();
        if (converter_) {
            converted_.clear();
            converter_->feed(bytes, /*last=*/false, converted_);
            bytes = converted_;
        }
        if (passages_) return;
        decoded_.pass(
            bytes, [&](std::string_view part, std::string_view rest) { scan_chars(part, rest); });
        if (converter_ && !has_markup()) watch(bytes);
    }

    // For the checks that judge a longer run of what the reader sees.
    void watch(std::string_view text) {
        note_wylie(wylie_.feed(text));
        if (!is_sampling_) return;
        if (is_open(FindingKind::damaged_text)) damage_.feed(text);
        if (!is_open(FindingKind::legacy_font) || !legacy_font_.feed(text)) return;
        give_for_tibetan(warning(
            FindingKind::legacy_font, {},
            "looks like Tibetan in a font from before Unicode, such as Dedris, which draws it for "
            "Latin letters and signs. Its words are missed. Convert the original to Unicode; for a "
            "PDF, BDRC's py-tiblegenc does that."));
    }

    bool has_markup() const { return markup_.value_or(Markup::none) != Markup::none; }

    void scan_bytes(std::string_view bytes, std::size_t start) {
        if (!is_open(FindingKind::other_encoding)) return;
        const Sign gb18030 = converter_ ? Sign{} : find_gb18030_tibetan(bytes);
        const Sign sign =
            converter_ ? find_utf8_tibetan(bytes) : earlier(gb18030, find_wide_tibetan(bytes));
        if (!sign) return;
        const bool is_gb18030 = gb18030 && gb18030->begin == sign->begin;
        const char* const other = converter_   ? "UTF-8"
                                  : is_gb18030 ? "GB18030"
                                               : "UTF-16 or UTF-32";
        give(warning(FindingKind::other_encoding, Span{start + sign->begin, start + sign->end},
                     "is read as " + std::string{name(encoding_)} + ", but has Tibetan in " +
                         other + ", whose words are missed. Name the encoding with " +
                         option("encoding") +
                         ", or search "
                         "the parts of a joined file apart."));
    }

    // `text` and then `rest`, both in UTF-8, end where the bytes converted so far do.
    void scan_chars(std::string_view text, std::string_view rest) {
        const auto stored_offset = [&](std::size_t at) {
            const std::size_t pending = converter_ ? converter_->pending() : 0;
            return offset_ - std::min(stored_size(text.substr(at), rest) + pending, offset_);
        };
        const auto as_stored = [&](Sign sign) -> Sign {
            if (!sign) return {};
            return Span{stored_offset(sign->begin), stored_offset(sign->end)};
        };
        const auto find_escaped = [&](CharRange range) {
            return earlier(find_json_escape(text, range), find_reference(text, range));
        };
        note_chars([&](CharRange range) {
            return as_stored(
                earlier(find_char(text, range), has_markup() ? find_escaped(range) : Sign{}));
        });

        // Past the passages, a link may well stand where it is not searched anyway.
        if (!has_markup() ||
            (reading_->fields.empty() && markup_ != Markup::html && markup_ != Markup::xml))
            note_escapes(text, as_stored);

        if (escape_ || !is_open(FindingKind::needs_markup)) return;
        if (const Sign sign = find_escaped(kTibetanChars)) {
            const std::string_view escape = text.substr(sign->begin, sign->end - sign->begin);
            // Plain text can be read as HTML, but not as JSON.
            escape_ =
                escape.front() == '&'
                    ? needs_markup(Markup::html, as_stored(sign),
                                   "has escaped Tibetan (" + std::string{escape} +
                                       "), whose words are missed")
                    : warning(FindingKind::escaped_text, as_stored(sign), outside_json(escape));
            if (markup_) give(*escape_);
        }
    }

    // `as_stored` gives the stored place of a sign in `text`.
    template <class AsStored>
    void note_escapes(std::string_view text, const AsStored& as_stored) {
        while (is_open(FindingKind::escaped_text)) {
            std::optional<EscapeSign> sign = find_escape_sign(text, wanted_);
            if (!sign) return;
            const bool is_latin = sign->kind == &WantedEscapes::latin;
            if (sign->kind != nullptr &&
                !any_entry(words_, is_latin ? starts_in_ascii : has_tibetan)) {
                wanted_.*sign->kind = false;
                continue;
            }
            give(warning(FindingKind::escaped_text, as_stored(sign->span), std::move(sign->wording),
                         std::move(sign->advice)));
        }
    }

    // How many bytes `text` and then `rest`, both in UTF-8, take in the text's encoding.
    std::size_t stored_size(std::string_view text, std::string_view rest) const {
        const std::string both = std::string{text} += rest;
        return converter_ ? from_utf8(both, encoding_).size() : both.size();
    }

    // `find` gives the stored place of the first character of a range.
    template <class Find>
    void note_chars(const Find& find) {
        if (const Sign sign = is_open(FindingKind::private_use) ? find(kPrivateUseStacks) : Sign{})
            give(warning(FindingKind::private_use, sign, std::string{kPrivateUseWarning}));
        if (const Sign sign = is_open(FindingKind::wylie_list) ? find(kTibetanChars) : Sign{})
            note_tibetan(sign);
    }

    void note_tibetan(Sign sign) {
        const bool is_sure = list_is_wylie_ == Wylie::yes;
        Finding finding =
            warning(FindingKind::wylie_list, sign,
                    std::string{"is in Tibetan script, but the list "} +
                        (is_sure ? "looks like" : "may be") + " Wylie transliteration (" +
                        words_.place(0) + ": " + quote(words_.entry(0)) +
                        "), which never matches it. Read the list with " + option("wylie") + ".",
                    {{{"wylie", "true"}}});
        if (is_sure) return give(std::move(finding));
        maybe_wylie_ = std::move(finding);
        close(FindingKind::wylie_list);
    }

    void note_wylie(const std::optional<std::string>& block) {
        if (!block) return;
        give_for_tibetan(
            warning(FindingKind::wylie_text, {},
                    "looks like Wylie transliteration (" + quote(*block) +
                        "), in which Tibetan entries never match. Convert the text to Tibetan "
                        "script, or search it for entries in Wylie, without " +
                        option("wylie") + "."));
    }

    void note_damage() {
        if (!is_open(FindingKind::damaged_text)) return;
        if (std::optional<std::string> why = damage_.end_sample())
            give_for_tibetan(warning(FindingKind::damaged_text, {}, std::move(*why)));
    }

    WordList words_;
    Wylie list_is_wylie_ = judge_wylie(words_);
    Encoding encoding_;
    std::optional<Reading> reading_;  // none if the user chose no markup
    std::optional<Markup> markup_;    // in use; none while `head_` is too short to guess from
    std::string head_;
    std::optional<KindWatch> kind_;  // none if the user said that it is text
    std::optional<Finding> escape_;  // waits for the guess, which knows the markup better

    std::size_t fed_ = 0;
    bool is_clean_ = false;   // whether the screen found nothing in the slice at hand
    std::size_t offset_ = 0;  // of the next byte to scan
    std::optional<Converter> converter_;
    std::string converted_;
    std::optional<PassageStream> passages_;  // for the first kReadThroughMarkup bytes
    Seam stored_;
    Seam decoded_;
    Seam seen_;
    WantedEscapes wanted_;
    WylieWatch wylie_;
    bool is_sampling_ = false;
    DamageWatch damage_;
    LegacyFontWatch legacy_font_;

    std::bitset<64> closed_;  // the kinds that have been given, or ruled out
    std::vector<Finding> findings_;
    std::optional<Finding> maybe_wylie_;
};

TextCheck::TextCheck(const WordList& words, Encoding encoding)
    : state_{std::make_unique<State>(words, encoding, std::nullopt)} {}

TextCheck::TextCheck(const WordList& words, Encoding encoding, const Reading& reading)
    : state_{std::make_unique<State>(words, encoding, reading)} {}

TextCheck::TextCheck(TextCheck&& other) noexcept = default;
TextCheck& TextCheck::operator=(TextCheck&& other) noexcept = default;
TextCheck::~TextCheck() = default;

void TextCheck::treat_as_text() { state_->treat_as_text(); }

std::vector<Finding> TextCheck::next(std::string_view piece) { return state_->next(piece); }

std::vector<Finding> TextCheck::finish() { return state_->finish(); }

std::optional<Finding> TextCheck::if_nothing_matched() const {
    return state_->if_nothing_matched();
}

std::vector<std::string> TextCheck::feed(std::string_view piece) {
    std::vector<std::string> messages;
    for (Finding& finding : next(piece)) messages.push_back(std::move(finding.message));
    return messages;
}

std::vector<Finding> check_text(const WordList& words, std::string_view text, Encoding encoding) {
    return check_whole(TextCheck{words, encoding}, text);
}

std::vector<Finding> check_text(const WordList& words, std::string_view text, Encoding encoding,
                                const Reading& reading) {
    return check_whole(TextCheck{words, encoding, reading}, text);
}

}  // namespace tsheg
