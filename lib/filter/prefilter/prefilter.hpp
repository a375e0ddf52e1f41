// Finds the stretches of a UTF-8 or UTF-16 text that may hold a hit, so that the rest need not be
// decoded. README.md explains how, and why no hit is lost.
//
// With ཉི་མ listed, of ཀ་ཁ་ག་ང་ཉི་མ་ཅ་ཆ་ཇ only ཉི་མ་ is decoded. The search gives the same answer
// without it, so where it saves too little it steps aside, as account.hpp describes.
#pragma once

#include <array>

#include "decode/decoder.hpp"
#include "filter/prefilter/outline_set.hpp"

namespace tsheg::detail {

class Prefilter final : public Guide {
public:
    /// Without a `set` it must not be followed.
    Prefilter(const OutlineSet* set, const Kernel& kernel, Encoding encoding = Encoding::utf8)
        : set_(set), kernel_(kernel), encoding_(encoding) {}

    /// Whether a whole text is short and holds no hit. Such a text then needs no decoder at all.
    static bool rules_out(const OutlineSet* set, std::string_view text,
                          Encoding encoding = Encoding::utf8);

    Stretch next(const Source& source, std::size_t position, bool last) override;

private:
    static constexpr std::size_t kLeastBlock = 2048;
    static constexpr std::size_t kMaxBlock = 32768;
    static constexpr std::size_t kMaxStretches = 512;

    // Fills `bounds_` for a block. Returns the work that this saves, as costs.hpp counts it, which
    // is negative where the stretches cost more than they spare.
    std::ptrdiff_t examine(std::string_view block, bool starts_text, bool ends_text);
    bool find_stretches(const Outline& outline, bool starts_text, bool ends_text, std::size_t most);
    void locate_stretches(const Outline& outline, std::string_view block);

    const OutlineSet* const set_;
    const Kernel& kernel_;
    const Encoding encoding_;
    std::size_t block_begin_ = 0;
    bool examined_to_end_ = false;  // the block is the text's last
    // The begin and end of each stretch in turn: places in the outline, then offsets in the block.
    std::array<std::uint16_t, 2 * kMaxStretches> bounds_;
    std::size_t bound_count_ = 0;
    std::size_t next_bound_ = 0;
};

}  // namespace tsheg::detail
