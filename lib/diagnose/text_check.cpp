#include "tsheg/text_check.hpp"

#include <algorithm>
#include <optional>
#include <set>
#include <utility>

#include "base/message.hpp"
#include "base/utf8_text.hpp"
#include "diagnose/text_signs.hpp"
#include "diagnose/wylie_watch.hpp"
#include "encoding/char_reader.hpp"
#include "encoding/converter.hpp"
#include "encoding/file_kind.hpp"
#include "lists/list_store.hpp"
#include "lists/unmatchable.hpp"
#include "markup/passage_stream.hpp"

namespace tsheg {
namespace {

using namespace detail;

// Reading through a markup a second time, beside the search, would halve the speed. So only this
// many bytes are checked as their reader sees them. In the rest escapes are still understood, but a
// sign may lie in hidden text.
constexpr std::size_t kReadThroughMarkup = std::size_t{256} << 10;

// Several passes go over each slice while it is in the nearest cache.
constexpr std::size_t kScanBytes = std::size_t{16} << 10;

// Whether one of a few hundred entries from all over the list is in Tibetan script.
bool has_tibetan_entries(const WordList& words) {
    constexpr std::size_t kSample = 200;
    for (std::size_t entry = 0; entry < words.size(); entry += words.size() / kSample + 1) {
        if (has_tibetan(words.searched(entry))) return true;
    }
    return false;
}

Finding warning(FindingKind kind, Sign sign, std::string message, Advice advice = {}) {
    const std::string place = "byte " + std::to_string(sign ? sign->begin : 0);
    return {kind, place, std::move(message), {}, sign, std::move(advice)};
}

Finding needs_markup(Markup markup, Sign sign, const std::string& cause) {
    const std::string value{name(markup)};
    return warning(FindingKind::needs_markup, sign,
                   cause + ". Read it with --markup " + value +
                       ", or say --markup none if it is meant as plain text.",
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
        : words_{words}, encoding_{encoding}, reading_{std::move(reading)} {
        if (encoding != Encoding::utf8) converter_.emplace(encoding);
        if (!looks_like_wylie(ListStore::of(words))) closed_.insert(FindingKind::wylie_list);
        if (!reading_) return;
        check_reading(*reading_);
        if (reading_->markup == Markup::automatic) return;
        closed_.insert(FindingKind::needs_markup);
        settle(reading_->markup);
    }

    std::vector<Finding> next(std::string_view piece) {
        check_signature(piece);
        for (std::size_t at = 0; is_text() && at < piece.size(); at += kScanBytes)
            take(piece.substr(at, kScanBytes), /*last=*/false);
        return std::exchange(findings_, {});
    }

    std::vector<Finding> finish() {
        if (is_text()) {
            take({}, /*last=*/true);
            if (passages_) read_passages({}, /*last=*/true);
            note_wylie(wylie_.finish());
        }
        return std::exchange(findings_, {});
    }

private:
    bool is_open(FindingKind kind) const { return !closed_.contains(kind); }

    // Any bytes at all turn up in a file that is not text, so that warning stands alone.
    bool is_text() const { return is_open(FindingKind::not_plain_text); }

    void give(Finding finding) {
        if (closed_.insert(finding.kind).second) findings_.push_back(std::move(finding));
    }

    void check_signature(std::string_view piece) {
        if (!is_text() || signature_.size() >= kLongestSign) return;
        signature_ += piece.substr(0, kLongestSign);
        if (const auto why = why_not_text(signature_.substr(0, kLongestSign), encoding_, false))
            give(warning(FindingKind::not_plain_text, {}, "its words are missed: " + *why));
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
            check(head_);
            return;
        }
        if (guess != Markup::none) {
            give(needs_markup(guess, {},
                              "looks like " + std::string{name(guess)} +
                                  " markup, but is read as plain text, so words may be missed and "
                                  "masking may break it"));
        }
        if (escape_) give(*escape_);
        settle(Markup::none);
    }

    void settle(Markup markup) {
        markup_ = markup;
        if (markup == Markup::none) return;
        closed_.insert(FindingKind::needs_markup);
        passages_.emplace(encoding_, *reading_);
    }

    void check(std::string_view bytes) {
        if (passages_) {
            const std::string_view first = bytes.substr(0, kReadThroughMarkup - offset_);
            scan(first);
            read_passages(first, /*last=*/offset_ == kReadThroughMarkup);
            bytes.remove_prefix(first.size());
        }
        if (!bytes.empty()) scan(bytes);
    }

    void read_passages(std::string_view bytes, bool last) {
        passages_->feed(bytes, last, [&](std::string_view text, std::size_t offset, bool ends) {
            seen_.pass(text, [&](std::string_view part, std::string_view rest) {
                // The span is left empty, since an escape's size is not known here.
                note_chars([&](CharRange range) -> Sign {
                    const Sign sign = find_char(part, range);
                    if (!sign) return {};
                    const std::size_t begin = offset + stored_size(text, {}) -
                                              stored_size(part.substr(sign->begin), rest);
                    return Span{begin, begin};
                });
            });
            note_wylie(wylie_.feed(text));
            if (ends) note_wylie(wylie_.feed(" "));
        });
        if (last) passages_.reset();
    }

    // Looks for signs in the text as it is stored.
    void scan(std::string_view bytes) {
        offset_ += bytes.size();
        stored_.pass(bytes, [&](std::string_view part, std::string_view rest) {
            scan_bytes(part, offset_ - rest.size() - part.size());
        });
        if (converter_) {
            converted_.clear();
            converter_->feed(bytes, /*last=*/false, converted_);
            bytes = converted_;
        }
        if (passages_) return;
        decoded_.pass(
            bytes, [&](std::string_view part, std::string_view rest) { scan_chars(part, rest); });
        if (!has_markup()) note_wylie(wylie_.feed(bytes));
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
                         other +
                         ", whose words are missed. Name the encoding with --encoding, or search "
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

        if (escape_ || !is_open(FindingKind::needs_markup)) return;
        if (const Sign sign = find_escaped(kTibetanChars)) {
            const std::string_view escape = text.substr(sign->begin, sign->end - sign->begin);
            escape_ = needs_markup(
                escape.front() == '&' ? Markup::html : Markup::json, as_stored(sign),
                "has escaped Tibetan (" + std::string{escape} + "), whose words are missed");
            if (markup_) give(*escape_);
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
        if (const Sign sign = is_open(FindingKind::wylie_list) ? find(kTibetanChars) : Sign{}) {
            give(warning(FindingKind::wylie_list, sign,
                         "is in Tibetan script, but the list looks like Wylie transliteration (" +
                             words_.place(0) + ": " + quote(words_.entry(0)) +
                             "), which never matches it. Read the list with --wylie.",
                         {{{"wylie", "true"}}}));
        }
    }

    void note_wylie(const std::optional<std::string>& block) {
        if (!block || !has_tibetan_entries(words_)) return;
        give(warning(FindingKind::wylie_text, {},
                     "looks like Wylie transliteration (" + quote(*block) +
                         "), in which Tibetan entries never match. Convert the text to Tibetan "
                         "script, or search it for entries in Wylie, without --wylie."));
    }

    WordList words_;
    Encoding encoding_;
    std::optional<Reading> reading_;  // none if the user chose no markup
    std::optional<Markup> markup_;    // in use; none while `head_` is too short to guess from
    std::string head_;
    std::string signature_;          // the first bytes, which tell a document's format
    std::optional<Finding> escape_;  // waits for the guess, which knows the markup better

    std::size_t offset_ = 0;  // of the next byte to scan
    std::optional<Converter> converter_;
    std::string converted_;
    std::optional<PassageStream> passages_;  // for the first kReadThroughMarkup bytes
    Seam stored_;
    Seam decoded_;
    Seam seen_;
    WylieWatch wylie_;

    std::set<FindingKind> closed_;  // the kinds that have been given, or ruled out
    std::vector<Finding> findings_;
};

TextCheck::TextCheck(const WordList& words, Encoding encoding)
    : state_{std::make_unique<State>(words, encoding, std::nullopt)} {}

TextCheck::TextCheck(const WordList& words, Encoding encoding, const Reading& reading)
    : state_{std::make_unique<State>(words, encoding, reading)} {}

TextCheck::TextCheck(TextCheck&& other) noexcept = default;
TextCheck& TextCheck::operator=(TextCheck&& other) noexcept = default;
TextCheck::~TextCheck() = default;

std::vector<Finding> TextCheck::next(std::string_view piece) { return state_->next(piece); }

std::vector<Finding> TextCheck::finish() { return state_->finish(); }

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
