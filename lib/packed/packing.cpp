#include "packed/packing.hpp"

#include <algorithm>

#include "base/message.hpp"
#include "packed/coders.hpp"
#include "tsheg/error.hpp"

namespace tsheg::detail {
namespace {

constexpr std::string_view kGzipStart = "\x1F\x8B\x08";
constexpr std::string_view kZstdStart = "\x28\xB5\x2F\xFD";
// A frame that holds no data, with which pzstd starts a file. Its first byte is 0x50 to 0x5F.
constexpr std::string_view kSkippableRest = "\x2A\x4D\x18";

bool may_be_skippable(std::string_view head) {
    return (head[0] & 0xF0) == 0x50 && kSkippableRest.starts_with(head.substr(1, 3));
}

bool has_ending(std::string_view name, std::string_view ending) {
    const auto lower = [](char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c + 32) : c; };
    return name.size() >= ending.size() &&
           std::ranges::equal(name.substr(name.size() - ending.size()), ending, {}, lower);
}

[[noreturn]] void refuse_packing(Packing packing, std::string_view name, std::string_view verb,
                                 std::string_view flags) {
    const bool is_gzip = packing == Packing::gzip;
    const std::string format = is_gzip ? "gzip" : "zstd";
    refuse_file(name, "this build of tsheg cannot " + std::string{verb} + " " + format +
                          " files. Pipe the text through `" + format + std::string{flags} +
                          "`, or build tsheg with " + (is_gzip ? "zlib." : "libzstd."));
}

}  // namespace

void refuse_file(std::string_view name, std::string_view cause) {
    throw Error((name.empty() ? "" : printable(name) + ": ").append(cause));
}

Packing packing_of(std::string_view head) {
    if (head.starts_with(kGzipStart)) return Packing::gzip;
    if (head.size() < kPackingHeadBytes) return Packing::none;
    return head.starts_with(kZstdStart) || may_be_skippable(head) ? Packing::zstd : Packing::none;
}

bool enough_to_tell_packing(std::string_view head) {
    return head.size() >= kPackingHeadBytes ||
           !(kGzipStart.starts_with(head) || kZstdStart.starts_with(head) ||
             may_be_skippable(head));
}

Packing packing_for_name(std::string_view name) {
    if (has_ending(name, ".gz")) return Packing::gzip;
    return has_ending(name, ".zst") ? Packing::zstd : Packing::none;
}

std::string_view inner_name(std::string_view name) {
    return packing_for_name(name) == Packing::none ? name : name.substr(0, name.rfind('.'));
}

bool has_packing(Packing packing) {
#ifdef TSHEG_HAVE_ZLIB
    if (packing == Packing::gzip) return true;
#endif
#ifdef TSHEG_HAVE_ZSTD
    if (packing == Packing::zstd) return true;
#endif
    return packing == Packing::none;
}

std::unique_ptr<Unpacker> make_unpacker(Packing packing, std::string_view name) {
#ifdef TSHEG_HAVE_ZLIB
    if (packing == Packing::gzip) return gzip_unpacker(name);
#endif
#ifdef TSHEG_HAVE_ZSTD
    if (packing == Packing::zstd) return zstd_unpacker(name);
#endif
    refuse_packing(packing, name, "read", " -dc");
}

std::unique_ptr<Coder> make_packer(Packing packing, std::string_view name) {
#ifdef TSHEG_HAVE_ZLIB
    if (packing == Packing::gzip) return gzip_packer();
#endif
#ifdef TSHEG_HAVE_ZSTD
    if (packing == Packing::zstd) return zstd_packer();
#endif
    refuse_packing(packing, name, "write", "");
}

}  // namespace tsheg::detail
