// tsheg find
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <cstdlib>

#include "commands/commands.hpp"
#include "flags/lists.hpp"
#include "io/output.hpp"
#include "io/recent_bytes.hpp"
#include "parallel/run_job.hpp"
#include "print/format.hpp"
#include "tsheg/stream.hpp"

namespace tsheg::cli {
namespace {

// A piece may hold any number of matches, so their lines are passed on in batches.
constexpr std::size_t batch_size = std::size_t{96} << 10;

class FindScanner : public Scanner {
public:
    FindScanner(const Filter& filter, Format& format, const Part& part, const Post& post,
                std::atomic<bool>& found)
        : stream_{filter, part.encoding},
          format_{format},
          post_{post},
          found_{found},
          label_{format.label(part.name)},
          margin_{format.wants_context() ? part_margin : 0},
          offset_{part.offset},
          window_{part.encoding},
          position_{part.position},
          before_{part.before} {}

    // The search lags by the margin, so that what follows a match has arrived when it is found.
    void feed(std::string_view piece) override {
        window_.add(piece);
        search_to(window_.end() - std::min(margin_, window_.end()));
        move_to(stream_.settled());
        window_.drop_before(cursor_);
        send();
    }

    void finish(std::string_view after) override {
        const std::size_t end = window_.end();
        window_.add(after);
        search_to(end);
        stream_.finish(on_match_);
        send();
    }

private:
    void search_to(std::size_t end) {
        if (end <= searched_) return;
        for (const std::string_view bytes : window_.bytes(searched_, end)) {
            if (!bytes.empty()) stream_.feed(bytes, on_match_);
        }
        searched_ = end;
    }

    void move_to(std::size_t offset) {
        if (offset <= cursor_) return;
        const std::string_view passed = window_.text(cursor_, offset);
        cursor_ = offset;
        position_.advance(passed);
        if (margin_ == 0) return;
        before_ += passed.substr(passed.size() - std::min(margin_, passed.size()));
        before_.erase(0, before_.size() - std::min(margin_, before_.size()));
    }

    void print(const Match& match) {
        move_to(match.begin);
        if (margin_ > 0) after_ = window_.text(match.end, match.end + margin_);
        format_.append(lines_, label_,
                       {{offset_ + match.begin, offset_ + match.end, match.entry},
                        position_,
                        window_.text(match.begin, match.end),
                        before_,
                        after_});
        if (lines_.text().size() >= batch_size) send();
    }

    void send() {
        const std::string_view text = lines_.text();
        if (text.empty()) return;
        found_ = true;
        post_([lines = std::string{text}] { standard_output().write(lines); }, text.size());
        lines_.clear();
    }

    FindStream stream_;
    Format& format_;
    const Post& post_;
    std::atomic<bool>& found_;
    std::string label_;
    std::size_t margin_;
    std::size_t offset_;
    Window window_;
    std::size_t searched_ = 0;
    std::size_t cursor_ = 0;  // where `position_` stands and `before_` ends
    Position position_;
    std::string before_;
    std::string after_;
    Batch lines_;
    OnMatch on_match_ = [this](const Match& match) {
        print(match);
        return true;
    };
};

class FindJob : public Job {
public:
    FindJob(const Filter& filter, Format& format) : filter_{filter}, format_{format} {}

    bool needs_positions() const override { return true; }

    std::unique_ptr<Scanner> start(const Part& part, const Post& post) override {
        return std::make_unique<FindScanner>(filter_, format_, part, post, found_);
    }

    bool found() const { return found_; }

private:
    const Filter& filter_;
    Format& format_;
    std::atomic<bool> found_ = false;
};

bool wants_color(const std::string& choice) {
    if (choice != "auto") return choice == "always";
    const char* refused = std::getenv("NO_COLOR");  // NOLINT(concurrency-mt-unsafe): one thread yet
    return takes_escapes(STDOUT_FILENO) && (refused == nullptr || *refused == '\0');
}

std::unique_ptr<Format> chosen_format(const FindArguments& arguments, const Filter& filter) {
    const bool with_names = has_several_inputs(arguments.scan);
    if (arguments.scan.format == "json") return json_format(filter);
    if (arguments.scan.format == "html") return html_format(filter, with_names);
    return text_format(filter, with_names, wants_color(arguments.color));
}

}  // namespace

int run_find(const FindArguments& arguments) {
    check_inputs(arguments.scan);
    const Filter filter = make_filter(arguments.scan.filter);
    const std::unique_ptr<Format> format = chosen_format(arguments, filter);
    FindJob job{filter, *format};
    format->open();
    const std::size_t unread = scan(arguments.scan, filter, job);
    format->close(unread);
    if (unread > 0) return exit_fault;
    return job.found() ? exit_found : exit_not_found;
}

}  // namespace tsheg::cli
