// gzip and zstd, as bytes in and bytes out. Their libraries are optional: a build that lacks one
// still knows its files, and refuses them by name.
#pragma once

#include <cstddef>
#include <memory>
#include <span>
#include <string_view>

#include "tsheg/stream.hpp"

namespace tsheg::detail {

/// How a file is compressed.
enum class Packing { none, gzip, zstd };

/// How many bytes `packing_of` needs.
inline constexpr std::size_t kPackingHeadBytes = 4;

/// The packing of a file that starts with `head`.
Packing packing_of(std::string_view head);
/// Whether more bytes could not change what `packing_of` gives. For the reader of a live pipe.
bool enough_to_tell_packing(std::string_view head);
/// The packing that a file's name asks for: it ends in `.gz` or `.zst`, in any case.
Packing packing_for_name(std::string_view name);
/// `name` without that ending: "corpus.jsonl" for "corpus.jsonl.gz".
std::string_view inner_name(std::string_view name);
/// Whether this build has the library for `packing`.
bool has_packing(Packing packing);

/// Unpacks one member, or several in a row, as `cat a.gz b.gz` makes.
class Unpacker {
public:
    virtual ~Unpacker() = default;

    /// Unpacks into `into`, which is not empty, moves `packed` past what it took, and returns how
    /// many bytes it wrote. It returns 0 only if `packed` is used up, and nothing is held back.
    /// Throws an Error if the data is corrupt.
    virtual std::size_t unpack(std::string_view& packed, std::span<char> into) = 0;
    /// Says that the file ends here, after `unpack` has returned 0. Throws an Error if it is cut
    /// off.
    virtual void finish() = 0;
};

/// Packs at the default level of the format's own command, with a checksum. The output comes in
/// pieces of at most 128 KiB.
class Coder {
public:
    virtual ~Coder() = default;

    virtual void feed(std::string_view piece, const OnOutput& on_output) = 0;
    virtual void finish(const OnOutput& on_output) = 0;
};

/// Each throws an Error if this build lacks the library. `packing` is not `none`. `name` is for
/// messages, and may be empty.
std::unique_ptr<Unpacker> make_unpacker(Packing packing, std::string_view name);
std::unique_ptr<Coder> make_packer(Packing packing, std::string_view name);

}  // namespace tsheg::detail
