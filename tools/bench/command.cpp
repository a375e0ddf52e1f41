// Times whole runs of the command, on one thread and two, beside the library on the same text.
// Two separate processes show what the machine can gain from its second core. Then the command runs
// beside ripgrep, which matches bytes and knows no syllables.
//
//   bench_command DATA [LIST...]    words_1000 without a LIST
#include <chrono>
#include <cstdlib>

#include "measure.hpp"

namespace {

namespace fs = std::filesystem;

constexpr int kCopies = 20;  // of the corpus, so that starting up hardly counts
constexpr std::size_t kSmallFileBytes = 100'000;
constexpr int kRounds = 9;
constexpr int kRipgrepRounds = 3;

// Each line as the field "text" of a JSON object, with only the escapes that JSON demands.
std::string as_json_lines(const std::string& corpus) {
    std::string json;
    std::istringstream lines{corpus};
    int number = 0;
    for (std::string line; std::getline(lines, line);) {
        json += "{\"id\": " + std::to_string(++number) + R"(, "text": ")";
        for (const char byte : line) {
            if (byte == '"' || byte == '\\') json += '\\';
            json += static_cast<unsigned char>(byte) < ' ' ? ' ' : byte;
        }
        json += "\"}\n";
    }
    return json;
}

// The corpus as one large file, as many small ones and as JSON Lines. They stay in the page cache.
class Files {
public:
    Files(std::string_view corpus, std::string_view json) {
        if (mkdtemp(folder_.data()) == nullptr) throw std::runtime_error("cannot make " + folder_);
        fs::create_directory(path("small"));
        std::ofstream large{path("large"), std::ios::binary};
        std::ofstream records{path("records"), std::ios::binary};
        for (int copy = 0, file = 0; copy < kCopies; ++copy) {
            large << corpus;
            records << json;
            for (std::string_view rest = corpus; !rest.empty(); ++file) {
                const auto lines = rest.substr(0, rest.find('\n', kSmallFileBytes));
                std::ofstream{path("small/") + std::to_string(file), std::ios::binary} << lines;
                rest.remove_prefix(lines.size());
            }
        }
    }
    Files(const Files&) = delete;
    Files& operator=(const Files&) = delete;
    ~Files() {
        std::error_code ignored;
        fs::remove_all(folder_, ignored);
    }

    std::string path(const char* name) const { return folder_ + "/" + name; }

private:
    std::string folder_ = fs::temp_directory_path() / "tsheg-bench-XXXXXX";
};

std::string in_quotes(const std::string& path) { return " '" + path + "'"; }

// By the clock on the wall, since threads are to shorten the wait.
double run_line(const std::string& line) {
    const auto start = std::chrono::steady_clock::now();
    if (std::system(line.c_str()) != 0) throw std::runtime_error("failed: " + line);
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

double run_command(const std::string& arguments, bool twice_at_once = false) {
    const std::string line = "'" TSHEG_COMMAND "' " + arguments + " > /dev/null";
    return run_line(twice_at_once ? line + " & " + line + " && wait $!" : line);
}

void report_list(const bench::Data& data, const std::string& list, const std::string& corpus,
                 const std::string& json, const Files& files) {
    const tsheg::Filter filter{data.list(list)};
    const auto row = [&](const std::string& run, const char* input, std::string_view text,
                         const std::function<void()>& call) {
        const std::string arguments = run + " -w" + in_quotes(data.path(list + ".txt")) +
                                      in_quotes(files.path(input)) + " --threads ";
        // Sums, since two cores are seldom at their best in the same moment.
        double library = 0;
        double one = 0;
        double two = 0;
        double pair = 0;
        for (int round = 0; round < kRounds; ++round) {
            library += kCopies * bench::seconds(call);
            one += run_command(arguments + "1");
            two += run_command(arguments + "2");
            pair += run_command(arguments + "1", true) / 2;
        }
        std::printf("| `%s` | `%s` | %.0f | %.2f | %.2f | %.2f |\n", list.c_str(), run.c_str(),
                    bench::mb_per_s(text, one / kCopies / kRounds), library / one, one / two,
                    one / pair);
    };
    const auto find = [&] { filter.find(corpus); };
    row("count", "large", corpus, [&] { filter.count(corpus); });
    row("find", "large", corpus, find);
    row("find --format json", "large", corpus, find);
    row("mask", "large", corpus, [&] { filter.mask(corpus); });
    row("find -r", "small", corpus, find);

    const tsheg::MarkupFilter marked{filter, {tsheg::Markup::json}};
    row("count --markup json", "records", json, [&] { marked.count(json); });
    row("find --markup json", "records", json, [&] { marked.find(json); });
    row("mask --markup json", "records", json, [&] { marked.mask(json); });
}

std::string first_word_that_occurs(const tsheg::WordList& list, const std::string& corpus) {
    for (std::size_t entry = 0; entry < list.size(); ++entry) {
        std::string word{list.entry(entry)};
        if (corpus.find("་" + word + "་") != std::string::npos) return word;
    }
    throw std::runtime_error("no word of the list occurs");
}

// One thread each, turn about. Both write to a file, since ripgrep stops early for /dev/null.
void report_beside_ripgrep(const std::string& label, const std::string& list,
                           std::string_view corpus, const Files& files) {
    const std::string rest =
        in_quotes(list) + in_quotes(files.path("large")) + " >" + in_quotes(files.path("out"));
    const auto row = [&](const std::string& ours, const std::string& theirs) {
        const std::string our_line = "'" TSHEG_COMMAND "' " + ours + " --threads 1 -w" + rest;
        const std::string their_line = "rg --no-config -j 1 " + theirs + " -F -f" + rest;
        double our_best = 1e9;
        double their_best = 1e9;
        for (int round = 0; round < kRipgrepRounds; ++round) {
            our_best = std::min(our_best, run_line(our_line));
            their_best = std::min(their_best, run_line(their_line));
        }
        std::printf("| %s | `%s` | %.0f | `%s` | %.0f | %.2f |\n", label.c_str(), ours.c_str(),
                    bench::mb_per_s(corpus, our_best / kCopies), theirs.c_str(),
                    bench::mb_per_s(corpus, their_best / kCopies), their_best / our_best);
    };
    row("count", "--count-matches");
    row("find", "-o -n --column");
}

void report(const bench::Data& data, const std::vector<std::string>& asked) {
    const std::vector<std::string> lists =
        asked.empty() ? std::vector<std::string>{"words_1000"} : asked;
    const std::string corpus = data.text("kangyur");
    const std::string json = as_json_lines(corpus);
    const Files files{corpus, json};
    std::puts("| List | Run | MB/s | Of the library's | Two threads | Two processes |");
    std::puts("|---|---|--:|--:|--:|--:|");
    for (const std::string& list : lists) report_list(data, list, corpus, json, files);

    std::puts("\n| List | tsheg | MB/s | ripgrep | MB/s | Times ripgrep |");
    std::puts("|---|---|--:|---|--:|--:|");
    std::ofstream{files.path("word")} << first_word_that_occurs(data.list("words_10"), corpus);
    report_beside_ripgrep("one word", files.path("word"), corpus, files);
    for (const std::string& list : lists)
        report_beside_ripgrep('`' + list + '`', data.path(list + ".txt"), corpus, files);
}

}  // namespace

int main(int argc, char** argv) { return bench::run(argc, argv, report); }
