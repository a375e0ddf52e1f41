#include "diagnose/wylie_watch.hpp"

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include "wylie/recognise.hpp"

namespace tsheg::detail {
namespace {

bool is_capital(char byte) { return byte >= 'A' && byte <= 'Z'; }
bool is_beyond_ascii(char byte) { return (byte & 0x80) != 0; }

// Wylie writes letters with ' and joins them with . and +, as in 'gro, g.yu and badz+ra.
std::vector<std::string_view> latin_words(std::string_view text) {
    const auto is_letter = [](char byte) {
        return (byte >= 'a' && byte <= 'z') || is_capital(byte) || byte == '\'' ||
               is_beyond_ascii(byte);
    };
    const auto is_inner = [&](std::size_t at) {
        return (text[at] == '.' || text[at] == '+') && at + 1 < text.size() &&
               is_letter(text[at + 1]);
    };
    std::vector<std::string_view> words;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (!is_letter(text[at])) continue;
        const std::size_t begin = at;
        while (at < text.size() && (is_letter(text[at]) || is_inner(at))) ++at;
        words.push_back(text.substr(begin, at - begin));
    }
    return words;
}

// Such as Khan or Zhang, which would otherwise tell of Wylie.
bool looks_like_name(std::string_view word) {
    return is_capital(word.front()) && std::none_of(word.begin() + 1, word.end(), is_capital);
}

// The offset of the first telling word, if the block is in Wylie.
std::optional<std::size_t> start_of_wylie(std::string_view block) {
    // A narrow sum, which the compiler makes vector code of.
    std::uint16_t other_script = 0;
    for (const char byte : block) other_script += is_beyond_ascii(byte) ? 1 : 0;
    if (std::size_t{other_script} * 4 > block.size()) return {};

    const std::vector<std::string_view> words = latin_words(block);
    std::size_t others = 0;
    std::vector<std::string_view> telling;
    for (const std::string_view word : words) {
        const Wylie verdict = judge_wylie(word);
        // One word in four may be Sanskrit, a page mark, or cut by the block's edge.
        if (verdict == Wylie::no && ++others * 4 > words.size()) return {};
        if (verdict == Wylie::yes && !looks_like_name(word)) telling.push_back(word);
    }
    if (words.size() < 2 || telling.size() * 5 < words.size()) return {};
    return static_cast<std::size_t>(telling.front().data() - block.data());
}

}  // namespace

std::optional<std::string> WylieWatch::feed(std::string_view piece) {
    while (!is_done() && !piece.empty()) {
        const std::string_view part = piece.substr(0, kBlockBytes - block_.size());
        block_ += part;
        piece.remove_prefix(part.size());
        if (block_.size() < kBlockBytes) break;
        if (std::optional<std::string> wylie = judge_block()) return wylie;
    }
    return {};
}

std::optional<std::string> WylieWatch::finish() {
    return blocks_ == 0 ? judge_block() : std::nullopt;
}

std::optional<std::string> WylieWatch::judge_block() {
    const std::optional<std::size_t> start = start_of_wylie(block_);
    std::optional<std::string> wylie;
    if (start) wylie = block_.substr(*start);
    blocks_ = start ? kMaxBlocks : blocks_ + 1;
    block_.clear();
    return wylie;
}

}  // namespace tsheg::detail
