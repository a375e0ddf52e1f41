// Options by name, so that new ones change no structure that callers have compiled in.
#include <algorithm>
#include <array>
#include <charconv>

#include "c_api/edge.hpp"
#include "c_api/handles.hpp"
#include "tsheg/error.hpp"

namespace tsheg::c_api {
namespace {

using Value = const std::string&;

std::size_t parse_context_bytes(Value value) {
    std::size_t bytes = 0;
    const char* end = value.data() + value.size();
    const auto [stop, fault] = std::from_chars(value.data(), end, bytes);
    if (fault != std::errc{} || stop != end) {
        throw Error{"context_bytes cannot be \"" + value + "\". Give a number of bytes."};
    }
    return bytes;
}

bool parse_wylie(Value value) {
    if (value != "true" && value != "false") {
        throw Error{"wylie cannot be \"" + value + "\". Choose false or true."};
    }
    return value == "true";
}

void add_field(tsheg_options& options, Value field) {
    if (field.empty() || !options.text.fields) options.text.fields.emplace();
    if (!field.empty()) options.text.fields->push_back(field);
}

void set_list_encoding(tsheg_options& options, Value value) {
    options.list.encoding =
        value == "guessed" ? std::nullopt : std::optional{parse_encoding(value)};
}

struct Setter {
    std::string_view name;
    void (*set)(tsheg_options& options, Value value);
};

// The options for a filter are not here: `set_option` knows them.
constexpr std::array kSetters{
    Setter{"markup", [](tsheg_options& o, Value v) { o.text.markup = parse_markup(v); }},
    Setter{"field", add_field},
    Setter{"text_name", [](tsheg_options& o, Value v) { o.text.name = v; }},
    Setter{"context_bytes",
           [](tsheg_options& o, Value v) { o.text.context_bytes = parse_context_bytes(v); }},
    Setter{"mask_character", [](tsheg_options& o, Value v) { o.mask = Mask::character(v); }},
    Setter{"replacement", [](tsheg_options& o, Value v) { o.mask = Mask::replacement(v); }},
    Setter{"template", [](tsheg_options& o, Value v) { o.mask = Mask::from_template(v); }},
    Setter{"encoding", [](tsheg_options& o, Value v) { o.encoding = parse_encoding(v); }},
    Setter{"list_encoding", set_list_encoding},
    Setter{"column", [](tsheg_options& o, Value v) { o.list.column = v; }},
    Setter{"wylie", [](tsheg_options& o, Value v) { o.list.wylie = parse_wylie(v); }},
    Setter{"list_separator", [](tsheg_options& o, Value v) { o.list.separator = v; }},
};

void set(tsheg_options& options, const std::string& name, Value value) {
    std::vector<std::string_view> names = option_names();
    if (std::find(names.begin(), names.end(), name) != names.end()) {
        return set_option(options.filter, name, value);
    }
    for (const Setter& setter : kSetters) {
        if (setter.name == name) return setter.set(options, value);
        names.push_back(setter.name);
    }
    std::string message = "there is no option \"" + name + "\". Choose ";
    for (const std::string_view known : names) {
        if (known != names.front()) message += known == names.back() ? " or " : ", ";
        message += known;
    }
    throw Error{message + "."};
}

Replacer replacer(tsheg_on_replace on_replace, void* context) {
    return [=](const Match& hit, std::string_view text) {
        const tsheg_seen seen = to_seen(hit, {"", text, ""});
        const char* replacement = nullptr;
        std::size_t size = 0;
        if (!go_on(on_replace, &seen, &replacement, &size, context)) {
            throw std::runtime_error{"the callback gave no replacement for the hit at byte " +
                                     std::to_string(hit.begin)};
        }
        return std::string{view(replacement, size, "replacement")};
    };
}

}  // namespace
}  // namespace tsheg::c_api

using namespace tsheg::c_api;

tsheg_status tsheg_options_new(tsheg_options** options) {
    return give(options, "options", [] { return new tsheg_options{}; });
}

tsheg_status tsheg_options_set(tsheg_options* options, const char* name, const char* value) {
    return guarded(
        [&] { set(*needed(options, "options"), needed(name, "name"), needed(value, "value")); });
}

tsheg_status tsheg_options_on_replace(tsheg_options* options, tsheg_on_replace on_replace,
                                      void* context) {
    return guarded([&] {
        needed(options, "options")->mask =
            tsheg::Mask::callback(replacer(needed(on_replace, "on_replace"), context));
    });
}

tsheg_status tsheg_options_on_warning(tsheg_options* options, tsheg_on_warning on_warning,
                                      void* context) {
    return guarded([&] {
        needed(options, "options")->text.listener = Listener{on_warning, context};
    });
}

void tsheg_options_free(tsheg_options* options) { delete options; }
