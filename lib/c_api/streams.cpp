// Streams, for C. Each is a Search that is fed. A Search is told once where its results go, but a C
// caller names a callback or a tsheg_text in each call, so the handle stands between them.
#include <utility>

#include "c_api/handles.hpp"

using namespace tsheg::c_api;
using tsheg::Search;

struct tsheg_find_stream {
    std::optional<Search> search;
    tsheg::OnFound take;  // that of the call in progress
    bool stopped = false;
};

struct tsheg_mask_stream {
    std::optional<Search> search;
    std::string output;
};

struct tsheg_record_stream : tsheg_mask_stream {};

namespace {

using Piece = std::optional<std::string_view>;  // nothing at the end of the text

// Unlike a file, a stream is in UTF-8 unless its options say otherwise.
tsheg::InputOptions for_stream(tsheg::InputOptions input, const tsheg_options* options) {
    if (!or_defaults(options).given.contains("encoding")) input.encoding = tsheg::Encoding::utf8;
    return input;
}

// `make(on_found)` gives the Search.
template <typename Make>
tsheg_status start_finding(tsheg_find_stream** stream, const Make& make) {
    return give(stream, "stream", [&] {
        auto handle = std::make_unique<tsheg_find_stream>();
        handle->search = make([self = handle.get()](const tsheg::Found& found) {
            self->stopped = self->stopped || !self->take(found);
            return !self->stopped;
        });
        return handle.release();
    });
}

// `make(filter, output, input_options)` gives the Search.
template <typename Handle, typename Make>
tsheg_status start_writing(const tsheg_filter* filter, const tsheg_options* options,
                           Handle** stream, const Make& make) {
    return give(stream, "stream", [&] {
        auto handle = std::make_unique<Handle>();
        const auto append = [self = handle.get()](std::string_view part) { self->output += part; };
        handle->search = make(unwrap(filter), tsheg::Output::to(append),
                              for_stream(input_for(filter, options), options));
        return handle.release();
    });
}

void pass(Search& search, const Piece& piece) {
    if (piece) {
        search.feed(*piece);
    } else {
        search.finish();
    }
}

void find_in(tsheg_find_stream* stream, const Piece& piece, tsheg_on_match on_match,
             void* context) {
    needed(stream, "stream")->take = adapt(on_match, context);
    pass(*stream->search, piece);
}

void find_in(tsheg_find_stream* stream, const Piece& piece, tsheg_on_seen on_seen, void* context) {
    needed(stream, "stream")->take = [callback = needed(on_seen, "on_seen"),
                                      context](const tsheg::Found& found) {
        return hand_over(found, callback, context);
    };
    pass(*stream->search, piece);
}

tsheg_text output_of(tsheg_mask_stream* stream, const Piece& piece) {
    needed(stream, "stream")->output.clear();
    pass(*stream->search, piece);
    return copy_out(stream->output);
}

}  // namespace

tsheg_status tsheg_find_stream_new(const tsheg_filter* filter, const tsheg_options* options,
                                   tsheg_find_stream** stream) {
    return start_finding(stream, [&](const tsheg::OnFound& on_found) {
        return Search::find(unwrap(filter), on_found,
                            for_stream(input_for(filter, options), options));
    });
}

tsheg_status tsheg_find_stream_new_words(const tsheg_options* options, tsheg_find_stream** stream) {
    return start_finding(stream, [&](const tsheg::OnFound& on_word) {
        return Search::words(on_word, for_stream(or_defaults(options).settings.input, options));
    });
}

tsheg_status tsheg_find_stream_feed(tsheg_find_stream* stream, const char* piece, size_t size,
                                    tsheg_on_match on_match, void* context) {
    return guarded([&] { find_in(stream, view(piece, size, "piece"), on_match, context); });
}

tsheg_status tsheg_find_stream_finish(tsheg_find_stream* stream, tsheg_on_match on_match,
                                      void* context) {
    return guarded([&] { find_in(stream, std::nullopt, on_match, context); });
}

tsheg_status tsheg_find_stream_feed_seen(tsheg_find_stream* stream, const char* piece, size_t size,
                                         tsheg_on_seen on_seen, void* context) {
    return guarded([&] { find_in(stream, view(piece, size, "piece"), on_seen, context); });
}

tsheg_status tsheg_find_stream_finish_seen(tsheg_find_stream* stream, tsheg_on_seen on_seen,
                                           void* context) {
    return guarded([&] { find_in(stream, std::nullopt, on_seen, context); });
}

void tsheg_find_stream_free(tsheg_find_stream* stream) { delete stream; }

tsheg_status tsheg_mask_stream_new(const tsheg_filter* filter, const tsheg_options* options,
                                   tsheg_mask_stream** stream) {
    return start_writing(filter, options, stream, [&](const auto& built, const auto&... rest) {
        return Search::mask(built, or_defaults(options).settings.mask, rest...);
    });
}

tsheg_status tsheg_mask_stream_feed(tsheg_mask_stream* stream, const char* piece, size_t size,
                                    tsheg_text* masked) {
    return give(masked, "masked", [&] { return output_of(stream, view(piece, size, "piece")); });
}

tsheg_status tsheg_mask_stream_finish(tsheg_mask_stream* stream, tsheg_text* masked) {
    return give(masked, "masked", [&] { return output_of(stream, std::nullopt); });
}

void tsheg_mask_stream_free(tsheg_mask_stream* stream) { delete stream; }

tsheg_status tsheg_record_stream_new_keep(const tsheg_filter* filter, const tsheg_options* options,
                                          tsheg_record_stream** stream) {
    return start_writing(filter, options, stream, Search::keep);
}

tsheg_status tsheg_record_stream_new_drop(const tsheg_filter* filter, const tsheg_options* options,
                                          tsheg_record_stream** stream) {
    return start_writing(filter, options, stream, Search::drop);
}

tsheg_status tsheg_record_stream_feed(tsheg_record_stream* stream, const char* piece, size_t size,
                                      tsheg_text* records) {
    return give(records, "records", [&] { return output_of(stream, view(piece, size, "piece")); });
}

tsheg_status tsheg_record_stream_finish(tsheg_record_stream* stream, tsheg_text* records) {
    return give(records, "records", [&] { return output_of(stream, std::nullopt); });
}

void tsheg_record_stream_free(tsheg_record_stream* stream) { delete stream; }
