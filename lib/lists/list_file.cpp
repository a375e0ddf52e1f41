#include "lists/list_file.hpp"

#include <utility>

#include "lists/limits.hpp"
#include "lists/list_parser.hpp"
#include "lists/workbook.hpp"
#include "packed/packing.hpp"
#include "packed/stored_file.hpp"

namespace tsheg::detail {
namespace {

constexpr std::size_t kReadBytes = std::size_t{64} << 10;

// The bytes of a file, unpacked if it is packed. The first of them can be looked at beforehand.
class ListBytes {
public:
    ListBytes(const ReadBytes& read, const Complaints& complaints)
        : read_{read}, complaints_{complaints} {
        read_more();
        if (const Packing packing = packing_of(stored_); packing != Packing::none)
            unpacker_ = make_unpacker(packing, complaints.name());
    }

    /// The start of the file as it is stored, before the first `read`.
    std::string_view head() const { return stored_; }

    /// As ReadBytes.
    std::size_t read(char* buffer, std::size_t size) {
        std::size_t count = 0;
        while (count < size) {
            const std::size_t got = take({buffer + count, size - count});
            count += got;
            if (got > 0) continue;
            if (stored_.size() < kReadBytes) {
                if (unpacker_) std::exchange(unpacker_, nullptr)->finish();
                break;
            }
            read_more();
        }
        return count;
    }

    /// The whole file, in place of any `read`. A ZIP archive is read from its end.
    std::string read_all() {
        std::string all = stored_;
        while (stored_.size() == kReadBytes) {
            read_more();
            if (stored_bytes_ > kMaxListBytes) complaints_.fail(0, too_many_bytes());
            all += stored_;
        }
        return all;
    }

private:
    std::size_t take(std::span<char> into) {
        if (unpacker_) return unpacker_->unpack(unused_, into);
        const std::size_t count = unused_.copy(into.data(), into.size());
        unused_.remove_prefix(count);
        return count;
    }

    void read_more() {
        stored_.resize(kReadBytes);
        stored_.resize(read_(stored_.data(), kReadBytes));
        unused_ = stored_;
        // A packed stream may go on for ever and unpack to nothing.
        stored_bytes_ += stored_.size();
        if (unpacker_ && stored_bytes_ > kMaxListBytes) complaints_.fail(0, too_many_bytes());
    }

    const ReadBytes& read_;
    const Complaints& complaints_;
    std::unique_ptr<Unpacker> unpacker_;
    std::string stored_;
    std::string_view unused_;  // of `stored_`
    std::size_t stored_bytes_ = 0;
};

}  // namespace

void read_list_file(const ReadBytes& read, const ListOptions& options, EntryAdder& adder,
                    Complaints& complaints) {
    ListBytes bytes{read, complaints};
    const bool is_workbook = starts_as_zip(bytes.head());
    ListParser parser{{std::string{inner_name(complaints.name())}, options.column,
                       adder.separator(), is_workbook},
                      adder,
                      complaints};
    if (is_workbook) {
        read_workbook(bytes.read_all(), parser, complaints);
        return parser.finish();
    }
    LineReader lines{[&](char* buffer, std::size_t size) { return bytes.read(buffer, size); },
                     options.encoding, complaints};
    while (const std::optional<Line> line = lines.next()) parser.feed(*line, lines.encoding());
    parser.finish();
}

}  // namespace tsheg::detail
