// Any bytes give a sound list or an Error, and the same list in another encoding or at another
// place in the reader's pieces. Any text converts from Wylie, to a size in proportion.
#include <optional>
#include <string>

#include "base/message.hpp"
#include "base/utf8_text.hpp"
#include "decode/fold.hpp"
#include "encoding/binary_bytes.hpp"
#include "encoding/char_reader.hpp"
#include "input.hpp"
#include "tsheg/error.hpp"
#include "tsheg/word_list.hpp"
#include "tsheg/wylie.hpp"

namespace tsheg::fuzz {
namespace {

void check_message(const std::string& message, const std::string& name) {
    require(message.starts_with(name + ':'), "a message starts with its place");
    require(detail::printable(message) == message, "a message is fit for a terminal");
}

// The entries with their places and tags, or nothing if the list is refused.
std::optional<std::vector<std::string>> read(std::string_view bytes, const std::string& name,
                                             const ListOptions& options) {
    WordList list;
    try {
        list = WordList::parse(bytes, name, options);
    } catch (const Error& error) {
        check_message(error.what(), name);
        return std::nullopt;
    }
    require(list.size() > 0, "a list has an entry");
    for (const std::string& warning : list.warnings()) check_message(warning, name);
    std::vector<std::string> contents;
    for (std::size_t i = 0; i < list.size(); ++i) {
        const std::string_view entry = list.entry(i);
        require(detail::is_well_formed(entry) && entry.size() <= 4096, "an entry is in bounds");
        const std::string_view searched = list.searched(i);
        require(detail::is_well_formed(searched) && searched.size() <= 4096, "so is its Tibetan");
        require(options.wylie || options.wildcards || searched == entry,
                "only the options change it");
        WordList again;
        again.add_with(entry, {}, list.options(i));
        require(again.searched(0) == searched &&
                    again.open_ends(0).start == list.open_ends(i).start &&
                    again.open_ends(0).end == list.open_ends(i).end,
                "an entry can be added again");
        require(options.separator.empty() || entry.find(options.separator) == entry.npos,
                "the separator parts entries");
        require(!detail::folds_to_nothing(searched), "an entry can hit");
        contents.push_back(list.place(i));
        contents.emplace_back(entry);
        contents.emplace_back(searched);
        for (std::string& tag : list.tags(i)) {
            require(!tag.empty() && detail::trim(tag) == tag, "a tag is trimmed");
            contents.push_back(std::move(tag));
        }
    }
    return contents;
}

void convert(std::string_view text) {
    const WylieConversion conversion = from_wylie(text);
    require(detail::is_well_formed(conversion.tibetan), "Wylie converts to UTF-8");
    // "I" gives the most: a letter and two vowel signs.
    require(conversion.tibetan.size() <= 9 * text.size(), "the Tibetan is in proportion");
    for (const WylieWarning& warning : conversion.warnings) {
        require(warning.begin < warning.end && warning.end <= text.size(), "a warning has a place");
        require(detail::printable(warning.message) == warning.message, "and is fit for a terminal");
    }
}

void run(Input input) {
    const std::string name = input.pick(std::array{"pipe", "w.csv", "w.tsv"});
    const std::string column = input.pick(std::array{"", "", "", "1", "2", "a"});
    const Encoding encoding = input.pick(kEveryEncoding);
    const bool wylie = input.choose(2) == 1;
    const std::string separator = input.pick(std::array{"", "", "", "|", ",", "\t", "།"});
    const std::size_t before_edge = input.choose(256);
    const std::string text{input.rest()};
    read(text, name, {std::nullopt, column, wylie, separator, /*wildcards=*/before_edge % 2 == 0});
    if (wylie && detail::is_well_formed(text)) convert(text);
    if (!detail::is_well_formed(text) || text.find("\xEF\xBF") != text.npos) return;

    // The comment keeps a signature such as "%PDF-" from the start, where only UTF-8 would show it.
    if (detail::may_be_binary(text, Encoding::utf8))
        return;  // each encoding is judged by its bytes
    const std::string commented = "#\n" + text;
    const ListOptions as_utf8{Encoding::utf8, column, wylie, separator};
    const auto clean = read(commented, name, as_utf8);
    require(read(detail::from_utf8(commented, encoding), name,
                 {encoding, column, wylie, separator}) == clean,
            "the encoding makes no difference");
    if (before_edge % 32 == 1) {
        // The reader drops these marks, so they move the text to the edge of a piece and no more.
        std::string marks;
        while (marks.size() + before_edge < 65536) marks += detail::kUtf8Mark;
        require(read(marks + commented, name, as_utf8) ==
                    read(marks.substr(0, 3) + commented, name, as_utf8),
                "the edge of a piece makes no difference");
    }
}

}  // namespace
}  // namespace tsheg::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    tsheg::fuzz::run({data, size});
    return 0;
}
