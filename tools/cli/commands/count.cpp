// tsheg count
#include "commands/count.hpp"

#include "commands/commands.hpp"
#include "flags/lists.hpp"
#include "io/output.hpp"
#include "parallel/match_task.hpp"
#include "parallel/run_job.hpp"
#include "print/escape.hpp"
#include "print/format.hpp"

namespace tsheg::cli {
namespace {

// Counts each input's matches, and prints their number.
class CountJob : public Job {
public:
    CountJob(const Filter& filter, bool as_json, bool with_names)
        : filter_{filter}, as_json_{as_json}, with_names_{with_names} {}

    std::unique_ptr<Task> start(const TextPart& part, const Post& post) override {
        const auto add = [this, &post](std::size_t count) {
            post([this, count](auto) { count_ += count; }, {});
        };
        return match_task(
            filter_, part, [](const Match&) { return true; }, add);
    }

    void begin_input(const std::string& /*name*/) override { count_ = 0; }

    void end_input(const std::string& name, bool sound) override {
        if (!sound) return;
        found_ = found_ || count_ > 0;
        std::string line;
        if (as_json_) {
            append_json(line = "{\"file\":", name);
            line += ",\"count\":";
        } else if (with_names_) {
            line = terminal_safe(name) + ":";
        }
        standard_output().write(line + std::to_string(count_) + (as_json_ ? "}\n" : "\n"));
    }

    bool found() const { return found_; }

private:
    const Filter& filter_;
    bool as_json_;
    bool with_names_;
    std::size_t count_ = 0;
    bool found_ = false;
};

// Counts each entry's matches, over all inputs.
class TallyJob : public Job {
public:
    TallyJob(const Filter& filter, Tallies& tallies) : filter_{filter}, tallies_{tallies} {}

    std::unique_ptr<Task> start(const TextPart& part, const Post& /*post*/) override {
        return match_task(filter_, part, [this](const Match& match) {
            tallies_.add(match.entry);
            return true;
        });
    }

private:
    const Filter& filter_;
    Tallies& tallies_;
};

void print_tallies(const Arguments& arguments, const Filter& filter, const Tallies& tallies) {
    const bool by_tag = arguments.by == "tag";
    for (const Tally& tally : by_tag ? tallies.by_tag() : tallies.by_entry()) {
        const std::string count = std::to_string(tally.count);
        std::string line;
        if (arguments.format != "json") {
            line = count + '\t' + (tally.name.empty() ? "(no tag)" : terminal_safe(tally.name));
        } else {
            if (!by_tag) {
                line = '{' + json_fields_of_entry(filter, tally.entry);
            } else if (tally.name.empty()) {
                line = "{\"tag\":null";
            } else {
                append_json(line = "{\"tag\":", tally.name);
            }
            line += ",\"count\":" + count + '}';
        }
        standard_output().write(line + '\n');
    }
}

}  // namespace

Tallies count_entries(const TextArguments& texts, const Filter& filter) {
    Tallies tallies{filter};
    TallyJob job{filter, tallies};
    const std::size_t faults = run_job(job, texts, &filter);
    if (faults > 0) throw Error{counted(faults, "text", "texts") + " could not be counted."};
    return tallies;
}

int run_count(const Arguments& arguments) {
    check_inputs(arguments.filter, arguments.texts);
    const Filter filter = make_filter(arguments.filter);
    if (arguments.by == "file") {
        CountJob job{filter, arguments.format == "json", has_several_inputs(arguments.texts)};
        const std::size_t faults = run_job(job, arguments.texts, &filter);
        return exit_status(faults, job.found());
    }
    Tallies tallies{filter};
    TallyJob job{filter, tallies};
    const std::size_t faults = run_job(job, arguments.texts, &filter);
    print_tallies(arguments, filter, tallies);
    return exit_status(faults, tallies.total() > 0);
}

}  // namespace tsheg::cli
