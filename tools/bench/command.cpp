// Times whole runs of the command, on one thread and two, beside the library on the same text.
// Two separate processes show what the machine can gain from its second core.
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

// The corpus as one large file and as many small ones, which stay in the page cache.
class Files {
public:
    explicit Files(std::string_view corpus) {
        if (mkdtemp(folder_.data()) == nullptr) throw std::runtime_error("cannot make " + folder_);
        fs::create_directory(path("small"));
        std::ofstream large{path("large"), std::ios::binary};
        for (int copy = 0, file = 0; copy < kCopies; ++copy) {
            large << corpus;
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

// By the clock on the wall, since threads are to shorten the wait.
double run_command(const std::string& arguments, bool twice_at_once = false) {
    std::string line = "'" TSHEG_COMMAND "' " + arguments + " > /dev/null";
    if (twice_at_once) line += " & " + line + " && wait $!";
    const auto start = std::chrono::steady_clock::now();
    if (std::system(line.c_str()) != 0) throw std::runtime_error("failed: " + line);
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

void report_list(const bench::Data& data, const std::string& list, const std::string& corpus,
                 const Files& files) {
    const tsheg::Filter filter{data.list(list)};
    const auto row = [&](const std::string& run, const char* input,
                         const std::function<void()>& call) {
        const std::string arguments =
            run + " -w '" + data.path(list + ".txt") + "' '" + files.path(input) + "' --threads ";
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
                    bench::mb_per_s(corpus, one / kCopies / kRounds), library / one, one / two,
                    one / pair);
    };
    const auto find = [&] { filter.find(corpus); };
    row("count", "large", [&] { filter.count(corpus); });
    row("find", "large", find);
    row("find --format json", "large", find);
    row("mask", "large", [&] { filter.mask(corpus); });
    row("find -r", "small", find);
}

void report(const bench::Data& data, const std::vector<std::string>& lists) {
    const std::string corpus = data.text("kangyur");
    const Files files{corpus};
    std::puts("| List | Run | MB/s | Of the library's | Two threads | Two processes |");
    std::puts("|---|---|--:|--:|--:|--:|");
    if (lists.empty()) report_list(data, "words_1000", corpus, files);
    for (const std::string& list : lists) report_list(data, list, corpus, files);
}

}  // namespace

int main(int argc, char** argv) { return bench::run(argc, argv, report); }
