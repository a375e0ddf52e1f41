// Makes a kernel from an instruction set's operations, which lanes.hpp describes.
// tests/decode/decoder_test.cpp compares every kernel with the reference.
#pragma once

#include "simd/assemble_pass.hpp"
#include "simd/outline_pass.hpp"
#include "simd/pair_pass.hpp"
#include "simd/sift_pass.hpp"
#include "simd/transcode16_pass.hpp"
#include "simd/transcode_pass.hpp"

namespace tsheg::detail {

template <class Ops, std::size_t kHeadSize = HeadSet::kMaxSize>
std::size_t list_starts(const Symbol* symbols, const std::uint8_t* edges, std::size_t size,
                        const HeadSet& heads, std::uint16_t* out) {
    if constexpr (kHeadSize > 1) {
        if (heads.size < kHeadSize)
            return list_starts<Ops, kHeadSize - 1>(symbols, edges, size, heads, out);
    }
    using L = Lanes<Ops>;
    static_assert(kUnitStarts + kUnitStarts == 0x80);
    const SymbolSet set = heads.hashes;
    std::size_t listed = 0;
    for (std::size_t at = 0; at < size; at += L::kWidth) {
        auto hash = L::load(symbols + at);
        for (std::size_t i = 1; i < kHeadSize; ++i) hash += hash + hash + L::load(symbols + at + i);
        const auto flags = L::load(edges + at);
        const auto wanted =
            L::members(L::low_rows(set, hash) | L::high_rows(set, hash), L::row_bit(hash));
        const auto starts = Ops::high_bits(flags + flags) & wanted & L::first_bits(size - at);
        listed +=
            Ops::pack_places(starts, static_cast<std::uint16_t>(at), out + listed, hash, nullptr);
    }
    return listed;
}

template <class Ops>
std::size_t transcode_text(const KernelTables& tables, Foreign foreign, const KernelText& text,
                           std::size_t at, Codes& out, std::size_t limit) {
    const auto run =
        text.encoding == Encoding::utf8 ? TranscodePass<Ops>::run : Transcode16Pass<Ops>::run;
    return run(tables, foreign, text, at, out, limit);
}

template <class Ops>
constexpr Kernel make_kernel(const char* name) {
    return {name,
            sizeof(typename Ops::Vec),
            transcode_text<Ops>,
            AssemblePass<Ops>::run,
            list_starts<Ops>,
            SiftPass<Ops>::run,
            OutlinePass<Ops>::outline,
            OutlinePass<Ops>::respell,
            OutlinePass<Ops>::survey,
            OutlinePass<Ops>::locate,
            find_pairs<Ops>};
}

}  // namespace tsheg::detail
