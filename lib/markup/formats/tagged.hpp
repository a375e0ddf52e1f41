// What HTML and XML have in common: names of tags, references, and how a mask is escaped.
#pragma once

#include <array>
#include <cstdint>
#include <initializer_list>

#include "markup/formats/tokenizer.hpp"

namespace tsheg::detail {

/// A name of a tag or an attribute as one number, so that it can be read across pieces and compared
/// at once. Names of up to ten ASCII letters, in any case, differ from each other and all others.
class TagName {
public:
    constexpr TagName() = default;
    constexpr explicit TagName(std::string_view name) {
        for (const char c : name) add(c);
    }

    constexpr void add(char c) {
        const bool has_room = key_ >> (kMaxLetters - 1) * kLetterBits == 0;
        key_ = has_room && is_ascii_letter(c) ? key_ << kLetterBits | (c & 0x1F) : kOther;
    }
    constexpr std::uint64_t key() const { return key_; }
    constexpr bool operator==(const TagName&) const = default;

private:
    static constexpr int kLetterBits = 5;
    static constexpr int kMaxLetters = 10;
    static constexpr std::uint64_t kOther = UINT64_MAX;

    std::uint64_t key_ = 0;
};

/// A hash table from names to their `Kind`, built by the compiler. Other names have `Kind{}`.
template <class Kind>
class TagKinds {
public:
    /// Each group is names with a space after each, and their kind.
    constexpr TagKinds(std::initializer_list<std::pair<std::string_view, Kind>> groups) {
        for (const auto& [names, kind] : groups) {
            TagName name;
            for (const char c : names) {
                if (c != ' ') {
                    name.add(c);
                    continue;
                }
                const std::size_t at = slot(name);
                keys_[at] = std::exchange(name, {}).key();
                kinds_[at] = kind;
            }
        }
    }

    constexpr Kind operator[](TagName name) const { return kinds_[slot(name)]; }

private:
    constexpr std::size_t slot(TagName name) const {
        auto at = static_cast<std::uint8_t>(name.key() * 0x9E37'79B9'7F4A'7C15 >> 56);
        while (keys_[at] != 0 && keys_[at] != name.key()) ++at;
        return at;
    }

    std::array<std::uint64_t, 256> keys_{};
    std::array<Kind, 256> kinds_{};
};

/// The base of the tokenizers of HTML and XML.
class TaggedTokenizer : public Tokenizer {
public:
    using Tokenizer::Tokenizer;

    void escape(std::string_view text, Site site, std::string& out) const override;
    bool has_seams() const override { return true; }
    std::string keep_apart(std::string_view tail, std::string_view next, Site site) const override;

protected:
    /// A numeric reference, such as `&#3904;` or `&#xF40`.
    struct Number {
        Fit fit;
        char32_t value = 0;  // past U+10FFFF if it is any larger
        const char* end = nullptr;
    };

    /// `at` is an ampersand. One with more than 32 digits does not fit.
    Number read_number(const char* at) const;
    /// Adds the Tibetan references that `at` starts with, in bulk. Returns where they end.
    const char* add_tibetan_references(const char* at, Site site);
    void add_code_point(const char* from, const char* to, char32_t c, Site site);

    static std::string numeric_reference(char c) { return "&#" + std::to_string(c) + ";"; }
};

}  // namespace tsheg::detail
