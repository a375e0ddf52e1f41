#ifdef TSHEG_HAVE_MINIZIP

#include <zip.h>

#include <utility>

#include "base/message.hpp"
#include "base/spool.hpp"
#include "packed/coders.hpp"
#include "packed/minizip_reader.hpp"

namespace tsheg::detail {
namespace {

// When a member ends, minizip goes back to its header to fill in the sizes and the checksum. A pipe
// cannot go back, so each member is held until then: its start in `head_`, and the rest in a spool.
class MinizipWriter final : public ZipWriter, MinizipFile {
public:
    MinizipWriter(MinizipReader& original, const OnOutput& on_output)
        : original_(original), on_output_(on_output) {
        zlib_filefunc64_def calls = callbacks();
        archive_ = zipOpen2_64("", APPEND_STATUS_CREATE, nullptr, &calls);
        check(archive_ != nullptr);
    }
    ~MinizipWriter() override {
        if (archive_ != nullptr) zipClose(archive_, nullptr);
    }

    void copy(const ZipMember& member) override {
        const unz_file_info64 info = original_.info(member);
        start(member, static_cast<int>(info.compression_method), true);
        original_.read_member(member, true, [this](std::string_view bytes) {
            add(bytes);
            return true;
        });
        check(zipCloseFileInZipRaw64(archive_, member.size, info.crc) == ZIP_OK);
        flush();
    }

    void replace(const ZipMember& member, bool stored, const Content& content) override {
        start(member, stored ? 0 : Z_DEFLATED, false);
        std::uint64_t size = 0;
        content([&](std::string_view bytes) {
            size += bytes.size();
            if (size >= UINT32_MAX) {
                refuse_file(original_.name(), "the masks make the part " + quote(member.name) +
                                                  " larger than 4 GiB. Use a shorter replacement.");
            }
            add(bytes);
        });
        check(zipCloseFileInZip(archive_) == ZIP_OK);
        flush();
    }

    void finish() override {
        check(zipClose(std::exchange(archive_, nullptr), nullptr) == ZIP_OK);
        flush();
    }

private:
    static constexpr std::size_t kHeadBytes = 2 * kMaxZipNameBytes;

    void start(const ZipMember& member, int method, bool raw) {
        constexpr uLong kNameIsUtf8 = 1 << 11;
        constexpr int kMemoryLevel = 8;
        const unz_file_info64 info = original_.info(member);
        zip_fileinfo kept{};
        kept.dosDate = info.dosDate;
        kept.internal_fa = info.internal_fa;
        kept.external_fa = info.external_fa;
        check(zipOpenNewFileInZip4_64(
                  archive_, member.name.c_str(), &kept, nullptr, 0, nullptr, 0, nullptr, method,
                  Z_DEFAULT_COMPRESSION, raw ? 1 : 0, -MAX_WBITS, kMemoryLevel, Z_DEFAULT_STRATEGY,
                  nullptr, 0, info.version, info.flag & kNameIsUtf8, /*zip64=*/0) == ZIP_OK);
    }

    void add(std::string_view bytes) {
        for (std::size_t at = 0; at < bytes.size(); at += kCodedPieceBytes) {
            const auto size = static_cast<unsigned>(std::min(bytes.size() - at, kCodedPieceBytes));
            check(zipWriteInFileInZip(archive_, bytes.data() + at, size) == ZIP_OK);
        }
    }

    std::size_t write_here(std::string_view bytes) override {
        if (position_ < size_) {
            head_.replace(position_ - flushed_, bytes.size(), bytes);
            return bytes.size();
        }
        const std::string_view start = bytes.substr(0, kHeadBytes - head_.size());
        head_ += start;
        rest_.append(bytes.substr(start.size()));
        size_ += bytes.size();
        return bytes.size();
    }

    void flush() {
        on_output_(head_);
        rest_.copy_to(on_output_);
        head_.clear();
        rest_.clear();
        flushed_ = size_;
    }

    // minizip refuses to copy a member whose method or size it cannot write.
    void check(bool succeeded) const {
        rethrow();
        if (succeeded) return;
        refuse_file(original_.name(),
                    "a part is corrupt, or packed in a way that documents may not use. Save the "
                    "document again in its own program.");
    }

    MinizipReader& original_;
    const OnOutput& on_output_;
    std::string head_;
    Spool rest_;
    std::uint64_t flushed_ = 0;  // the offset of `head_`
    zipFile archive_ = nullptr;
};

}  // namespace

std::unique_ptr<ZipWriter> ZipWriter::open(ZipReader& original, const OnOutput& on_output) {
    return std::make_unique<MinizipWriter>(static_cast<MinizipReader&>(original), on_output);
}

}  // namespace tsheg::detail

#endif
