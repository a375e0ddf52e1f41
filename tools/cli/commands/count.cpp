// tsheg count
#include "commands/commands.hpp"
#include "flags/lists.hpp"
#include "io/output.hpp"
#include "parallel/run_job.hpp"
#include "print/escape.hpp"
#include "tsheg/stream.hpp"

namespace tsheg::cli {
namespace {

class CountScanner : public Scanner {
public:
    CountScanner(const Filter& filter, const Part& part, const Post& post, std::size_t& sum)
        : stream_{filter, part.encoding}, post_{post}, sum_{sum} {}

    void feed(std::string_view piece) override { stream_.feed(piece, on_match_); }

    void finish(std::string_view /*after*/) override {
        stream_.finish(on_match_);
        post_([&sum = sum_, count = count_] { sum += count; }, 0);
    }

private:
    FindStream stream_;
    const Post& post_;
    std::size_t& sum_;
    std::size_t count_ = 0;
    OnMatch on_match_ = [this](const Match& /*match*/) {
        ++count_;
        return true;
    };
};

class CountJob : public Job {
public:
    CountJob(const Filter& filter, const ScanArguments& arguments)
        : filter_{filter},
          json_{arguments.format == "json"},
          named_{has_several_inputs(arguments)} {}

    std::unique_ptr<Scanner> start(const Part& part, const Post& post) override {
        return std::make_unique<CountScanner>(filter_, part, post, count_);
    }

    void begin_input(const std::string& /*name*/) override { count_ = 0; }

    void end_input(const std::string& name, bool whole) override {
        if (!whole) return;
        found_ = found_ || count_ > 0;
        std::string line;
        if (json_) {
            line = "{\"file\":";
            append_json(line, name);
            line += ",\"count\":";
        } else if (named_) {
            line = terminal_safe(name) + ":";
        }
        standard_output().write(line + std::to_string(count_) + (json_ ? "}\n" : "\n"));
    }

    bool found() const { return found_; }

private:
    const Filter& filter_;
    bool json_;
    bool named_;
    std::size_t count_ = 0;
    bool found_ = false;
};

}  // namespace

int run_count(const ScanArguments& arguments) {
    check_inputs(arguments);
    const Filter filter = make_filter(arguments.filter);
    CountJob job{filter, arguments};
    if (scan(arguments, filter, job) > 0) return exit_fault;
    return job.found() ? exit_found : exit_not_found;
}

}  // namespace tsheg::cli
