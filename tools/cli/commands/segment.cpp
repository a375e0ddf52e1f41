// tsheg segment
#include <utility>

#include "commands/commands.hpp"
#include "io/output.hpp"
#include "io/recent_bytes.hpp"
#include "parallel/run_job.hpp"
#include "print/escape.hpp"
#include "print/format.hpp"
#include "tsheg/words.hpp"

namespace tsheg::cli {
namespace {

class SegmentTask : public Task {
public:
    SegmentTask(const TextPart& part, const Post& post, bool as_json)
        : post_{post}, stream_{part.encoding}, recent_{part.encoding, part.position} {
        if (as_json) append_json(json_start_ = "{\"file\":", part.reading.name);
    }

    bool feed(std::string_view piece) override {
        recent_.add(piece);
        for (const Span word : stream_.feed(piece)) print(word);
        move_to(stream_.settled());
        recent_.let_go();
        return send();
    }

    bool finish(std::string_view /*after*/) override {
        for (const Span word : stream_.finish()) print(word);
        move_to(recent_.end());
        if (json_start_.empty() && (line_has_words_ || recent_.position().column() > 1))
            out_ << "\n";
        return send();
    }

private:
    // The text gets as many lines as its input. A wrapped word stands on the line where it begins.
    void move_to(std::size_t offset) {
        std::size_t line = recent_.position().line();
        recent_.move_to(offset);
        for (; json_start_.empty() && line < recent_.position().line(); ++line) {
            out_ << "\n";
            line_has_words_ = false;
        }
    }

    void print(Span word) {
        move_to(word.begin);
        const std::string_view text = recent_.text(word.begin, word.end);
        if (json_start_.empty()) {
            print_text(text);
        } else {
            out_ << json_start_;
            append_json_place(out_, recent_.position(), word, text);
            out_ << "}\n";
        }
        if (out_.text().size() >= PrintBuffer::batch_size) send();
    }

    void print_text(std::string_view word) {
        if (std::exchange(line_has_words_, true)) out_ << " ";
        if (is_plain(word) && word.find(' ') == std::string_view::npos) {
            out_ << word;
            return;
        }
        std::string unwrapped{word};
        std::erase_if(unwrapped, [](char c) { return c == ' ' || (c >= '\t' && c <= '\r'); });
        out_ << terminal_safe(unwrapped);
    }

    bool send() {
        post_([](std::string_view text) { standard_output().write(text); }, out_.text());
        out_.clear();
        return true;
    }

    const Post& post_;
    std::string json_start_;  // empty for the text format
    WordStream stream_;
    RecentBytes recent_;
    bool line_has_words_ = false;
    PrintBuffer out_;
};

class SegmentJob : public Job {
public:
    explicit SegmentJob(bool as_json) : as_json_{as_json} {}

    std::unique_ptr<Task> start(const TextPart& part, const Post& post) override {
        return std::make_unique<SegmentTask>(part, post, as_json_);
    }

private:
    bool as_json_;
};

}  // namespace

int run_segment(const Arguments& arguments) {
    check_inputs(arguments.filter, arguments.texts);
    TextArguments texts = arguments.texts;
    texts.markup = Markup::none;  // so that no warning names a flag that segment lacks
    SegmentJob job{arguments.format == "json"};
    return exit_status(run_job(job, texts, nullptr), true);
}

}  // namespace tsheg::cli
