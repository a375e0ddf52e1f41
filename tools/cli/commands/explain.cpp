// tsheg explain: how a text is read, and why an entry hits in it or not.

#include <array>
#include <cstdio>

#include "commands/commands.hpp"
#include "flags/lists.hpp"
#include "io/output.hpp"
#include "io/raw_input.hpp"
#include "print/escape.hpp"
#include "tsheg/text_check.hpp"

namespace tsheg::cli {
namespace {

// A longer list would bury what hits under what does not.
constexpr std::size_t short_list = 30;

constexpr std::array class_names{
    "letter", "subjoined letter", "vowel", "sign", "tsheg", "shad", "digit", "other"};
constexpr std::array kind_names{"syllable", "word", "single", "joint", "space", "stop"};

std::string padded(std::string text, std::size_t width) {
    text.resize(std::max(text.size() + 1, width), ' ');
    return text;
}

std::string in_quotes(std::string_view text, Span span = {0, std::string_view::npos}) {
    return '"' + terminal_safe(text.substr(span.begin, span.end - span.begin)) + '"';
}

std::string code_point_name(char32_t code_point) {
    std::array<char, 16> name{};
    static_cast<void>(std::snprintf(name.data(), name.size(), "U+%04X", unsigned{code_point}));
    return name.data();
}

std::string offsets(Span span) {
    return std::to_string(span.begin) + "-" + std::to_string(span.end);
}

// Terminals do not agree on how wide Tibetan is, so it comes last in each line.
std::string row(Span span, const std::string& columns) {
    return "  " + padded(offsets(span), 10) + columns + '\n';
}

std::string explain_stacks(std::string_view text) {
    std::string out = "Stacks and their components, by byte offset\n";
    const std::vector<Component> parts = components(text);
    auto part = parts.begin();
    const auto names_up_to = [&](std::size_t end) {
        std::string names;
        for (; part != parts.end() && part->begin < end; ++part) {
            const bool is_ill_formed =
                part->code_point == U'\uFFFD' && !text.substr(part->begin).starts_with("\uFFFD");
            names += names.empty() ? "" : ", ";
            names += is_ill_formed ? "ill-formed bytes"
                                   : code_point_name(part->code_point) + " " +
                                         class_names.at(static_cast<std::size_t>(part->kind));
        }
        return names;
    };
    const auto add = [&](Span span) {
        out += row(span, padded(names_up_to(span.end), 56) + in_quotes(text, span));
    };
    // What belongs to no stack, such as a tsheg, gets a line of its own.
    const auto add_loose = [&](std::size_t end) {
        while (part != parts.end() && part->begin < end) add({part->begin, part->end});
    };
    for (const Span stack : stacks(text)) {
        add_loose(stack.begin);
        add(stack);
    }
    add_loose(text.size());
    return out;
}

std::string explain_units(std::string_view text) {
    std::string out = "Units and gaps\n";
    for (const Segment& segment : segments(text)) {
        const Span span{segment.begin, segment.end};
        std::string columns = padded(kind_names.at(static_cast<std::size_t>(segment.kind)), 10) +
                              in_quotes(text, span);
        if (!segment.folded.empty() &&
            segment.folded != text.substr(span.begin, span.end - span.begin)) {
            columns += " folds to " + in_quotes(segment.folded);
            // Two spellings of a stack look the same.
            for (const Component& part : components(segment.folded)) {
                if (segment.kind == SegmentKind::syllable)
                    columns.append(" ").append(code_point_name(part.code_point));
            }
        }
        out += row(span, columns);
    }
    return out;
}

std::string explain_entries(const WordList& words, const std::vector<Finding>& findings) {
    std::string out = "Entries\n";
    std::size_t left_out = 0;
    std::optional<std::size_t> last_entry;
    for (const Finding& finding : findings) {
        if (!finding.span && words.size() > short_list) {
            ++left_out;
            continue;
        }
        if (const std::size_t entry = finding.entry.value(); entry != last_entry) {
            last_entry = entry;
            out += "  " + finding.place + " " + in_quotes(words.entry(entry));
            if (words.searched(entry) != words.entry(entry))
                out += " (" + terminal_safe(words.searched(entry)) + ")";
            if (finding.span) out += '\n';
        }
        if (finding.span) out += "    at " + offsets(*finding.span);
        out += ' ' + message(finding, Interface::command) + '\n';
    }
    if (left_out > 0)
        out += "  Entries that do not occur, and are left out: " + std::to_string(left_out) + '\n';
    return out;
}

std::string read_text(const std::string& argument) {
    if (argument != "-") {
        if (argument.size() <= max_explained_bytes) return argument;
        throw Error{"the text has more than 65,536 bytes. Explain a sentence or two at a time."};
    }
    std::string bytes = RawInput{argument}.read_all(max_explained_bytes);
    const Encoding encoding = guess_encoding(bytes);
    if (encoding == Encoding::utf8) return bytes;
    warn("the text is in " + std::string{name(encoding)} + "; the offsets are those of its UTF-8");
    return to_utf8(bytes, encoding);
}

}  // namespace

int run_explain(const Arguments& arguments) {
    check_standard_input(arguments, {arguments.text});
    const std::string text = read_text(arguments.text);
    std::string out = explain_stacks(text) + '\n' + explain_units(text);
    WordList words;
    if (has_words(arguments)) {
        words = warned_of(read_words(arguments));
        const WordList allow = warned_of(read_lists(arguments.allow, arguments.settings.list));
        out +=
            '\n' + explain_entries(words, explain(words, text, arguments.settings.filter, allow));
    }
    for (const Finding& warning : check_text(words, text))
        warn("the text: " + message(warning, Interface::command));
    standard_output().write(out);
    return exit_success;
}

}  // namespace tsheg::cli
