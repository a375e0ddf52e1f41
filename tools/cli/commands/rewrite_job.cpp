#include "commands/rewrite_job.hpp"

#include <utility>

#include "flags/lists.hpp"
#include "parallel/run_job.hpp"

namespace tsheg::cli {
namespace {

Filter checked_filter(const Arguments& arguments) {
    check_inputs(arguments.filter, arguments.texts);
    if (!arguments.in_place) return make_filter(arguments.filter);
    const std::vector<std::string>& paths = arguments.texts.files;
    if (paths.empty()) throw Error{"--in-place needs a FILE. Use -o for standard input."};
    for (const std::string& path : paths) {
        if (path == "-" || system::is_stream(path)) {
            throw Error{path + ": --in-place needs a regular file. Use -o for a pipe or a device."};
        }
    }
    return make_filter(arguments.filter);
}

}  // namespace

RewriteJob::RewriteJob(const Arguments& arguments)
    : arguments_{arguments}, filter_{checked_filter(arguments)} {}

std::size_t RewriteJob::run() {
    const std::string path = arguments_.output.value_or("-");
    if (path != "-") destination_ = file_.emplace(path).output().descriptor();
    const std::size_t faults = run_job(*this, arguments_.texts, &filter_);
    if (path == "-") return faults + unwritten_;
    if (faults > 0 && file_->replaces()) {
        report(path + ": left as it was, since an input could not be read.");
    } else if (faults == 0 || read_any_) {
        file_->commit();
    }
    return faults;
}

OnOutput RewriteJob::output_through(const Post& post) {
    return [this, &post](std::string_view output) {
        if (!output.empty()) post([this](std::string_view bytes) { write(bytes); }, output);
    };
}

void RewriteJob::begin_input(const std::string& name) {
    is_in_doubt_ = has_survivor_ = false;
    if (!arguments_.in_place) return;
    // `--in-place *.txt` is apt to take in words.txt too.
    if (is_list(arguments_.filter, name)) {
        warn(name + ": is a list of this run, and is left as it was.");
    } else {
        attempt_in_place([&] { file_.emplace(name); });
    }
}

void RewriteJob::end_input(const std::string& name, bool sound) {
    read_any_ = read_any_ || sound;
    if (!arguments_.in_place) return;
    attempt_in_place([&] {
        if (!file_ || !sound || file_->changes_nothing()) return;
        // A mistyped --field, say, must not cost the whole file.
        if (may_empty() && is_in_doubt_ && !has_survivor_) {
            throw WriteError{name + ": gets a warning, and would lose every record"};
        }
        file_->commit();
    });
    file_.reset();
}

void RewriteJob::write(std::string_view bytes) {
    if (arguments_.in_place) {
        if (file_) attempt_in_place([&] { file_->output().write(bytes); });
        return;
    }
    Output& output = file_ ? file_->output() : standard_output();
    output.write(std::exchange(separator_, {}));
    output.write(bytes);
    if (file_) output.flush();  // it may be a live pipe; standard output is flushed for each piece
}

// A file that cannot be replaced is reported, and the rest are done.
void RewriteJob::attempt_in_place(const std::function<void()>& action) {
    try {
        action();
    } catch (const WriteError& error) {
        report(std::string{error.what()} + ". It is left as it was.");
        file_.reset();
        ++unwritten_;
    }
}

}  // namespace tsheg::cli
