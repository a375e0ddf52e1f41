// Reading a file by a UTF-8 path.
#include "system/input_file.hpp"

#include <boost/test/unit_test.hpp>
#include <filesystem>
#include <fstream>
#include <random>
#include <system_error>

#include "support/needs.hpp"

namespace tsheg::test {

namespace fs = std::filesystem;

struct TibetanFolder {
    TibetanFolder() { fs::create_directory(folder); }
    ~TibetanFolder() { fs::remove_all(folder); }

    static std::string utf8(const fs::path& path) {
        const std::u8string name = path.u8string();
        return {name.begin(), name.end()};
    }

    static std::error_code fault_of(const std::string& path) {
        try {
            char byte = 0;
            detail::InputFile{path}.read(&byte, 1);
        } catch (const std::system_error& error) {
            return error.code();
        }
        return {};
    }

    fs::path folder = (fs::temp_directory_path() / u8"ཡིག་ཆ-") +=
        std::to_string(std::random_device{}());
};

BOOST_FIXTURE_TEST_SUITE(input_file, TibetanFolder)

BOOST_AUTO_TEST_CASE(a_tibetan_name_opens_and_no_byte_is_translated) {
    const std::string bytes = "a\r\nb\x1aཆུ\n";  // in text mode, Windows drops the CR and ends at 1A
    const fs::path path = folder / u8"ཉི་མ😀.txt";
    std::ofstream{path, std::ios::binary} << bytes;

    detail::InputFile file{utf8(path)};
    std::string got(100, '\0');
    BOOST_TEST(file.read(got.data(), 3) == 3U);
    got.resize(3 + file.read(got.data() + 3, 97));
    BOOST_TEST(got == bytes);
}

BOOST_AUTO_TEST_CASE(a_fault_has_the_same_code_on_every_system) {
    BOOST_TEST((fault_of(utf8(folder / "gone")) == std::errc::no_such_file_or_directory));
    BOOST_TEST((fault_of(utf8(folder)) == std::errc::is_a_directory));
}

BOOST_AUTO_TEST_CASE(windows_refuses_a_path_that_is_not_utf8, *needs_windows()) {
    BOOST_TEST((fault_of("\xff.txt") == std::errc::illegal_byte_sequence));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace tsheg::test
