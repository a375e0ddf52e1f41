// Lists as one line of text, so that a test can state a whole result.
#pragma once

#include <boost/test/unit_test.hpp>
#include <string>
#include <string_view>

#include "encoding/char_reader.hpp"
#include "support/encodings.hpp"
#include "tsheg/tsheg.hpp"

namespace tsheg::test {

/// "ཆུ<water><day>|ཉི་མ", then "!" and the place of each warning.
inline std::string shown(const WordList& list) {
    std::string out;
    for (std::size_t i = 0; i < list.size(); ++i) {
        out.append(i == 0 ? "" : "|").append(list.entry(i));
        for (const std::string& tag : list.tags(i)) out.append("<").append(tag).append(">");
    }
    for (const std::string& warning : list.warnings()) {
        out.append(" !").append(warning.substr(0, warning.find(": ")));
    }
    return out;
}

inline std::string shown(std::string_view bytes, const std::string& name = "w.txt",
                         const std::string& column = {}) {
    return shown(WordList::parse(bytes, name, {.column = column}));
}

/// The message of the Error that `action` throws, as the command shows it.
template <class Action>
std::string error_of(const Action& action) {
    try {
        action();
    } catch (const Error& error) {
        return error.message(Interface::command);
    }
    return "no error";
}

inline std::string refusal(std::string_view bytes, const std::string& name = "w.txt",
                           const std::string& column = {}) {
    return error_of([&] { shown(bytes, name, column); });
}

inline boost::test_tools::predicate_result says(const std::string& message, std::string_view part) {
    boost::test_tools::predicate_result result{message.find(part) != std::string::npos};
    result.message() << "the message is: " << message;
    return result;
}

}  // namespace tsheg::test
