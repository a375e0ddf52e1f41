// The trainer's way into the library, so that folding, features and hashing have one home.
// Each command reads standard input and writes standard output. Records are 64-bit numbers.
//
//   train_bridge features    prints the model's constants, and then each Feature
//   train_bridge syllables   a text to a record for each plain syllable: begin, end, key, stem,
//                            and the Endings of a particle that may be fused to it.
//
//                            A record of zeros stands wherever a context ends.
//   train_bridge pack        records of a gram's size, two keys and its weights, the weightiest
//                            first, to the tables of lib/words/weights.inc
#include <algorithm>
#include <cinttypes>
#include <cstdio>
#include <iostream>
#include <numeric>
#include <sstream>
#include <string>
#include <vector>

#include "decode/decoder.hpp"
#include "simd/dispatch.hpp"
#include "words/model.hpp"

namespace {

using namespace tsheg::detail;

std::string read_input() { return (std::ostringstream{} << std::cin.rdbuf()).str(); }

void print_features() {
    std::printf("%d %zu %zu %zu\n", kWeightScale, kModelRows, kColumns, kVouchingColumn);
    for (const Feature& feature : kFeatures)
        std::printf("%zu %zu %zu %zu\n", feature.first, feature.size, feature.at_joint,
                    feature.at_fused);
}

void write_syllables() {
    const std::string input = read_input() + "།";
    Decoder decoder{active_kernel(), tsheg::Encoding::utf8, false};
    decoder.decode_whole(input);
    const Window& text = decoder.window();
    const auto write = [](const std::array<std::uint64_t, 5>& record) {
        std::fwrite(record.data(), sizeof record, 1, stdout);
    };
    write({});
    for (std::size_t at = 0; at < text.size; ++at) {
        const SyllableKey key = (text.edges[at] & kUnitStarts) != 0 ? syllable_from(text, at) : 0;
        if (key == 0) continue;
        const std::size_t end = at + key_size(key);
        Endings endings = 0;
        for (std::size_t cut = at + 1; cut < end; ++cut)
            endings |= ending_at(text.symbols + cut, text.edges + cut);
        write({decoder.offset(at), decoder.offset(end), key, stem_of(key), endings});
        if (context_at(text, end)[kAfterGap] == 0) write({});
    }
}

struct Gram {
    std::uint64_t hash, weights;
};

// The grams by bucket. Two that no shift could part leave only the weightier.
std::vector<std::vector<Gram>> read_buckets() {
    struct {
        std::uint64_t size;
        std::array<SyllableKey, 2> keys;
        std::uint64_t weights;
    } record{};
    std::vector<std::vector<Gram>> buckets(1 << kBucketBits);
    while (std::fread(&record, sizeof record, 1, stdin) == 1) {
        const std::uint64_t hash = gram_hash({record.keys.data(), record.size});
        std::vector<Gram>& bucket = buckets[bucket_of(hash)];
        const auto clashes = [&](const Gram& gram) {
            return row_of(gram.hash, 0) == row_of(hash, 0);
        };
        if (std::ranges::none_of(bucket, clashes)) bucket.push_back({hash, record.weights});
    }
    return buckets;
}

template <class Numbers>
void print_array(const Numbers& numbers, std::size_t per_line) {
    std::printf("{{");
    for (std::size_t i = 0; i < numbers.size(); ++i)
        std::printf("%s%#" PRIx64 ",", i % per_line == 0 ? "\n" : "", std::uint64_t{numbers[i]});
    std::printf("\n}},\n");
}

// Gives each bucket, the fullest first, the first shift that leads its grams to free rows.
void pack() {
    const std::vector<std::vector<Gram>> buckets = read_buckets();
    std::vector<std::size_t> order(buckets.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater{},
                             [&](std::size_t i) { return buckets[i].size(); });
    std::vector<std::uint16_t> shifts(buckets.size());
    std::vector<std::uint64_t> rows(kModelRows);
    for (const std::size_t bucket : order) {
        std::uint16_t& shift = shifts[bucket];
        const auto taken = [&](const Gram& gram) { return rows[row_of(gram.hash, shift)] != 0; };
        while (std::ranges::any_of(buckets[bucket], taken))
            if (++shift == 0) throw std::runtime_error("the table is too full. Keep fewer grams.");
        for (const Gram& gram : buckets[bucket])
            rows[row_of(gram.hash, shift)] = gram.hash << kCheckShift | gram.weights;
    }
    print_array(shifts, 14);
    print_array(rows, 5);
}

}  // namespace

int main(int argc, char** argv) try {
    const std::string command = argc == 2 ? argv[1] : "";
    if (command == "features") {
        print_features();
    } else if (command == "syllables") {
        write_syllables();
    } else if (command == "pack") {
        pack();
    } else {
        throw std::runtime_error("name one of features, syllables and pack.");
    }
    return 0;
} catch (const std::exception& error) {
    std::fprintf(stderr, "train_bridge: %s\n", error.what());
    return 2;
}
