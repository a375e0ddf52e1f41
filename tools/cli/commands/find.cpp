// tsheg find
#include <cstdlib>
#include <limits>

#include "commands/commands.hpp"
#include "flags/lists.hpp"
#include "io/output.hpp"
#include "io/recent_bytes.hpp"
#include "parallel/match_task.hpp"
#include "parallel/run_job.hpp"
#include "print/escape.hpp"
#include "print/format.hpp"
#include "tsheg/stream.hpp"

namespace tsheg::cli {
namespace {

// Prints each match, or an input's first `most`.
class FindJob : public Job {
public:
    FindJob(const Filter& filter, Format& format, std::optional<std::size_t> most)
        : filter_{filter}, format_{format}, most_{most} {}

    Needs needs() const override {
        return {.positions = true, .context = format_.context(), .whole_inputs = most_.has_value()};
    }

    std::unique_ptr<Task> start(const TextPart& part, const Post& post) override {
        return std::make_unique<FindTask>(*this, part, post);
    }

    bool found() const { return found_; }

private:
    class FindTask : public Task {
    public:
        FindTask(FindJob& job, const TextPart& part, const Post& post)
            : job_{job},
              part_{part},
              post_{post},
              stream_{job.filter_, part.encoding, part.reading},
              label_{job.format_.label(part.reading.name)},
              wanted_{job.most_.value_or(std::numeric_limits<std::size_t>::max())},
              recent_{part.encoding, part.position} {}

        bool feed(std::string_view piece) override {
            if (wanted_ == 0) return false;
            recent_.add(piece);
            stream_.feed(piece, on_match_);
            if (wanted_ > 0) recent_.move_to(stream_.settled());
            recent_.let_go();
            return send();
        }

        bool finish(std::string_view after) override {
            after_cut_ = after;
            stream_.finish(on_match_);
            return send();
        }

    private:
        // A context that is short has met an end of the part, and goes on beyond the cut there.
        void add_context_beyond_cuts(Seen& seen) {
            const std::size_t size = part_.reading.context;
            if (seen.before.size() < size && !part_.before.empty()) {
                before_.assign(part_.before, seen.before.size()).append(seen.before);
                seen.before = before_;
            }
            if (seen.after.size() < size && !after_cut_.empty()) {
                after_.assign(seen.after).append(after_cut_).resize(size);
                seen.after = after_;
            }
        }

        bool print(const Match& match) {
            recent_.move_to(match.begin);
            Found found{{part_.offset + match.begin, part_.offset + match.end, match.entry},
                        recent_.position(),
                        stream_.seen()};
            add_context_beyond_cuts(found.seen);
            job_.format_.append(lines_, label_, found);
            if (lines_.text().size() >= PrintBuffer::batch_size) send();
            return --wanted_ > 0;
        }

        // Returns whether more matches are wanted.
        bool send() {
            const auto write = [&job = job_](std::string_view lines) {
                job.found_ = true;
                standard_output().write(lines);
            };
            if (!lines_.text().empty()) post_(write, lines_.text());
            lines_.clear();
            return wanted_ > 0;
        }

        FindJob& job_;
        TextPart part_;
        const Post& post_;
        FindStream stream_;
        std::string label_;
        std::size_t wanted_;
        RecentBytes recent_;
        std::string_view after_cut_;
        std::string before_;
        std::string after_;
        PrintBuffer lines_;
        OnMatch on_match_ = [this](const Match& match) { return print(match); };
    };

    const Filter& filter_;
    Format& format_;
    std::optional<std::size_t> most_;
    bool found_ = false;
};

// For -l and -q: reads each input only as far as its first match.
class FirstMatchJob : public Job {
public:
    FirstMatchJob(const Filter& filter, const Arguments& arguments)
        : filter_{filter}, arguments_{arguments} {}

    std::unique_ptr<Task> start(const TextPart& part, const Post& post) override {
        return match_task(filter_, part, [this, &post, name = part.reading.name](const Match&) {
            post([this](std::string_view matched) { note_match(matched); }, name);
            return false;
        });
    }

    bool is_done() const override { return arguments_.quiet && found_; }
    bool found() const { return found_; }

private:
    void note_match(std::string_view name) {
        found_ = true;
        if (arguments_.quiet) return;
        std::string line;
        if (arguments_.format == "json") {
            append_json(line = "{\"file\":", name);
            line += '}';
        } else {
            line = terminal_safe(name);
        }
        standard_output().write(line + '\n');
    }

    const Filter& filter_;
    const Arguments& arguments_;
    bool found_ = false;
};

bool wants_color(const std::string& choice) {
    if (choice != "auto") return choice == "always";
    const char* refused = std::getenv("NO_COLOR");  // NOLINT(concurrency-mt-unsafe): one thread yet
    return system::takes_escapes(system::standard_out) && (refused == nullptr || *refused == '\0');
}

std::unique_ptr<Format> chosen_format(const Arguments& arguments, const Filter& filter) {
    const Look look{.with_names = has_several_inputs(arguments.texts),
                    .in_color = wants_color(arguments.color),
                    .reach = {arguments.context, !arguments.filter.options.per_line}};
    if (arguments.format == "json") return json_format(filter, look);
    if (arguments.format == "html") return html_format(filter, look);
    return text_format(filter, look);
}

}  // namespace

int run_find(const Arguments& arguments) {
    check_inputs(arguments.filter, arguments.texts);
    if (arguments.names_only && arguments.format == "html") {
        throw Error{"-l prints names, which make no page. Choose --format text or json."};
    }
    const Filter filter = make_filter(arguments.filter);
    if (arguments.quiet || arguments.names_only) {
        if (arguments.max_count == 0U) return exit_not_found;
        FirstMatchJob job{filter, arguments};
        const std::size_t faults = run_job(job, arguments.texts, &filter);
        return job.is_done() ? exit_found : exit_status(faults, job.found());
    }
    const std::unique_ptr<Format> format = chosen_format(arguments, filter);
    FindJob job{filter, *format, arguments.max_count};
    format->open();
    const std::size_t faults = run_job(job, arguments.texts, &filter);
    format->close(faults);
    return exit_status(faults, job.found());
}

}  // namespace tsheg::cli
