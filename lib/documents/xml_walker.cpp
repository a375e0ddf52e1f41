#include "documents/xml_walker.hpp"

#include "base/utf8_text.hpp"
#include "documents/values.hpp"
#include "markup/read/find_byte.hpp"

namespace tsheg::detail::documents {
namespace {

// Whether attributes may hold more than ASCII, as it is or in an escape.
bool may_be_beyond_ascii(std::string_view attributes) {
    const char* const end = attributes.data() + attributes.size();
    return find_byte(attributes.data(), end, [](ByteBlock block) {
               return (block > 0x7F) | (block == '&') | (block == '%');
           }) != end;
}

constexpr bool reads_apart(Border border) {
    return border == Border::apart || border == Border::anchor;
}

}  // namespace

XmlWalker::XmlWalker(const Setting& setting, Dialect& dialect, TextSink& sink)
    : XmlLexer(setting), dialect_(dialect), sink_(sink) {
    has_html_entities_ = dialect.has_html_entities;
}

Layer XmlWalker::layer() const {
    const Layer around = open_elements_.empty() ? Layer{} : open_elements_.back().layer;
    return aside_ ? Layer{*aside_, around.level} : around;
}

bool XmlWalker::start_element(const XmlTag& tag) {
    end_lone_passage();
    entry_ = &dialect_.vocabulary[tag.name];
    Role role = entry_->role;
    dialect_.start(tag, role, open_elements_);

    const Layer around = layer();
    Layer inside = around;
    if (role.use != Use::inherited && around.use != Use::skipped) inside.use = role.use;
    inside.change = inside.change | role.change;
    if (reads_apart(role.border)) {
        inside.level = std::min<std::uint8_t>(around.level + 1, Layer::kMaxLevel);
        inside.change = Change::none;
    }
    if (role.border != Border::none) cross_border(tag, role.border, around);
    open_elements_.push_back({role, inside});

    wants_unlisted_ = may_be_beyond_ascii(tag.attributes) || tag.attributes.size() > (60 << 10);
    return wants_unlisted_ || dialect_.vocabulary.lists_values(*entry_);
}

void XmlWalker::cross_border(const XmlTag& tag, Border border, Layer around) {
    Layer prose{Use::prose, around.level, around.change};
    if (border == Border::passage) dialect_.end_passage(prose);
    if (border == Border::anchor) prose.change = prose.change | Change::removed;
    const std::string_view gap = border == Border::space || border == Border::anchor ? " "
                                 : border == Border::line_break                      ? "\n"
                                 : border == Border::hyphen                          ? "-"
                                                                                     : "";
    if (gap.empty()) return;
    // A break with a type is that of a page or a column.
    const std::size_t size = tag.end - tag.begin;
    const bool may_go =
        tag.is_empty && border != Border::anchor && size <= UINT8_MAX && !tag.attribute("type");
    dialect_.add(prose, {tag.begin, may_go ? size : 0, gap, kTagSite, false});
}

void XmlWalker::end_element(const XmlTag& tag) {
    end_lone_passage();
    const OpenElement& element = open_elements_.back();
    const Border border = element.role.border;
    if (border == Border::passage || border == Border::paragraph || reads_apart(border)) {
        dialect_.end_passage(
            {Use::prose, element.layer.level, element.layer.change | element.end_change});
    }
    dialect_.end(tag, open_elements_);
    open_elements_.pop_back();
}

bool XmlWalker::start_value(std::string_view /*prefix*/, std::string_view name) {
    const Use use = dialect_.value(name, dialect_.vocabulary.value(*entry_, name));
    return (use != Use::unlisted || wants_unlisted_) && start_aside(use);
}

bool XmlWalker::start_comment() { return start_aside(Use::text); }

bool XmlWalker::start_aside(Use use) {
    if (use == Use::skipped) return false;
    end_lone_passage();
    aside_ = use;
    if (use == Use::field) dialect_.end_passage(layer());
    return true;
}

void XmlWalker::end_aside() {
    end_lone_passage();
    if (aside_ == Use::field) dialect_.end_passage(layer());
    aside_.reset();
}

void XmlWalker::end_lone_passage() {
    if (lone_) dialect_.end_passage({*lone_});
    lone_.reset();
}

// Adds `text` for the bytes from `from` to `to`, which may be `text` itself.
void XmlWalker::add(Layer layer, const char* from, const char* to, std::string_view text,
                    Site site) {
    if (text.empty()) return;
    if (!runs_on(layer.use)) {
        if (lone_ != layer.use) end_lone_passage();
        lone_ = layer.use;
        layer = {layer.use};
    }
    dialect_.add(layer, {offset(from), static_cast<std::size_t>(to - from), text, site,
                         text.data() == from});
}

const char* XmlWalker::literal(const char* from, const char* to, Site site) {
    const Layer now = layer();
    if (now.use == Use::skipped) return to;
    if (!runs_on(now.use) && !lone_) from = std::find_if_not(from, to, is_blank);  // indentation
    if (from == to) return to;
    if (now.use >= Use::number) return read_number(now, from, to, site);
    if (now.use != Use::header) return read_escapes(now, from, to, site);
    for (; from < to; ++from) add_header_byte(now, from, from + 1, *from, site);
    return to;
}

const char* XmlWalker::read_number(Layer layer, const char* from, const char* to, Site site) {
    constexpr std::ptrdiff_t kLongestNumber = 64;
    if (to == end_ && lacks(from, kLongestNumber)) return wait(from);
    const std::string_view stored{from, to};
    const Use use = layer.use;
    if (use == Use::string_index) {
        sink_.use_string(count_in(stored, SIZE_MAX), offset(from), dialect_.place);
        return to;
    }
    layer.use = use == Use::cached_number ? Use::cached : Use::text;
    const std::string typed = to - from >= kLongestNumber ? std::string{stored}
                              : use != Use::boolean       ? as_typed(stored)
                              : stored[0] == '0'          ? "FALSE"
                                                          : "TRUE";
    // As in OpenDocument, a number that is shown otherwise is the value behind that text.
    const std::string shown =
        use == Use::number && !dialect_.number_format.empty() && to - from < kLongestNumber
            ? dialect_.formats->as_shown(typed, dialect_.number_format)
            : "";
    const bool differs = !shown.empty() && shown != typed;
    if (differs) layer.use = Use::cached;
    add(layer, from, to, typed == stored ? stored : typed, site);
    if (differs) {
        add({Use::prose}, from, to, shown, site);
        dialect_.end_passage({Use::prose});
    }
    return to;
}

const char* XmlWalker::read_escapes(Layer layer, const char* from, const char* to, Site site) {
    // A byte that cannot start an escape here is stood in for by one that XML never has.
    const bool is_prose = layer.use == Use::prose;
    const auto lead = [](bool applies, unsigned char c) -> unsigned char {
        return applies ? c : 0;
    };
    const unsigned char percent = lead(!is_prose, '%');
    const unsigned char underscore = lead(dialect_.has_string_escapes, '_');
    const unsigned char line_feed = lead(is_prose && dialect_.collapses_space, '\n');
    const unsigned char line_return = lead(line_feed != 0, '\r');
    while (from < to && !waiting_) {
        const char* const at = find_byte(from, to, [=](ByteBlock block) {
            return (block == percent) | (block == underscore) | (block == line_feed) |
                   (block == line_return);
        });
        add(layer, from, at, {from, at}, site);
        if (at == to) return to;
        if (*at == '%' || *at == '_') {
            from = *at == '%' ? read_percent(layer, at, to, site)
                              : read_underscore(layer, at, to, site);
        } else {
            add(layer, at, from = at + 1, " ", site);
        }
    }
    return from;
}

// Addresses turn up in fields, formulas and properties too. There %20, and escapes in a row, are
// decoded, but the "%fa" of "50%faster" is not.
const char* XmlWalker::read_percent(Layer layer, const char* at, const char* to, Site site) {
    if (to == end_ && lacks(at, 4)) return wait(at);
    const unsigned byte = to - at < 3 ? UINT8_MAX + 1 : hex_value(at[1]) << 4 | hex_value(at[2]);
    if (byte <= UINT8_MAX && (layer.use == Use::link || byte == ' ' || offset(at) == escape_end_ ||
                              (to - at > 3 && at[3] == '%'))) {
        const auto decoded = static_cast<char>(byte);
        add(layer, at, at + 3, {&decoded, 1}, site);
        escape_end_ = offset(at + 3);
        return at + 3;
    }
    add(layer, at, at + 1, {at, 1}, site);
    return at + 1;
}

// Excel writes _x000D_ for a character that XML lacks or would change.
const char* XmlWalker::read_underscore(Layer layer, const char* at, const char* to, Site site) {
    constexpr std::ptrdiff_t kSize = 7;
    if (to == end_ && lacks(at, kSize)) return wait(at);
    char32_t c = to - at >= kSize && at[1] == 'x' && at[kSize - 1] == '_' ? 0 : UINT16_MAX + 1;
    for (int i = 2; i < kSize - 1 && c <= UINT16_MAX; ++i) c = c << 4 | hex_value(at[i]);
    if (c > UINT16_MAX || U_IS_SURROGATE(c)) {
        add(layer, at, at + 1, {at, 1}, site);
        return at + 1;
    }
    std::string text;
    append_utf8(text, c);
    add(layer, at, at + kSize, text, site);
    return at + kSize;
}

void XmlWalker::add_header_byte(Layer layer, const char* from, const char* to, char c, Site site) {
    const Dialect::Code code = dialect_.header_code(c);
    if (code == Dialect::Code::section) end_lone_passage();
    if (code == Dialect::Code::text) add(layer, from, to, {&c, 1}, site);
}

void XmlWalker::reference(const char* from, const char* to, std::string_view text, Site site) {
    Layer now = layer();
    if (now.use == Use::skipped) return;
    if (now.use >= Use::number) now.use = Use::locked;
    if (now.use == Use::header && text.size() == 1) {
        add_header_byte(now, from, to, text[0], site);
    } else {
        add(now, from, to, text, site);
    }
}

// In a sheet's header, an ampersand that starts no code is doubled.
const char* XmlWalker::references(const char* at, Site site) {
    constexpr std::string_view kDoubled = "&amp;&amp;";
    if (layer().use != Use::header || !rest(at).starts_with(kDoubled)) return at;
    add(layer(), at, at + kDoubled.size(), "&", site);
    return at + kDoubled.size();
}

}  // namespace tsheg::detail::documents
