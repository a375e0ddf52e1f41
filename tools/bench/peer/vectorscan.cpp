#include "vectorscan.hpp"

#include <stdexcept>
#include <string>
#include <vector>

namespace bench {

Vectorscan::Vectorscan(const tsheg::WordList& words, std::string_view suffix) {
    std::vector<std::string> literals(words.size());
    std::vector<const char*> starts;
    std::vector<std::size_t> sizes;
    std::vector<unsigned> ids;
    for (unsigned i = 0; i < words.size(); ++i) {
        literals[i].append(words.entry(i)).append(suffix);
        starts.push_back(literals[i].data());
        sizes.push_back(literals[i].size());
        ids.push_back(i);
    }
    hs_database_t* database = nullptr;
    hs_compile_error_t* error = nullptr;
    if (hs_compile_lit_multi(starts.data(), nullptr, ids.data(), sizes.data(),
                             static_cast<unsigned>(ids.size()), HS_MODE_BLOCK, nullptr, &database,
                             &error) != HS_SUCCESS) {
        const std::string message = error->message;
        hs_free_compile_error(error);
        throw std::runtime_error("Vectorscan cannot compile the list: " + message);
    }
    database_.reset(database, hs_free_database);
    hs_scratch_t* scratch = nullptr;
    if (hs_alloc_scratch(database, &scratch) != HS_SUCCESS)
        throw std::runtime_error("Vectorscan has no scratch space");
    scratch_.reset(scratch, hs_free_scratch);
}

std::size_t Vectorscan::count(std::string_view text) const {
    std::size_t count = 0;
    const auto on_match = [](unsigned, unsigned long long, unsigned long long, unsigned,
                             void* total) {
        ++*static_cast<std::size_t*>(total);
        return 0;
    };
    if (hs_scan(database_.get(), text.data(), static_cast<unsigned>(text.size()), 0, scratch_.get(),
                on_match, &count) != HS_SUCCESS) {
        throw std::runtime_error("Vectorscan's scan failed");
    }
    return count;
}

}  // namespace bench
