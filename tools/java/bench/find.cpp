// The C++ side of Find.java, which starts it and takes turns with it.
//
//   find LIST TEXTS    TEXTS holds texts of 100 characters in UTF-16, end to end
//
// For each line of input it searches all the texts, as UTF-16 and then as UTF-8, and prints the
// nanoseconds that each took and the number of matches.
#include <cstring>
#include <iostream>

#include "../../bench/measure.hpp"

namespace {

constexpr std::size_t kTextBytes = 200;

void serve(const tsheg::Filter& filter, const std::string& bytes) {
    std::vector<std::u16string> utf16;
    std::vector<std::string> utf8;
    for (std::size_t at = 0; at < bytes.size(); at += kTextBytes) {
        std::memcpy(utf16.emplace_back(kTextBytes / 2, 0).data(), &bytes[at], kTextBytes);
        utf8.push_back(tsheg::to_utf8(bytes.substr(at, kTextBytes), tsheg::Encoding::utf16le));
    }
    for (std::string line; std::getline(std::cin, line);) {
        std::size_t matches = 0;
        const double as_utf16 = bench::seconds([&] {
            for (const std::u16string& text : utf16) matches += filter.find_utf16(text).size();
        });
        const double as_utf8 = bench::seconds([&] {
            for (const std::string& text : utf8) matches += filter.find(text).size();
        });
        std::cout << as_utf16 * 1e9 << ' ' << as_utf8 * 1e9 << ' ' << matches / 2 << '\n'
                  << std::flush;
    }
}

}  // namespace

int main(int argc, char** argv) try {
    if (argc != 3) throw std::runtime_error{"name a list and a file of texts"};
    serve(tsheg::Filter{tsheg::WordList::load(argv[1])}, bench::read_file(argv[2]));
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 2;
}
