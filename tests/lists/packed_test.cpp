// Lists that are packed with gzip or zstd.
#include "helpers.hpp"
#include "packed/packing.hpp"

namespace tsheg::test {

BOOST_AUTO_TEST_SUITE(packed_lists)

using detail::Packing;

std::string pack_list(std::string_view text, Packing packing) {
    std::string packed;
    const auto keep = [&](std::string_view bytes) { packed += bytes; };
    const auto packer = detail::make_packer(packing, "");
    packer->feed(text, keep);
    packer->finish(keep);
    return packed;
}

boost::test_tools::assertion_result has_both(boost::unit_test::test_unit_id /*test*/) {
    return detail::has_packing(Packing::gzip) && detail::has_packing(Packing::zstd);
}

BOOST_AUTO_TEST_CASE(a_packed_list_reads_as_the_plain_one,
                     *boost::unit_test::precondition(has_both)) {
    std::string long_list;
    for (unsigned i = 0; i < 40'000; ++i)
        long_list += "ཆུ" + std::to_string(i * 2654435761U) + "\tx\n";
    for (const Packing packing : {Packing::gzip, Packing::zstd}) {
        BOOST_TEST((shown(pack_list(long_list, packing)) == shown(long_list)));
        BOOST_TEST(shown(pack_list("ཆུ\nམ", packing) + pack_list("ེ\n", packing)) == "ཆུ|མེ");
        BOOST_TEST(shown(pack_list(detail::from_utf8("ཆུ\tx\n", Encoding::utf16le), packing)) ==
                   "ཆུ<x>");
        // Only the name says that this is a table.
        BOOST_TEST(shown(pack_list("word\nspam\n", packing), "w.csv.gz") == "spam");
        BOOST_TEST(says(refusal(pack_list("[1]", packing), "w.json.zst"), "this is JSON"));
        BOOST_TEST(says(refusal(pack_list("%PDF-1.7", packing)), "a PDF"));
    }
}

BOOST_AUTO_TEST_CASE(a_cut_or_corrupt_list_is_an_error, *boost::unit_test::precondition(has_both)) {
    for (const Packing packing : {Packing::gzip, Packing::zstd}) {
        std::string packed = pack_list("ཆུ\nམེ\n", packing);
        for (std::size_t size = 4; size < packed.size(); ++size)
            BOOST_TEST(refusal(packed.substr(0, size), "w.gz").starts_with("w.gz"), size);
        packed.back() ^= 1;
        BOOST_TEST(refusal(packed, "w.gz").starts_with("w.gz"));
        BOOST_TEST(
            says(refusal(pack_list(std::string(9 << 20, 'a'), packing)), "more than 1,048,576"));
    }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace tsheg::test
