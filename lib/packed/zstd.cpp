#ifdef TSHEG_HAVE_ZSTD

#include <zstd.h>
#include <zstd_errors.h>

#include <new>
#include <vector>

#include "base/message.hpp"
#include "packed/coders.hpp"

namespace tsheg::detail {
namespace {

// 2 GiB, which `zstd --long=31` gives. Large dumps of comments are published so.
constexpr int kMaxWindowLog = 31;

struct FreeZstd {
    void operator()(ZSTD_DCtx* context) const { ZSTD_freeDCtx(context); }
    void operator()(ZSTD_CCtx* context) const { ZSTD_freeCCtx(context); }
};

class ZstdUnpacker final : public Unpacker {
public:
    explicit ZstdUnpacker(std::string_view name) : name_(name) {
        if (!context_) throw std::bad_alloc{};
        ZSTD_DCtx_setParameter(context_.get(), ZSTD_d_windowLogMax, kMaxWindowLog);
    }

    std::size_t unpack(std::string_view& packed, std::span<char> into) override {
        ZSTD_inBuffer in{packed.data(), packed.size(), 0};
        ZSTD_outBuffer out{into.data(), into.size(), 0};
        // libzstd fails if it is asked again and again for what it does not have.
        while (out.pos < out.size && (in.pos < in.size || holds_output_)) {
            const std::size_t status = ZSTD_decompressStream(context_.get(), &out, &in);
            if (ZSTD_isError(status) != 0) refuse(status, fed_ + in.pos);
            frame_ended_ = status == 0;
            holds_output_ = !frame_ended_ && out.pos == out.size;
        }
        fed_ += in.pos;
        packed.remove_prefix(in.pos);
        return out.pos;
    }

    void finish() override {
        if (frame_ended_) return;
        refuse_file(name_, "the zstd data is cut off after " + with_commas(fed_) +
                               " bytes. Get a whole copy of the file.");
    }

private:
    [[noreturn]] void refuse(std::size_t status, std::size_t offset) const {
        switch (ZSTD_getErrorCode(status)) {
            case ZSTD_error_memory_allocation:
                refuse_file(name_,
                            "there is not enough memory for the window of this zstd file. Allow "
                            "more, or pack the file again without --long.");
            case ZSTD_error_frameParameter_windowTooLarge:
                refuse_file(name_,
                            "this zstd file needs a window of over 2 GiB, which is the limit. Pack "
                            "it again with --long=31 or less.");
            case ZSTD_error_dictionary_wrong:
                refuse_file(name_,
                            "this zstd file was packed with a dictionary. Pipe it through `zstd "
                            "-dc -D DICTIONARY`.");
            default:
                refuse_file(name_, "the zstd data is corrupt after byte " + with_commas(offset) +
                                       " (" + ZSTD_getErrorName(status) +
                                       "). Get a new copy of the file.");
        }
    }

    const std::string name_;
    const std::unique_ptr<ZSTD_DCtx, FreeZstd> context_{ZSTD_createDCtx()};
    std::size_t fed_ = 0;
    bool holds_output_ = false;  // it may, since it filled the last buffer
    bool frame_ended_ = false;
};

class ZstdPacker final : public Coder {
public:
    ZstdPacker() {
        if (!context_) throw std::bad_alloc{};
        ZSTD_CCtx_setParameter(context_.get(), ZSTD_c_checksumFlag, 1);
    }

    void feed(std::string_view piece, const OnOutput& on_output) override {
        ZSTD_inBuffer in{piece.data(), piece.size(), 0};
        while (in.pos < in.size) step(in, ZSTD_e_continue, on_output);
    }

    void finish(const OnOutput& on_output) override {
        ZSTD_inBuffer nothing{"", 0, 0};
        while (step(nothing, ZSTD_e_end, on_output)) {
        }
    }

private:
    // Returns whether output is still waiting.
    bool step(ZSTD_inBuffer& in, ZSTD_EndDirective directive, const OnOutput& on_output) {
        ZSTD_outBuffer out{buffer_.data(), buffer_.size(), 0};
        const std::size_t status = ZSTD_compressStream2(context_.get(), &out, &in, directive);
        if (ZSTD_isError(status) != 0) throw std::bad_alloc{};  // no other fault is possible
        if (out.pos > 0) on_output({buffer_.data(), out.pos});
        return status != 0;
    }

    const std::unique_ptr<ZSTD_CCtx, FreeZstd> context_{ZSTD_createCCtx()};
    std::vector<char> buffer_ = std::vector<char>(kCodedPieceBytes);
};

}  // namespace

std::unique_ptr<Unpacker> zstd_unpacker(std::string_view name) {
    return std::make_unique<ZstdUnpacker>(name);
}

std::unique_ptr<Coder> zstd_packer() { return std::make_unique<ZstdPacker>(); }

}  // namespace tsheg::detail

#endif
