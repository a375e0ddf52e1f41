// Where a list's bytes come from: files, and streams that may fail.
#include <cerrno>
#include <filesystem>
#include <fstream>
#include <new>
#include <random>
#include <sstream>

#include "helpers.hpp"

namespace tsheg::test {

BOOST_AUTO_TEST_SUITE(list_source)

// Gives each part in turn. Where a part is empty, it fails as C's stdio does: errno, and the end.
class Failing : public std::streambuf {
public:
    Failing(std::vector<std::string> parts, int error) : parts_{std::move(parts)}, error_{error} {}

private:
    int_type underflow() override {
        if (next_ == parts_.size()) return traits_type::eof();
        std::string& part = parts_[next_++];
        if (part.empty()) {
            errno = error_;
            return traits_type::eof();
        }
        setg(part.data(), part.data(), part.data() + part.size());
        return traits_type::to_int_type(part[0]);
    }

    std::vector<std::string> parts_;
    int error_;
    std::size_t next_ = 0;
};

std::string read_parts(std::vector<std::string> parts, int error) {
    Failing buffer{std::move(parts), error};
    std::istream in{&buffer};
    return shown(WordList::read(in, "pipe"));
}

BOOST_AUTO_TEST_CASE(a_failed_read_never_passes_for_the_end) {
    for (const int error : {EAGAIN, EINTR, EIO}) {
        BOOST_TEST(read_parts({"ཆུ\n", "", "མེ\n"}, error) == "ཆུ|མེ");
        BOOST_TEST(says(error_of([&] {
                            read_parts({"ཆུ\n", "", "", "མེ\n"}, error);
                        }),
                        "pipe: cannot read the list: "));
    }
    // What a read that succeeded leaves in errno is no failure.
    BOOST_TEST(read_parts({"ཆུ\n", ""}, ENOTTY) == "ཆུ");
}

BOOST_AUTO_TEST_CASE(a_stream_may_throw_at_its_end_or_be_broken) {
    std::istringstream in{"ཆུ\tx\n"};
    in.exceptions(std::ios::failbit);
    BOOST_TEST(shown(WordList::read(in, "pipe")) == "ཆུ<x>");
    std::istream broken{nullptr};
    BOOST_TEST(
        says(error_of([&] { WordList::read(broken, "pipe"); }), "pipe: cannot read the list"));
}

BOOST_AUTO_TEST_CASE(lack_of_memory_has_its_own_error) {
    struct : std::streambuf {
        int_type underflow() override { throw std::bad_alloc{}; }
    } greedy;
    std::istream in{&greedy};
    in.exceptions(std::ios::badbit);
    BOOST_CHECK_THROW(WordList::read(in, "pipe"), OutOfMemory);
    BOOST_CHECK_THROW(read_parts({"ཆུ\n", "", ""}, ENOMEM), OutOfMemory);
}

BOOST_AUTO_TEST_CASE(a_file_that_cannot_be_read_is_named) {
    const auto load = [](const std::string& path) {
        return error_of([&] { WordList::load(path); });
    };
    BOOST_TEST(says(load("no\x1Bsuch"), "no\\x1Bsuch: cannot read the list: "));
    BOOST_TEST(load("no_such") == "no_such: cannot read the list: No such file or directory");
    BOOST_TEST(says(load(TSHEG_SOURCE_DIR), "Is a directory"));
}

BOOST_AUTO_TEST_CASE(a_path_is_utf8) {
    const std::string name = "ཐོ་_词_" + std::to_string(std::random_device{}()) + ".txt";
    const std::filesystem::path path{std::u8string{name.begin(), name.end()}};
    std::ofstream{path, std::ios::binary} << "ཆུ\r\n\x1A\nམེ\n";
    BOOST_TEST(shown(WordList::load(name)) == "ཆུ|མེ");
    std::filesystem::remove(path);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace tsheg::test
