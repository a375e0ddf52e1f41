// What the coders of each format share. Each pair exists only if its library was found.
#pragma once

#include <string>

#include "packed/packing.hpp"

namespace tsheg::detail {

inline constexpr std::size_t kCodedPieceBytes = std::size_t{128} << 10;

/// Throws an Error that starts with the file's name, if it has one.
[[noreturn]] void refuse_file(std::string_view name, std::string_view cause);

std::unique_ptr<Unpacker> gzip_unpacker(std::string_view name);
std::unique_ptr<Coder> gzip_packer();
std::unique_ptr<Unpacker> zstd_unpacker(std::string_view name);
std::unique_ptr<Coder> zstd_packer();

}  // namespace tsheg::detail
