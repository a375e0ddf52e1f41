// Every kernel and engine that a test should try.
#pragma once

#include <algorithm>
#include <ostream>
#include <string>
#include <vector>

#include "engines/table.hpp"
#include "filter/build/plan.hpp"
#include "simd/dispatch.hpp"
#include "support/reference.hpp"
#include "tsheg/stream.hpp"

namespace tsheg {

inline std::ostream& operator<<(std::ostream& out, const Match& match) {
    return out << match.begin << '-' << match.end << ':' << match.entry;
}

namespace detail {
extern const Kernel kEmulatedAvx512Kernel;
}

namespace test {

using detail::Kernel;

/// The processor's kernels and, on x86-64 without AVX-512, that kernel on emulated intrinsics.
inline std::vector<const Kernel*> kernels() {
    auto found = detail::available_kernels();
#if defined(__x86_64__)
    if (found.front() != &detail::kAvx512Kernel) found.push_back(&detail::kEmulatedAvx512Kernel);
#endif
    return found;
}

inline Filter filter_of(const reference::Setup& setup,
                        const Kernel& kernel = detail::active_kernel()) {
    ListOptions options;
    options.wildcards = setup.wildcards;
    WordList words;
    WordList allow;
    for (const std::string& entry : setup.words) words.add_with(entry, {}, options);
    for (const std::string& entry : setup.allow) allow.add_with(entry, {}, options);
    return detail::Plan::make(words, setup.options, allow, kernel);
}

/// A filter for each engine that serves the setup.
inline std::vector<Filter> filters(reference::Setup setup,
                                   const Kernel& kernel = detail::active_kernel()) {
    std::vector<Filter> made;
    for (const detail::EngineRow& row : detail::engines()) {
        if (setup.options.boundary == Boundary::none && !row.serves_any_boundary) continue;
        setup.options.engine = row.engine;
        made.push_back(filter_of(setup, kernel));
    }
    return made;
}

/// The results of streams that get `text` in pieces of `piece_size()` bytes.
template <class PieceSize>
reference::Result stream(const Filter& filter, std::string_view text, PieceSize piece_size,
                         const Mask& mask = {}, Encoding encoding = Encoding::utf8) {
    reference::Result result;
    FindStream finder{filter, encoding};
    MaskStream masker{filter, mask, encoding};
    const OnMatch keep = [&](const Match& match) {
        result.matches.push_back(match);
        return true;
    };
    while (!text.empty()) {
        const std::string_view piece = text.substr(0, piece_size());
        text.remove_prefix(piece.size());
        finder.feed(piece, keep);
        result.masked += masker.feed(piece);
    }
    finder.finish(keep);
    result.masked += masker.finish();
    return result;
}

inline std::string repeat(std::string_view text, std::size_t times) {
    std::string out;
    while (times-- > 0) out += text;
    return out;
}

}  // namespace test
}  // namespace tsheg
