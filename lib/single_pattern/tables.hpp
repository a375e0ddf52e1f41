// Tables indexed by a character or a pair of them, which stay small for any alphabet.
//
// Where characters have to share a cell, the cell holds the least of their shifts, which is always
// safe. Rules get that by writing shifts in falling order.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <vector>

#include "single_pattern/slide.hpp"

namespace tsheg::single {

inline constexpr std::size_t kByteValues = 256;

// A value for every character. Only the characters of `keys` may be set.
template <class Char, class Value>
class CharTable;

template <class Value>
class CharTable<char, Value> {
public:
    CharTable(View<char> /*keys*/, Value absent) { values_.fill(absent); }

    void set(char key, Value value) { values_[static_cast<unsigned char>(key)] = value; }
    Value operator[](char key) const { return values_[static_cast<unsigned char>(key)]; }

private:
    std::array<Value, kByteValues> values_{};
};

// Pages of 256 code points; those without a key share the first. Values that are no code points
// share one cell.
template <class Value>
class CharTable<char32_t, Value> {
public:
    CharTable(View<char32_t> keys, Value absent) {
        for (const char32_t key : keys) {
            ceiling_ = std::max<char32_t>(ceiling_, std::min(key, kLastCodePoint) + 1);
        }
        pages_.resize(ceiling_ / kByteValues + 1, 0);
        std::uint32_t size = kByteValues;
        for (const char32_t key : keys) {
            std::uint32_t& page = pages_[std::min(key, ceiling_) / kByteValues];
            if (page != 0) continue;
            page = size;
            size += kByteValues;
        }
        values_.resize(size, absent);
    }

    void set(char32_t key, Value value) { values_[cell(key)] = value; }
    Value operator[](char32_t key) const { return values_[cell(key)]; }

private:
    static constexpr char32_t kLastCodePoint = 0x10FFFF;

    std::size_t cell(char32_t key) const {
        const char32_t clamped = std::min(key, ceiling_);
        return pages_[clamped / kByteValues] + clamped % kByteValues;
    }

    char32_t ceiling_ = 0;
    std::vector<std::uint32_t> pages_;
    std::vector<Value> values_;
};

// Numbers a pattern's characters below 256, so that a pair of them can index a table.
template <class Char>
class Ranks;

template <>
class Ranks<char> {
public:
    explicit Ranks(View<char> /*pattern*/) {}
    static std::size_t size() { return kByteValues; }
    std::size_t operator[](char key) const { return static_cast<unsigned char>(key); }
};

// Rank 0 is for characters that the pattern lacks. After 255 others, ranks are used again.
template <>
class Ranks<char32_t> {
public:
    explicit Ranks(View<char32_t> pattern) : ranks_(pattern, 0) {
        for (const char32_t key : pattern) {
            if (ranks_[key] != 0) continue;
            ranks_.set(key, static_cast<std::uint8_t>(1 + distinct_++ % (kByteValues - 1)));
        }
    }
    std::size_t size() const { return std::min(distinct_ + 1, kByteValues); }
    std::size_t operator[](char32_t key) const { return ranks_[key]; }

private:
    CharTable<char32_t, std::uint8_t> ranks_;
    std::size_t distinct_ = 0;
};

// BMHS2's shifts, by the window's last character and the one after it.
template <class Char>
class PairShifts {
public:
    explicit PairShifts(View<Char> pattern)
        : ranks_(pattern), shifts_(ranks_.size() * kByteValues, narrow(pattern.size() + 1)) {
        // The second of the pair may begin an occurrence. The paper has these two indices swapped.
        for (std::size_t first = 0; first < ranks_.size(); ++first) {
            shifts_[first * kByteValues + ranks_[pattern[0]]] = narrow(pattern.size());
        }
        for (std::size_t i = 1; i < pattern.size(); ++i) {
            shifts_[cell(pattern[i - 1], pattern[i])] = narrow(pattern.size() - i);
        }
    }

    std::size_t shift(Char first, Char second) const { return shifts_[cell(first, second)]; }

private:
    using Shift = std::uint16_t;

    static Shift narrow(std::size_t shift) {
        return static_cast<Shift>(std::min<std::size_t>(shift, std::numeric_limits<Shift>::max()));
    }
    std::size_t cell(Char first, Char second) const {
        return ranks_[first] * kByteValues + ranks_[second];
    }

    Ranks<Char> ranks_;
    std::vector<Shift> shifts_;
};

}  // namespace tsheg::single
