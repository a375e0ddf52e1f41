// gzip and zstd, as bytes in and bytes out. Their libraries are optional: a build that lacks one
// still knows its files, and refuses them by name.
#pragma once

#include <cstddef>
#include <memory>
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

/// Turns pieces, cut anywhere, into other pieces of at most 128 KiB, however much they unpack to.
/// What `on_output` throws passes through. After any exception the coder is of no more use.
class Coder {
public:
    virtual ~Coder() = default;

    virtual void feed(std::string_view piece, const OnOutput& on_output) = 0;
    virtual void finish(const OnOutput& on_output) = 0;
};

/// Unpacks one member, or several in a row, as `cat a.gz b.gz` makes. `feed` throws an Error if the
/// data is corrupt, and `finish` if it is cut off. `name` is for messages, and may be empty. Throws
/// an Error if this build lacks the library. `packing` is not `none`.
std::unique_ptr<Coder> make_unpacker(Packing packing, std::string_view name);
/// Packs at the default level of the format's own command, with a checksum. Throws likewise.
std::unique_ptr<Coder> make_packer(Packing packing, std::string_view name);

}  // namespace tsheg::detail
