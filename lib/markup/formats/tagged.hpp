// What HTML, XML and Markdown have in common: names of tags, references, white space, hidden text
// and declared encodings.
#pragma once

#include <array>
#include <cstdint>
#include <initializer_list>

#include "markup/formats/tagged_escapes.hpp"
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

/// The base of the tokenizers of HTML, XML and Markdown.
class TaggedTokenizer : public Tokenizer {
public:
    explicit TaggedTokenizer(const Setting& setting)
        : Tokenizer(setting),
          keeps_indent_(setting.reading.inner != Markup::none && !setting.is_inner),
          filter_(setting.filter),
          encoding_(setting.encoding),
          may_declare_(!setting.is_inner) {}

    std::unique_ptr<Editor> editor(const MayWrite& may_write) const override;

    void escape(std::string_view text, Site site, std::string& out) const override {
        escape_at(Spot{site}, text, out);
    }
    bool has_seams() const override { return true; }
    std::string keep_apart(std::string_view tail, std::string_view next, Site site) const override {
        return keep_apart_at(Spot{site}, tail, next);
    }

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
    const char* add_tibetan_references(Passages& passages, const char* at, Site site);

    /// Adds hidden text to `passages`, through the escapes that `read_escape` knows. Returns `to`;
    /// or, only if `to` is `end_`, it may wait in front of an escape that is not yet whole.
    const char* add_hidden(Passages& passages, const char* from, const char* to, Site site);

    /// Passes white space that would start a passage. Between two blocks that is often all there
    /// is.
    const char* skip_indent(const char* from, const char* to) const {
        if (passages_.is_open() || keeps_indent_) return from;
        while (from < to && is_blank(*from)) ++from;
        return from;
    }

    /// Adds seen text whose white space collapses, as in HTML. To a search only a blank line
    /// differs from a space, so it is enough that each line break after the first is seen as a
    /// space.
    void add_flowing(const char* from, const char* to, Site site);
    /// The same for a reference that stands for `text`.
    void add_flowing_reference(const char* from, const char* to, std::string_view text, Site site);
    /// Adds the line break of a <br> that ends at the raw offset `raw`.
    void add_line_break(std::size_t raw);
    void end_passage() {
        passages_.end_passage();
        break_ = Break::none;
    }

    /// Says that the tag just read may or may not part two words, as in sun<lb/>day.
    void doubt() { doubt_ = passages_.end(); }
    /// Takes a tag that a word runs on across in HTML. There is doubt at a footnote's <sup>, and
    /// between two links or spans, which a style may set apart.
    void pass_phrasing(TagName name, bool is_end_tag) {
        const bool is_box = name == TagName{"a"} || name == TagName{"span"};
        if (is_box && is_end_tag) {
            box_end_ = passages_.end();
        } else if (is_box ? box_end_ == passages_.end() : name == TagName{"sup"}) {
            doubt();
        }
    }
    /// Comes before the running text at `at` is added. If there is a doubt, it adds a space where
    /// that gives a match and costs none. Returns false if more bytes must come first.
    bool settle_doubt(const char* at) { return doubt_ != passages_.end() || compare_readings(at); }

    /// Has `other` read the bytes from `from` to `to`, as if they followed those that it last got.
    /// They must not end inside a reference or a name.
    void lend(TaggedTokenizer& other, const char* from, const char* to);

    /// Takes the encoding that the text says it has. `at` is where that is said.
    void declare_encoding(std::string_view name, const char* at);
    /// Looks for bytes of that encoding among those that have come. Call it at each step.
    void check_encoding() {
        if (checked_ != SIZE_MAX) [[unlikely]]
            check_new_bytes();
    }
    /// Warns if there were any. Call it at the end of the text.
    void warn_of_encoding();
    /// A site in this text.
    Site site_of(Holder holder, Language language = Language::plain) const {
        return Spot{holder, language, is_ascii_}.site();
    }

    /// The line break that the white space at the end of the passage holds.
    enum class Break : std::uint8_t { none, carriage_return, in_source, tag };
    Break break_ = Break::none;

private:
    bool compare_readings(const char* at);
    void check_new_bytes();

    const bool keeps_indent_;  // to a second markup it may mean something
    const Filter* const filter_;
    std::size_t doubt_ = SIZE_MAX;    // the seen offset of a tag that may part two words,
    std::size_t box_end_ = SIZE_MAX;  // and of the last </a> or </span>
    const Encoding encoding_;
    bool may_declare_;       // only the first declaration of a whole file counts
    bool is_ascii_ = false;  // the declared encoding may lack the characters of a mask
    std::string declared_;
    std::size_t checked_ = SIZE_MAX;  // how far its bytes have been looked for, while they are
    bool has_declared_bytes_ = false;
};

}  // namespace tsheg::detail
