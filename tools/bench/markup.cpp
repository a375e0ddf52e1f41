// Times each markup beside plain text, by the file's bytes. Each line of a corpus becomes one
// record.
//
//   bench_markup DATA [CORPUS...]    kangyur and news without a CORPUS
#include <array>

#include "measure.hpp"

namespace {

using tsheg::Markup;

constexpr std::size_t kTextBytes = 16'000'000;

struct Format {
    const char* name;
    Markup markup;
    const char* before_number;
    const char* before_text;
    const char* after_text;
    std::string_view special;      // the ASCII that must be escaped
    const char* escape = nullptr;  // its printf format; none to write it twice
    bool escapes_all = false;      // whether all beyond ASCII is escaped too
    Markup inner = Markup::none;
    bool hidden = false;
};

constexpr std::array<Format, 11> kFormats{{
    {"`json`", Markup::json, "{\"id\": ", ", \"text\": \"", "\"}\n", "\"\\\t\r", "\\u%04x"},
    {"`json`, escaped", Markup::json, "{\"id\": ", ", \"text\": \"", "\"}\n", "\"\\\t\r", "\\u%04x",
     true},
    {"`json`, `--hidden`", Markup::json, "{\"id\": ", ", \"text\": \"", "\"}\n", "\"\\\t\r",
     "\\u%04x", false, Markup::none, true},
    {"`json+html`", Markup::json, "{\"id\": ", ", \"text\": \"<p><b>", "</b></p>\"}\n",
     "\"\\\t\r<&", "&#%u;", false, Markup::html},
    {"`json+json`", Markup::json, "{\"id\": ", ", \"log\": \"{\\\"text\\\": \\\"", "\\\"}\"}\n",
     "\"\\\t\r", "\\\\u%04x", false, Markup::json},
    {"`csv`", Markup::csv, "", ",\"", "\"\r\n", "\""},
    {"`tsv`", Markup::tsv, "", "\t\"", "\"\n", "\""},
    {"`html`", Markup::html, "<p id=\"line", "\"><span>", "</span></p>\n", "<&", "&#%u;"},
    {"`html`, escaped", Markup::html, "<p id=\"line", "\"><span>", "</span></p>\n", "<&", "&#%u;",
     true},
    {"`html`, `--hidden`", Markup::html, "<p id=\"line", "\"><span>", "</span></p>\n", "<&",
     "&#%u;", false, Markup::none, true},
    {"`xml`", Markup::xml, "<p><lb n=\"", "\"/>", "</p>\n", "<&\r", "&#%u;"},
}};

std::string written_as(const Format& format, const std::string& text) {
    std::string file;
    std::istringstream lines{text};
    int number = 0;
    for (std::string line; std::getline(lines, line);) {
        file += format.before_number + std::to_string(++number) + format.before_text;
        for (const auto& [c, kind, begin, end] : tsheg::components(line)) {
            const bool is_escaped = c < 0x80
                                        ? format.special.find(line[begin]) != std::string_view::npos
                                        : format.escapes_all && c <= 0xFFFF;
            if (!is_escaped) {
                file.append(line, begin, end - begin);
            } else if (format.escape == nullptr) {
                file.append(2, line[begin]);
            } else {
                std::array<char, 16> escape{};
                file.append(escape.data(), std::snprintf(escape.data(), escape.size(),
                                                         format.escape, static_cast<unsigned>(c)));
            }
        }
        file += format.after_text;
    }
    return file;
}

std::string repeated(const std::string& text, std::size_t times) {
    std::string all;
    while (times-- > 0) all += text;
    return all;
}

void report_format(const std::string& label, const tsheg::Filter& filter, const std::string& plain,
                   tsheg::Reading reading, const std::string& file) {
    reading.on_warning = [](const std::string& warning) { throw std::runtime_error(warning); };
    const tsheg::MarkupFilter marked{filter, reading};
    const std::vector<double> times =
        bench::race({[&] { filter.find(plain); }, [&] { marked.find(file); },
                     [&] { filter.mask(plain); }, [&] { marked.mask(file); }});
    const auto share = [&](std::size_t i) {
        return bench::mb_per_s(file, times[i + 1]) / bench::mb_per_s(plain, times[i]);
    };
    std::printf("| %s | %.0f | %.2f | %.0f | %.2f |\n", label.c_str(),
                bench::mb_per_s(file, times[1]), share(0), bench::mb_per_s(file, times[3]),
                share(2));
}

void report(const bench::Data& data, const std::vector<std::string>& asked) {
    const tsheg::Filter filter{data.list("words_1000")};
    std::puts(
        "| Corpus | Markup | `find`, MB/s | Of plain text's | `mask`, MB/s | Of plain text's |");
    std::puts("|---|---|--:|--:|--:|--:|");
    for (const std::string& corpus :
         asked.empty() ? std::vector<std::string>{"kangyur", "news"} : asked) {
        const std::string text = data.text(corpus);
        const std::size_t copies = 1 + kTextBytes / text.size();
        const std::string plain = repeated(text, copies);
        for (const Format& format : kFormats) {
            report_format("`" + corpus + "` | " + format.name, filter, plain,
                          {.markup = format.markup, .inner = format.inner, .hidden = format.hidden},
                          repeated(written_as(format, text), copies));
        }
    }
    const std::string folios = repeated(data.text("kangyur_folios"), 5);
    report_format("`kangyur_folios` | `folio`", filter, folios, {Markup::folio}, folios);
}

}  // namespace

int main(int argc, char** argv) { return bench::run(argc, argv, report); }
