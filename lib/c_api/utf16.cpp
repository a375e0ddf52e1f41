// Whole texts in UTF-16, for C.
#include <algorithm>

#include "c_api/handles.hpp"

using namespace tsheg::c_api;

namespace {

std::u16string_view units_of(const uint16_t* text, size_t size) {
    if (size == 0) return {};
    return {reinterpret_cast<const char16_t*>(needed(text, "text")), size};
}

// To read a text as plain where a markup was asked for would miss words in silence.
const tsheg::Filter& plain_filter(const tsheg_filter* filter,
                                  const tsheg_options* options = nullptr) {
    const bool has_markup = or_defaults(options).sets_reading
                                ? reading_for(filter, options).markup != tsheg::Markup::none
                                : needed(filter, "filter")->marked.has_value();
    if (has_markup) {
        throw tsheg::Error{
            "the calls for UTF-16 take plain text, but a markup is set. Use a stream, and give it "
            "the option encoding."};
    }
    return filter->filter;
}

}  // namespace

tsheg_status tsheg_filter_contains_utf16(const tsheg_filter* filter, const uint16_t* text,
                                         size_t size, int* found) {
    return give(found, "found",
                [&] { return plain_filter(filter).contains_utf16(units_of(text, size)) ? 1 : 0; });
}

tsheg_status tsheg_filter_count_utf16(const tsheg_filter* filter, const uint16_t* text, size_t size,
                                      size_t* count) {
    return give(count, "count",
                [&] { return plain_filter(filter).count_utf16(units_of(text, size)); });
}

tsheg_status tsheg_filter_find_utf16(const tsheg_filter* filter, const uint16_t* text, size_t size,
                                     tsheg_on_match on_match, void* context) {
    return guarded(
        [&] { plain_filter(filter).find_utf16(units_of(text, size), adapt(on_match, context)); });
}

tsheg_status tsheg_filter_mask_utf16(const tsheg_filter* filter, const uint16_t* text, size_t size,
                                     const tsheg_options* options, tsheg_text_utf16* masked) {
    return give(masked, "masked", [&] {
        const std::u16string units =
            plain_filter(filter, options)
                .mask_utf16(units_of(text, size), or_defaults(options).settings.mask);
        auto* const data = new uint16_t[units.size() + 1];
        *std::copy(units.begin(), units.end(), data) = 0;
        return tsheg_text_utf16{data, units.size()};
    });
}

void tsheg_text_utf16_free(tsheg_text_utf16* text) {
    if (text == nullptr) return;
    delete[] text->data;
    *text = {};
}
