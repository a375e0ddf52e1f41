// Finds and masks two words. The first has a particle fused onto it in the text.
#include <iostream>
#include <string_view>
#include <tsheg/tsheg.hpp>

int main() {
    try {
        tsheg::WordList words;
        words.add("ཉི་མ", {"sky"});
        words.add("free money", {"spam"});
        const tsheg::Filter filter{words};

        const std::string_view text = "ཉི་མའི་འོད། FREE money!";
        for (const tsheg::Match& match : filter.find(text)) {
            std::cout << text.substr(match.begin, match.end - match.begin) << ": "
                      << filter.tags(match.entry).front() << '\n';
        }
        std::cout << filter.mask(text) << '\n';
    } catch (const tsheg::Error& error) {
        std::cerr << error.what() << '\n';
        return 2;
    }
}
