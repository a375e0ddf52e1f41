// The formats that print a line for each match.
#include <cstdint>
#include <cstring>

#include "print/entry_labels.hpp"
#include "print/format.hpp"
#include "print/print_buffer.hpp"

namespace tsheg::cli {
namespace {

// grep's colours.
constexpr std::string_view name_color = "\x1b[35m";
constexpr std::string_view place_color = "\x1b[32m";
constexpr std::string_view match_color = "\x1b[1;31m";
constexpr std::string_view no_color = "\x1b[0m";

// A quicker `is_plain` for a match, which is well-formed. It holds if each byte is E0 or follows a
// lead byte, so that all characters lie from U+0800 to U+0FFF. It takes eight bytes at a time.
[[gnu::always_inline]] inline bool is_plain_match(std::string_view text) {
    constexpr std::uint64_t ones = 0x0101'0101'0101'0101;
    std::uint64_t faults = 0;
    const auto take = [&](std::size_t at) {
        std::uint64_t word = 0;
        std::memcpy(&word, text.data() + at, sizeof word);
        const std::uint64_t low_bits_of_leads = (word >> 6 & ones) * 0x3F;
        faults |= (~word & ones * 0x80) | ((word ^ ones * 0xE0) & low_bits_of_leads);
    };
    if (text.size() < sizeof faults) return is_plain(text);
    const std::size_t last = text.size() - sizeof faults;
    for (std::size_t at = 0; at < last; at += sizeof faults) take(at);
    take(last);
    return faults == 0 || is_plain(text);
}

[[gnu::always_inline]] inline PrintBuffer& add_safe(PrintBuffer& out, std::string_view text) {
    if (is_plain(text)) return out << text;
    append_terminal_safe(out.flush(), text);
    return out;
}

// `key` is all that stands before the value, such as `,"text":`.
[[gnu::always_inline]] inline void add_json(PrintBuffer& out, std::string_view key,
                                            std::string_view text) {
    if (is_plain(text)) {
        out << key << "\"" << text << "\"";
    } else {
        append_json((out << key).flush(), text);
    }
}

void add_json_place(PrintBuffer& out, const Found& found) {
    add_json(out, "{\"file\":", found.file);
    if (found.part.empty()) {
        out << ",\"line\":" << found.line << ",\"column\":" << found.column;
    } else {
        add_json(out, ",\"part\":", found.part);
        add_json(out, ",\"place\":", found.place);
    }
    if (!found.folio.empty()) add_json(out, ",\"folio\":", found.folio);
    out << ",\"begin\":" << found.begin << ",\"end\":" << found.end;
    add_json(out, ",\"text\":", found.text);
}

std::string text_line_end(const Filter& filter, std::size_t entry) {
    std::string end;
    for (const std::string& tag : filter.tags(entry)) {
        end += end.empty() ? '\t' : ',';
        append_terminal_safe(end, tag);
    }
    return end + '\n';
}

std::string json_line_end(const Filter& filter, std::size_t entry) {
    return ',' + json_fields_of_entry(filter, entry) + "}\n";
}

}  // namespace

Printer text_printer(const Filter& filter, const Look& look) {
    return [ends = std::make_shared<EntryLabels>(filter, text_line_end), look](const Found& found,
                                                                               std::string& lines) {
        const auto color = [&](std::string_view code) {
            return look.in_color ? code : std::string_view{};
        };
        const std::string& end = (*ends)[found.entry];  // first, as it may miss the cache
        PrintBuffer out{lines};
        if (look.with_names) add_safe(out << color(name_color), found.file) << ":";
        out << color(place_color);
        if (found.part.empty()) {
            out << found.line << ":" << found.column << ":";
        } else {
            add_safe(add_safe(out, found.part) << ":", found.place) << ":";
        }
        if (look.with_context) add_safe(out << color(no_color), found.before) << "\t";
        out << color(match_color);
        (is_plain_match(found.text) ? out << found.text : add_safe(out, found.text))
            << color(no_color);
        if (look.with_context) add_safe(out << "\t", found.after);
        (out << end).flush();
    };
}

Printer json_printer(const Filter& filter, const Look& look) {
    return [ends = std::make_shared<EntryLabels>(filter, json_line_end), look](const Found& found,
                                                                               std::string& lines) {
        const std::string& end = (*ends)[found.entry];
        PrintBuffer out{lines};
        add_json_place(out, found);
        if (look.with_context) {
            add_json(out, ",\"before\":", found.before);
            add_json(out, ",\"after\":", found.after);
        }
        (out << end).flush();
    };
}

void print_json_word(const Found& word, std::string& out) {
    PrintBuffer line{out};
    add_json_place(line, word);
    (line << "}\n").flush();
}

std::string json_fields_of_entry(const Filter& filter, std::size_t entry) {
    std::string fields = "\"entry\":" + as_json(filter.words().entry(entry)) + ",\"tags\":[";
    for (const std::string& tag : filter.tags(entry)) {
        if (fields.back() != '[') fields += ',';
        append_json(fields, tag);
    }
    return fields + ']';
}

}  // namespace tsheg::cli
