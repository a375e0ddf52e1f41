// POSIX has fnmatch, but Windows has not, and fnmatch reads characters by the locale.
#include "input/glob.hpp"

#include <cwctype>
#include <optional>
#include <string>

#include "base/utf8_text.hpp"

namespace tsheg::detail {
namespace {

char32_t take_escaped(std::string_view& pattern) {
    if (pattern.size() > 1 && pattern[0] == '\\') pattern.remove_prefix(1);
    return take_code_point(pattern);
}

// Takes a set such as [a-z_], [!0-9] or [[:digit:]] off `pattern`, and says whether `c` is in it.
// If the bracket is never closed, it takes nothing and gives no answer.
std::optional<bool> take_set(std::string_view& pattern, char32_t c) {
    std::string_view rest = pattern.substr(1);
    const bool is_negated = rest.starts_with('!') || rest.starts_with('^');
    rest.remove_prefix(is_negated ? 1 : 0);
    bool is_in = false;
    for (bool is_first = true; !rest.empty() && (is_first || rest[0] != ']'); is_first = false) {
        if (const std::size_t end = rest.find(":]", 2);
            rest.starts_with("[:") && end != rest.npos) {
            const auto kind = std::wctype(std::string{rest.substr(2, end - 2)}.c_str());
            is_in = is_in || (kind != 0 && c < 0x80 && std::iswctype(c, kind) != 0);
            rest.remove_prefix(end + 2);
            continue;
        }
        const char32_t low = take_escaped(rest);
        const bool is_range = rest.size() > 1 && rest[0] == '-' && rest[1] != ']';
        rest.remove_prefix(is_range ? 1 : 0);
        const char32_t high = is_range ? take_escaped(rest) : low;
        is_in = is_in || (low <= c && c <= high);
    }
    if (rest.empty()) return std::nullopt;
    pattern = rest.substr(1);
    return is_in != is_negated;
}

// Takes what stands for one character off `pattern`, and says whether that may be `c`.
bool take_one(std::string_view& pattern, char32_t c) {
    if (pattern[0] == '?') {
        pattern.remove_prefix(1);
        return true;
    }
    const std::optional<bool> is_in = pattern[0] == '[' ? take_set(pattern, c) : std::nullopt;
    return is_in ? *is_in : take_escaped(pattern) == c;
}

// After a mismatch the last star takes one more character. Earlier stars never need to.
bool glob_fits(std::string_view pattern, std::string_view name) {
    std::optional<std::string_view> after_star;
    std::string_view name_at_star;
    while (!name.empty()) {
        if (pattern.starts_with('*')) {
            after_star = pattern = pattern.substr(1);
            name_at_star = name;
        } else if (pattern.empty() || !take_one(pattern, take_code_point(name))) {
            if (!after_star) return false;
            take_code_point(name_at_star);
            pattern = *after_star;
            name = name_at_star;
        }
    }
    return pattern.find_first_not_of('*') == pattern.npos;
}

}  // namespace

bool is_chosen(const std::vector<Glob>& globs, std::string_view path, bool is_named) {
    if (!is_named) path.remove_prefix(path.rfind('/') + 1);
    for (auto glob = globs.rbegin(); glob != globs.rend(); ++glob) {
        std::size_t start = 0;
        do {
            if (glob_fits(glob->pattern, path.substr(start))) return glob->include;
            start = path.find('/', start) + 1;
        } while (start > 0);
    }
    return globs.empty() || !globs.front().include;
}

}  // namespace tsheg::detail
