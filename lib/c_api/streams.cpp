// Streams, for C.
#include "c_api/edge.hpp"
#include "c_api/handles.hpp"
#include "tsheg/records.hpp"
#include "tsheg/stream.hpp"

using namespace tsheg::c_api;

struct tsheg_find_stream {
    tsheg::FindStream stream;
    Watcher watcher;
};

struct tsheg_mask_stream {
    tsheg::MaskStream stream;
    Watcher watcher;
};

struct tsheg_record_stream {
    tsheg::RecordStream stream;
    Watcher watcher;
};

namespace {

// `extra` is what the stream's constructor takes between the filter and the encoding.
template <typename Handle, typename... Extra>
Handle* start(const tsheg_filter* filter, const tsheg_options* options, const Extra&... extra) {
    const TextOptions text = text_options(filter, options);
    const tsheg::Encoding encoding = or_defaults(options).encoding;
    return new Handle{{filter->filter, extra..., encoding, text.reading()},
                      {filter->filter.words(), encoding, text}};
}

// `take` is the stream's callback for matches or for output.
template <typename Handle, typename Feed, typename Take>
void feed(Handle* handle, Feed feed_stream, const char* piece, size_t size, const Take& take) {
    const std::string_view bytes = view(piece, size, "piece");
    (needed(handle, "stream")->stream.*feed_stream)(bytes, take);
    handle->watcher.feed(bytes);
}

template <typename Handle, typename Finish, typename Take>
void finish(Handle* handle, Finish finish_stream, const Take& take) {
    (needed(handle, "stream")->stream.*finish_stream)(take);
    handle->watcher.finish();
}

tsheg::OnMatch with_seen(const tsheg_find_stream* stream, tsheg_on_seen on_seen, void* context) {
    return [stream, take = adapt(on_seen, context)](const tsheg::Match& match) {
        return take(match, stream->stream.seen());
    };
}

// Gives the caller all that `write` hands to its callback.
template <typename Write>
tsheg_status give_output(tsheg_text* output, const char* argument, const Write& write) {
    return give(output, argument, [&] {
        std::string bytes;
        write([&](std::string_view part) { bytes += part; });
        return copy_out(bytes);
    });
}

tsheg_status copy_records(const tsheg_filter* filter, tsheg::Matching matching, const char* text,
                          size_t size, const tsheg_options* options, tsheg_text* records) {
    return give_output(records, "records", [&](const tsheg::OnOutput& take) {
        tsheg::RecordStream stream{unwrap(filter), matching, tsheg::Encoding::utf8,
                                   text_options(filter, options).reading()};
        stream.feed_to(view(text, size, "text"), take);
        stream.finish_to(take);
    });
}

}  // namespace

tsheg_status tsheg_find_stream_new(const tsheg_filter* filter, const tsheg_options* options,
                                   tsheg_find_stream** stream) {
    return give(stream, "stream", [&] { return start<tsheg_find_stream>(filter, options); });
}

tsheg_status tsheg_find_stream_feed(tsheg_find_stream* stream, const char* piece, size_t size,
                                    tsheg_on_match on_match, void* context) {
    return guarded(
        [&] { feed(stream, &tsheg::FindStream::feed, piece, size, adapt(on_match, context)); });
}

tsheg_status tsheg_find_stream_finish(tsheg_find_stream* stream, tsheg_on_match on_match,
                                      void* context) {
    return guarded([&] { finish(stream, &tsheg::FindStream::finish, adapt(on_match, context)); });
}

tsheg_status tsheg_find_stream_feed_seen(tsheg_find_stream* stream, const char* piece, size_t size,
                                         tsheg_on_seen on_seen, void* context) {
    return guarded([&] {
        feed(stream, &tsheg::FindStream::feed, piece, size, with_seen(stream, on_seen, context));
    });
}

tsheg_status tsheg_find_stream_finish_seen(tsheg_find_stream* stream, tsheg_on_seen on_seen,
                                           void* context) {
    return guarded(
        [&] { finish(stream, &tsheg::FindStream::finish, with_seen(stream, on_seen, context)); });
}

void tsheg_find_stream_free(tsheg_find_stream* stream) { delete stream; }

tsheg_status tsheg_mask_stream_new(const tsheg_filter* filter, const tsheg_options* options,
                                   tsheg_mask_stream** stream) {
    return give(stream, "stream", [&] {
        return start<tsheg_mask_stream>(filter, options, or_defaults(options).mask);
    });
}

tsheg_status tsheg_mask_stream_feed(tsheg_mask_stream* stream, const char* piece, size_t size,
                                    tsheg_text* masked) {
    return give_output(masked, "masked", [&](const tsheg::OnOutput& take) {
        feed(stream, &tsheg::MaskStream::feed_to, piece, size, take);
    });
}

tsheg_status tsheg_mask_stream_finish(tsheg_mask_stream* stream, tsheg_text* masked) {
    return give_output(masked, "masked", [&](const tsheg::OnOutput& take) {
        finish(stream, &tsheg::MaskStream::finish_to, take);
    });
}

void tsheg_mask_stream_free(tsheg_mask_stream* stream) { delete stream; }

tsheg_status tsheg_record_stream_new_keep(const tsheg_filter* filter, const tsheg_options* options,
                                          tsheg_record_stream** stream) {
    return give(stream, "stream",
                [&] { return start<tsheg_record_stream>(filter, options, tsheg::Matching::keep); });
}

tsheg_status tsheg_record_stream_new_drop(const tsheg_filter* filter, const tsheg_options* options,
                                          tsheg_record_stream** stream) {
    return give(stream, "stream",
                [&] { return start<tsheg_record_stream>(filter, options, tsheg::Matching::drop); });
}

tsheg_status tsheg_record_stream_feed(tsheg_record_stream* stream, const char* piece, size_t size,
                                      tsheg_text* records) {
    return give_output(records, "records", [&](const tsheg::OnOutput& take) {
        feed(stream, &tsheg::RecordStream::feed_to, piece, size, take);
    });
}

tsheg_status tsheg_record_stream_finish(tsheg_record_stream* stream, tsheg_text* records) {
    return give_output(records, "records", [&](const tsheg::OnOutput& take) {
        finish(stream, &tsheg::RecordStream::finish_to, take);
    });
}

void tsheg_record_stream_free(tsheg_record_stream* stream) { delete stream; }

tsheg_status tsheg_filter_keep(const tsheg_filter* filter, const char* text, size_t size,
                               const tsheg_options* options, tsheg_text* records) {
    return copy_records(filter, tsheg::Matching::keep, text, size, options, records);
}

tsheg_status tsheg_filter_drop(const tsheg_filter* filter, const char* text, size_t size,
                               const tsheg_options* options, tsheg_text* records) {
    return copy_records(filter, tsheg::Matching::drop, text, size, options, records);
}
