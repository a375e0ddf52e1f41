#include "packed/coders.hpp"
#include "packed/zip.hpp"

#ifdef TSHEG_HAVE_MINIZIP

#include <array>

#include "base/message.hpp"
#include "packed/minizip_reader.hpp"

namespace tsheg::detail {

template <class Move>
uLong MinizipFile::transfer(voidpf self, Move move) noexcept {
    MinizipFile& file = *static_cast<MinizipFile*>(self);
    if (file.caught_) return 0;
    try {
        const std::size_t count = move(file);
        file.position_ += count;
        return static_cast<uLong>(count);
    } catch (...) {
        file.caught_ = std::current_exception();
        return 0;
    }
}

zlib_filefunc64_def MinizipFile::callbacks() {
    zlib_filefunc64_def calls{};
    calls.opaque = this;
    calls.zopen64_file = [](voidpf self, const void*, int) { return self; };
    calls.zclose_file = [](voidpf, voidpf) { return 0; };
    calls.zerror_file = [](voidpf, voidpf) { return 1; };  // asked only after a short read
    calls.zread_file = [](voidpf self, voidpf, void* bytes, uLong size) {
        return transfer(self, [&](MinizipFile& file) {
            return file.read_here({static_cast<char*>(bytes), size});
        });
    };
    calls.zwrite_file = [](voidpf self, voidpf, const void* bytes, uLong size) {
        return transfer(self, [&](MinizipFile& file) {
            return file.write_here({static_cast<const char*>(bytes), size});
        });
    };
    calls.ztell64_file = [](voidpf self, voidpf) -> ZPOS64_T {
        return static_cast<MinizipFile*>(self)->position_;
    };
    calls.zseek64_file = [](voidpf self, voidpf, ZPOS64_T offset, int origin) {
        MinizipFile& file = *static_cast<MinizipFile*>(self);
        if (origin == ZLIB_FILEFUNC_SEEK_CUR) offset += file.position_;
        if (origin == ZLIB_FILEFUNC_SEEK_END) offset += file.size_;
        file.position_ = offset;
        return 0L;
    };
    return calls;
}

MinizipReader::MinizipReader(StoredFile file) : file_(std::move(file)) {
    size_ = file_.size;
    zlib_filefunc64_def calls = callbacks();
    archive_.reset(unzOpen2_64("", &calls));
    check(archive_ != nullptr);
    read_directory();
}

std::size_t MinizipReader::read_here(std::span<char> buffer) {
    constexpr std::uint64_t kBlockBytes = std::uint64_t{32} << 10;
    std::size_t count = 0;
    while (count < buffer.size() && position_ < size_ - std::min<std::uint64_t>(size_, count)) {
        const std::uint64_t at = position_ + count;
        if (at < block_offset_ || at - block_offset_ >= block_.size()) {
            block_offset_ = at;
            block_.resize(std::min(kBlockBytes, size_ - at));
            block_.resize(file_.read_at(at, block_));
            if (block_.empty()) break;
            patch_block(at);
        }
        count += block_.copy(buffer.data() + count, buffer.size() - count, at - block_offset_);
    }
    return count;
}

void MinizipReader::patch_block(std::uint64_t from) {
    for (auto patch = patches_.lower_bound(std::max(from, block_offset_));
         patch != patches_.end() && patch->first - block_offset_ < block_.size(); ++patch)
        block_[patch->first - block_offset_] = patch->second;
}

// Under ZIP64, which some writers always use, a size or an offset in the directory is FFFFFFFF, and
// its value stands in an extra field. The minizip of Debian 12 overlooks that on 64-bit systems. So
// it is shown the entry at the offset `entry` with those values in their usual places.
void MinizipReader::narrow_zip64(std::uint64_t entry, std::string_view extra) {
    constexpr std::string_view kSeeExtra = "\xFF\xFF\xFF\xFF";
    constexpr std::array<std::size_t, 3> kFields{24, 20, 42};  // size, packed size and offset
    const auto two_bytes = [&](std::size_t at) -> std::size_t {
        return static_cast<unsigned char>(extra[at]) | static_cast<unsigned char>(extra[at + 1])
                                                           << 8;
    };
    // Each extra field is its kind, its size and its data. ZIP64 is kind 1.
    while (extra.size() >= 4 && two_bytes(0) != 1)
        extra.remove_prefix(std::min(4 + two_bytes(2), extra.size()));
    if (extra.size() < 4) return;
    std::string_view values = extra.substr(4, two_bytes(2));
    for (const std::size_t field : kFields) {
        std::array<char, 4> narrow{};
        position_ = entry + field;
        if (std::string_view{narrow.data(), read_here(narrow)} != kSeeExtra) continue;
        check(values.size() >= 8);
        if (values.starts_with(kSeeExtra) ||
            values.substr(4, 4).find_first_not_of('\0') != values.npos)
            refuse_file(file_.name,
                        "the file, or a part of it, has 4 GiB or more, which is the limit. Split "
                        "the document.");
        for (std::size_t i = 0; i < narrow.size(); ++i) patches_[entry + field + i] = values[i];
        values.remove_prefix(8);
    }
    patch_block(entry);
}

void MinizipReader::read_directory() {
    constexpr std::size_t kMaxComments = std::size_t{1} << 20;
    unz_global_info64 archive{};
    check(unzGetGlobalInfo64(archive_.get(), &archive) == UNZ_OK);
    if (archive.number_entry > kMaxZipMembers) {
        refuse_file(file_.name, "it has " + with_commas(archive.number_entry) +
                                    " parts; the limit is " + with_commas(kMaxZipMembers) +
                                    ". Split the document.");
    }
    constexpr std::size_t kFieldBytes = UINT16_MAX;  // the longest comment, or extra fields
    buffer_.resize(kCodedPieceBytes);
    char* const extra = buffer_.data() + kFieldBytes + 1;
    const auto add_comment = [&](std::size_t size) {
        if (size > 0 && comments_.size() < kMaxComments)
            comments_.append(buffer_.data(), size) += '\n';
    };
    add_comment(std::max(unzGetGlobalComment(archive_.get(), buffer_.data(), kCodedPieceBytes), 0));
    std::uint64_t room = size_;
    std::string name(kMaxZipNameBytes + 1, '\0');
    for (std::size_t i = 0; i < archive.number_entry; ++i) {
        unz_file_info64 info{};
        check((i == 0 ? unzGoToFirstFile : unzGoToNextFile)(archive_.get()) == UNZ_OK &&
              unzGetFilePos64(archive_.get(), &places_.emplace_back()) == UNZ_OK &&
              unzGetCurrentFileInfo64(archive_.get(), &info, name.data(), kMaxZipNameBytes + 1,
                                      extra, kFieldBytes, buffer_.data(), kFieldBytes) == UNZ_OK);
        add_comment(info.size_file_comment);
        const std::size_t patches = patches_.size();
        narrow_zip64(places_.back().pos_in_zip_directory, {extra, info.size_file_extra});
        if (patches_.size() > patches) info = this->info({.index = i});
        // Members that overlap would make a small file unpack to a huge one.
        check(info.size_filename <= kMaxZipNameBytes && name.find('\0') == info.size_filename &&
              info.compressed_size <= room);
        room -= info.compressed_size;
        members_.push_back({name.substr(0, info.size_filename), info.uncompressed_size,
                            info.compressed_size, (info.flag & 1) != 0, i});
    }
}

unz_file_info64 MinizipReader::info(const ZipMember& member) {
    unz_file_info64 info{};
    check(unzGoToFilePos64(archive_.get(), &places_[member.index]) == UNZ_OK &&
          unzGetCurrentFileInfo64(archive_.get(), &info, nullptr, 0, nullptr, 0, nullptr, 0) ==
              UNZ_OK);
    return info;
}

bool MinizipReader::read_member(const ZipMember& member, bool raw, const OnMemberBytes& on_bytes) {
    if (const uLong method = info(member).compression_method; method != 0 && method != Z_DEFLATED) {
        refuse_file(file_.name, "the part " + quote(member.name) +
                                    " is packed in a way that documents may not use. Save the "
                                    "document again in its own program.");
    }
    // This also closes a member whose reading was stopped.
    check(unzOpenCurrentFile2(archive_.get(), nullptr, nullptr, raw ? 1 : 0) == UNZ_OK, &member);
    std::uint64_t left = raw ? member.packed_size : member.size;
    while (left > 0) {
        const auto wanted = static_cast<unsigned>(std::min<std::uint64_t>(left, buffer_.size()));
        const int count = unzReadCurrentFile(archive_.get(), buffer_.data(), wanted);
        check(count > 0, &member);
        left -= count;
        if (!on_bytes({buffer_.data(), static_cast<std::size_t>(count)})) return false;
    }
    check(unzCloseCurrentFile(archive_.get()) == UNZ_OK, &member);
    return true;
}

void MinizipReader::check(bool is_sound, const ZipMember* member) const {
    rethrow();
    if (is_sound) return;
    refuse_file(file_.name,
                (member != nullptr ? "the part " + quote(member->name) + " is corrupt"
                                   : "the file is cut off, or its ZIP directory is corrupt") +
                    ". Get a new copy of the file.");
}

std::unique_ptr<ZipReader> ZipReader::open(const StoredFile& file) {
    return std::make_unique<MinizipReader>(file);
}

bool has_zip() { return true; }

}  // namespace tsheg::detail

#else

namespace tsheg::detail {

std::unique_ptr<ZipReader> ZipReader::open(const StoredFile& file) {
    refuse_file(file.name,
                "this build of tsheg cannot read Office, OpenDocument or EPUB files. Save the "
                "document as plain text, or build tsheg with zlib and minizip.");
}

std::unique_ptr<ZipWriter> ZipWriter::open(ZipReader& /*original*/, const OnOutput& /*on_output*/) {
    return nullptr;  // there can be no reader to call it with
}

bool has_zip() { return false; }

}  // namespace tsheg::detail

#endif
