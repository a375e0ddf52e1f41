#include <array>
#include <utility>

#include "base/message.hpp"
#include "base/utf8_text.hpp"
#include "tsheg/encoding.hpp"
#include "tsheg/error.hpp"

namespace tsheg {
namespace {

// An encoding's first row is its name, which ICU knows too. The others are subsets or aliases.
constexpr std::array<std::pair<std::string_view, Encoding>, 11> kNames{{
    {"utf-8", Encoding::utf8},
    {"utf-16le", Encoding::utf16le},
    {"utf-16be", Encoding::utf16be},
    {"utf-32le", Encoding::utf32le},
    {"utf-32be", Encoding::utf32be},
    {"gb18030", Encoding::gb18030},
    {"utf-8-sig", Encoding::utf8},
    {"ascii", Encoding::utf8},
    {"gbk", Encoding::gb18030},
    {"gb2312", Encoding::gb18030},
    {"cp936", Encoding::gb18030},
}};

std::string bare(std::string_view name) {
    std::string lower = detail::ascii_lower(name);
    std::erase_if(lower, [](char byte) { return byte == '-' || byte == '_' || byte == ' '; });
    return lower;
}

}  // namespace

Encoding parse_encoding(std::string_view name) {
    const std::string wanted = bare(name);
    for (const auto& [known, encoding] : kNames) {
        if (bare(known) == wanted) return encoding;
    }
    const bool lacks_order = wanted == "utf16" || wanted == "utf32";
    throw Error("the encoding " + detail::quote(name) +
                (lacks_order ? " lacks a byte order" : " is unknown") +
                "; choose utf-8, utf-16le, utf-16be, utf-32le, utf-32be or gb18030, or give none "
                "and it is guessed");
}

std::string_view name(Encoding encoding) {
    for (const auto& [known, value] : kNames) {
        if (value == encoding) return known;
    }
    throw Error("there is no encoding number " + std::to_string(static_cast<int>(encoding)));
}

}  // namespace tsheg
