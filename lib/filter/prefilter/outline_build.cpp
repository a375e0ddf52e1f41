// Builds an OutlineSet: chooses the kind of outline, and fills its screens.
#include "filter/prefilter/outline_set.hpp"

#include <unicode/utf16.h>

#include <algorithm>
#include <atomic>

#include "decode/char_table.hpp"
#include "decode/lenient.hpp"
#include "engines/syllable/token.hpp"
#include "words/judge.hpp"

namespace tsheg::detail {
namespace {

constexpr std::size_t kMaxPatternsByLetters = 24;
constexpr std::size_t kMaxPatternsSampled = 200;  // more would fill a set of 256 hashes
constexpr std::size_t kLeastLetters = 4;          // fewer stand too often inside other syllables
constexpr std::size_t kLeastKeyBits = std::size_t{1} << 15;
constexpr std::size_t kCachedKeyBits = std::size_t{1} << 18;  // up to here, more bits cost no time
constexpr std::size_t kLeastPathTokens = 4;
constexpr std::size_t kUnitsJudged = std::tuple_size_v<EdgeContext> / 2;  // on either side

std::atomic<std::uint64_t> sets_made;

// Makes the outlines of patterns with the very pass that makes a text's.
class Outliner {
public:
    explicit Outliner(const OutlineSet& set) : set_(set) {}

