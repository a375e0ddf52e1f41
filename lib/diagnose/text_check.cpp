#include "tsheg/text_check.hpp"

#include <optional>
#include <utility>

#include "base/message.hpp"
#include "base/utf8_text.hpp"
#include "encoding/converter.hpp"
#include "lists/file_kind.hpp"
#include "lists/list_store.hpp"
#include "lists/unmatchable.hpp"

namespace tsheg {
namespace {

using namespace detail;

// No sign that is looked for is longer, so none is lost at a cut if this much is kept.
constexpr std::size_t kLongestSign = 10;

// Whether what was read as UTF-8 has Tibetan in GB18030: 81 32, then E8 to FE, then a digit.
bool has_gb18030_tibetan(std::string_view text) {
    for (auto at = text.find('2', 1); at != text.npos && at + 2 < text.size();
         at = text.find('2', at + 1)) {
        const auto third = static_cast<unsigned char>(text[at + 1]);
        if (text[at - 1] == '\x81' && third >= 0xE8 && third <= 0xFE && text[at + 2] >= '0' &&
            text[at + 2] <= '9') {
            return true;
        }
    }
    return false;
}

// The same for UTF-16 and UTF-32, where the byte 0F comes back with each character.
bool has_wide_tibetan(std::string_view text) {
    for (auto at = text.find('\x0F'); at != text.npos; at = text.find('\x0F', at + 1)) {
        for (const std::size_t unit : {2, 4}) {
            if (at + 2 * unit < text.size() && text[at + unit] == '\x0F' &&
                text[at + 2 * unit] == '\x0F' && text[at + 1] != '\x0F') {
                return true;
            }
        }
    }
    return false;
}

// Whether bytes that are read in another encoding have three Tibetan characters in UTF-8.
bool has_utf8_tibetan(std::string_view bytes) {
    for (auto at = bytes.find('\xE0'); at != bytes.npos && at + 9 <= bytes.size();
         at = bytes.find('\xE0', at + 1)) {
        if (starts_with_tibetan(bytes.substr(at)) && starts_with_tibetan(bytes.substr(at + 3)) &&
            starts_with_tibetan(bytes.substr(at + 6))) {
            return true;
        }
    }
    return false;
}

// Hands `look` each piece, and the few bytes on both sides of the cut before it.
class Seam {
public:
    template <class Look>
    void pass(std::string_view piece, const Look& look) {
        kept_ += piece.substr(0, kLongestSign);
        look(std::string_view{kept_});
        if (piece.size() > kLongestSign) {
            look(piece);
            kept_ = piece.substr(piece.size() - kLongestSign);
        } else if (kept_.size() > kLongestSign) {
            kept_.erase(0, kept_.size() - kLongestSign);
        }
    }

private:
    std::string kept_;
};

}  // namespace

struct TextCheck::State {
    Encoding encoding;
    std::optional<Converter> converter;
    std::string head;
    Seam stored;
    Seam decoded;
    std::vector<std::string> warnings;
    // Each is empty or false once it has been given.
    std::string wylie_warning;
    bool watch_private_use = true;
    bool watch_encoding = true;
    // Any bytes at all turn up in a file that is not text, so the one warning stands alone.
    bool is_text = true;

    void check_head(std::string_view piece) {
        if (head.size() >= kLongestSign) return;
        head += piece.substr(0, kLongestSign);
        if (const std::string why = not_plain_text(head); !why.empty()) {
            warnings.push_back("its words are missed: " + why);
            is_text = false;
        }
    }

    void check_stored(std::string_view bytes) {
        if (!watch_encoding) return;
        std::string other;
        if (converter && has_utf8_tibetan(bytes)) other = "UTF-8";
        if (!converter && has_gb18030_tibetan(bytes)) other = "GB18030";
        if (!converter && has_wide_tibetan(bytes)) other = "UTF-16 or UTF-32";
        if (other.empty()) return;
        watch_encoding = false;
        warnings.push_back("is read as " + std::string{name(encoding)} + ", but has Tibetan in " +
                           other +
                           ", whose words are missed. Name the encoding with --encoding, "
                           "or search the parts of a joined file apart.");
    }

    void check_decoded(std::string_view text) {
        if (watch_private_use && has_private_use_stack(text)) {
            watch_private_use = false;
            warnings.emplace_back(kPrivateUseWarning);
        }
        if (!wylie_warning.empty() && has_tibetan(text)) {
            warnings.push_back(std::exchange(wylie_warning, {}));
        }
    }
};

TextCheck::TextCheck(const WordList& words, Encoding encoding) : state_{std::make_unique<State>()} {
    state_->encoding = encoding;
    if (encoding != Encoding::utf8) state_->converter.emplace(encoding);
    if (looks_like_wylie(ListStore::of(words))) {
        state_->wylie_warning =
            "is in Tibetan script, but the list looks like Wylie transliteration (" +
            words.place(0) + ": " + quote(words.entry(0)) +
            "), which never matches it. Convert the list to Tibetan script.";
    }
}

TextCheck::TextCheck(TextCheck&& other) noexcept = default;
TextCheck& TextCheck::operator=(TextCheck&& other) noexcept = default;
TextCheck::~TextCheck() = default;

std::vector<std::string> TextCheck::feed(std::string_view piece) {
    // Several passes go over each slice while it is in the nearest cache.
    constexpr std::size_t kSliceBytes = std::size_t{16} << 10;
    State& state = *state_;
    if (state.is_text) state.check_head(piece);
    std::string converted;
    for (std::size_t at = 0; state.is_text && at < piece.size(); at += kSliceBytes) {
        std::string_view slice = piece.substr(at, kSliceBytes);
        state.stored.pass(slice, [&](std::string_view bytes) { state.check_stored(bytes); });
        if (state.converter) {
            converted.clear();
            state.converter->feed(slice, /*last=*/false, converted);
            slice = converted;
        }
        state.decoded.pass(slice, [&](std::string_view text) { state.check_decoded(text); });
    }
    return std::exchange(state.warnings, {});
}

}  // namespace tsheg
