// Filters and their streams, for C.
#include "c_api/edge.hpp"
#include "c_api/handles.hpp"

using namespace tsheg::c_api;

namespace {

const tsheg::Filter& unwrap(const tsheg_filter* filter) { return needed(filter, "filter")->filter; }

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
        return new tsheg_filter{tsheg::Filter{needed(words, "words")->words,
                                              or_defaults(options).filter,
                                              allow != nullptr ? allow->words : tsheg::WordList{}}};
    });
}

tsheg_status tsheg_filter_contains(const tsheg_filter* filter, const char* text, size_t size,
                                   int* found) {
    return give(found, "found",
                [&] { return unwrap(filter).contains(view(text, size, "text")) ? 1 : 0; });
}

tsheg_status tsheg_filter_count(const tsheg_filter* filter, const char* text, size_t size,
                                size_t* count) {
    return give(count, "count", [&] { return unwrap(filter).count(view(text, size, "text")); });
}

tsheg_status tsheg_filter_find(const tsheg_filter* filter, const char* text, size_t size,
                               tsheg_on_match on_match, void* context) {
    return guarded(
        [&] { unwrap(filter).find(view(text, size, "text"), adapt(on_match, context)); });
}

tsheg_status tsheg_filter_mask(const tsheg_filter* filter, const char* text, size_t size,
                               const tsheg_options* options, tsheg_text* masked) {
    return give(masked, "masked", [&] {
        return copy_out(unwrap(filter).mask(view(text, size, "text"), or_defaults(options).mask));
    });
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

tsheg_status tsheg_find_stream_new(const tsheg_filter* filter, const tsheg_options* options,
                                   tsheg_find_stream** stream) {
    return give(stream, "stream", [&] {
        return new tsheg_find_stream{
            tsheg::FindStream{unwrap(filter), or_defaults(options).stream_encoding}};
    });
}

tsheg_status tsheg_find_stream_feed(tsheg_find_stream* stream, const char* piece, size_t size,
                                    tsheg_on_match on_match, void* context) {
    return guarded([&] {
        needed(stream, "stream")->stream.feed(view(piece, size, "piece"), adapt(on_match, context));
    });
}

tsheg_status tsheg_find_stream_finish(tsheg_find_stream* stream, tsheg_on_match on_match,
                                      void* context) {
    return guarded([&] { needed(stream, "stream")->stream.finish(adapt(on_match, context)); });
}

void tsheg_find_stream_free(tsheg_find_stream* stream) { delete stream; }

tsheg_status tsheg_mask_stream_new(const tsheg_filter* filter, const tsheg_options* options,
                                   tsheg_mask_stream** stream) {
    return give(stream, "stream", [&] {
        const tsheg_options& chosen = or_defaults(options);
        return new tsheg_mask_stream{
            tsheg::MaskStream{unwrap(filter), chosen.mask, chosen.stream_encoding}};
    });
}

tsheg_status tsheg_mask_stream_feed(tsheg_mask_stream* stream, const char* piece, size_t size,
                                    tsheg_text* masked) {
    return give(masked, "masked", [&] {
        return copy_out(needed(stream, "stream")->stream.feed(view(piece, size, "piece")));
    });
}

tsheg_status tsheg_mask_stream_finish(tsheg_mask_stream* stream, tsheg_text* masked) {
    return give(masked, "masked",
                [&] { return copy_out(needed(stream, "stream")->stream.finish()); });
}

void tsheg_mask_stream_free(tsheg_mask_stream* stream) { delete stream; }
