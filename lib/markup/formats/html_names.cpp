#include "markup/formats/html_names.hpp"

#include <unicode/uchar.h>

namespace tsheg::detail {
namespace {

struct NamedReference {
    std::array<char, 33> name;  // each ends in a NUL
    std::array<char, 7> text;
};

#include "markup/formats/html_references.inc"

}  // namespace

Language attribute_language(std::string_view name) {
    // Handlers such as onclick are scripts, and data-* often holds JSON.
    const std::string start = ascii_lower(name.substr(0, 5));
    const bool is_script = (start.size() == 5 && start.starts_with("on")) || start == "data-";
    return is_script                           ? Language::script
           : TagName{name} == TagName{"style"} ? Language::style
                                               : Language::plain;
}

std::string_view html_reference(std::string_view name) {
    const auto name_of = [](const NamedReference& row) {
        return std::string_view{row.name.data()};
    };
    const NamedReference& row = *std::ranges::lower_bound(
        kNamedReferences.begin(), kNamedReferences.end() - 1, name, {}, name_of);
    return name_of(row) == name ? row.text.data() : "";
}

char32_t html_code_point(char32_t number) {
    if (number == 0 || number > UCHAR_MAX_VALUE || U_IS_SURROGATE(number))
        return kReplacementCharacter;
    return number - 0x80 < kControlReferences.size()
               ? static_cast<char32_t>(kControlReferences[number - 0x80])
               : number;
}

}  // namespace tsheg::detail
