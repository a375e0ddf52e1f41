// Vectorscan, the open fork of Hyperscan, searching for a list's entries as plain bytes.
#pragma once

#include <hs.h>

#include <memory>
#include <string_view>

#include "tsheg/word_list.hpp"

namespace bench {

class Vectorscan {
public:
    /// Looks for each entry with `suffix` after it.
    Vectorscan(const tsheg::WordList& words, std::string_view suffix);

    std::size_t count(std::string_view text) const;

private:
    std::shared_ptr<hs_database_t> database_;
    std::shared_ptr<hs_scratch_t> scratch_;
};

}  // namespace bench
