// The ZipReader of a build that has minizip. The writer copies members through it.
#pragma once

#include <unzip.h>

#include <exception>
#include <map>

#include "packed/zip.hpp"

namespace tsheg::detail {

/// The base of a file that minizip reaches through callbacks. No exception may pass through C code,
/// so a callback keeps what it caught, and fails.
class MinizipFile {
public:
    virtual ~MinizipFile() = default;

protected:
    /// Each gives how many bytes it moved at `position_`.
    virtual std::size_t read_here(std::span<char> /*buffer*/) { return 0; }
    virtual std::size_t write_here(std::string_view /*bytes*/) { return 0; }

    zlib_filefunc64_def callbacks();
    /// Throws what a callback has caught, if anything.
    void rethrow() const {
        if (caught_) std::rethrow_exception(caught_);
    }

    std::uint64_t position_ = 0;
    std::uint64_t size_ = 0;

private:
    template <class Move>
    static uLong transfer(voidpf self, Move move) noexcept;

    std::exception_ptr caught_;
};

class MinizipReader final : public ZipReader, MinizipFile {
public:
    explicit MinizipReader(StoredFile file);

    bool read(const ZipMember& member, const OnMemberBytes& on_bytes) override {
        return read_member(member, false, on_bytes);
    }
    /// With `raw`, it gives the packed bytes.
    bool read_member(const ZipMember& member, bool raw, const OnMemberBytes& on_bytes);
    unz_file_info64 info(const ZipMember& member);
    const std::string& name() const { return file_.name; }

private:
    struct Close {
        void operator()(void* archive) const { unzClose(archive); }
    };

    std::size_t read_here(std::span<char> buffer) override;
    void read_directory();
    void narrow_zip64(std::uint64_t entry, std::string_view extra);
    void patch_block(std::uint64_t from);
    void check(bool is_sound, const ZipMember* member = nullptr) const;

    const StoredFile file_;
    std::string block_;  // minizip reads headers a byte at a time
    std::uint64_t block_offset_ = 0;
    std::map<std::uint64_t, char> patches_;  // bytes that minizip is shown in place of the file's
    std::vector<unz64_file_pos> places_;     // of the members in the directory
    std::vector<char> buffer_;
    std::unique_ptr<void, Close> archive_;
};

}  // namespace tsheg::detail
