#ifdef TSHEG_HAVE_ZLIB

#include <zlib.h>

#include <new>
#include <vector>

#include "base/message.hpp"
#include "packed/coders.hpp"

namespace tsheg::detail {
namespace {

constexpr int kGzipWindow = MAX_WBITS + 16;  // the 16 asks zlib for gzip's header and checksum

class GzipCoder : public Coder {
protected:
    /// Calls `code()`, which is inflate or deflate, once. Moves `piece` past what that took.
    template <class Code>
    int step(std::string_view& piece, const OnOutput& on_output, Code code) {
        const auto offered = static_cast<uInt>(std::min(piece.size(), std::size_t{1} << 30));
        stream_.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(piece.data()));
        stream_.avail_in = offered;
        stream_.next_out = reinterpret_cast<Bytef*>(buffer_.data());
        stream_.avail_out = kCodedPieceBytes;
        const int status = code();
        if (status == Z_MEM_ERROR) throw std::bad_alloc{};
        piece.remove_prefix(offered - stream_.avail_in);
        const std::size_t size = kCodedPieceBytes - stream_.avail_out;
        if (size > 0) on_output({buffer_.data(), size});
        return status;
    }

    z_stream stream_{};

private:
    std::vector<char> buffer_ = std::vector<char>(kCodedPieceBytes);
};

class GzipUnpacker final : public GzipCoder {
public:
    explicit GzipUnpacker(std::string_view name) : name_(name) {
        if (inflateInit2(&stream_, kGzipWindow) != Z_OK) throw std::bad_alloc{};
    }
    ~GzipUnpacker() override { inflateEnd(&stream_); }

    void feed(std::string_view piece, const OnOutput& on_output) override {
        fed_ += piece.size();
        for (bool has_more = false; !piece.empty() || has_more;) {
            if (member_ended_) {
                // Tapes and some archivers pad a file with zeros.
                piece.remove_prefix(std::min(piece.find_first_not_of('\0'), piece.size()));
                if (piece.empty()) return;
                inflateReset(&stream_);
            }
            const int status =
                step(piece, on_output, [this] { return inflate(&stream_, Z_NO_FLUSH); });
            member_ended_ = status == Z_STREAM_END;
            has_more = !member_ended_ && stream_.avail_out == 0;
            if (status == Z_OK || status == Z_BUF_ERROR || member_ended_) continue;
            refuse_file(name_, "the gzip data is corrupt before byte " +
                                   with_commas(fed_ - piece.size()) + " (" +
                                   (stream_.msg != nullptr ? stream_.msg : "unknown fault") +
                                   "). Get a new copy of the file.");
        }
    }

    void finish(const OnOutput& /*on_output*/) override {
        if (member_ended_) return;
        refuse_file(name_, "the gzip data is cut off after " + with_commas(fed_) +
                               " bytes. Get a whole copy of the file.");
    }

private:
    const std::string name_;
    std::size_t fed_ = 0;
    bool member_ended_ = false;
};

class GzipPacker final : public GzipCoder {
public:
    GzipPacker() {
        constexpr int kDefaultMemoryLevel = 8;
        if (deflateInit2(&stream_, Z_DEFAULT_COMPRESSION, Z_DEFLATED, kGzipWindow,
                         kDefaultMemoryLevel, Z_DEFAULT_STRATEGY) != Z_OK)
            throw std::bad_alloc{};
    }
    ~GzipPacker() override { deflateEnd(&stream_); }

    void feed(std::string_view piece, const OnOutput& on_output) override {
        while (!piece.empty())
            step(piece, on_output, [this] { return deflate(&stream_, Z_NO_FLUSH); });
    }

    void finish(const OnOutput& on_output) override {
        std::string_view nothing;
        while (step(nothing, on_output, [this] { return deflate(&stream_, Z_FINISH); }) == Z_OK) {
        }
    }
};

}  // namespace

std::unique_ptr<Coder> gzip_unpacker(std::string_view name) {
    return std::make_unique<GzipUnpacker>(name);
}

std::unique_ptr<Coder> gzip_packer() { return std::make_unique<GzipPacker>(); }

}  // namespace tsheg::detail

#endif
