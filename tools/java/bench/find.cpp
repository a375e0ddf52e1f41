// The C++ side of Find.java, which starts it and takes turns with it.
//
//   find LIST TEXTS    TEXTS holds texts of 100 characters in UTF-16, end to end
//
// For each line of input it searches all the texts, as UTF-16 and then as UTF-8, and prints the
// nanoseconds that each took and the number of matches.
#include <cstring>
#include <ctime>
#include <fstream>
#include <iostream>
#include <sstream>

#include "tsheg/tsheg.hpp"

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
        const auto time = [&matches](const auto& texts, const auto& find) {
            const auto find_all = [&] {
                matches = 0;
                for (const auto& text : texts) matches += find(text).size();
            };
            find_all();  // the other process has had the caches
            const std::clock_t start = std::clock();
            find_all();
            std::cout << static_cast<double>(std::clock() - start) * 1e9 / CLOCKS_PER_SEC << ' ';
        };
        time(utf16, [&filter](const std::u16string& text) { return filter.find_utf16(text); });
        time(utf8, [&filter](const std::string& text) { return filter.find(text); });
        std::cout << matches << '\n' << std::flush;
    }
}

}  // namespace

int main(int argc, char** argv) try {
    if (argc != 3) throw std::runtime_error{"name a list and a file of texts"};
    std::ostringstream bytes;
    bytes << std::ifstream{argv[2], std::ios::binary}.rdbuf();
    serve(tsheg::Filter{tsheg::WordList::load(argv[1])}, bytes.str());
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 2;
}
