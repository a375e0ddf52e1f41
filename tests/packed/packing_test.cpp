#include "packed/packing.hpp"

#include <boost/test/unit_test.hpp>
#include <random>

#include "support/needs.hpp"
#include "tsheg/error.hpp"

namespace {

using namespace std::string_literals;
using namespace tsheg::detail;

// What `printf 'ཆུ\n' | gzip -n` and `printf 'ཆུ\n' | zstd` write.
const std::string kFromGzip =
    "\x1F\x8B\x08\x00\x00\x00\x00\x00\x00\x03\x7B\xB0\xB7\xED\xC1\xDE\x2D\x5C\x00\x29\x92\xBB\x7D\x07\x00\x00\x00"s;
const std::string kFromZstd =
    "\x28\xB5\x2F\xFD\x04\x58\x39\x00\x00\xE0\xBD\x86\xE0\xBD\xB4\x0A\x87\x3E\x32\x89"s;

auto needs_packings() {
    return tsheg::test::needs("zlib and libzstd", [] {
        return has_packing(Packing::gzip) && has_packing(Packing::zstd);
    });
}

std::string coded(Coder& coder, std::string_view bytes, std::size_t piece_size) {
    std::string out;
    const auto take = [&](std::string_view piece) {
        if (piece.size() > 128 << 10) BOOST_FAIL("a piece is too long");
        out += piece;
    };
    for (std::size_t at = 0; at < bytes.size(); at += piece_size)
        coder.feed(bytes.substr(at, piece_size), take);
    coder.finish(take);
    return out;
}

std::string unpacked(std::string_view bytes, std::size_t piece_size = 1) {
    const auto unpacker = make_unpacker(packing_of(bytes), "in");
    std::string out;
    std::string buffer(piece_size, '\0');
    for (std::size_t at = 0; at < bytes.size(); at += piece_size) {
        std::string_view piece = bytes.substr(at, piece_size);
        while (const std::size_t size = unpacker->unpack(piece, buffer))
            out.append(buffer, 0, size);
        if (!piece.empty()) BOOST_FAIL("input is left over");
    }
    unpacker->finish();
    return out;
}

auto says(std::string_view words) {
    return [=](const tsheg::Error& error) {
        return std::string_view{error.what()}.find(words) != std::string_view::npos;
    };
}

}  // namespace

BOOST_AUTO_TEST_SUITE(packing)

BOOST_AUTO_TEST_CASE(is_known_by_bytes_and_asked_for_by_name) {
    BOOST_CHECK(packing_of(kFromGzip) == Packing::gzip);
    BOOST_CHECK(packing_of(kFromZstd) == Packing::zstd);
    BOOST_CHECK(packing_of("P*M\x18") == Packing::zstd);
    BOOST_CHECK(packing_of("P*Ms") == Packing::none);
    BOOST_CHECK(packing_of("") == Packing::none);
    BOOST_CHECK(!enough_to_tell_packing("") && !enough_to_tell_packing("("));
    BOOST_CHECK(enough_to_tell_packing("(\n") && enough_to_tell_packing("a"));
    BOOST_CHECK(packing_for_name("a.jsonl.GZ") == Packing::gzip);
    BOOST_CHECK(packing_for_name("a.zst") == Packing::zstd);
    BOOST_CHECK(packing_for_name("a.gz/b") == Packing::none);
    BOOST_TEST(inner_name("a.jsonl.zst") == "a.jsonl");
    BOOST_TEST(inner_name("a.jsonl") == "a.jsonl");
}

BOOST_AUTO_TEST_CASE(members_follow_each_other, *needs_packings()) {
    for (const std::size_t piece_size : {1, 7, 1000}) {
        BOOST_TEST(unpacked(kFromGzip + kFromGzip + "\0\0\0"s, piece_size) == "ཆུ\nཆུ\n");
        BOOST_TEST(unpacked("P*M\x18\1\0\0\0x"s + kFromZstd + kFromZstd, piece_size) == "ཆུ\nཆུ\n");
    }
}

BOOST_AUTO_TEST_CASE(a_damaged_file_is_an_error, *needs_packings()) {
    for (const std::string& whole : {kFromGzip, kFromZstd}) {
        for (std::size_t size = kPackingHeadBytes; size < 2 * whole.size(); ++size) {
            if (size == whole.size()) continue;
            BOOST_CHECK_EXCEPTION(unpacked((whole + whole).substr(0, size)), tsheg::Error,
                                  says("cut off"));
        }
        std::string changed = whole;
        changed[changed.size() - 6] ^= 1;
        BOOST_CHECK_EXCEPTION(unpacked(changed), tsheg::Error, says("corrupt"));
        BOOST_CHECK_EXCEPTION(unpacked(whole + "appended text\n"), tsheg::Error, says("in: the "));
    }
}

BOOST_AUTO_TEST_CASE(a_window_past_the_limit_is_refused, *needs_packings()) {
    // The sixth byte is the window: 0xB0 is 4 GiB.
    BOOST_CHECK_EXCEPTION(unpacked("\x28\xB5\x2F\xFD\x00\xB0\x01\0\0"s), tsheg::Error,
                          says("2 GiB"));
}

BOOST_AUTO_TEST_CASE(what_is_packed_unpacks, *needs_packings()) {
    std::mt19937 random{1};
    for (const std::size_t size : {0, 1, 128 << 10, 256 << 10, 700'001}) {
        std::string text(size, 'a');
        for (std::size_t i = 0; i < size / 2; ++i) text[i] = static_cast<char>(random());
        for (const Packing packing : {Packing::gzip, Packing::zstd}) {
            const std::string packed = coded(*make_packer(packing, ""), text, 200'000);
            BOOST_CHECK(packing_of(packed) == packing);
            BOOST_CHECK(unpacked(packed, 4099) == text);
            BOOST_CHECK(unpacked(packed, packed.size()) == text);
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
