// Texts and patterns in the form that engines take, without a Filter above them.
#pragma once

#include <algorithm>
#include <string_view>
#include <vector>

#include "decode/decoder.hpp"
#include "engines/searcher.hpp"
#include "simd/dispatch.hpp"

namespace tsheg::detail::automata_tests {

// Each plane is a heap block with the promised padding and no more, so that a sanitizer reports a
// read past either end.
struct Decoded {
    explicit Decoded(std::string_view text) {
        Decoder decoder{active_kernel(), Encoding::utf8, false};
        decoder.decode_whole(text);
        const Window& window = decoder.window();
        size = window.size;
        symbols.assign(window.symbols, window.symbols + size + Window::kPadding);
        edges.assign(window.edges, window.edges + size + Window::kPadding);
    }

    // Makes `window` a view of this text.
    void show_in(Window& window) {
        window.symbols = symbols.data();
        window.edges = edges.data();
        window.size = size;
    }

    Pattern pattern(Endings endings) const {
        return {{symbols.data(), size}, edges.data(), endings};
    }

    std::size_t size;
    std::vector<Symbol> symbols;
    std::vector<std::uint8_t> edges;
};

inline std::vector<Pattern> sorted(std::vector<Pattern> patterns) {
    std::ranges::sort(patterns, std::ranges::lexicographical_compare, &Pattern::symbols);
    return patterns;
}

}  // namespace tsheg::detail::automata_tests
