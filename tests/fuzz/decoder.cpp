// Any bytes decode the same on every kernel, into parts that tile the text, and the fold is stable.
#include <string>

#include "decode/decoder.hpp"
#include "input.hpp"
#include "simd/dispatch.hpp"
#include "tsheg/text.hpp"

namespace tsheg::fuzz {
namespace {

using namespace detail;

struct Decoded {
    std::vector<Symbol> symbols;
    std::vector<std::size_t> offsets;
    std::vector<bool> edges;

    bool operator==(const Decoded&) const = default;
};

Decoded decode(const Kernel& kernel, std::string_view text, Encoding encoding, bool per_line) {
    Decoder decoder{kernel, encoding, per_line};
    while (decoder.decode({text}, /*last=*/true)) {
    }
    const Window& window = decoder.window();
    Decoded decoded;
    for (std::size_t at = 0; at < window.size; ++at) {
        decoded.symbols.push_back(window.symbols[at]);
        decoded.offsets.push_back(decoder.offset(at));
        decoded.edges.push_back(window.edges[at] != 0);
        require(decoded.offsets.back() <= text.size(), "an offset lies in the text");
    }
    return decoded;
}

void check_kernels(std::string_view text, Encoding encoding, bool per_line) {
    const std::vector<const Kernel*> kernels = available_kernels();
    const Decoded portable = decode(*kernels.back(), text, Encoding::utf8, per_line);
    for (const Kernel* kernel : kernels) {
        require(decode(*kernel, text, Encoding::utf8, per_line) == portable, "kernels agree");
    }
    if (encoding == Encoding::utf8) return;
    const Decoded misread = decode(*kernels.back(), text, encoding, per_line);
    for (const Kernel* kernel : kernels)
        require(decode(*kernel, text, encoding, per_line) == misread, "kernels agree on any bytes");
    if (find_ill_formed(text) != text.npos) return;
    const Decoded other = decode(*kernels.front(), from_utf8(text, encoding), encoding, per_line);
    require(other.symbols == portable.symbols && other.edges == portable.edges, "encodings agree");
}

void check_parts(std::string_view text) {
    std::size_t end = 0;
    for (const Component& component : components(text)) {
        require(component.begin == end && component.end > end, "components tile the text");
        end = component.end;
    }
    require(end == text.size(), "components reach the end");
    end = 0;
    for (const Span stack : stacks(text)) {
        require(stack.begin >= end && stack.end > stack.begin, "stacks are in order");
        end = stack.end;
    }
    require(end <= text.size(), "stacks lie in the text");
    std::size_t begin = 0;
    for (const Segment& segment : segments(text)) {
        require(
            segment.begin >= begin && segment.begin <= segment.end && segment.end <= text.size(),
            "segments are in order");
        begin = segment.begin;
        if (segment.kind != SegmentKind::syllable || segment.folded.find("\uFFFD") != text.npos)
            continue;
        std::string again;
        for (const Segment& part : segments(segment.folded)) again += part.folded;
        require(again == segment.folded, "a folded syllable folds to itself");
    }
}

void run(Input input) {
    const Encoding encoding = input.pick(kEveryEncoding);
    const bool per_line = input.choose(2) == 1;
    const std::string text = input.text();
    // Memory of just this size, so that AddressSanitizer sees a read past the end.
    const std::vector<char> exact(text.begin(), text.end());
    check_kernels({exact.data(), exact.size()}, encoding, per_line);
    check_parts({exact.data(), exact.size()});
}

}  // namespace
}  // namespace tsheg::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    tsheg::fuzz::run({data, size});
    return 0;
}
