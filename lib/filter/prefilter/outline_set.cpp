#include "filter/prefilter/outline_set.hpp"

#include <unicode/utf8.h>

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
constexpr std::size_t kMaxPathTokens = 8;
constexpr std::size_t kWalksAtOnce = 256;
constexpr std::size_t kUnitsJudged = std::tuple_size_v<EdgeContext> / 2;  // on either side

std::atomic<std::uint64_t> sets_made;

// Makes the outlines of patterns with the very pass that makes a text's.
class Outliner {
public:
    explicit Outliner(const OutlineSet& set) : set_(set) {}

    // It is followed by padding, and lasts until the next call.
    std::span<const std::uint8_t> operator()(std::span<const Symbol> pattern) {
        if (text_.size() < 3 * pattern.size()) {
            text_.resize(6 * pattern.size());
            bytes_.resize(text_.size() + 2 * kKernelSlack);
            kept_.resize(text_.size() / 64 + 3);
        }
        std::size_t size = 0;
        for (std::size_t at = 0; at < pattern.size(); at += symbol_count(pattern[at])) {
            const char32_t c = pattern[at] >= kFirstTibetan ? tibetan_code_point(pattern[at])
                                                            : read_symbols(&pattern[at]);
            // The pass doubts what is not in the table yet.
            if (is_lead(pattern[at])) CharTable::find(c);
            U8_APPEND_UNSAFE(text_.data(), size, c);
        }
        Outline outline{set_.kind(), bytes_.data(), 0, kept_.data()};
        set_.write({reinterpret_cast<const char*>(text_.data()), size}, outline);
        // This kind doubts some characters but not all that fold to them, as U+3099 and U+FF9E.
        if (set_.kind() == OutlineKind::ideographs)
            outline.size = std::remove(outline.bytes, outline.bytes + outline.size, kOutlineDoubt) -
                           outline.bytes;
        std::fill_n(&bytes_[outline.size], kKernelSlack, kOutlineStart);
        return {bytes_.data(), outline.size};
    }

private:
    const OutlineSet& set_;
    std::vector<std::uint8_t> text_;  // in UTF-8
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

// A *path* is the hash of an outline's first tokens. It has three bits in one word of the set.
std::uint64_t bits_of(std::uint64_t path) {
    return std::uint64_t{1} << path % 64 | std::uint64_t{1} << path / 64 % 64 |
           std::uint64_t{1} << path / 4096 % 64;
}

std::size_t word_of(std::uint64_t path, std::span<const std::uint64_t> set) {
    return (path >> 32) * set.size() >> 32;
}

// 1 or 0, without a branch.
unsigned holds(std::span<const std::uint64_t> set, std::uint64_t path) {
    const std::uint64_t word = set[word_of(path, set)];
    return word >> path % 64 & word >> path / 64 % 64 & word >> path / 4096 % 64 & 1;
}

// The bits of a symbol that an outline keeps inside a unit.
constexpr std::uint64_t kInnerBits = ~(kOutlineStart * kEachByte);

// A particle that an outline parts from its stem, or leaves out, looks like none.
Endings endings_in(OutlineKind kind, Endings endings) {
    if (kind == OutlineKind::ideographs) return kBareEnding;
    return (endings & kSaOrRa) | ((endings & (kBareEnding | kSafeParticle)) != 0 ? kBareEnding : 0);
}

// The first bytes of an outline.
struct Head {
    std::array<std::uint8_t, 12> bytes;
    std::size_t size;
};

// A sample cannot reach past an outline's end. So the shortest eighth of them have a sample of
// their own, and the rest have two that reach further.
void take_samples(std::vector<Head>& heads, Screen& screen) {
    const auto eighth = heads.begin() + static_cast<std::ptrdiff_t>(heads.size() / 8);
    std::ranges::nth_element(heads, eighth, {}, &Head::size);
    const std::size_t least_size = std::ranges::min(heads, {}, &Head::size).size;
    const std::size_t long_size = least_size >= 6 ? least_size : eighth->size;  // six fill both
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

// An outline is its own plane of edges.
static_assert(kOutlineStart == kUnitEnded);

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

void OutlineSet::write(std::string_view text, Outline& outline) const {
    // Of the marks that lenient spelling drops, this one is too common in Sanskrit to doubt.
    if (variants_) outline.omitted = tibetan_symbol(kVowelAa) - kFirstTibetan;
    kernel_.outline(tables_, reinterpret_cast<const std::uint8_t*>(text.data()), text.size(),
                    outline);
    // The padding ends the last unit, with a byte that the outline's kind allows.
    std::memset(outline.bytes + outline.size, kind_ == OutlineKind::letters ? 0 : kOutlineStart,
                kKernelSlack);
    if (variants_) kernel_.respell(*variants_, outline);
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
    // A symbol takes at most four bytes, and the pass fewer than 65,536.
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
    // Long phrases often start alike, so their paths are longer. A token has three or four symbols.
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
    // One more start on either side takes in what has no outline, as the $ of $ཀ$.
    const std::size_t judged = !rules.judged ? 0 : by_letters ? kJudgeReach : kUnitsJudged;
    around_ = {std::max<std::size_t>(judged, starts_outlined ? 0 : 1),
               judged + 1 + (by_letters ? kMaxParticleSymbols + 1 : 0)};
    // A doubt hides a hit only if it lies in what `find` tests. The start after it may be none, as
    // in "sp", a joiner and "am".
    doubt_reach_ = {
        std::max<std::size_t>(judged, 1) + (by_letters ? sizeof Prefix::bytes : most_tokens_),
        around_.ahead + most_starts_ + 1};
    if (by_letters) return true;

    if (!heads.empty()) take_samples(heads, screen_);
    keys_.finish(std::clamp(128 * paths.size(), kLeastKeyBits, kCachedKeyBits));
    path_bits_.resize(paths.size() / 2 + 8);
    for (const std::uint64_t path : paths) path_bits_[word_of(path, path_bits_)] |= bits_of(path);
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
        // A full token does not show where its unit ends, so the bare path serves.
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

// The kernel doubts every sign after another, and the other forms of ཾ. Sanskrit is full of both,
// but ཧཱུ is in order, and ཧྃ can be part of no hit unless some pattern has ཾ.
bool OutlineSet::is_harmless(const std::uint8_t* doubt) const {
    if (kind_ > OutlineKind::syllables || *doubt >= kOutlineStart) return false;
    const auto before = static_cast<Symbol>(doubt[-1] | kFirstTibetan);
    const auto symbol = static_cast<Symbol>(*doubt | kFirstTibetan);
    const char32_t c = tibetan_code_point(symbol);
    if (is_nasal_variant(c) ? has_nasal_ : contains(tables_.rare, symbol)) return false;
    const Rank rank = is_nasal_variant(c) ? Rank::nasal : rank_of(c);
    return rank <= Rank::nasal && !contains(tables_.rare, before) &&
           (before < kFirstSign || rank_of(tibetan_code_point(before)) < rank);
}

// Gives each place the most tokens of a path that may stand there, or 0. One place's tokens depend
// on each other, so all places take a token in turn, which lets the processor overlap them.
void OutlineSet::follow_paths(const std::uint8_t* bytes, std::span<const std::uint16_t> places,
                              std::uint8_t* tokens) const {
    // A token in the padding has one byte, and nine are read for it.
    static_assert(kMaxPathTokens + 16 <= kKernelSlack);
    const std::span<const std::uint64_t> set = path_bits_;
    std::array<std::uint64_t, kWalksAtOnce> paths;
    std::array<std::uint16_t, kWalksAtOnce> ends;
    for (std::size_t i = 0; i < places.size(); ++i) {
        const Token token = token_at(bytes + places[i], bytes + places[i], false);
        paths[i] = extend_path(0, token.key);
        ends[i] = places[i] + token.size;
        tokens[i] = 0;
    }
    for (std::uint8_t taken = 1;; ++taken) {
        if (taken >= least_tokens_) {
            for (std::size_t i = 0; i < places.size(); ++i)
                tokens[i] = std::max<std::uint8_t>(tokens[i], taken * holds(set, paths[i]));
        }
        if (taken == most_tokens_) return;
        for (std::size_t i = 0; i < places.size(); ++i) {
            const Token token = token_at(bytes + ends[i], bytes + ends[i], false);
            paths[i] = extend_path(paths[i], token.key);
            ends[i] += token.size;
        }
    }
}

bool OutlineSet::starts_prefix(const std::uint8_t* bytes) const {
    bool starts = false;
    for (const Prefix& prefix : prefixes_) starts |= (load8(bytes) & prefix.mask) == prefix.bytes;
    return starts;
}

void OutlineSet::find(const Outline& outline, std::size_t from, std::size_t to,
                      OutlinePlaces& found, std::uint8_t* tokens) const {
    kernel_.survey(tables_, outline, from, to, screen_, found);
    found.doubt_count =
        std::remove_if(found.doubts, found.doubts + found.doubt_count,
                       [&](std::size_t place) { return is_harmless(outline.bytes + place); }) -
        found.doubts;
    std::size_t count = found.begin_count;
    if (kind_ == OutlineKind::letters) {
        for (std::size_t i = 0; i < count; ++i)
            tokens[i] = starts_prefix(outline.bytes + found.begins[i]) ? 1 : 0;
    } else {
        count = kernel_.sift(keys_.set(), outline.bytes, outline.bytes, found.begins, count);
        for (std::size_t i = 0; i < count; i += kWalksAtOnce)
            follow_paths(outline.bytes, {found.begins + i, std::min(kWalksAtOnce, count - i)},
                         tokens + i);
    }
    std::size_t kept = 0;
    for (std::size_t i = 0; i < count; ++i) {
        const std::uint8_t taken = tokens[i];
        found.begins[kept] = found.begins[i];
        tokens[kept] = taken;
        kept += std::size_t{taken != 0};
    }
    found.begin_count = kept;
}

}  // namespace tsheg::detail
