// A C++17 program written against release 1.0.0. It uses each of that release's public names, in
// the ways that a later addition could break: an overload breaks `&Class::member` and a call with
// `{}`, a field in the middle breaks `Options{a, b}`, and any field breaks `auto [a, b] = span`.
//
// It must compile and pass as it is. Never change it to suit the library.
#include <algorithm>
#include <cstdio>
#include <filesystem>
#include <fstream>
#include <list>
#include <random>
#include <sstream>
#include <tsheg/encoding.hpp>
#include <tsheg/error.hpp>
#include <tsheg/filter.hpp>
#include <tsheg/options.hpp>
#include <tsheg/shared_filter.hpp>
#include <tsheg/single.hpp>
#include <tsheg/skip_table.hpp>
#include <tsheg/stream.hpp>
#include <tsheg/text.hpp>
#include <tsheg/text_check.hpp>
#include <tsheg/tsheg.hpp>
#include <tsheg/version.hpp>
#include <tsheg/word_list.hpp>

#ifndef TSHEG_API
#error "the headers no longer define TSHEG_API"
#endif

namespace {

using namespace tsheg;
using namespace std::string_literals;
using Strings = std::vector<std::string>;
using Matches = std::vector<Match>;
using std::size_t;
using std::string_view;

int checks = 0;
int failures = 0;

void record(bool passed, int line, const char* condition) {
    ++checks;
    if (passed) return;
    ++failures;
    std::fprintf(stderr, "release.cpp:%d: %s\n", line, condition);
}

#define EXPECT(...) record((__VA_ARGS__), __LINE__, #__VA_ARGS__)

// The address of a name that has no overloads, and must keep this type.
#define HAS_TYPE(name, ...) static_assert(std::is_same_v<decltype(&name), __VA_ARGS__>)

template <class Call>
bool refused(const Call& call) {
    try {
        call();
    } catch (const Error& error) {
        return *error.what() != '\0';
    }
    return false;
}

HAS_TYPE(to_utf8, std::string (*)(string_view, Encoding));
HAS_TYPE(guess_encoding, Encoding (*)(string_view));
HAS_TYPE(enough_to_guess_encoding, bool (*)(string_view));
HAS_TYPE(parse_encoding, Encoding (*)(string_view));

void use_encodings() {
    const Encoding all[] = {Encoding::utf8,    Encoding::utf16le, Encoding::utf16be,
                            Encoding::utf32le, Encoding::utf32be, Encoding::gb18030};
    string_view (*const name_of)(Encoding) = &name;
    for (int i = 0; i < 6; ++i) {
        EXPECT(static_cast<int>(all[i]) == i && parse_encoding(name_of(all[i])) == all[i]);
    }
    EXPECT(name(Encoding::utf16le) == "utf-16le");
    EXPECT(to_utf8("\x40\x0F", Encoding::utf16le) == "ཀ" && to_utf8("a", {}) == "a");
    EXPECT(guess_encoding("ཉི་མ\n") == Encoding::utf8);
    EXPECT(enough_to_guess_encoding("ཉི་མ་ཤར།\n") && !enough_to_guess_encoding({}));
    EXPECT(refused([] { parse_encoding("koi8"); }));
}

HAS_TYPE(version, string_view (*)());
HAS_TYPE(unicode_version, string_view (*)());
HAS_TYPE(kernel, string_view (*)());
static_assert(std::is_base_of_v<std::runtime_error, Error>);

void use_versions_and_errors() {
    EXPECT(version().substr(0, 2) == "1.");
    EXPECT(unicode_version().find('.') != string_view::npos && !kernel().empty());
    EXPECT(Error{"mine"}.what() == "mine"s && Error{"mine"s}.what() == "mine"s);
}

HAS_TYPE(ListOptions::encoding, std::optional<Encoding> ListOptions::*);
HAS_TYPE(ListOptions::column, std::string ListOptions::*);
HAS_TYPE(WordList::load, WordList (*)(const std::string&, const ListOptions&));
HAS_TYPE(WordList::read, WordList (*)(std::istream&, const std::string&, const ListOptions&));
HAS_TYPE(WordList::parse, WordList (*)(string_view, const std::string&, const ListOptions&));
HAS_TYPE(WordList::add, void (WordList::*)(string_view, const Strings&));
HAS_TYPE(WordList::append, void (WordList::*)(const WordList&));
HAS_TYPE(WordList::with_tags, WordList (WordList::*)(const Strings&) const);
HAS_TYPE(WordList::size, size_t (WordList::*)() const);
HAS_TYPE(WordList::entry, string_view (WordList::*)(size_t) const);
HAS_TYPE(WordList::tags, Strings (WordList::*)(size_t) const);
HAS_TYPE(WordList::place, std::string (WordList::*)(size_t) const);
HAS_TYPE(WordList::warnings, Strings (WordList::*)() const);
HAS_TYPE(WordList::memory, size_t (WordList::*)() const);

void use_lists() {
    WordList list;
    list.add("ཆུ");
    list.add("མེ", {});
    list.add("ཉི་མ", {"sky", "day"});
    list.append({"spam", "ham"});
    list.append(WordList{Strings{"eggs"}});
    EXPECT(list.size() == 6 && list.entry(2) == "ཉི་མ" && list.tags(2) == Strings{"sky", "day"});
    EXPECT(list.place(1) == "entry 1" && list.warnings().empty() && list.memory() > 0);
    EXPECT(list.with_tags({"SKY"}).size() == 1);
    EXPECT(refused([&] { list.with_tags({"sea"}); }) && refused([&] { list.add("\xFF"); }));

    const WordList parsed = WordList::parse("ཆུ\twater\n་\n", "words.txt", {});
    EXPECT(parsed.place(0) == "words.txt:1" && parsed.tags(0) == Strings{"water"});
    EXPECT(parsed.warnings().size() == 1 && parsed.warnings()[0].find("words.txt:2") == 0);
    EXPECT(WordList::parse("ཆུ").place(0) == "list:1");

    std::istringstream table{"id,name\n7,\xCB\xAE\n"};
    EXPECT(WordList::read(table, "words.csv", {Encoding::gb18030, "name"}).entry(0) == "水");
    std::istringstream lines{"ཆུ\nམེ\n"};
    EXPECT(WordList::read(lines, "-").size() == 2);

    const std::filesystem::path path = std::filesystem::temp_directory_path() /
                                       ("tsheg-release-" + std::to_string(std::random_device{}()));
    std::ofstream{path, std::ios::binary} << "ཆུ\n";
    EXPECT(WordList::load(path.string()).entry(0) == "ཆུ");
    EXPECT(WordList::load(path.string(), ListOptions{std::nullopt}).size() == 1);
    std::filesystem::remove(path);
    EXPECT(refused([&] { WordList::load(path.string(), {}); }));
}

HAS_TYPE(Options::select, Select Options::*);
HAS_TYPE(Options::boundary, Boundary Options::*);
HAS_TYPE(Options::particles, Particles Options::*);
HAS_TYPE(Options::per_line, bool Options::*);
HAS_TYPE(Options::engine, Engine Options::*);
HAS_TYPE(Options::max_memory, size_t Options::*);
HAS_TYPE(set_option, void (*)(Options&, string_view, string_view));

// Whether `values` are numbered from 0, and `names` set `field` to each in turn.
template <class Value>
bool named(const char* option, Value Options::*field, std::initializer_list<Value> values,
           std::initializer_list<const char*> names) {
    for (size_t i = 0; i < values.size(); ++i) {
        Options options;
        set_option(options, option, names.begin()[i]);
        if (options.*field != values.begin()[i] || options.*field != Value(i)) return false;
    }
    return true;
}

void use_options() {
    constexpr Options defaults;
    EXPECT(defaults.select == Select::longest && defaults.boundary == Boundary::syllable &&
           defaults.particles == Particles::automatic && !defaults.per_line &&
           defaults.engine == Engine::automatic && defaults.max_memory == size_t{1} << 30);
    Options chosen{Select::all, Boundary::none, Particles::safe, true, Engine::ac, 4096};
    EXPECT(chosen.per_line && chosen.engine == Engine::ac && chosen.max_memory == 4096);

    EXPECT(named("select", &Options::select, {Select::longest, Select::first, Select::all},
                 {"longest", "first", "all"}));
    EXPECT(named("boundary", &Options::boundary, {Boundary::syllable, Boundary::none},
                 {"syllable", "none"}));
    EXPECT(named("particles", &Options::particles,
                 {Particles::none, Particles::safe, Particles::automatic, Particles::all},
                 {"none", "safe", "auto", "all"}));
    EXPECT(named("engine", &Options::engine,
                 {Engine::automatic, Engine::syllable, Engine::ac, Engine::ac_bm, Engine::ac_bmh,
                  Engine::ac_sunday, Engine::ac_bm2t},
                 {"auto", "syllable", "ac", "ac_bm", "ac_bmh", "ac_sunday", "ac_bm2t"}));
    EXPECT(name(Engine::ac_bm2t) == "ac_bm2t");
    EXPECT(refused([&] { set_option(chosen, "select", "best"); }));
}

static_assert(std::is_same_v<OnMatch, std::function<bool(const Match&)>>);
HAS_TYPE(Mask::character, Mask (*)(string_view));
HAS_TYPE(Mask::replacement, Mask (*)(string_view));
HAS_TYPE(Mask::text, const std::string& (Mask::*)() const);
HAS_TYPE(Mask::per_stack, bool (Mask::*)() const);
HAS_TYPE(Filter::contains, bool (Filter::*)(string_view) const);
HAS_TYPE(Filter::count, size_t (Filter::*)(string_view) const);
HAS_TYPE(Filter::mask, std::string (Filter::*)(string_view, const Mask&) const);
HAS_TYPE(Filter::next_cut, size_t (Filter::*)(string_view, size_t) const);
HAS_TYPE(Filter::words, const WordList& (Filter::*)() const);
HAS_TYPE(Filter::tags, Strings (Filter::*)(size_t) const);
HAS_TYPE(Filter::engine, Engine (Filter::*)() const);
HAS_TYPE(Filter::memory, size_t (Filter::*)() const);
HAS_TYPE(skip_table, std::string (*)(const Filter&));
HAS_TYPE(SharedFilter::get, Filter (SharedFilter::*)() const);
HAS_TYPE(SharedFilter::set, void (SharedFilter::*)(const Filter&));

void use_filters() {
    const string_view text = "ཉི་མའི་ཆུ་ཚོད། ཆུ།";
    const Filter filter{WordList::parse("ཆུ\twater\nཉི་མ\nཆུ་\tdrink\n"), {}, {"ཆུ་ཚོད"}};
    const Matches expected{{0, 12, 1}, {43, 49, 0}};
    EXPECT(filter.contains(text) && !filter.contains({}) && filter.count(text) == 2);
    Matches (Filter::*const find_all)(string_view) const = &Filter::find;
    EXPECT((filter.*find_all)(text) == expected && filter.find(text) == expected);
    const auto [begin, end, entry] = expected[1];
    EXPECT(begin == expected[1].begin && end == expected[1].end && entry == expected[1].entry);
    EXPECT(Match{1, 2, 3} == Match{1, 2, 3} && Match{1, 2, 3} != Match{1, 2, 4});

    Matches found;
    void (Filter::*const find_each)(string_view, const OnMatch&) const = &Filter::find;
    (filter.*find_each)(text, [&](const Match& match) { return found.push_back(match), false; });
    filter.find(text, [&](auto match) { return found.push_back(match), true; });
    EXPECT(found == Matches{expected[0], expected[0], expected[1]});
    static_assert(std::is_void_v<decltype(filter.find(text, {}))>);

    EXPECT(filter.mask(text) == "*་*འི་ཆུ་ཚོད། *།" && filter.mask("ཆུ", {}) == "*");
    EXPECT(filter.mask("ཉི་མ", Mask::character("□")) == "□་□");
    EXPECT(filter.mask("ཉི་མ", Mask::replacement("[{tag}]")) == "[{tag}]");
    EXPECT(filter.mask("ཉི་མ", Mask::replacement({})).empty());
    EXPECT(Mask{}.text() == "*" && Mask{}.per_stack() && !Mask::replacement("x").per_stack());
    EXPECT(refused([] { Mask::character("two"); }) && refused([] { Filter{WordList{}}; }));

    const std::string phrases = "ཉི་མ། ཤར། ཉི་མ། ཤར། ཉི་མ།";
    const size_t cut = filter.next_cut(phrases, 1);
    EXPECT(cut < phrases.size() &&
           filter.count(phrases.substr(0, cut)) + filter.count(phrases.substr(cut)) == 3);
    EXPECT(filter.words().size() == 3 && filter.tags(0) == Strings{"water", "drink"});
    EXPECT(filter.engine() == Engine::syllable && filter.memory() > filter.words().memory());

    Options skipping;
    skipping.engine = Engine::ac_bm2t;
    Filter copy = filter;
    copy = Filter({"ཉི་མ"}, skipping);
    EXPECT(!skip_table(copy).empty() && refused([&] { skip_table(filter); }));

    SharedFilter shared{filter};
    const Filter before = shared.get();
    shared.set(copy);
    EXPECT(before.count(text) == 2 && shared.get().count(text) == 1);
}

HAS_TYPE(FindStream::feed, void (FindStream::*)(string_view, const OnMatch&));
HAS_TYPE(FindStream::finish, void (FindStream::*)(const OnMatch&));
HAS_TYPE(FindStream::settled, size_t (FindStream::*)() const);
HAS_TYPE(MaskStream::feed, std::string (MaskStream::*)(string_view));
HAS_TYPE(MaskStream::finish, std::string (MaskStream::*)());
HAS_TYPE(TextCheck::feed, Strings (TextCheck::*)(string_view));

template <class Type>
constexpr bool moves = std::conjunction_v<std::is_nothrow_move_constructible<Type>,
                                          std::is_nothrow_move_assignable<Type>>;
static_assert(moves<FindStream> && moves<MaskStream> && moves<TextCheck>);

void use_streams() {
    const Filter filter{WordList{"spam"}};
    Matches found;
    const OnMatch keep = [&](const Match& match) { return found.push_back(match), true; };
    FindStream finder{filter};
    finder = FindStream{filter, {}};
    finder = FindStream{filter, Encoding::utf16le};
    finder.feed("a\0 \0s\0p"s, keep);
    EXPECT(found.empty() && finder.settled() <= 4);
    FindStream moved_finder = std::move(finder);
    moved_finder.feed("\0a\0m\0"s, keep);
    moved_finder.finish(keep);
    EXPECT(found == Matches{{4, 12, 0}} && refused([&] { moved_finder.feed("a", keep); }));

    MaskStream masker{filter};
    masker = MaskStream{filter, {}};
    masker = MaskStream{filter, {}, {}};
    masker = MaskStream{filter, Mask::character("#"), Encoding::utf8};
    std::string masked = masker.feed("a sp");
    MaskStream moved_masker = std::move(masker);
    masked += moved_masker.feed("am");
    EXPECT(masked + moved_masker.finish() == "a ####");

    TextCheck watcher{filter.words()};
    watcher = TextCheck{filter.words(), {}};
    EXPECT(watcher.feed("ཉི་མ་ཤར།").empty());
    watcher = TextCheck{filter.words(), Encoding::gb18030};
    TextCheck moved_watcher = std::move(watcher);
    const Strings warnings = moved_watcher.feed("ཉི་མ་ཤར། ཉི་མ་ཤར། ཉི་མ་ཤར།");
    EXPECT(!warnings.empty() && warnings[0].find("UTF-8") != std::string::npos);
}

HAS_TYPE(components, std::vector<Component> (*)(string_view));
HAS_TYPE(stacks, std::vector<Span> (*)(string_view));
HAS_TYPE(segments, std::vector<Segment> (*)(string_view));
HAS_TYPE(syllables, std::vector<Span> (*)(string_view));

void use_texts() {
    std::vector<ComponentClass> classes;
    for (const auto& [code_point, kind, begin, end] : components("ཀྱིཾ་།༡a")) {
        EXPECT(end - begin == (code_point < 0x80 ? 1U : 3U));
        classes.push_back(kind);
    }
    EXPECT(classes == std::vector{ComponentClass::letter, ComponentClass::subjoined_letter,
                                  ComponentClass::vowel, ComponentClass::sign,
                                  ComponentClass::tsheg, ComponentClass::shad,
                                  ComponentClass::digit, ComponentClass::other});
    const Component letter{U'ཀ', ComponentClass::letter, 0, 3};
    EXPECT(letter.code_point == 0xF40 && letter.kind == classes[0] && letter.begin < letter.end);

    std::vector<SegmentKind> kinds;
    std::string units;
    for (const auto& [kind, begin, end, folded] : segments("ཀ་A 水།")) {
        EXPECT(begin < end);
        kinds.push_back(kind);
        units += folded;
    }
    EXPECT(units == "ཀa水" &&
           kinds == std::vector{SegmentKind::syllable, SegmentKind::joint, SegmentKind::word,
                                SegmentKind::space, SegmentKind::single, SegmentKind::stop});
    const Segment word{SegmentKind::word, 6, 7, "a"};
    EXPECT(word.kind == kinds[2] && word.end - word.begin == word.folded.size());

    const auto [begin, end] = syllables("ཉི་མ").at(1);
    const Span last{begin, end};
    EXPECT(last.begin == 9 && last.end == 12 && stacks("ཉི་མ").size() == 2);
}

static_assert(std::is_same_v<ByteSearcher, BasicSearcher<char>>);
static_assert(std::is_same_v<ComponentSearcher::View, std::u32string_view>);
static_assert(std::is_same_v<OnAlignment, std::function<bool(const Alignment&)>>);
HAS_TYPE(algorithm_named, Algorithm (*)(string_view));
HAS_TYPE(ByteSearcher::pattern, string_view (ByteSearcher::*)() const);
HAS_TYPE(ByteSearcher::find, size_t (ByteSearcher::*)(string_view, size_t) const);
HAS_TYPE(ByteSearcher::find_all, std::vector<size_t> (ByteSearcher::*)(string_view) const);
HAS_TYPE(ByteSearcher::measure, Counters (ByteSearcher::*)(string_view, const OnAlignment&) const);

void use_single_patterns() {
    int number = 0;
    for (const Algorithm algorithm :
         {Algorithm::brute_force, Algorithm::kmp, Algorithm::kmp_nextval, Algorithm::i_kmp,
          Algorithm::bm, Algorithm::bmh, Algorithm::bmh_q, Algorithm::sunday, Algorithm::bmhs2,
          Algorithm::i_kmp_bmhs2}) {
        EXPECT(static_cast<int>(algorithm) == number++);
        EXPECT(algorithm_named(name(algorithm)) == algorithm);
        EXPECT(ByteSearcher{algorithm, "aba"}.find_all("ababa") == std::vector<size_t>{0, 2});
        EXPECT(ComponentSearcher{algorithm, U"མ"}.find(U"ཉི་མ") == 3);
    }

    const ByteSearcher original{Algorithm::brute_force, "ab"};
    ByteSearcher searcher = original;
    searcher = original;
    EXPECT(searcher.pattern() == "ab" && searcher.find("abab", 1) == 2);
    const std::string text = "xab";
    const std::list<char> chain{text.begin(), text.end()};
    EXPECT(std::search(text.begin(), text.end(), searcher) == text.begin() + 1);
    EXPECT(searcher(chain.begin(), chain.end()).first == std::next(chain.begin()));

    Alignment last{0, 0, 0, false};
    const Counters counted = searcher.measure(text, [&](const Alignment& alignment) {
        const auto [offset, comparisons, shift, match] = alignment;
        last = {offset, comparisons, shift, match};
        return true;
    });
    EXPECT(last.offset == 1 && last.comparisons == 2 && last.shift == 1 && last.match);
    const auto [occurrences, alignments, comparisons, shifts] = searcher.measure(text);
    const Counters again{occurrences, alignments, comparisons, shifts};
    EXPECT(again.occurrences == 1 && again.alignments == 2 && again.comparisons == 3);
    EXPECT(again.shifts == counted.shifts && searcher.measure(text, {}).shifts == 1);
}

}  // namespace

int main() try {
    use_encodings();
    use_versions_and_errors();
    use_lists();
    use_options();
    use_filters();
    use_streams();
    use_texts();
    use_single_patterns();
    std::printf("%d of %d checks passed\n", checks - failures, checks);
    return failures == 0 ? 0 : 1;
} catch (const std::exception& error) {
    std::fprintf(stderr, "release.cpp: %s\n", error.what());
    return 1;
}
