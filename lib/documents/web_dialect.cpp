// An EPUB's chapters (XHTML), its metadata (OPF) and its old table of contents (NCX); and SVG, in
// any document.
#include "documents/dialect.hpp"
#include "documents/values.hpp"
#include "markup/formats/html_names.hpp"

namespace tsheg::detail::documents {
namespace {

const Vocabulary& web_vocabulary() {
    using enum Use;
    static const Vocabulary kVocabulary{
        {inherited, Border::passage},
        {
            {"html svg package ncx ", {prose, Border::passage}},
            {"p h1 h2 h3 h4 h5 h6 ", {inherited, Border::passage, Landmark::paragraph}},
            {"br ", {inherited, Border::line_break}},
            {"img ", {inherited, Border::anchor}},
            {"rt rp ", {inherited, Border::apart}},
            {"del ", {inherited, Border::none, Landmark::none, Change::removed}},
            // A note's number is set in <sup>, and the word before it is a word without it.
            {"ins sup ", {inherited, Border::none, Landmark::none, Change::added}},
            {"style ", {unlisted, Border::apart}},
            // The key to a book's fonts is made from its identifier.
            {"script identifier ", {locked, Border::apart}},
            {"date language ", {skipped, Border::passage}},
            {"meta ", {inherited, Border::passage, Landmark::typed}},
        },
        {
            {"meta ", "content ", text},
            {"a ", "name ", locked},
            {"", "href src cite poster action ", link},
            {"",
             "alt title label placeholder value summary abbr aria-label aria-description alttext "
             "file-as ",
             text},
            {"", "id ", locked},
        }};
    return kVocabulary;
}

class WebDialect final : public Dialect {
public:
    explicit WebDialect(TextSink& sink) : Dialect(web_vocabulary(), sink) {
        collapses_space = has_html_entities = true;
    }

    void start(const XmlTag& tag, Role& role, std::span<OpenElement> open) override {
        if (open.empty() && tag.name == "html") place.unit = "paragraph";
        if (role.landmark == Landmark::paragraph) ++place.number;
        if (role.border == Border::passage && html_kind(TagName{tag.name}) == HtmlKind::phrasing)
            role.border = Border::none;
        if (tag.attribute("type") == "noteref" || tag.attribute("role") == "doc-noteref")
            role.change = Change::added;
        is_technical_ = role.landmark == Landmark::typed && is_technical(tag);
        if (is_technical_) role.use = Use::unlisted;
        const std::string_view address =
            tag.attribute("href").value_or(tag.attribute("src").value_or("//"));
        is_inner_link_ = !has_scheme(address);
        if (address.starts_with("data:")) is_technical_ = true;
    }

    Use value(std::string_view name, Use listed) override {
        if (is_technical_ && (listed == Use::link || name == "content")) return Use::unlisted;
        if ((listed == Use::link && is_inner_link_) || name.starts_with("data-"))
            return Use::locked;
        return listed;
    }

private:
    // Whether a <meta> is for programs, which would misread a mask.
    static bool is_technical(const XmlTag& tag) {
        const std::string_view name =
            tag.attribute("property").value_or(tag.attribute("name").value_or(""));
        return tag.attribute("http-equiv") || name == "cover" || name == "viewport" ||
               name == "dcterms:modified" || name.starts_with("dtb:") ||
               name.starts_with("rendition:") || name.starts_with("media:");
    }

    bool is_technical_ = false;
    bool is_inner_link_ = false;  // it leads to a file or a place in the book
};

}  // namespace

std::unique_ptr<Dialect> web_dialect(TextSink& sink) { return std::make_unique<WebDialect>(sink); }

}  // namespace tsheg::detail::documents