    // The outline is followed by padding, and lasts until the next call.
    std::span<const std::uint8_t> operator()(std::span<const Symbol> pattern) {
        if (text_.size() < pattern.size()) {
            text_.resize(2 * pattern.size());
            bytes_.resize(2 * text_.size() + 2 * kKernelSlack);
            kept_.resize(text_.size() / 32 + 3);
        }
        char16_t* const text = text_.data();
        std::size_t size = 0;
        for (std::size_t at = 0; at < pattern.size();) {
            const Symbol symbol = pattern[at];
            if (!is_lead(symbol)) [[likely]] {
                text[size++] = static_cast<char16_t>(
                    symbol >= kFirstTibetan ? tibetan_code_point(symbol) : symbol);
                ++at;
                continue;
            }
            const char32_t c = read_symbols(&pattern[at]);
            // The pass doubts a character that has never been folded, so it is folded here first.
            CharTable::find(c);
            U16_APPEND_UNSAFE(text, size, c);
            at += symbol_count(symbol);
        }
        Outline outline{set_.kind(), bytes_.data(), 0, kept_.data(), Encoding::utf16le};
        set_.write({reinterpret_cast<const char*>(text), 2 * size}, outline);
        // This kind doubts the mark U+3099, but passes over U+FF9E, which folds to it. A pattern
        // must be found in both texts, so its outline keeps no doubts.
        if (set_.kind() == OutlineKind::ideographs)
            outline.size = std::remove(outline.bytes, outline.bytes + outline.size, kOutlineDoubt) -
                           outline.bytes;
        std::fill_n(&bytes_[outline.size], kKernelSlack, kOutlineStart);
        return {bytes_.data(), outline.size};
    }

private:
    const OutlineSet& set_;
    std::vector<char16_t> text_;
    std::vector<std::uint8_t> bytes_;
    std::vector<std::uint64_t> kept_;
};

// Whether the character whose symbols start here gives an outline of this kind a start.
bool is_outlined(OutlineKind kind, const Symbol* symbols) {
    if (symbols[0] >= kFirstTibetan) return kind != OutlineKind::ideographs;
    if (!is_lead(symbols[0]))
        return kind == OutlineKind::units && alphabet().parts[symbols[0]] == Part::word;
    return kind >= OutlineKind::ideographs && in_range(read_symbols(symbols), 0x4000, 0x9FFF);
}

// Inside a unit, an outline has each symbol without its top bit.
constexpr std::uint64_t kInnerBits = ~(kOutlineStart * kEachByte);

// What may follow a pattern, as an outline shows it. A particle that starts with འ is flagged as a
// new unit, so the pattern seems to end bare. So it does where the outline has no Tibetan at all.
Endings endings_in(OutlineKind kind, Endings endings) {
    if (kind == OutlineKind::ideographs) return kBareEnding;
    return (endings & kSaOrRa) | ((endings & (kBareEnding | kSafeParticle)) != 0 ? kBareEnding : 0);
}

// The first bytes of an outline.
struct Head {
    std::array<std::uint8_t, 12> bytes;
    std::size_t size;
};

// Chooses which three bytes each Sample reads, and fills it. Bytes far apart tell patterns apart
// best, but all must lie inside the shortest outline of the sample. So the shortest eighth of the
// outlines get the first sample, which reads their first, middle and last byte. The others get the
// second and third, which read alternate bytes: 0, 2, 4 and 1, 3, 5 of outlines of six.
void take_samples(std::vector<Head>& heads, Screen& screen) {
    const auto eighth = heads.begin() + static_cast<std::ptrdiff_t>(heads.size() / 8);
    std::ranges::nth_element(heads, eighth, {}, &Head::size);
    const std::size_t least_size = std::ranges::min(heads, {}, &Head::size).size;
    // If even the shortest has the six bytes that two samples can read, none needs the first.
    const std::size_t long_size = least_size >= 6 ? least_size : eighth->size;
    screen.has_short = least_size < long_size;
    for (std::size_t i = 0; i < 3; ++i) {
        screen.samples[0].offsets[i] = i * (least_size - 1) / 2;
        screen.samples[1].offsets[i] = (2 * i * (long_size - 1) + 2) / 5;
        screen.samples[2].offsets[i] = ((2 * i + 1) * (long_size - 1) + 2) / 5;
    }
    for (const Head& head : heads) {
        const std::span samples{screen.samples};
        for (Sample& sample :
             head.size < long_size ? samples.subspan(0, 1) : samples.subspan(1, 2)) {
            Symbol hash = 0;
            for (const std::size_t offset : sample.offsets) hash = hash * 3 + head.bytes[offset];
            insert(sample.hashes, hash);
        }
    }
    screen.sampled = true;
}

}  // namespace

OutlineSet::OutlineSet(OutlineKind kind, Foreign foreign, bool lenient, const Kernel& kernel)
    : serial_(++sets_made), kind_(kind), foreign_(foreign), kernel_(kernel) {
    if (!lenient || kind == OutlineKind::ideographs) return;
    constexpr Symbol kMa = tibetan_symbol(kLetterMa);
    constexpr Symbol kYa = tibetan_symbol(kSubjoinedYa);
    OutlineVariants& rules = variants_.emplace(OutlineVariants{kBa, kPa, {}, {}, {kMa, kYa}, {}});
    for (unsigned low = 0; low < 128; ++low) {
        const auto symbol = static_cast<Symbol>(low | kFirstTibetan);
        const Symbol usual = usual_spelling(symbol);
        // The pass cannot take a byte out, so a mark that is dropped is a doubt. A doubled vowel is
        // one already.
        if (usual != symbol) insert(usual == kDropped ? tables_.rare : rules.variants, symbol);
        rules.usual[low] = usual % 128;
        rules.after_pair[low] = is_old_ma(kMa, kYa, usual);
    }
}

std::unique_ptr<const OutlineSet> OutlineSet::make(std::span<const Lexicon> listed,
                                                   std::span<const Lexicon> allowed,
                                                   BoundaryRules rules, Foreign foreign,
                                                   const Kernel& kernel) {
    std::vector<const Lexicon*> lexicons;
    std::size_t patterns = 0;
    std::size_t longest = 0;
    bool lenient = false;
    for (const auto& list : {listed, allowed}) {
        for (const Lexicon& lexicon : list) {
            const Sublist& sublist = lexicon.sublist();
            // A stretch could cut the unit that a wildcard covers, or a syllable to be respelt.
            if (sublist.open.start || sublist.open.end || (sublist.respelt && !rules.at_units))
                return nullptr;
            lexicons.push_back(&lexicon);
            lenient |= sublist.respelt;
            // Most respelt patterns have the outline of an exact one.
            if (!sublist.respelt) patterns += lexicon.pattern_count();
            longest = std::max(longest, lexicon.longest());
        }
    }
    // Patterns are outlined from their UTF-16, which must fit the pass's 16-bit places.
    if (kernel.outline == nullptr || longest >= 16384) return nullptr;
    for (const OutlineKind kind : {OutlineKind::letters, OutlineKind::syllables,
                                   OutlineKind::ideographs, OutlineKind::units}) {
        if (kind == OutlineKind::letters ? patterns > kMaxPatternsByLetters : !rules.at_units)
            continue;
        auto set = std::make_unique<OutlineSet>(kind, foreign, lenient, kernel);
        if (set->add_all(lexicons, patterns, rules)) return set;
    }
    return nullptr;
}

bool OutlineSet::add_all(std::span<const Lexicon* const> lexicons, std::size_t patterns,
                         BoundaryRules rules) {
    const bool by_letters = kind_ == OutlineKind::letters;
    Outliner outline_of{*this};
    // Long phrases often start alike, so paths are as long as the shortest pattern allows, at about
    // three symbols to a token.
    std::size_t path_tokens = kMaxPathTokens;
    for (const Lexicon* lexicon : lexicons) {
        for (std::size_t pattern = 0; pattern < lexicon->pattern_count(); ++pattern)
            path_tokens =
                std::clamp(lexicon->symbols(pattern).size() / 3, kLeastPathTokens, path_tokens);
    }
    bool starts_outlined = !by_letters;
    ends_with_ideographs_ = kind_ == OutlineKind::ideographs && !rules.judged;
    std::vector<Head> heads;
    std::vector<std::uint64_t> paths;
    if (!by_letters) paths.reserve(3 * patterns);
    for (const Lexicon* lexicon : lexicons) {
        for (std::size_t pattern = 0; pattern < lexicon->pattern_count(); ++pattern) {
            const Bytes symbols = lexicon->symbols(pattern);
            starts_with_bases_ &=
                symbols[0] < kFirstSign && alphabet().parts[symbols[0]] != Part::mark;
            starts_outlined = starts_outlined && is_outlined(kind_, symbols.data());
            ends_with_ideographs_ = ends_with_ideographs_ && symbols.size() >= 4 &&
                                    is_lead(symbols.end()[-4]) &&
                                    is_outlined(kind_, &symbols.end()[-4]);
            has_nasal_ |= std::ranges::count(symbols, tibetan_symbol(kRjesSuNgaRo)) > 0;
            const Bytes outline = outline_of(symbols);
            if (outline.size() < (by_letters && rules.at_units ? kLeastLetters : 1)) return false;
            most_starts_ = std::max<std::size_t>(
                most_starts_, std::ranges::count_if(outline.subspan(1), [this](std::uint8_t byte) {
                    return is_start(byte);
                }));
            if (by_letters) {
                add_letters(outline);
                continue;
            }
            const Pattern outlined{outline, outline.data(),
                                   endings_in(kind_, lexicon->endings(pattern))};
            keys_.add(outlined, kInnerBits);
            add_paths(outlined, path_tokens, paths);
            if (patterns > kMaxPatternsSampled) continue;
            Head& head = heads.emplace_back();
            std::copy_n(outline.data(), head.bytes.size(), head.bytes.begin());
            head.size = std::min(outline.size(), head.bytes.size());
        }
    }
    // The decoder needs the start after a hit, to see how it ends. It needs the one before only if
    // a pattern begins with something that the outline omits, as $ཀ does. The model of word edges
    // reads further both ways.
    const std::size_t judged = !rules.judged ? 0 : by_letters ? kJudgeReach : kUnitsJudged;
    around_ = {std::max<std::size_t>(judged, starts_outlined ? 0 : 1),
               judged + 1 + (by_letters ? kMaxParticleSymbols + 1 : 0)};
    // A doubt can hide a hit only from the part of it that `find` compares, so the hit begins at
    // most that far back. Ahead lies the rest of the longest pattern, and one start more, since the
    // one after the doubt may be false: "sp", a joiner and "am" are one word.
    doubt_reach_ = {
        std::max<std::size_t>(judged, 1) + (by_letters ? sizeof Prefix::bytes : most_tokens_),
        around_.ahead + most_starts_ + 1};
    if (by_letters) return true;

    if (!heads.empty()) take_samples(heads, screen_);
    keys_.finish(std::clamp(128 * paths.size(), kLeastKeyBits, kCachedKeyBits));
    paths_ = PathSet{paths};
    return true;
}

// Adds the paths of an outline with each of its endings.
void OutlineSet::add_paths(const Pattern& outline, std::size_t most_tokens,
                           std::vector<std::uint64_t>& paths) {
    const std::uint8_t* at = outline.symbols.data();
    const std::uint8_t* const end = at + outline.symbols.size();
    std::uint64_t before = 0;  // the path without `last`
    Token last = token_at(at, at, false);
    std::size_t tokens = 1;
    for (at += last.size; at < end && tokens < most_tokens; at += last.size, ++tokens) {
        before = extend_path(before, last.key);
        last = token_at(at, at, false);
    }
    least_tokens_ = std::min(least_tokens_, tokens);
    most_tokens_ = std::max(most_tokens_, tokens);
    if (at < end || (outline.endings & kBareEnding) != 0)
        paths.push_back(extend_path(before, last.key));
    if (at < end || (outline.endings & kSaOrRa) == 0) return;
    for (const char32_t letter : {kLetterSa, kLetterRa}) {
        const std::uint64_t tail = tibetan_symbol(letter) & kInnerBits;
        // A token of eight bytes has no room for the particle, which then starts the next token.
        // The path without it finds that place.
        paths.push_back(
            extend_path(before, last.key | (last.size < 8 ? tail << 8 * last.size : 0)));
    }
}

void OutlineSet::add_letters(Bytes outline) {
    const std::uint64_t mask = first_bytes(outline.size());
    const Prefix prefix{load8(outline.data()) & mask, mask};
    if (std::ranges::count(prefixes_, prefix) > 0) return;
    const auto bucket = static_cast<std::uint8_t>(1U << prefixes_.size() % 8);
    for (std::size_t i = 0; i < NibbleSet::kBytes; ++i) {
        for (std::size_t nibble = 0; nibble < 16; ++nibble) {
            if (i >= outline.size() || nibble == outline[i] % 16U)
                screen_.nibbles.rows[i][nibble] |= bucket;
        }
    }
    prefixes_.push_back(prefix);
}

}  // namespace tsheg::detail
