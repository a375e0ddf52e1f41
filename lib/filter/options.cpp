// The names of the options and their values, for the command, C and Python alike.
#include "tsheg/options.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <locale>
#include <sstream>
#include <string>

#include "base/message.hpp"
#include "engines/table.hpp"
#include "tsheg/error.hpp"

namespace tsheg {
namespace {

using Names = std::vector<std::string_view>;

// Each gives no name past its last value. With no `default`, a value without one does not compile.
std::string_view name_of(Select select) {
    switch (select) {
        case Select::longest:
            return "longest";
        case Select::first:
            return "first";
        case Select::all:
            return "all";
    }
    return {};
}

std::string_view name_of(Boundary boundary) {
    switch (boundary) {
        case Boundary::syllable:
            return "syllable";
        case Boundary::none:
            return "none";
        case Boundary::word:
            return "word";
    }
    return {};
}

std::string_view name_of(Particles particles) {
    switch (particles) {
        case Particles::none:
            return "none";
        case Particles::safe:
            return "safe";
        case Particles::automatic:
            return "auto";
        case Particles::all:
            return "all";
    }
    return {};
}

std::string_view name_of(Spelling spelling) {
    switch (spelling) {
        case Spelling::exact:
            return "exact";
        case Spelling::lenient:
            return "lenient";
    }
    return {};
}

std::string_view name_of(Engine engine) {
    for (const detail::EngineRow& row : detail::engines()) {
        if (row.engine == engine) return row.name;
    }
    return engine == Engine::automatic ? "auto" : std::string_view{};
}

// In the order of the values.
template <class Choice>
Names names_of(Choice /*any*/) {
    Names names;
    for (int i = 0; !name_of(static_cast<Choice>(i)).empty(); ++i)
        names.push_back(name_of(static_cast<Choice>(i)));
    return names;
}

Names names_of(bool /*any*/) { return {"false", "true"}; }

struct OptionRow {
    std::string_view name;
    bool (*set)(Options& options, std::string_view value);  // false if the value is not valid
    Names (*values)() = [] { return Names{}; };
    std::string_view number = {};  // what to give, if the values have no names
};

template <auto kField>
constexpr OptionRow choice(std::string_view name) {
    return {name,
            [](Options& options, std::string_view value) {
                const Names names = names_of(options.*kField);
                const auto found = std::ranges::find(names, value);
                if (found == names.end()) return false;
                using Choice = std::remove_reference_t<decltype(options.*kField)>;
                options.*kField = static_cast<Choice>(found - names.begin());
                return true;
            },
            [] {
                const auto usual = Options{}.*kField;
                Names names = names_of(usual);
                const auto first = names.begin() + static_cast<int>(usual);
                std::rotate(names.begin(), first, first + 1);
                return names;
            }};
}

bool set_max_memory(Options& options, std::string_view value) {
    std::size_t bytes = 0;
    const char* const end = value.data() + value.size();
    const auto [stop, fault] = std::from_chars(value.data(), end, bytes);
    if (fault != std::errc{} || stop != end) return false;
    options.max_memory = bytes;
    return true;
}

// Not every standard library has from_chars for fractions, and strtod follows the locale.
bool set_strictness(Options& options, std::string_view value) {
    std::istringstream in{std::string{value}};
    in.imbue(std::locale::classic());
    double strictness = 0;
    if (!(in >> strictness) || !in.eof() || strictness < 0 || strictness > 1) return false;
    options.strictness = strictness;
    return true;
}

constexpr std::array kOptions{
    choice<&Options::select>("select"),
    choice<&Options::boundary>("boundary"),
    choice<&Options::particles>("particles"),
    choice<&Options::per_line>("per_line"),
    choice<&Options::engine>("engine"),
    OptionRow{.name = "max_memory", .set = set_max_memory, .number = "a number of bytes"},
    OptionRow{.name = "strictness", .set = set_strictness, .number = "a number from 0 to 1"},
    choice<&Options::spelling>("spelling"),
};

const OptionRow& option_named(std::string_view name) {
    for (const OptionRow& row : kOptions) {
        if (row.name == name) return row;
    }
    throw Error("there is no option " + detail::quote(name) + ". Choose " +
                detail::one_of(option_names()) + ".");
}

}  // namespace

void set_option(Options& options, std::string_view option, std::string_view value) {
    const OptionRow& row = option_named(option);
    if (row.set(options, value)) return;
    throw Error(detail::option(row.name) + " cannot be " + detail::quote(value) +
                (row.number.empty() ? ". Choose " + detail::one_of(row.values())
                                    : ". Give " + std::string{row.number}) +
                ".");
}

Names option_names() {
    Names names;
    for (const OptionRow& row : kOptions) names.push_back(row.name);
    return names;
}

Names option_values(std::string_view option) { return option_named(option).values(); }

std::string_view name(Engine engine) {
    if (name_of(engine).empty())
        throw Error("no engine has the number " + std::to_string(static_cast<int>(engine)));
    return name_of(engine);
}

}  // namespace tsheg
