// The decoder's first pass: bytes to codes, one character at a time and without context.
#pragma once

#include <string_view>

#include "decode/char_table.hpp"
#include "encoding/char_reader.hpp"
#include "simd/kernel.hpp"

namespace tsheg::detail {

/// A round makes about this many codes, so that its planes stay in the cache and fit on the stack.
constexpr std::size_t kRoundCodes = 2048;

/// The room that a round's codes need.
constexpr std::size_t kRoundCapacity = kRoundCodes + kMaxCharCodes + kKernelSlack;

/// Offsets within a round have 16 bits. So one call reads at most `kRoundBytes`, and starts no
/// later than `kLastStart`.
constexpr std::size_t kRoundBytes = 16384;
constexpr std::size_t kLastStart = 24576;

/// Appends the codes of the characters of `bytes` that start from `at` to `stop`, or as many as a
/// round holds, and returns where it stopped. Unless the bytes are the text's `last`, it leaves a
/// character that more could complete.
std::size_t transcode(std::string_view bytes, std::size_t at, std::size_t stop, bool last,
                      const CharReader& reader, const Kernel& kernel, Foreign foreign, Codes& out);

}  // namespace tsheg::detail
