// XML's syntax, as events. A subclass says what the elements of one kind of XML mean, and adds
// their text to passages. <a n="x">y&amp;<b/></a> gives:
//
//     start_element(a)  start_value(n)  literal(x)  end_aside()  literal(y)  reference(&)
//     start_element(b)  end_element(b)  end_element(a)
//
// It reads no DTD and expands no entity but the five predefined ones. What starts as a tag or a
// comment and turns out to be none is read again as text, with a warning.
#pragma once

#include <optional>

#include "markup/formats/tagged.hpp"

namespace tsheg::detail {

/// A start tag or an end tag. The views last for one call.
struct XmlTag {
    std::string_view prefix;  ///< "w" in <w:t>; namespaces are not resolved
    std::string_view name;    ///< "t"
    /// All between the name and the closing > or />, as it is written. A tag of over 64 KiB is
    /// reported once that much has come, so there it is only the start.
    std::string_view attributes;
    std::size_t begin = 0;  ///< the raw offset of the <
    std::size_t end = 0;    ///< past the >, or past that start
    std::size_t depth = 0;  ///< 0 for the root
    bool is_empty = false;  ///< <a/>

    /// The value of the first attribute called `wanted` after any prefix, as it is written.
    std::optional<std::string_view> attribute(std::string_view wanted) const;
};

class XmlLexer : public TaggedTokenizer {
public:
    using TaggedTokenizer::TaggedTokenizer;

    void escape(std::string_view text, Site site, std::string& out) const override;
    std::string keep_apart(std::string_view tail, std::string_view next, Site site) const override;

protected:
    /// Returns whether the tag's attributes are to be reported by `start_value`.
    virtual bool start_element(const XmlTag& tag) = 0;
    /// Comes once for each `start_element`, unless the text ends first. An empty element gives its
    /// tag again. In broken XML one end tag may close several elements, each with its own `depth`.
    virtual void end_element(const XmlTag& tag) = 0;
    /// An end tag that closes nothing.
    virtual void stray_end_tag(const XmlTag& /*tag*/) {}

    /// An *aside* is text that stands inside markup: an attribute's value, a comment, a processing
    /// instruction, or a quoted value in the DTD. If its start returns true, its text follows, and
    /// then `end_aside`. Declarations of namespaces are left out.
    virtual bool start_value(std::string_view /*prefix*/, std::string_view /*name*/) {
        return false;
    }
    /// The start of any other aside.
    virtual bool start_comment() { return false; }
    virtual void end_aside() {}

    /// Text that stands for itself, cut anywhere and never empty. `offset(from)` is its place.
    /// Returns `to`, unless it needs bytes that have not come, and `wait`s at an earlier one.
    virtual const char* literal(const char* from, const char* to, Site site) = 0;
    /// A reference such as &amp; and what it stands for.
    virtual void reference(const char* from, const char* to, std::string_view text, Site site) = 0;
    /// May take a series of references at once, and returns where it ends.
    virtual const char* references(const char* at, Site /*site*/) { return at; }

    /// Whether HTML's named references, such as &nbsp;, are known, as they are in XHTML.
    bool has_html_entities_ = false;

    const char* step(const char* at) override;
    const char* end_text() override;

private:
    enum class State : std::uint8_t {
        text,
        cdata,
        // A tag is first searched for its end,
        tag_name,
        tag,
        quoted,  // in a tag or a declaration
        // and then read again if its attributes are wanted.
        attributes,
        value,
        declaration,  // such as <!DOCTYPE a>, or its start up to a [
        subset,       // the declarations between that [ and ]
        target,       // the name that starts a processing instruction
        comment,      // or the rest of that instruction
        plain,        // the rest of the text, after what was never closed
    };

    const char* enter(State state, const char* at);
    const char* end_markup(const char* next);
    const char* add_text(const char* from, const char* to, Site site);
    const char* in_text(const char* at);
    const char* in_subset(const char* at);
    const char* at_angle(const char* at);
    const char* in_target(const char* at);
    const char* open_comment(const char* at, std::string_view close);
    const char* until(const char* at, std::string_view close, Site site);
    const char* tag_limit() const;
    const char* in_tag_name(const char* at);
    const char* in_tag(const char* at);
    const char* in_declaration(const char* at);
    const char* in_quotes(const char* at);
    const char* take_tag(const char* stop, bool is_whole);
    const char* in_attributes(const char* at);
    const char* in_value(const char* at);
    void close_element(XmlTag& tag);
    std::size_t count_closed();
    void close_aside();
    const char* not_a_tag(const char* at);
    const char* at_reference(const char* at, Site site);

    State state_ = State::text;
    State around_quotes_ = State::tag;
    char quote_ = '"';
    std::string_view comment_end_;
    bool in_subset_ = false;
    bool in_aside_ = false;  // one whose text is wanted

    bool is_end_tag_ = false;
    bool wants_values_ = false;
    std::size_t tag_begin_ = 0;
    std::size_t name_size_ = 0;
    std::size_t prefix_size_ = 0;  // with its colon
    std::string tag_name_;         // while its attributes are read
    std::string attribute_;
    std::uint64_t tag_hash_ = 0;       // of the whole name
    std::vector<std::uint64_t> open_;  // those of the open elements
};

/// A hash table from up to 255 names to their `Kind`, built by the compiler. Other names have
/// `Kind{}`.
template <class Kind>
class XmlNames {
public:
    /// Each group is names with a space after each, and their kind.
    constexpr XmlNames(std::initializer_list<std::pair<std::string_view, Kind>> groups) {
        for (const auto& group : groups) {
            for (std::string_view names = group.first; !names.empty();) {
                const std::string_view name = names.substr(0, names.find(' '));
                names.remove_prefix(name.size() + 1);
                const std::size_t at = slot(name);
                names_[at] = name;
                kinds_[at] = group.second;
            }
        }
    }

    constexpr Kind operator[](std::string_view name) const {
        return name.empty() ? Kind{} : kinds_[slot(name)];
    }

private:
    // Names are too short for memcmp to pay.
    static constexpr bool is_same(std::string_view a, std::string_view b) {
        bool same = a.size() == b.size();
        for (std::size_t i = 0; same && i < a.size(); ++i) same = a[i] == b[i];
        return same;
    }

    constexpr std::size_t slot(std::string_view name) const {
        const auto byte = [&](std::size_t i) { return static_cast<unsigned char>(name[i]); };
        auto at = static_cast<std::uint8_t>(byte(0) * 29 + byte(name.size() / 2) * 7 +
                                            byte(name.size() - 1) * 3 + name.size() * 53);
        while (!names_[at].empty() && !is_same(names_[at], name)) ++at;
        return at;
    }

    std::array<std::string_view, 256> names_{};
    std::array<Kind, 256> kinds_{};
};

}  // namespace tsheg::detail
