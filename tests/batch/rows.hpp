// What the tests and the fuzzer of batches share.
#pragma once

#include <string>
#include <vector>

#include "support/variants.hpp"
#include "tsheg/batch.hpp"

namespace tsheg::test {

/// The first call of a batch whose result for some row is not the `expected` one, or else "".
inline std::string disagreement(const BatchFilter& batch, const std::vector<std::string>& rows,
                                const Mask& mask, const std::vector<reference::Result>& expected) {
    const std::vector<bool> found = batch.contains(rows);
    const std::vector<std::size_t> counts = batch.count(rows);
    const std::vector<std::vector<Match>> matches = batch.find(rows);
    const std::vector<std::string> masked = batch.mask(rows, mask);
    for (std::size_t row = 0; row < rows.size(); ++row) {
        const reference::Result& right = expected[row];
        const char* const call = matches.at(row) != right.matches         ? "find"
                                 : masked.at(row) != right.masked         ? "mask"
                                 : counts.at(row) != right.matches.size() ? "count"
                                 : found.at(row) == right.matches.empty() ? "contains"
                                                                          : nullptr;
        if (call != nullptr) return call + (" in row " + std::to_string(row) + ": " + rows[row]);
    }
    return "";
}

}  // namespace tsheg::test
