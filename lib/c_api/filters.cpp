// Filters and their calls on whole texts, for C.
#include "c_api/edge.hpp"
#include "c_api/handles.hpp"
#include "tsheg/records.hpp"

using namespace tsheg::c_api;

namespace {

// Nothing if the text is plain, so that its calls pay nothing for markup.
std::optional<tsheg::MarkupFilter> with_markup(const tsheg::Filter& filter,
                                               tsheg::Reading reading) {
    if (reading.markup == tsheg::Markup::none) return std::nullopt;
    return tsheg::MarkupFilter{filter, std::move(reading)};
}

// Calls `search` with the MarkupFilter if there is one, and else with the Filter.
template <typename Search>
auto on_text(const tsheg_filter* filter, const Search& search) {
    return needed(filter, "filter")->marked ? search(*filter->marked) : search(filter->filter);
}

tsheg_status copy_records(const tsheg_filter* filter, tsheg::Matching matching, const char* text,
                          size_t size, const tsheg_options* options, tsheg_text* records) {
    return give(records, "records", [&] {
        tsheg::RecordStream stream{unwrap(filter), matching, tsheg::Encoding::utf8,
                                   reading_for(filter, options)};
        std::string copied;
        const tsheg::OnOutput append = [&](std::string_view part) { copied += part; };
        stream.feed_to(view(text, size, "text"), append);
        stream.finish_to(append);
        return copy_out(copied);
    });
}

size_t checked_entry(const tsheg_filter* filter, size_t entry) {
    const size_t size = unwrap(filter).words().size();
    if (entry >= size) {
        throw BadArgument{"there is no entry " + std::to_string(entry) + "; the list has " +
                          std::to_string(size) + ", counted from 0"};
    }
    return entry;
}

}  // namespace

tsheg_status tsheg_filter_new(const tsheg_list* words, const tsheg_list* allow,
                              const tsheg_options* options, tsheg_filter** filter) {
    return give(filter, "filter", [&] {
        const tsheg_options& chosen = or_defaults(options);
        const tsheg::WordList allowed = allow != nullptr ? allow->words : tsheg::WordList{};
        const tsheg::Filter built{needed(words, "words")->words, chosen.settings.filter, allowed};
        return new tsheg_filter{built, allowed, chosen,
                                with_markup(built, reading_of(chosen.settings.input))};
    });
}

tsheg_status tsheg_filter_contains(const tsheg_filter* filter, const char* text, size_t size,
                                   int* found) {
    return give(found, "found", [&] {
        return on_text(filter, [&](const auto& any) {
            return any.contains(view(text, size, "text")) ? 1 : 0;
        });
    });
}

tsheg_status tsheg_filter_count(const tsheg_filter* filter, const char* text, size_t size,
                                size_t* count) {
    return give(count, "count", [&] {
        return on_text(filter,
                       [&](const auto& any) { return any.count(view(text, size, "text")); });
    });
}

tsheg_status tsheg_filter_find(const tsheg_filter* filter, const char* text, size_t size,
                               tsheg_on_match on_match, void* context) {
    return guarded([&] {
        const std::string_view bytes = view(text, size, "text");
        const tsheg::OnMatch take = adapt(on_match, context);
        if (!needed(filter, "filter")->marked) return filter->filter.find(bytes, take);
        filter->marked->find(
            bytes, [&](const tsheg::Match& match, const tsheg::Seen&) { return take(match); });
    });
}

tsheg_status tsheg_filter_find_seen(const tsheg_filter* filter, const char* text, size_t size,
                                    const tsheg_options* options, tsheg_on_seen on_seen,
                                    void* context) {
    return guarded([&] {
        const tsheg::MarkupFilter marked{unwrap(filter), reading_for(filter, options)};
        marked.find(view(text, size, "text"), adapt(on_seen, context));
    });
}

tsheg_status tsheg_filter_mask(const tsheg_filter* filter, const char* text, size_t size,
                               const tsheg_options* options, tsheg_text* masked) {
    return give(masked, "masked", [&] {
        const std::string_view bytes = view(text, size, "text");
        const tsheg::Mask& mask = or_defaults(options).settings.mask;
        if (!or_defaults(options).sets_reading)
            return copy_out(
                on_text(filter, [&](const auto& any) { return any.mask(bytes, mask); }));
        return copy_out(
            tsheg::MarkupFilter{unwrap(filter), reading_for(filter, options)}.mask(bytes, mask));
    });
}

tsheg_status tsheg_filter_keep(const tsheg_filter* filter, const char* text, size_t size,
                               const tsheg_options* options, tsheg_text* records) {
    return copy_records(filter, tsheg::Matching::keep, text, size, options, records);
}

tsheg_status tsheg_filter_drop(const tsheg_filter* filter, const char* text, size_t size,
                               const tsheg_options* options, tsheg_text* records) {
    return copy_records(filter, tsheg::Matching::drop, text, size, options, records);
}

tsheg_status tsheg_filter_entry(const tsheg_filter* filter, size_t entry, const char** bytes,
                                size_t* size) {
    if (size != nullptr) *size = 0;
    return give(bytes, "bytes", [&] {
        const std::string_view written = unwrap(filter).words().entry(checked_entry(filter, entry));
        *needed(size, "size") = written.size();
        return written.data();
    });
}

tsheg_status tsheg_filter_tags(const tsheg_filter* filter, size_t entry, tsheg_on_string on_tag,
                               void* context) {
    return guarded([&] {
        hand_over(unwrap(filter).tags(checked_entry(filter, entry)), needed(on_tag, "on_tag"),
                  context);
    });
}

void tsheg_filter_free(tsheg_filter* filter) { delete filter; }
