#include "filter/run/stream.hpp"

#include <exception>

#include "filter/run/masker.hpp"

namespace tsheg {
namespace detail {
namespace {

class PlainFindState final : public FindState {
public:
    // It makes no copy of the text, so it has no use for slices, whose ends cost time.
    PlainFindState(const Filter& filter, Encoding encoding)
        : FindState(SIZE_MAX),
          filter_(filter),
          scanner_(Plan::of(filter_), encoding, Want::selected) {}

private:
    Progress scan(const Source& source, bool last) override {
        const bool going = scanner_.scan(source, last, [this](std::span<const Match> matches) {
            return std::ranges::all_of(matches, [this](const Match& one) { return report(one); });
        });
        const std::size_t settled = going ? scanner_.settled() : source.end();
        return {going, settled, settled};
    }

    Seen see(const Source& source, const Match& match) override {
        const std::string_view bytes = source.between(match.begin, match.end);
        const Encoding encoding = scanner_.reader().encoding();
        if (encoding == Encoding::utf8) return {{}, bytes, {}};
        return {{}, converted_ = to_utf8(bytes, encoding), {}};
    }

    const Filter filter_;
    Scanner scanner_;
    std::string converted_;
};

class PlainMaskState final : public MaskState {
public:
    PlainMaskState(const Filter& filter, Mask mask, Encoding encoding)
        : filter_(filter), mask_(std::move(mask)), masker_(Plan::of(filter_), mask_, encoding) {}

private:
    std::size_t scan(const Source& source, bool last, std::string& out,
                     const OnOutput& on_output) override {
        masker_.scan(source, last, out, on_output);
        return masker_.settled();
    }

    const Filter filter_;
    const Mask mask_;
    Masker masker_;
};

}  // namespace

void FindState::feed(std::string_view piece, bool last, const OnMatch& on_match) {
    // A throw stops the search, but the backlog must not see it: later calls are no fault.
    std::exception_ptr thrown;
    on_match_ = &on_match;
    backlog_.feed(piece, last, [&](const Source& source, bool ends) {
        fed_ = source.end();
        if (stopped_) return fed_;
        source_ = source;
        Progress progress{false, fed_, fed_};
        try {
            progress = scan(source, ends);
        } catch (...) {
            thrown = std::current_exception();
        }
        match_ = nullptr;
        stopped_ = !progress.going;
        settled_ = progress.settled;
        return progress.needed;
    });
    if (thrown) std::rethrow_exception(thrown);
}

Seen FindState::seen() {
    if (match_ == nullptr) throw Error("there is no match to see. Call seen() from on_match.");
    return see(source_, *match_);
}

std::string_view FindState::folio() {
    if (match_ == nullptr) throw Error("there is no match to cite. Call folio() from on_match.");
    return cite();
}

std::string MaskState::feed(std::string_view piece, bool last, const OnOutput& on_output) {
    std::string out = std::move(spare_);
    out.clear();
    // Room for what was held back, as a rule.
    if (!on_output) out.reserve(piece.size() + piece.size() / 16);
    backlog_.feed(piece, last, [&](const Source& source, bool ends) {
        return scan(source, ends, out, on_output);
    });
    if (!on_output) return out;
    if (!out.empty()) on_output(out);
    spare_ = std::move(out);
    return {};
}

std::unique_ptr<FindState> plain_find_state(const Filter& filter, Encoding encoding) {
    return std::make_unique<PlainFindState>(filter, encoding);
}

std::unique_ptr<MaskState> plain_mask_state(const Filter& filter, const Mask& mask,
                                            Encoding encoding) {
    return std::make_unique<PlainMaskState>(filter, mask, encoding);
}

}  // namespace detail

FindStream::FindStream(const Filter& filter, Encoding encoding)
    : state_(detail::plain_find_state(filter, encoding)) {}
FindStream::FindStream(FindStream&& other) noexcept = default;
FindStream& FindStream::operator=(FindStream&& other) noexcept = default;
FindStream::~FindStream() = default;

void FindStream::feed(std::string_view piece, const OnMatch& on_match) {
    state_->feed(piece, false, on_match);
}

void FindStream::finish(const OnMatch& on_match) { state_->feed({}, true, on_match); }

std::size_t FindStream::settled() const { return state_->settled(); }

Seen FindStream::seen() const { return state_->seen(); }

std::string_view FindStream::folio() const { return state_->folio(); }

MaskStream::MaskStream(const Filter& filter, const Mask& mask, Encoding encoding)
    : state_(detail::plain_mask_state(filter, mask, encoding)) {}
MaskStream::MaskStream(MaskStream&& other) noexcept = default;
MaskStream& MaskStream::operator=(MaskStream&& other) noexcept = default;
MaskStream::~MaskStream() = default;

std::string MaskStream::feed(std::string_view piece) { return state_->feed(piece, false, {}); }

std::string MaskStream::finish() { return state_->feed({}, true, {}); }

void MaskStream::feed_to(std::string_view piece, const OnOutput& on_output) {
    state_->feed(piece, false, on_output);
}

void MaskStream::finish_to(const OnOutput& on_output) { state_->feed({}, true, on_output); }

}  // namespace tsheg
