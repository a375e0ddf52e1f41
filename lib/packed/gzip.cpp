#ifdef TSHEG_HAVE_ZLIB

#include <zlib.h>

#include <new>
#include <vector>

#include "base/message.hpp"
#include "packed/coders.hpp"

namespace tsheg::detail {
namespace {

constexpr int kGzipWindow = MAX_WBITS + 16;  // the 16 asks zlib for gzip's header and checksum

// Calls inflate or deflate once, and moves `from` and `into` past what it took and gave.
int call_zlib(int (*code)(z_streamp, int), z_stream& stream, int flush, std::string_view& from,
              std::span<char>& into) {
    constexpr std::size_t kMaxBytes = std::size_t{1} << 30;
    const uInt offered = stream.avail_in = static_cast<uInt>(std::min(from.size(), kMaxBytes));
    const uInt room = stream.avail_out = static_cast<uInt>(std::min(into.size(), kMaxBytes));
    stream.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(from.data()));
    stream.next_out = reinterpret_cast<Bytef*>(into.data());
    const int status = code(&stream, flush);
    if (status == Z_MEM_ERROR) throw std::bad_alloc{};
    from.remove_prefix(offered - stream.avail_in);
    into = into.subspan(room - stream.avail_out);
    return status;
}

class GzipUnpacker final : public Unpacker {
public:
    explicit GzipUnpacker(std::string_view name) : name_(name) {
        if (inflateInit2(&stream_, kGzipWindow) != Z_OK) throw std::bad_alloc{};
    }
    ~GzipUnpacker() override { inflateEnd(&stream_); }

    std::size_t unpack(std::string_view& packed, std::span<char> into) override {
        const std::size_t end = fed_ + packed.size();
        const std::size_t room = into.size();
        do {
            if (member_ended_) {
                // Tapes and some archivers pad a file with zeros.
                packed.remove_prefix(std::min(packed.find_first_not_of('\0'), packed.size()));
                if (packed.empty()) break;
                inflateReset(&stream_);
            }
            const int status = call_zlib(inflate, stream_, Z_NO_FLUSH, packed, into);
            member_ended_ = status == Z_STREAM_END;
            if (status == Z_OK || status == Z_BUF_ERROR || member_ended_) continue;
            refuse_file(name_, "the gzip data is corrupt before byte " +
                                   with_commas(end - packed.size()) + " (" +
                                   (stream_.msg != nullptr ? stream_.msg : "unknown fault") +
                                   "). Get a new copy of the file.");
        } while (!packed.empty() && !into.empty());
        fed_ = end - packed.size();
        return room - into.size();
    }

    void finish() override {
        if (member_ended_) return;
        refuse_file(name_, "the gzip data is cut off after " + with_commas(fed_) +
                               " bytes. Get a whole copy of the file.");
    }

private:
    const std::string name_;
    z_stream stream_{};
    std::size_t fed_ = 0;
    bool member_ended_ = false;
};

class GzipPacker final : public Coder {
public:
    GzipPacker() {
        constexpr int kDefaultMemoryLevel = 8;
        if (deflateInit2(&stream_, Z_DEFAULT_COMPRESSION, Z_DEFLATED, kGzipWindow,
                         kDefaultMemoryLevel, Z_DEFAULT_STRATEGY) != Z_OK)
            throw std::bad_alloc{};
    }
    ~GzipPacker() override { deflateEnd(&stream_); }

    void feed(std::string_view piece, const OnOutput& on_output) override {
        while (!piece.empty()) step(piece, Z_NO_FLUSH, on_output);
    }

    void finish(const OnOutput& on_output) override {
        std::string_view nothing;
        while (step(nothing, Z_FINISH, on_output) == Z_OK) {
        }
    }

private:
    int step(std::string_view& piece, int flush, const OnOutput& on_output) {
        std::span<char> room{buffer_};
        const int status = call_zlib(deflate, stream_, flush, piece, room);
        if (room.size() < buffer_.size()) on_output({buffer_.data(), buffer_.size() - room.size()});
        return status;
    }

    z_stream stream_{};
    std::vector<char> buffer_ = std::vector<char>(kCodedPieceBytes);
};

}  // namespace

std::unique_ptr<Unpacker> gzip_unpacker(std::string_view name) {
    return std::make_unique<GzipUnpacker>(name);
}

std::unique_ptr<Coder> gzip_packer() { return std::make_unique<GzipPacker>(); }

}  // namespace tsheg::detail

#endif
