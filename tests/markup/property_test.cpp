// Seeded properties. TSHEG_SEEDS=100000 makes them search longer.
#include <fstream>

#include "base/message.hpp"
#include "markup/helpers.hpp"
#include "markup/soup.hpp"
#include "support/encodings.hpp"
#include "support/needs.hpp"

using namespace tsheg;
using namespace tsheg::test;

namespace {

constexpr std::array kFormats{Markup::json, Markup::csv, Markup::tsv,
                              Markup::html, Markup::xml, Markup::folio};

unsigned seeds_or(unsigned usual) {
    const char* const asked =
        std::getenv("TSHEG_SEEDS");  // NOLINT(concurrency-mt-unsafe): one thread
    return asked == nullptr ? usual : static_cast<unsigned>(std::stoul(asked));
}

// Writes passages into a format, each character in any of its forms, and notes where the matches
// of the plain passages come to lie.
class Publisher {
public:
    Publisher(Markup markup, unsigned seed)
        : markup_(markup), random_(seed), escapes_(random_() % 4) {
        file = markup == Markup::csv ? "id,t\n" : markup == Markup::tsv ? "id\tt\n" : "";
    }

    void add(const Filter& filter, std::string_view passage) {
        // Each hides the listed word "prize".
        constexpr std::array<std::pair<const char*, const char*>, 6> kFrames{{
            {R"({"prize": "prize", "t": [")", "\"]}\n"},
            {"prize,\"", "\"\r\n"},
            {"prize\t\"", "\"\n"},
            {"<style>prize</style><pre title='>prize'>", "</pre>"},
            {"<p n='prize'>", "</p><?prize?>"},
            {"[1a]", "{prize,།}x།\n"},
        }};
        const auto [open, close] = kFrames[std::ranges::find(kFormats, markup_) - kFormats.begin()];
        file += open;
        std::vector<std::size_t> begins(passage.size() + 1);
        std::vector<std::size_t> ends(passage.size() + 1);
        for (const Component& one : components(passage)) {
            if (random_() % 12 == 0) file += invisible();
            begins[one.begin] = file.size();
            file += written(one.code_point, passage.substr(one.begin, one.end - one.begin));
            ends[one.end] = file.size();
        }
        file += close;
        masked.push_back(filter.mask(passage));
        for (const Match& match : filter.find(passage)) {
            matches.push_back({begins[match.begin], ends[match.end], match.entry});
            seen.push_back("|" + std::string{passage.substr(match.begin, match.end - match.begin)} +
                           "|");
        }
    }

    std::string file;
    std::vector<Match> matches;
    Strings seen;
    Strings masked;

private:
    std::string_view invisible() {
        const bool first = random_() % 2 == 0;
        if (markup_ == Markup::html) return first ? "<a href=prize></a>" : "<!--prize-->";
        if (markup_ == Markup::xml)
            return first ? "<hi><lb break='no'/></hi>" : "<![CDATA[]]><!--prize-->";
        if (markup_ == Markup::folio) return first ? "[2b.7]#" : "(prize,)";
        return "";
    }

    std::string written(char32_t c, std::string_view plain) {
        const bool escaped =
            random_() % 3 < escapes_ || (c < 0x80 && !detail::is_ascii_alnum(plain[0]));
        const auto code = static_cast<unsigned>(c);
        std::array<char, 16> text{};
        if (markup_ == Markup::json && escaped && c <= 0xFFFF) {
            static_cast<void>(std::snprintf(text.data(), text.size(),
                                            random_() % 9 == 0 ? "\\u%04X" : "\\u%04x", code));
        } else if ((markup_ == Markup::html || markup_ == Markup::xml) && escaped) {
            static_cast<void>(std::snprintf(text.data(), text.size(),
                                            random_() % 4 == 0 ? "&#x%X;" : "&#%u;", code));
        } else {
            return std::string{c == '"' && markup_ != Markup::folio ? "\"\"" : plain};
        }
        return text.data();
    }

    Markup markup_;
    std::mt19937 random_;
    std::size_t escapes_;  // how many characters in three
};

