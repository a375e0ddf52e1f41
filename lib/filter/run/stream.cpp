#include "tsheg/stream.hpp"

#include "filter/run/masker.hpp"
#include "filter/run/scanner.hpp"
#include "tsheg/error.hpp"

namespace tsheg {
namespace {

using detail::Plan;
using detail::Source;

// Joins each piece to the bytes that are not settled yet.
class Backlog {
public:
    /// Calls `scan(source, last)` for each slice of `piece`. It returns the offset that is settled.
    template <class Scan>
    void feed(std::string_view piece, bool last, Scan scan) {
        if (finished_) throw Error("the stream is finished. Start another for the next text.");
        finished_ = last;
        do {
            const std::string_view slice = piece.substr(0, kSliceBytes);
            piece.remove_prefix(slice.size());
            bytes_ += slice;
            const std::size_t spent = scan(Source{bytes_, first_}, last) - first_;
            // Waiting until half is spent keeps the copying linear with tiny pieces.
            if (spent > bytes_.size() / 2) {
                bytes_.erase(0, spent);
                first_ += spent;
            }
        } while (!piece.empty());
    }

private:
    static constexpr std::size_t kSliceBytes = 32768;

    std::string bytes_;
    std::size_t first_ = 0;
    bool finished_ = false;
};

}  // namespace

struct FindStream::State {
    State(const Filter& source, Encoding encoding)
        : filter(source), scanner(Plan::of(filter), encoding, detail::Want::selected) {}

    void feed(std::string_view piece, bool last, const OnMatch& on_match) {
        backlog.feed(piece, last, [&](const Source& source, bool ends) {
            // It stays stopped if `on_match` throws.
            if (!std::exchange(stopped, true))
                stopped = !scanner.scan(source, ends, detail::one_by_one(on_match));
            settled = stopped ? source.end() : scanner.settled();
            return settled;
        });
    }

    const Filter filter;
    detail::Scanner scanner;
    Backlog backlog;
    std::size_t settled = 0;
    bool stopped = false;
};

FindStream::FindStream(const Filter& filter, Encoding encoding)
    : state_(std::make_unique<State>(filter, encoding)) {}
FindStream::FindStream(FindStream&& other) noexcept = default;
FindStream& FindStream::operator=(FindStream&& other) noexcept = default;
FindStream::~FindStream() = default;

void FindStream::feed(std::string_view piece, const OnMatch& on_match) {
    state_->feed(piece, false, on_match);
}

void FindStream::finish(const OnMatch& on_match) { state_->feed({}, true, on_match); }

std::size_t FindStream::settled() const { return state_->settled; }

struct MaskStream::State {
    State(const Filter& source, Mask style, Encoding encoding)
        : filter(source), mask(std::move(style)), masker(Plan::of(filter), mask, encoding) {}

    std::string feed(std::string_view piece, bool last) {
        std::string out;
        out.reserve(piece.size() + piece.size() / 16);  // room for what was held back, as a rule
        backlog.feed(piece, last, [&](const Source& source, bool ends) {
            masker.scan(source, ends, out);
            return masker.settled();
        });
        return out;
    }

    const Filter filter;
    const Mask mask;
    detail::Masker masker;
    Backlog backlog;
};

MaskStream::MaskStream(const Filter& filter, const Mask& mask, Encoding encoding)
    : state_(std::make_unique<State>(filter, mask, encoding)) {}
MaskStream::MaskStream(MaskStream&& other) noexcept = default;
MaskStream& MaskStream::operator=(MaskStream&& other) noexcept = default;
MaskStream::~MaskStream() = default;

std::string MaskStream::feed(std::string_view piece) { return state_->feed(piece, false); }

std::string MaskStream::finish() { return state_->feed({}, true); }

}  // namespace tsheg
