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
    TextFormat(const Filter& filter, bool with_names, bool in_color)
        : ends_{filter, text_line_end}, with_names_{with_names}, in_color_{in_color} {}

    std::string label(const std::string& name) const override {
        std::string label;
        if (in_color_ && with_names_) label += name_color;
        if (with_names_) label += terminal_safe(name) + ':';
        if (in_color_) label += place_color;
        return label;
    }

    void append(Batch& out, const std::string& label, const Found& found) override {
        const std::string& end = ends_[found.match.entry];  // first, as it may miss the cache
        out << label << found.position.line() << ":" << found.position.column() << ":";
        if (in_color_) out << match_color;
        if (is_plain(found.text)) {
            out << found.text;
        } else {
            out << terminal_safe(found.text);
        }
        if (in_color_) out << no_color;
        out << end;
    }

private:
    EntryLabels ends_;
    bool with_names_;
    bool in_color_;
};

std::string json_line_end(const Filter& filter, std::size_t entry) {
    std::string end = ",\"entry\":";
    append_json(end, filter.words().entry(entry));
    end += ",\"tags\":[";
    for (const std::string& tag : filter.tags(entry)) {
        if (end.back() != '[') end += ',';
        append_json(end, tag);
    }
    return end + "]}\n";
}

class JsonFormat : public Format {
public:
    explicit JsonFormat(const Filter& filter) : ends_{filter, json_line_end} {}

    std::string label(const std::string& name) const override {
        std::string label = "{\"file\":";
        append_json(label, name);
        return label;
    }

    void append(Batch& out, const std::string& label, const Found& found) override {
        const std::string& end = ends_[found.match.entry];
        out << label << ",\"line\":" << found.position.line()
            << ",\"column\":" << found.position.column() << ",\"begin\":" << found.match.begin
            << ",\"end\":" << found.match.end << ",\"text\":";
        if (is_plain(found.text)) {
            out << "\"" << found.text << "\"";
        } else {
            std::string quoted;
            append_json(quoted, found.text);
            out << quoted;
        }
        out << end;
    }

private:
    EntryLabels ends_;
};

}  // namespace

std::unique_ptr<Format> text_format(const Filter& filter, bool with_names, bool in_color) {
    return std::make_unique<TextFormat>(filter, with_names, in_color);
}

std::unique_ptr<Format> json_format(const Filter& filter) {
    return std::make_unique<JsonFormat>(filter);
}

}  // namespace tsheg::cli
