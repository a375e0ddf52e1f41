// Turns the lexer's events into pieces of text, by what a dialect says of each element. In
//
//     <w:p><w:r><w:t>ཉི་</w:t></w:r><w:del w:author="Pema"><w:r><w:delText>ཆུ</w:delText>…</w:p>
//
// a sink gets ཉི་ as prose, Pema as a passage of text, ཆུ as removed prose, and the end of the prose.
#pragma once

#include "documents/dialect.hpp"

namespace tsheg::detail::documents {

class XmlWalker final : public XmlLexer {
public:
    XmlWalker(const Setting& setting, Dialect& dialect, TextSink& sink);

private:
    bool start_element(const XmlTag& tag) override;
    void end_element(const XmlTag& tag) override;
    bool start_value(std::string_view prefix, std::string_view name) override;
    bool start_comment() override;
    void end_aside() override;
    const char* literal(const char* from, const char* to, Site site) override;
    void reference(const char* from, const char* to, std::string_view text, Site site) override;
    const char* references(const char* at, Site site) override;

    bool start_aside(Use use);
    Layer layer() const;
    void cross_border(const XmlTag& tag, Border border, Layer around);
    void add(Layer layer, const char* from, const char* to, std::string_view text, Site site);
    void end_lone_passage();
    const char* read_number(Layer layer, const char* from, const char* to, Site site);
    const char* read_escapes(Layer layer, const char* from, const char* to, Site site);
    const char* read_percent(Layer layer, const char* at, const char* to, Site site);
    const char* read_underscore(Layer layer, const char* at, const char* to, Site site);
    void add_header_byte(Layer layer, const char* from, const char* to, char c, Site site);

    Dialect& dialect_;
    TextSink& sink_;
    std::vector<OpenElement> open_elements_;
    const Vocabulary::Entry* entry_ = nullptr;  // of the last start tag
    bool wants_unlisted_ = false;               // that tag has more than plain ASCII in it
    std::optional<Use> aside_;                  // of the value or comment that is being read
    std::optional<Use> lone_;     // of the open passage that the next tag will end, if there is one
    std::size_t escape_end_ = 0;  // of the last percent escape
};

}  // namespace tsheg::detail::documents
