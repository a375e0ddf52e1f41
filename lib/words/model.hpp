// The model's weights, which are constants: they cost nothing until a page of them is read.
//
// The rows lie under a perfect hash. Three fields of a gram's hash find its row:
//
//   bits 50-63   its bucket, whose *shift* the trainer chose so that no two grams share a row
//   bits 16-31   its row, once XORed with that shift
//   bits 0-15    its check, which the row repeats; any other gram that lands there weighs nothing
#pragma once

#include "words/features.hpp"

namespace tsheg::detail {

constexpr int kBucketBits = 14;
constexpr std::size_t kModelRows = 1 << 16;

/// Weights are log-odds, in steps of 1/kWeightScale.
constexpr int kWeightScale = 16;

struct Model {
    int joint_bias, fused_bias;
    int joint_vouching, fused_vouching;  ///< see kVouchingColumn
    std::array<std::uint16_t, 1 << kBucketBits> shifts;
    /// Each has a signed byte for each column, lowest first, and then the check.
    std::array<std::uint64_t, kModelRows> rows;
};

extern const Model kModel;

constexpr int kCheckShift = 8 * kColumns;

constexpr std::size_t bucket_of(std::uint64_t hash) { return hash >> (64 - kBucketBits); }
constexpr std::size_t row_of(std::uint64_t hash, std::uint16_t shift) {
    return (hash >> 16 ^ shift) % kModelRows;
}

/// The row that holds a gram, if the model knows it.
inline const std::uint64_t* row_for(std::uint64_t hash) {
    return &kModel.rows[row_of(hash, kModel.shifts[bucket_of(hash)])];
}

/// A gram's weights, with zeros in place of the check; all zeros if its row holds another gram.
constexpr std::uint64_t weights_of(std::uint64_t hash, std::uint64_t row) {
    row ^= hash << kCheckShift;
    return row & -std::uint64_t{row >> kCheckShift == 0};
}

constexpr int weight_in(std::uint64_t weights, std::size_t column) {
    return static_cast<std::int8_t>(weights >> 8 * column);
}

}  // namespace tsheg::detail
