// The one table of options: what each is called in each interface, and how it is set from text.
// Those of a Filter have their rows in filter/options.cpp, beside `set_option`.
#include "tsheg/settings.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <limits>

#include "base/message.hpp"
#include "input/excerpt.hpp"

namespace tsheg {
namespace {

using Names = std::vector<std::string_view>;

// The text that an option is being set to.
struct Given {
    std::string_view option;
    std::string_view text;

    [[noreturn]] void refuse(const std::string& advice) const {
        throw Error{detail::option(option) + " cannot be " + detail::quote(text) + ". " + advice +
                    "."};
    }

    bool as_switch() const {
        if (text != "true" && text != "false") refuse("Choose false or true");
        return text == "true";
    }

    std::size_t as_number(std::size_t most = std::numeric_limits<std::size_t>::max()) const {
        std::size_t number = 0;
        const char* const end = text.data() + text.size();
        const auto [stop, fault] = std::from_chars(text.data(), end, number);
        if (fault == std::errc{} && stop == end && number <= most) return number;
        const bool is_bounded = most < std::numeric_limits<std::size_t>::max();
        refuse("Give a whole number" + (is_bounded ? " from 0 to " + std::to_string(most) : ""));
    }

    std::optional<Encoding> as_encoding() const {
        if (text.empty() || text == "guessed") return std::nullopt;
        return parse_encoding(text);
    }

