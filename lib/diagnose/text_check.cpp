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
#include "lists/file_kind.hpp"
#include "lists/list_store.hpp"
#include "lists/unmatchable.hpp"

namespace tsheg {
namespace {

using namespace detail;

// Hands `look` each piece, and before it the few bytes on both sides of the cut, so that no sign
// is lost there. Its second argument is what remains of the piece after the first.
class Seam {
public:
    template <class Look>
    void pass(std::string_view piece, const Look& look) {
        const std::size_t near = std::min(piece.size(), kLongestSign);
        kept_ += piece.substr(0, near);
        look(std::string_view{kept_}, piece.substr(near));
        if (piece.size() > kLongestSign) {
            look(piece, std::string_view{});
            kept_ = piece.substr(piece.size() - kLongestSign);
        } else if (kept_.size() > kLongestSign) {
            kept_.erase(0, kept_.size() - kLongestSign);
        }
    }

private:
    std::string kept_;
};

// Whether one of a few hundred entries from all over the list is in Tibetan script.
bool has_tibetan_entries(const WordList& words) {
    constexpr std::size_t kSample = 200;
    for (std::size_t entry = 0; entry < words.size(); entry += words.size() / kSample + 1) {
        if (has_tibetan(words.searched(entry))) return true;
    }
    return false;
}

}  // namespace

struct TextCheck::State {
    State(const WordList& list, Encoding text_encoding) : words{list}, encoding{text_encoding} {
        if (encoding != Encoding::utf8) converter.emplace(encoding);
    }

    WordList words;
    Encoding encoding;
    std::optional<Converter> converter;
    std::size_t offset = 0;  // of the next byte
    std::string head;
    std::string converted;
    Seam stored;
    Seam decoded;
    WylieWatch wylie;
    std::set<FindingKind> closed;  // the kinds that have been given, or ruled out
    std::vector<Finding> findings;

    bool is_open(FindingKind kind) const { return !closed.contains(kind); }

    void warn(FindingKind kind, Sign sign, std::string message, Advice advice = {}) {
        closed.insert(kind);
        findings.push_back({kind,
                            "byte " + std::to_string(sign ? sign->begin : 0),
                            std::move(message),
                            {},
                            sign,
                            std::move(advice)});
    }

    void check_head(std::string_view piece) {
        if (head.size() >= kLongestSign) return;
        head += piece.substr(0, kLongestSign);
        if (const std::string why = not_plain_text(head); !why.empty())
            warn(FindingKind::not_plain_text, {}, "its words are missed: " + why);
    }

    void check_stored(std::string_view bytes, std::size_t start) {
        if (!is_open(FindingKind::other_encoding)) return;
        const Sign gb18030 = converter ? Sign{} : find_gb18030_tibetan(bytes);
        const Sign sign =
            converter ? find_utf8_tibetan(bytes) : earlier(gb18030, find_wide_tibetan(bytes));
        if (!sign) return;
        const bool is_gb18030 = gb18030 && gb18030->begin == sign->begin;
        const std::string other = converter ? "UTF-8" : is_gb18030 ? "GB18030" : "UTF-16 or UTF-32";
        warn(FindingKind::other_encoding, Span{start + sign->begin, start + sign->end},
             "is read as " + std::string{name(encoding)} + ", but has Tibetan in " + other +
                 ", whose words are missed. Name the encoding with --encoding, or search the "
                 "parts of a joined file apart.");
    }

    // `text` and then `rest` end where the bytes converted so far do.
    void check_decoded(std::string_view text, std::string_view rest) {
        const auto stored_offset = [&](std::size_t at) {
            const std::string tail = std::string{text.substr(at)} += rest;
            const std::size_t size =
                converter ? from_utf8(tail, encoding).size() + converter->pending() : tail.size();
            return offset - std::min(size, offset);
        };
        const auto find = [&](FindingKind kind, CharRange range) -> Sign {
            const Sign sign = is_open(kind) ? find_char(text, range) : Sign{};
            if (!sign) return {};
            return Span{stored_offset(sign->begin), stored_offset(sign->end)};
        };
        if (const Sign sign = find(FindingKind::private_use, kPrivateUseStacks))
            warn(FindingKind::private_use, sign, std::string{kPrivateUseWarning});
        if (const Sign sign = find(FindingKind::wylie_list, kTibetanChars)) {
            warn(FindingKind::wylie_list, sign,
                 "is in Tibetan script, but the list looks like Wylie transliteration (" +
                     words.place(0) + ": " + quote(words.entry(0)) +
                     "), which never matches it. Read the list with --wylie.",
                 {{{"wylie", "true"}}});
        }
    }

    void note_wylie(const std::optional<std::string>& block) {
        if (!block || !has_tibetan_entries(words)) return;
        warn(FindingKind::wylie_text, {},
             "looks like Wylie transliteration (" + quote(*block) +
                 "), in which Tibetan entries never match. Convert the text to Tibetan script, or "
                 "search it for entries in Wylie, without --wylie.");
    }

    void check_slice(std::string_view slice) {
        offset += slice.size();
        stored.pass(slice, [&](std::string_view bytes, std::string_view rest) {
            check_stored(bytes, offset - rest.size() - bytes.size());
        });
        if (converter) {
            converted.clear();
            converter->feed(slice, /*last=*/false, converted);
            slice = converted;
        }
        decoded.pass(slice, [&](std::string_view text, std::string_view rest) {
            check_decoded(text, rest);
        });
        note_wylie(wylie.feed(slice));
    }
};

TextCheck::TextCheck(const WordList& words, Encoding encoding)
    : state_{std::make_unique<State>(words, encoding)} {
    if (!looks_like_wylie(ListStore::of(words))) state_->closed.insert(FindingKind::wylie_list);
}

TextCheck::TextCheck(TextCheck&& other) noexcept = default;
TextCheck& TextCheck::operator=(TextCheck&& other) noexcept = default;
TextCheck::~TextCheck() = default;

std::vector<Finding> TextCheck::next(std::string_view piece) {
    // Several passes go over each slice while it is in the nearest cache.
    constexpr std::size_t kSliceBytes = std::size_t{16} << 10;
    State& state = *state_;
    if (state.is_open(FindingKind::not_plain_text)) state.check_head(piece);
    // Any bytes at all turn up in a file that is not text, so the one warning stands alone.
    for (std::size_t at = 0; state.is_open(FindingKind::not_plain_text) && at < piece.size();
         at += kSliceBytes) {
        state.check_slice(piece.substr(at, kSliceBytes));
    }
    return std::exchange(state.findings, {});
}

std::vector<Finding> TextCheck::finish() {
    if (state_->is_open(FindingKind::not_plain_text)) state_->note_wylie(state_->wylie.finish());
    return std::exchange(state_->findings, {});
}

std::vector<std::string> TextCheck::feed(std::string_view piece) {
    std::vector<std::string> messages;
    for (Finding& finding : next(piece)) messages.push_back(std::move(finding.message));
    return messages;
}

std::vector<Finding> check_text(const WordList& words, std::string_view text, Encoding encoding) {
    TextCheck check{words, encoding};
    std::vector<Finding> findings = check.next(text);
    for (Finding& finding : check.finish()) findings.push_back(std::move(finding));
    return findings;
}

}  // namespace tsheg