// Each passage is a few lines of the file, from any of them.
void check_published(const std::string& path, const WordList& listed, std::size_t passages,
                     unsigned seeds) {
    std::ifstream file{path, std::ios::binary};
    Strings lines;
    for (std::string line; lines.size() < 5000 && std::getline(file, line);)
        lines.push_back(line + "\n");
    WordList words = listed;
    words.add("prize");
    const Filter filter{words, {.select = Select::all}};
    std::size_t matches = 0;
    for (unsigned seed = 0; seed < seeds; ++seed) {
        for (const Markup markup : kFormats) {
            BOOST_TEST_INFO_SCOPE(name(markup) << ", seed " << seed);
            std::mt19937 random{seed};
            Publisher publisher{markup, seed};
            for (std::size_t i = 0; i < passages; ++i) {
                std::string passage;
                for (std::size_t at = random(), left = 1 + at % 3; left > 0; --left)
                    passage += lines[at++ % lines.size()];
                if (markup == Markup::folio)
                    std::erase_if(passage, [](char c) { return has("[{(#", {&c, 1}); });
                publisher.add(filter, passage);
            }
            const Job job{filter, {markup, markup <= Markup::tsv ? Strings{"t"} : Strings{}}};
            const Outcome found = streamed(job, publisher.file, pieces_of(1 + random() % 50000));
            BOOST_TEST(found.matches == publisher.matches, boost::test_tools::per_element());
            BOOST_TEST(found.seen == publisher.seen);
            BOOST_TEST(joined(found.warnings) == "");
            BOOST_TEST(MarkupFilter(filter, job.reading).mask(publisher.file) == found.masked);
            if (markup != Markup::folio)  // whose one passage has the frames too
                BOOST_TEST((passages_of(job.reading, found.masked) == publisher.masked));
            matches += found.matches.size();
        }
    }
    BOOST_TEST(matches > seeds * passages);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(properties)

BOOST_AUTO_TEST_CASE(the_samples_keep_their_matches_in_each_format) {
    const WordList words = WordList::load(TSHEG_SOURCE_DIR "/tibetan_data/words.txt");
    check_published(TSHEG_SOURCE_DIR "/tibetan_data/comments.txt", words, 10, seeds_or(20));
}

BOOST_AUTO_TEST_CASE(real_text_keeps_its_matches_in_each_format,
                     *needs_shared("workloads/words_10000.txt")) {
    const WordList words = WordList::load(shared_path("workloads/words_10000.txt"));
    for (const char* corpus : {"corpora/kangyur.txt", "corpora/news.txt"})
        check_published(shared_path(corpus), words, 60, seeds_or(3));
}

BOOST_AUTO_TEST_CASE(any_soup_of_markup_keeps_the_rules) {
    std::size_t matches = 0;
    std::size_t faults = 0;
    for (unsigned seed = 0; seed < seeds_or(2400) && faults < 10; ++seed) {
        std::mt19937 random{seed};
        const auto choose = [&](std::size_t count) { return random() % count; };
        const Job job = soup_job(static_cast<Markup>(seed % kSoupMarkups), choose);
        const Markup markup = job.reading.markup;
        const Markup written_as =
            markup <= Markup::automatic ? kFormats[choose(kFormats.size())] : markup;
        std::string text;
        for (std::size_t left = choose(2 + choose(60)); left > 0; --left)
            text += soup_piece(written_as, job.reading.inner, random());
        if (const char* rule =
                broken_rule(job, text, kEveryEncoding[choose(kEveryEncoding.size())], seed)) {
            BOOST_ERROR(rule << ": seed " << seed << ", " << name(markup) << "+"
                             << name(job.reading.inner) << (job.reading.hidden ? ", hidden" : "")
                             << ", fields " << joined(job.reading.fields) << ", mask "
                             << detail::quote(job.mask.text()) << ", " << detail::printable(text));
            ++faults;
        }
        matches += streamed(job, text).matches.size();
    }
    BOOST_TEST(matches > 1000U);
}

BOOST_AUTO_TEST_SUITE_END()
