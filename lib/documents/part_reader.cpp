#include "documents/part_reader.hpp"

#include "base/message.hpp"
#include "documents/xml_walker.hpp"
#include "encoding/converter.hpp"
#include "filter/run/stream.hpp"

namespace tsheg::detail::documents {
namespace {

// A part is in UTF-8 or UTF-16, and XML's first character or its mark tells which.
Encoding part_encoding(std::string_view head) {
    using namespace std::string_view_literals;
    if (head.starts_with("\xFF\xFE") || head.starts_with("<\0"sv)) return Encoding::utf16le;
    if (head.starts_with("\xFE\xFF") || head.starts_with("\0<"sv)) return Encoding::utf16be;
    return Encoding::utf8;
}

// A lexer, with the things that it must be given.
class PartPass {
public:
    explicit PartPass(const PartSource& source) : source_(source), reading_(reading_for(source)) {}

    Tokenizer::Setting setting() { return {reading_, passages_, notes_, nullptr}; }

    // `read(text, last)` reads on, and returns the offset before which no more text can come.
    template <class Read>
    void run(const XmlLexer& lexer, TextSink& sink, Read read) {
        const auto scan = [&](const Source& text, bool last) {
            if (sink.is_done) return text.end();
            notes_.show(text);
            const std::size_t settled = read(text, last);
            const std::size_t needed = std::min(settled, sink.settle(text, settled, last));
            const std::size_t kept = needed < 2 * kMargin ? 0 : needed - kMargin;
            if (!last) notes_.forget_before(kept);
            return std::max(kept, text.first);
        };
        Backlog backlog;
        std::optional<Converter> converter;
        std::string converted;
        bool has_begun = false;
        const auto feed = [&](std::string_view bytes, bool last) {
            if (!std::exchange(has_begun, true)) {
                const Encoding encoding = part_encoding(bytes);
                if (encoding != Encoding::utf8) converter.emplace(encoding);
                sink.begin(lexer, notes_, encoding);
            }
            converted.clear();
            if (converter) converter->feed(bytes, last, converted);
            backlog.feed(converter ? converted : bytes, last, scan);
            return !sink.is_done;
        };
        if (source_.archive.read(source_.member, [&](auto bytes) { return feed(bytes, false); }))
            feed({}, true);
    }

private:
    static constexpr std::size_t kMargin = 64;  // the lexer looks back a little

    static Reading reading_for(const PartSource& source) {
        Reading reading;
        reading.name = source.member.name;
        if (!source.file_name.empty()) reading.name.insert(0, std::string{source.file_name} + ": ");
        reading.on_finding = [&source](const Finding& finding) {
            if (!source.on_warning) return;
            source.on_warning("words may be missed at line " + std::to_string(finding.line) +
                              ", column " + std::to_string(finding.column) +
                              " of this part: " + wording_of(finding));
        };
        return reading;
    }

    const PartSource& source_;
    const Reading reading_;
    Notes notes_{reading_};
    Passages passages_{notes_};
};

class TagLexer final : public XmlLexer {
public:
    TagLexer(const Setting& setting, std::function<void(const XmlTag&)> on_tag)
        : XmlLexer(setting), on_tag_(std::move(on_tag)) {}

private:
    bool start_element(const XmlTag& tag) override {
        on_tag_(tag);
        return false;
    }
    void end_element(const XmlTag& /*tag*/) override {}
    const char* literal(const char* /*from*/, const char* to, Site /*site*/) override { return to; }
    void reference(const char* /*from*/, const char* /*to*/, std::string_view /*text*/,
                   Site /*site*/) override {}

    std::function<void(const XmlTag&)> on_tag_;
};

class NoSink final : public TextSink {
    void add(Layer /*layer*/, const TextPiece& /*piece*/, const Place& /*place*/) override {}
    void end_passage(Layer /*layer*/) override {}
};

void run_lexer(PartPass& pass, XmlLexer& lexer, TextSink& sink) {
    pass.run(lexer, sink, [&](const Source& text, bool last) {
        lexer.read(text, last);
        return last ? text.end() : lexer.settled();
    });
}

}  // namespace

void read_xml_part(const PartSource& source, Dialect& dialect, TextSink& sink) {
    PartPass pass{source};
    XmlWalker walker{pass.setting(), dialect, sink};
    run_lexer(pass, walker, sink);
}

void read_plain_part(const PartSource& source, Use use, TextSink& sink) {
    PartPass pass{source};
    const TagLexer unused{pass.setting(), {}};
    std::size_t given = 0;
    pass.run(unused, sink, [&](const Source& text, bool /*last*/) {
        const std::string_view bytes = text.between(given, text.end());
        if (!bytes.empty()) sink.add({use}, {given, bytes.size(), bytes, Site::text, true}, {});
        return given = text.end();
    });
}

void read_tags(const PartSource& source, const std::function<bool(const XmlTag&)>& on_tag) {
    PartPass pass{source};
    NoSink sink;
    TagLexer lexer{pass.setting(), [&](const XmlTag& tag) {
                       if (!sink.is_done) sink.is_done = !on_tag(tag);
                   }};
    run_lexer(pass, lexer, sink);
}

std::string start_of_part(const PartSource& source) {
    constexpr std::size_t kStartBytes = 1024;
    std::string start;
    source.archive.read(source.member, [&](std::string_view bytes) {
        start = to_utf8(bytes.substr(0, kStartBytes), part_encoding(bytes));
        return false;
    });
    if (start.starts_with(kUtf8Mark)) start.erase(0, kUtf8Mark.size());
    return start.erase(0, start.find_first_not_of(" \t\r\n"));
}

}  // namespace tsheg::detail::documents