    Mask as_mask(Mask (*make)(std::string_view)) const {
        try {
            return make(text);
        } catch (const Error& error) {
            throw Error{detail::option(option) + ": " + error.wording()};
        }
    }
};

// The library's names for an enumeration. It throws past the last.
template <class Enumeration>
Names value_names() {
    Names names;
    try {
        while (true) names.push_back(name(static_cast<Enumeration>(names.size())));
    } catch (const Error&) {
        return names;
    }
}

Names switch_values() { return {"false", "true"}; }

// "json+html" is JSON whose strings hold HTML.
void set_markup(InputOptions& input, std::string_view text) {
    const std::size_t plus = text.find('+');
    const Markup outer = parse_markup(text.substr(0, plus));
    input.inner = plus == text.npos ? Markup::none : parse_markup(text.substr(plus + 1));
    input.markup = outer;
}

void add_field(InputOptions& input, std::string_view field) {
    if (field.empty()) return input.fields.clear();
    input.fields.emplace_back(field);
}

void add_glob(InputOptions& input, std::string_view pattern, bool include) {
    if (!pattern.empty()) return input.globs.push_back({std::string{pattern}, include});
    std::erase_if(input.globs, [include](const Glob& glob) { return glob.include == include; });
}

// A name that is left out is that of C, with the interface's own way of joining words.
struct SettingRow {
    std::string_view name;
    std::string_view in_cpp;
    void (*set)(Settings& s, const Given& given);
    Names (*values)() = [] { return Names{}; };
    std::string_view in_command = {};
    std::string_view in_python = {};
    std::string_view in_java = {};
};

// A function that stores `given` in the Settings `s`.
#define SET(statement) [](Settings& s, const Given& given) { statement; }

// clang-format off
constexpr auto kSettingRows = std::to_array<SettingRow>({
    // Lists
    {"list_encoding", "ListOptions::encoding", SET(s.list.encoding = given.as_encoding()),
     value_names<Encoding>, {}, "encoding"},
    {"column", "ListOptions::column", SET(s.list.column = given.text)},
    {"wylie", "ListOptions::wylie", SET(s.list.wylie = given.as_switch()), switch_values},
    {"wildcards", "ListOptions::wildcards", SET(s.list.wildcards = given.as_switch()),
     switch_values},
    {.name = "list_separator", .in_cpp = "ListOptions::separator",
     .set = SET(s.list.separator = given.text), .in_python = "separator"},
    // Texts. A Reading and InputOptions give the first four the same names.
    {"markup", "markup", SET(set_markup(s.input, given.text)), value_names<Markup>},
    {.name = "field", .in_cpp = "fields", .set = SET(add_field(s.input, given.text)),
     .in_python = "fields"},
    {"separator", "separator", SET(s.input.separator = given.text)},
    {"hidden", "hidden", SET(s.input.hidden = given.as_switch()), switch_values},
    {"encoding", "InputOptions::encoding", SET(s.input.encoding = given.as_encoding()),
     value_names<Encoding>},
    {"text", "InputOptions::text", SET(s.input.text = given.as_switch()), switch_values},
    {"strict", "InputOptions::strict", SET(s.input.strict = given.as_switch()), switch_values},
    {"text_name", "InputOptions::name", SET(s.input.name = given.text)},
    // Matches
    {"context", "InputOptions::context",
     SET(s.input.context = given.as_number(detail::kMostContextUnits))},
    {"context_bytes", "InputOptions::context_bytes",
     SET(s.input.context_bytes = given.as_number())},
    {"max_count", "InputOptions::max_count", SET(s.input.max_count = given.as_number())},
    // Folders
    {"recursive", "InputOptions::recursive", SET(s.input.recursive = given.as_switch()),
     switch_values, "-r"},
    {"include", "InputOptions::globs", SET(add_glob(s.input, given.text, true))},
    {"exclude", "InputOptions::globs", SET(add_glob(s.input, given.text, false))},
    {"threads", "InputOptions::threads",
     SET(s.input.threads = static_cast<unsigned>(given.as_number(4096)))},
    // Masks
    {.name = "mask_character", .in_cpp = "Mask::character",
     .set = SET(s.mask = given.as_mask(Mask::character)), .in_command = "--character",
     .in_python = "character", .in_java = "Mask.character"},
    {.name = "replacement", .in_cpp = "Mask::replacement",
     .set = SET(s.mask = given.as_mask(Mask::replacement)), .in_java = "Mask.replacement"},
    {.name = "template", .in_cpp = "Mask::from_template",
     .set = SET(s.mask = given.as_mask(Mask::from_template)), .in_java = "Mask.template"},
});
// clang-format on

#undef SET

const SettingRow* row_named(std::string_view name) {
    const auto* const row = std::ranges::find(kSettingRows, name, &SettingRow::name);
    return row != kSettingRows.end() ? row : nullptr;
}

bool is_filter_option(std::string_view name) {
    return row_named(name) == nullptr && std::ranges::count(option_names(), name) > 0;
}

const SettingRow& known_row(std::string_view name) {
    if (const SettingRow* const row = row_named(name)) return *row;
    throw Error{"there is no option " + detail::quote(name) + ". Choose " +
                detail::one_of(Settings::names()) + "."};
}

bool is_made_of(std::string_view text, std::string_view characters) {
    return text.find_first_not_of(characters) == text.npos;
}

std::string as_flag(std::string name, const std::string& value) {
    constexpr std::string_view kSafeInShell =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-_.";
    std::ranges::replace(name, '_', '-');
    if (value.empty()) return name;
    if (is_made_of(value, kSafeInShell)) return name + " " + value;
    const char quote = value.find('\'') == std::string::npos ? '\'' : '"';
    return name + " " + quote + value + quote;
}

std::string in_camel_case(std::string name) {
    for (std::size_t at = name.find('_'); at < name.size() - 1; at = name.find('_', at))
        name.replace(at, 2, 1, static_cast<char>(name[at + 1] - 'a' + 'A'));
    return name;
}

}  // namespace

void Settings::set(std::string_view option, std::string_view value) {
    if (is_filter_option(option)) return set_option(filter, option, value);
    known_row(option).set(*this, {option, value});
}

Names Settings::names() {
    Names names = option_names();
    for (const SettingRow& row : kSettingRows) names.push_back(row.name);
    return names;
}

Names Settings::values(std::string_view option) {
    return is_filter_option(option) ? option_values(option) : known_row(option).values();
}

std::string spell(const Setting& setting, Interface names) {
    const auto& [name, value] = setting;
    const SettingRow* const row = row_named(name);
    const auto called = [&](std::string_view SettingRow::*own, const std::string& otherwise) {
        return row != nullptr && !(row->*own).empty() ? std::string{row->*own} : otherwise;
    };
    const bool is_switch =
        (row != nullptr || is_filter_option(name)) && Settings::values(name) == switch_values();
    const bool is_off = value == "false";
    const auto literal = [&](const char* on, const char* off) -> std::string {
        if (is_switch) return is_off ? off : on;
        return is_made_of(setting.value, "0123456789.") ? setting.value : '"' + setting.value + '"';
    };
    switch (names) {
        case Interface::command:
            return (is_switch && is_off ? "no " : "") +
                   as_flag(called(&SettingRow::in_command, "--" + name), is_switch ? "" : value);
        case Interface::python:
            return called(&SettingRow::in_python, name) +
                   (is_switch || !value.empty() ? "=" + literal("True", "False") : "");
        case Interface::java:
            return called(&SettingRow::in_java, in_camel_case(name)) + "(" +
                   literal("true", "false") + ")";
        case Interface::c:
            return "the option " + name + (value.empty() ? "" : "=" + value);
        case Interface::cpp:
            break;
    }
    return called(&SettingRow::in_cpp, "Options::" + name) + (value.empty() ? "" : " = " + value);
}

}  // namespace tsheg
