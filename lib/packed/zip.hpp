// ZIP archives, read and written through minizip. A member's name is only ever a string: nothing
// here opens a path.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "packed/stored_file.hpp"
#include "tsheg/stream.hpp"

namespace tsheg::detail {

inline constexpr std::size_t kMaxZipMembers = 60'000;
inline constexpr std::size_t kMaxZipNameBytes = 1024;

/// A member as the archive's directory describes it.
struct ZipMember {
    std::string name = {};
    std::uint64_t size = 0;  // unpacked; no more than this is ever read
    std::uint64_t packed_size = 0;
    bool is_encrypted = false;
    std::size_t index = 0;  // in the directory
};

/// Takes some bytes of a member, and returns false to stop reading.
using OnMemberBytes = std::function<bool(std::string_view)>;

class ZipReader {
public:
    /// Reads the directory. Throws an Error if it is corrupt or past the limits above, if a size or
    /// an offset is 4 GiB or more, or if this build lacks minizip.
    static std::unique_ptr<ZipReader> open(const StoredFile& file);

    virtual ~ZipReader() = default;

    const std::vector<ZipMember>& members() const { return members_; }
    /// The comments of the archive and of its members, a line each, up to about 1 MiB.
    const std::string& comments() const { return comments_; }

    /// Unpacks a member in pieces. Returns false if `on_bytes` did. Throws an Error if it is
    /// corrupt. One member is read at a time.
    virtual bool read(const ZipMember& member, const OnMemberBytes& on_bytes) = 0;

protected:
    std::vector<ZipMember> members_;
    std::string comments_;
};

/// Writes a changed copy of an archive from front to back. Members keep their names, dates and
/// attributes, and lose their comments and extra fields.
class ZipWriter {
public:
    /// Hands all of a member's bytes to its argument.
    using Content = std::function<void(const OnOutput&)>;

    /// Both arguments must outlive the writer.
    static std::unique_ptr<ZipWriter> open(ZipReader& original, const OnOutput& on_output);

    virtual ~ZipWriter() = default;

    /// Copies a member without unpacking it.
    virtual void copy(const ZipMember& member) = 0;
    /// Writes a member with other bytes: deflated, or as they are if `stored`.
    virtual void replace(const ZipMember& member, bool stored, const Content& content) = 0;
    /// Writes the directory.
    virtual void finish() = 0;
};

/// Whether this build has minizip.
bool has_zip();

}  // namespace tsheg::detail
