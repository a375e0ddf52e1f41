// The formats that print a line for each match.
#include "print/entry_labels.hpp"
#include "print/escape.hpp"
#include "print/format.hpp"

namespace tsheg::cli {
namespace {

// grep's colours.
constexpr std::string_view name_color = "\x1b[35m";
constexpr std::string_view place_color = "\x1b[32m";
constexpr std::string_view match_color = "\x1b[1;31m";
constexpr std::string_view no_color = "\x1b[0m";

std::string text_line_end(const Filter& filter, std::size_t entry) {
    std::string end;
    for (const std::string& tag : filter.tags(entry)) {
        end += end.empty() ? '\t' : ',';
        append_terminal_safe(end, tag);
    }
    return end + '\n';
}

class TextFormat : public Format {
public:
    TextFormat(const Filter& filter, const Look& look)
        : ends_{filter, text_line_end}, look_{look} {}

    std::size_t context() const override { return look_.reach.units ? look_.reach.bytes() : 0; }

    std::string label(const std::string& name) const override {
        std::string label;
        if (look_.in_color && look_.with_names) label += name_color;
        if (look_.with_names) label += terminal_safe(name) + ':';
        if (look_.in_color) label += place_color;
        return label;
    }

    void append(PrintBuffer& out, const std::string& label, const Found& found) override {
        const std::string& end = ends_[found.match.entry];  // first, as it may miss the cache
        out << label << found.position.line() << ":" << found.position.column() << ":";
        if (look_.reach.units) {
            const Excerpt excerpt = make_excerpt(found.seen, look_.reach, false);
            out << (look_.in_color ? no_color : "") << terminal_safe(excerpt.before) << "\t";
            append_match(out, excerpt.match);
            out << "\t" << terminal_safe(excerpt.after);
        } else {
            append_match(out, found.seen.text);
        }
        out << end;
    }

private:
    [[gnu::always_inline]] void append_match(PrintBuffer& out, std::string_view text) const {
        if (look_.in_color) out << match_color;
        if (is_plain(text)) {
            out << text;
        } else {
            out << terminal_safe(text);
        }
        if (look_.in_color) out << no_color;
    }

    EntryLabels ends_;
    Look look_;
};

std::string json_line_end(const Filter& filter, std::size_t entry) {
    return ',' + json_fields_of_entry(filter, entry) + "}\n";
}

class JsonFormat : public Format {
public:
    JsonFormat(const Filter& filter, const Look& look)
        : ends_{filter, json_line_end}, reach_{look.reach} {}

    std::size_t context() const override { return reach_.units ? reach_.bytes() : 0; }

    std::string label(const std::string& name) const override {
        std::string label = "{\"file\":";
        append_json(label, name);
        return label;
    }

    void append(PrintBuffer& out, const std::string& label, const Found& found) override {
        const std::string& end = ends_[found.match.entry];
        out << label;
        append_json_place(out, found.position, {found.match.begin, found.match.end},
                          found.seen.text);
        if (reach_.units) {
            const Excerpt excerpt = make_excerpt(found.seen, reach_, false);
            std::string fields = ",\"before\":";
            append_json(fields, excerpt.before);
            append_json(fields += ",\"after\":", excerpt.after);
            out << fields;
        }
        out << end;
    }

private:
    EntryLabels ends_;
    Reach reach_;
};

}  // namespace

std::string json_fields_of_entry(const Filter& filter, std::size_t entry) {
    std::string fields = "\"entry\":";
    append_json(fields, filter.words().entry(entry));
    fields += ",\"tags\":[";
    for (const std::string& tag : filter.tags(entry)) {
        if (fields.back() != '[') fields += ',';
        append_json(fields, tag);
    }
    return fields + ']';
}

std::unique_ptr<Format> text_format(const Filter& filter, const Look& look) {
    return std::make_unique<TextFormat>(filter, look);
}

std::unique_ptr<Format> json_format(const Filter& filter, const Look& look) {
    return std::make_unique<JsonFormat>(filter, look);
}

}  // namespace tsheg::cli
