// Any text gets the same warnings whole as in small pieces, which no screen passes over.
#include <map>
#include <string>

#include "base/message.hpp"
#include "base/utf8_text.hpp"
#include "encoding/char_reader.hpp"
#include "input.hpp"
#include "tsheg/text_check.hpp"

namespace tsheg::fuzz {
namespace {

// The place of each kind of warning, where `text` comes in pieces after all of `head`.
std::map<FindingKind, std::string> warnings(std::string_view head, std::string_view text,
                                            Encoding encoding, std::size_t step) {
    TextCheck check{{"ཆུ", "prize"}, encoding};
    check.treat_as_text();
    std::map<FindingKind, std::string> places;
    const auto keep = [&](const std::vector<Finding>& findings) {
        for (const Finding& finding : findings) {
            require(!finding.span || finding.span->end <= head.size() + text.size(),
                    "a span lies in the text");
            require(detail::printable(finding.message) == finding.message,
                    "a message is fit for a terminal");
            require(places.emplace(finding.kind, finding.place).second, "a kind is given once");
        }
    };
    keep(check.next(head));
    for (std::size_t at = 0; at < text.size(); at += step) keep(check.next(text.substr(at, step)));
    keep(check.finish());
    // Of two causes of this kind, the one that is given may depend on the cuts.
    if (places.contains(FindingKind::escaped_text)) places[FindingKind::escaped_text].clear();
    return places;
}

void run(Input input) {
    const Encoding encoding = input.pick(kEveryEncoding);
    const std::size_t step = 7 + input.choose(100);
    const bool is_late = input.choose(8) == 1;
    std::string text{input.rest()};
    check_text({"ཆུ"}, text, encoding);
    if (!detail::is_well_formed(text)) return;
    // Past the first sample, UTF-16 too may be passed over.
    const std::string head =
        detail::from_utf8("ཀ" + std::string(is_late ? 17'000 : 1, '.'), encoding);
    const std::string blanks(200, ' ');
    text = detail::from_utf8(blanks + text + blanks, encoding);
    require(warnings(head, text, encoding, text.size()) == warnings(head, text, encoding, step),
            "the cuts make no difference");
}

}  // namespace
}  // namespace tsheg::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    tsheg::fuzz::run({data, size});
    return 0;
}
