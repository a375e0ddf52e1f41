// Memory runs out at each allocation in turn, and the C interface must say so.
#include <cstdlib>
#include <new>
#include <utility>

#include "c_api/helpers.hpp"

namespace {

// The allocation that takes this from 1 to 0 fails.
thread_local std::size_t allocations_left = 0;

void* allocate(std::size_t size) {
    const bool starved = allocations_left > 0 && --allocations_left == 0;
    void* const block = starved ? nullptr : std::malloc(size + 1);
    if (block == nullptr) throw std::bad_alloc{};
    return block;
}

// Not inlined, or GCC takes `free` after `new` for a mistake.
[[gnu::noinline]] void release(void* block) { std::free(block); }

// Loads a list, builds a filter and masks a text.
tsheg_status mask_from_scratch(const tsheg_options* options) {
    constexpr std::string_view words = "ཉི་མ\tsky\nfree money\tspam\n";
    constexpr std::string_view text = "{\"t\": \"ཉི་མའི་འོད། FREE money!\"}";
    tsheg_list* list = nullptr;
    tsheg_filter* filter = nullptr;
    tsheg_text masked{};
    tsheg_status status = tsheg_list_parse(words.data(), words.size(), "list", options, &list);
    if (status == TSHEG_OK) status = tsheg_list_add(list, "ham", 3, nullptr, 0);
    if (status == TSHEG_OK) status = tsheg_list_add_wylie(list, "chu", 3, nullptr, 0);
    if (status == TSHEG_OK) status = tsheg_filter_new(list, nullptr, options, &filter);
    if (status == TSHEG_OK) {
        status = tsheg_filter_mask(filter, text.data(), text.size(), options, &masked);
    }
    tsheg_text_free(&masked);
    tsheg_filter_free(filter);
    tsheg_list_free(list);
    return status;
}

}  // namespace

// A sanitizer has its own of each, so all that pair up are replaced together.
void* operator new(std::size_t size) { return allocate(size); }
void* operator new(std::size_t size, const std::nothrow_t&) noexcept {
    return std::malloc(size + 1);
}
void operator delete(void* block) noexcept { release(block); }
void operator delete(void* block, std::size_t) noexcept { release(block); }

BOOST_FIXTURE_TEST_CASE(lack_of_memory_has_its_own_status_wherever_it_strikes, Handles) {
    set("markup", "json");
    ok(mask_from_scratch(options));  // The tables that last for the process are made now.
    std::size_t failures = 0;
    for (bool reached = true; reached;) {
        allocations_left = failures + 1;
        const tsheg_status status = mask_from_scratch(options);
        reached = std::exchange(allocations_left, 0) == 0;
        // An allocation that only saves space may fail without harm.
        if (status != TSHEG_OK) fails(status, TSHEG_ERROR_MEMORY, "memory");
        failures += reached;
    }
    BOOST_CHECK_GT(failures, 20U);
}
