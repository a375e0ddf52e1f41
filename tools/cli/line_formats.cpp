// The formats that print a line for each match.
#include <algorithm>
#include <array>
#include <charconv>

#include "entry_labels.hpp"
#include "escape.hpp"
#include "format.hpp"

namespace tsheg::cli {
namespace {

// Gathers a line's numbers and the short literals between them, for one append in place of many.
class Fields {
public:
    Fields& operator<<(std::string_view literal) {
        end_ = std::copy(literal.begin(), literal.end(), end_);
        return *this;
    }

    Fields& operator<<(std::size_t number) {
        end_ = std::to_chars(end_, bytes_.end(), number).ptr;
        return *this;
    }

    void append_to(std::string& out) const { out.append(bytes_.data(), end_ - bytes_.data()); }

private:
    std::array<char, 128> bytes_;  // four numbers of 20 digits, and their keys
    char* end_ = bytes_.data();
};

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

    void append(std::string& out, const std::string& label, const Found& found) override {
        if (!label.empty()) out += label;
        Fields fields;
        fields << found.position.line() << ":" << found.position.column() << ":";
        if (in_color_) fields << match_color;
        fields.append_to(out);
        append_terminal_safe(out, found.text);
        if (in_color_) out += no_color;
        out += ends_[found.match.entry];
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

    void append(std::string& out, const std::string& label, const Found& found) override {
        out += label;
        Fields fields;
        fields << ",\"line\":" << found.position.line() << ",\"column\":" << found.position.column()
               << ",\"begin\":" << found.match.begin << ",\"end\":" << found.match.end
               << ",\"text\":";
        fields.append_to(out);
        append_json(out, found.text);
        out += ends_[found.match.entry];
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
