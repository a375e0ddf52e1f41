// The streams that take a Reading.
#include "filter/run/stream.hpp"
#include "markup/guess.hpp"
#include "markup/run/markup_masker.hpp"

namespace tsheg {
namespace detail {
namespace {

class MarkupFindState final : public FindState {
public:
    MarkupFindState(const Filter& filter, Encoding encoding, Reading reading)
        : filter_(filter),
          reading_(std::move(reading)),
          search_(filter_, Want::selected, encoding, reading_) {}

private:
    Progress scan(const Source& source, bool last) override {
        PassageReader& reader = search_.reader();
        const bool going = search_.scan(source, last, [&](std::span<const Match> matches) {
            return std::ranges::all_of(matches, [&](const Match& match) {
                seen_ = match;
                return report(search_.stored(match));
            });
        });
        if (!going) return {false, source.end(), source.end()};
        const std::size_t raw = search_.raw_settled();
        return {true, reader.view().stored_offset(raw), reader.release(raw)};
    }

    Seen see(const Source& /*source*/, const Match& /*match*/) override {
        return search_.see(seen_);
    }

    std::string_view cite() override { return search_.leaf().label_at(seen_.begin); }

    const Filter filter_;
    const Reading reading_;
    PassageSearch search_;
    Match seen_{};  // the match that is being reported, in the passages
};

class MarkupMaskState final : public MaskState {
public:
    MarkupMaskState(const Filter& filter, Mask mask, Encoding encoding, Reading reading)
        : filter_(filter),
          mask_(std::move(mask)),
          reading_(std::move(reading)),
          masker_(filter_, mask_, encoding, reading_) {}

private:
    std::size_t scan(const Source& source, bool last, std::string& out,
                     const OnOutput& on_output) override {
        masker_.scan(source, last, out, on_output);
        return masker_.release();
    }

    const Filter filter_;
    const Mask mask_;
    const Reading reading_;
    MarkupMasker masker_;
};

}  // namespace
}  // namespace detail

FindStream::FindStream(const Filter& filter, Encoding encoding, const Reading& reading) {
    check_reading(reading);
    state_ = detail::is_plain(reading) && reading.context == 0
                 ? detail::plain_find_state(filter, encoding)
                 : std::make_unique<detail::MarkupFindState>(filter, encoding, reading);
}

MaskStream::MaskStream(const Filter& filter, const Mask& mask, Encoding encoding,
                       const Reading& reading) {
    check_reading(reading);
    state_ = detail::is_plain(reading)
                 ? detail::plain_mask_state(filter, mask, encoding)
                 : std::make_unique<detail::MarkupMaskState>(filter, mask, encoding, reading);
}

}  // namespace tsheg
