// Times `tsheg count` on packed files beside a pipe from their own commands, and on a Word document
// beside pandoc. It needs `tools/setup bench_documents`.
//
//   bench_documents DATA [LIST]    words_1000 without a LIST
#include <sys/resource.h>

#include <cstdlib>

#include "measure.hpp"

namespace {

constexpr std::size_t kDocumentBytes = 2'000'000;

// The processor time of all the processes that `line` starts.
double shell_seconds(const std::string& line) {
    const auto used = [] {
        rusage usage{};
        getrusage(RUSAGE_CHILDREN, &usage);
        return static_cast<double>(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
               1e-6 * static_cast<double>(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec);
    };
    const double start = used();
    if (std::system(line.c_str()) != 0) throw std::runtime_error("this failed: " + line);
    return used() - start;
}

void compare(const char* input, const std::string& ours, const char* other_name,
             const std::string& other, int rounds) {
    double our_best = 1e9;
    double other_best = 1e9;
    for (int round = 0; round < rounds; ++round) {
        our_best = std::min(our_best, shell_seconds(ours + " >/dev/null"));
        other_best = std::min(other_best, shell_seconds(other + " >/dev/null"));
    }
    std::printf("| %s | %.0f ms | %s | %.0f ms | %.2f |\n", input, 1e3 * our_best, other_name,
                1e3 * other_best, other_best / our_best);
}

// Each line is a paragraph, and every fourth syllable is bold, so that there are many runs.
std::string as_html(std::string_view text) {
    constexpr std::string_view kTsheg = "་";
    std::string html = "<p>";
    for (int count = 0; text.find(kTsheg) != text.npos; ++count) {
        const std::string_view syllable = text.substr(0, text.find(kTsheg) + kTsheg.size());
        text.remove_prefix(syllable.size());
        if (syllable.find('\n') != syllable.npos) html += "</p><p>";
        html.append(count % 4 == 0 ? "<b>" : "")
            .append(syllable)
            .append(count % 4 == 0 ? "</b>" : "");
    }
    return html + "</p>";
}

void report(const bench::Data& data, const std::vector<std::string>& lists) {
    std::string folder = std::filesystem::temp_directory_path() / "tsheg-bench-XXXXXX";
    if (mkdtemp(folder.data()) == nullptr) throw std::runtime_error("cannot make " + folder);
    const auto file = [&](const char* name) { return " '" + folder + "/" + name + "'"; };
    const std::string text = data.text("kangyur");
    std::ofstream{folder + "/text", std::ios::binary} << text;
    std::ofstream{folder + "/page.html", std::ios::binary}
        << as_html(text.substr(0, kDocumentBytes));
    shell_seconds("gzip -k" + file("text") + " && zstd -q" + file("text") + " && pandoc" +
                  file("page.html") + " -o" + file("page.docx"));

    const std::string list = data.path((lists.empty() ? "words_1000" : lists[0]) + ".txt");
    const std::string count = "'" TSHEG_COMMAND "' count -w '" + list + "'";
    std::printf("| Input | `tsheg count` | Beside | Its time | Ratio |\n|---|--:|---|--:|--:|\n");
    compare(".gz", count + file("text.gz"), "`gzip -dc` piped to it",
            "gzip -dc" + file("text.gz") + " | " + count, 9);
    compare(".zst", count + file("text.zst"), "`zstd -dc` piped to it",
            "zstd -dc" + file("text.zst") + " | " + count, 9);
    compare(".docx", count + file("page.docx"), "`pandoc -t plain`",
            "pandoc -t plain" + file("page.docx"), 2);
    std::filesystem::remove_all(folder);
}

}  // namespace

int main(int argc, char** argv) { return bench::run(argc, argv, report); }
