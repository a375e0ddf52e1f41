// Several texts in one call, for C.
#include <algorithm>

#include "c_api/handles.hpp"
#include "tsheg/batch.hpp"

using namespace tsheg::c_api;

namespace {

template <typename Offset>
tsheg::Texts between_offsets(const tsheg_texts& texts, const Offset* offsets) {
    if (offsets[0] < 0 || !std::is_sorted(offsets, offsets + texts.count + 1))
        throw BadArgument{"the offsets of 'texts' must not be negative, and must never fall"};
    const char* const bytes = view(texts.bytes, offsets[texts.count], "texts->bytes").data();
    return {bytes, offsets, texts.count};
}

tsheg::Texts rows_of(const tsheg_texts* given) {
    const tsheg_texts& texts = *needed(given, "texts");
    const int layouts = (texts.rows != nullptr ? 1 : 0) + (texts.offsets32 != nullptr ? 1 : 0) +
                        (texts.offsets64 != nullptr ? 1 : 0);
    if (layouts != 1 && texts.count > 0)
        throw BadArgument{"'texts' must have exactly one of rows, offsets32 and offsets64"};
    if (texts.offsets32 != nullptr) return between_offsets(texts, texts.offsets32);
    if (texts.offsets64 != nullptr) return between_offsets(texts, texts.offsets64);
    return {texts.count, [&texts](size_t row) -> std::string_view {
                if (texts.sizes == nullptr) return needed(texts.rows[row], "texts->rows[]");
                return view(texts.rows[row], texts.sizes[row], "texts->rows[]");
            }};
}

tsheg::BatchFilter batch_for(const tsheg_filter* filter, const tsheg_options* options) {
    return tsheg::BatchFilter{unwrap(filter), reading_for(filter, options)};
}

// Stores what `search` gives for each row. The output is cleared first, so a failure leaves it so.
template <typename Result, typename Search>
tsheg_status give_each(const tsheg_texts* texts, Result* results, const char* argument,
                       const Search& search) {
    return guarded([&] {
        if (needed(texts, "texts")->count > 0)
            std::fill_n(needed(results, argument), texts->count, 0);
        const auto found = search(rows_of(texts));
        std::copy(found.begin(), found.end(), results);
    });
}

}  // namespace

tsheg_status tsheg_filter_contains_many(const tsheg_filter* filter, const tsheg_texts* texts,
                                        uint8_t* found) {
    return give_each(texts, found, "found", [&](const tsheg::Texts& rows) {
        return batch_for(filter, nullptr).contains(rows);
    });
}

tsheg_status tsheg_filter_count_many(const tsheg_filter* filter, const tsheg_texts* texts,
                                     size_t* counts) {
    return give_each(texts, counts, "counts", [&](const tsheg::Texts& rows) {
        return batch_for(filter, nullptr).count(rows);
    });
}

tsheg_status tsheg_filter_find_many(const tsheg_filter* filter, const tsheg_texts* texts,
                                    const tsheg_options* options, tsheg_on_row_seen on_seen,
                                    void* context) {
    return guarded([&] {
        needed(on_seen, "on_seen");
        const auto take = [&](size_t row, const tsheg::Match& match, const tsheg::Seen& seen) {
            const tsheg_seen both = to_seen(match, seen);
            return go_on(on_seen, row, &both, context);
        };
        batch_for(filter, options).find(rows_of(texts), take);
    });
}

tsheg_status tsheg_filter_mask_many(const tsheg_filter* filter, const tsheg_texts* texts,
                                    const tsheg_options* options, tsheg_text* masked,
                                    int64_t* offsets) {
    return give(masked, "masked", [&] {
        needed(offsets, "offsets");
        // They are stored at the end, since the caller may pass the offsets of `texts` again.
        std::vector<int64_t> ends{0};
        std::string bytes;
        const auto append = [&](size_t, std::string_view row, bool) {
            ends.push_back(static_cast<int64_t>(bytes.append(row).size()));
        };
        batch_for(filter, options).mask(rows_of(texts), or_defaults(options).settings.mask, append);
        const tsheg_text all = copy_out(bytes);
        std::ranges::copy(ends, offsets);
        return all;
    });
}
