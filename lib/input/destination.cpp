#include "input/destination.hpp"

#include <algorithm>
#include <filesystem>
#include <map>
#include <set>
#include <utility>

#include "base/message.hpp"
#include "base/utf8_text.hpp"
#include "filter/build/plan.hpp"
#include "input/output_file.hpp"
#include "input/walk.hpp"
#include "lists/list_store.hpp"

namespace tsheg::detail {
namespace {

bool is_list_of(const Filter& filter, const std::string& path) {
    const Plan& plan = Plan::of(filter);
    const auto is_it = [&](const std::string& list) { return is_same_path(list, path); };
    return std::ranges::any_of(ListStore::of(plan.words).paths(), is_it) ||
           std::ranges::any_of(ListStore::of(plan.allow).paths(), is_it);
}

// One name for each file, however it is reached, and whether or not it exists yet.
std::string full_name(const std::string& path) {
    std::error_code fault;
    const auto absolute = std::filesystem::absolute(system::path_of(path), fault);
    const auto full = std::filesystem::weakly_canonical(absolute, fault);
    return fault ? path : system::name_of(full);
}

// A rename asks for no right to the file that it replaces, so the rights are asked here.
void check_target(const std::string& path, const Filter& filter) {
    if (system::is_stream(path)) return;
    if (is_list_of(filter, path))
        throw Error{printable(path) + ": is a list of this run. Write elsewhere"};
    if (system::is_write_protected(path))
        throw Error{printable(path) + ": is write-protected. Write elsewhere, or allow writing"};
}

Packing packing_asked_by(const std::string& path, const InputOptions& options) {
    return options.text ? Packing::none : packing_for_name(path);
}

// Whether `bytes` hold more than white space and a byte-order mark, in any encoding but GB18030.
bool has_content(std::string_view bytes) {
    using namespace std::string_view_literals;
    return bytes.find_first_not_of(" \t\r\n\0\xEF\xBB\xBF\xFE\xFF"sv) != bytes.npos;
}

// For a result of keep or drop that has no content.
void check_not_json(const std::string& path) {
    if (!ascii_lower(inner_name(path)).ends_with(".json")) return;
    throw Error{printable(path) +
                ": no record is left, and an empty file is not JSON. Write to a file that is "
                "named .jsonl, where it may be empty"};
}

class FileDestination : public Destination {
protected:
    void commit(OutputFile& file) {
        for (const std::string& loss : file.commit())
            findings_.emplace_back(make_finding(FindingKind::not_kept, loss + ".")).file =
                file.name();
    }
};

// All results go to one file or callback, one after another. A failed write ends the run.
class JoinedDestination final : public FileDestination {
public:
    JoinedDestination(const Output& output, const Filter& filter, const InputOptions& options,
                      bool joins_inputs)
        : output_{output}, options_{options}, joins_inputs_{joins_inputs} {
        if (output.on_output) return;
        check_target(output.path, filter);
        file_.emplace(output.path, packing_asked_by(output.path, options));
    }

    bool is_output(const std::string& path) const override {
        return file_ && is_same_path(path, output_.path);
    }

    bool joins_inputs() const override { return joins_inputs_; }

    bool begin_input(const Input& input) override {
        size_before_input_ = size_;
        if (input.is_file && input.stamp && is_output(input.name)) file_->expect(*input.stamp);
        return true;
    }

    void write(std::string_view bytes) override {
        if (!separator_.empty()) send(std::exchange(separator_, {}));
        send(bytes);
    }

    bool has_written() const override { return size_ > size_before_input_; }

    void end_input(const Input& input, const Result* result) override {
        if (result == nullptr) {
            // A document that is cut short would not open.
            is_ruined_ = is_ruined_ || (input.is_document && has_written());
            return;
        }
        has_any_result_ = true;
        is_records_ = result->is_records;
        if (has_written()) separator_ = result->separator;
    }

    void close(const Summary& summary) override {
        if (!file_) return;
        if (summary.faults > 0 && file_->replaces()) {
            options_.on_fault(Error{printable(output_.path) +
                                    ": left as it was, since an input could not be read."});
        } else if (summary.faults == 0 || (has_any_result_ && !options_.strict && !is_ruined_)) {
            if (is_records_ && !has_content_) check_not_json(output_.path);
            commit(*file_);
        }
    }

private:
    void send(std::string_view bytes) {
        size_ += bytes.size();
        has_content_ = has_content_ || has_content(bytes);
        file_ ? file_->write(bytes) : output_.on_output(bytes);
    }

    const Output& output_;
    const InputOptions& options_;
    const bool joins_inputs_;
    std::optional<OutputFile> file_;
    std::string separator_;
    std::size_t size_ = 0;
    std::size_t size_before_input_ = 0;
    bool has_any_result_ = false;
    bool is_records_ = false;
    bool has_content_ = false;
    bool is_ruined_ = false;
};

// Each result has a file of its own: its input, or one under a folder. A file that cannot be
// written is that input's fault, and the rest are done.
class SeparateDestination final : public FileDestination {
public:
    SeparateDestination(const Output& output, const Filter& filter, const InputOptions& options,
                        const std::vector<std::string>& paths)
        : folder_{output.path},
          in_place_{output.replaces_input},
          filter_{filter},
          options_{options},
          may_repeat_{paths.size() > 1} {
        if (paths.empty()) throw Error{"a text that comes in pieces has no path to be written at"};
        for (const std::string& path : paths) {
            if ((options.standard_streams && path == "-") || system::is_stream(path)) {
                throw Error{printable(path) + ": " +
                            (in_place_ ? option("in_place") : "writing into a folder") +
                            " needs a regular file. Name an output file for a pipe or a device."};
            }
        }
        if (!in_place_) check_targets_differ(paths);
    }

    bool is_output(const std::string& path) const override {
        return !in_place_ && is_same_path(path, folder_);
    }

    bool joins_inputs() const override { return false; }

    bool begin_input(const Input& input) override {
        has_content_ = false;
        input_ = &input;
        // `--in-place *.txt` is apt to take in words.txt too.
        if (in_place_ && is_list_of(filter_, input.name)) return false;
        is_repeat_ = in_place_ && may_repeat_ && !replaced_.insert(full_name(input.name)).second;
        return true;
    }

    void write(std::string_view bytes) override {
        has_content_ = has_content_ || has_content(bytes);
        if (!is_repeat_) attempt([&] { file().write(bytes); });
    }

    bool has_written() const override { return false; }

    void end_input(const Input& input, const Result* result) override {
        if (result != nullptr && !is_repeat_) attempt([&] { finish(input, *result); });
        file_.reset();
    }

    void close(const Summary& /*summary*/) override {}

private:
    std::string target_under_folder(const std::string& below) const {
        return system::name_of(system::path_of(folder_) / system::path_of(below));
    }

    // Nothing is written unless each input has a target of its own, which is no other input.
    void check_targets_differ(const std::vector<std::string>& paths) const {
        std::map<std::string, std::string> input_of_target;
        std::vector<std::string> inputs;
        Walk walk{paths, options_, std::bind_front(&SeparateDestination::is_output, this)};
        while (const std::optional<Walk::Item> item = walk.next_without_faults()) {
            const std::string target = target_under_folder(item->below);
            const auto [other, is_new] = input_of_target.emplace(full_name(target), item->path);
            if (!is_new) {
                throw Error{printable(other->second) + " and " + printable(item->path) +
                            " would both be written to " + printable(target) +
                            ". Give each a run of its own, or search a folder that holds both."};
            }
            inputs.push_back(item->path);
        }
        for (const std::string& input : inputs) {
            const auto other = input_of_target.find(full_name(input));
            if (other != input_of_target.end() && other->second != input) {
                throw Error{printable(input) + ": is an input, and the result of " +
                            printable(other->second) + " would replace it. Write elsewhere."};
            }
        }
    }

    // It is opened only once there is something for it, so what is refused leaves no folder.
    OutputFile& file() {
        if (file_) return *file_;
        const std::string target = in_place_ ? input_->name : target_under_folder(input_->below);
        if (!in_place_) {
            check_target(target, filter_);
            std::error_code fault;  // making the draft will say what is wrong
            std::filesystem::create_directories(system::path_of(target).parent_path(), fault);
        }
        file_.emplace(target, in_place_ ? input_->packing : packing_asked_by(target, options_));
        if (input_->stamp && (in_place_ || is_same_path(target, input_->name)))
            file_->expect(*input_->stamp);
        return *file_;
    }

    void finish(const Input& input, const Result& result) {
        if (in_place_ && (result.is_unchanged || file().changes_nothing())) return;
        const bool is_emptied = result.is_records && !has_content_;
        if (is_emptied) check_not_json(file().name());
        // A mistyped field, say, must not cost the whole file.
        if (in_place_ && (result.has_no_record || is_emptied) && input.is_in_doubt)
            throw Error{printable(input.name) + ": gets a warning, and would lose every record"};
        commit(file());
    }

    template <class Action>
    void attempt(const Action& action) {
        try {
            action();
        } catch (const Error& error) {
            throw InputFault{error.wording() + (in_place_ ? ". It is left as it was." : ".")};
        }
    }

    const std::string& folder_;
    const bool in_place_;
    const Filter& filter_;
    const InputOptions& options_;
    const bool may_repeat_;
    std::set<std::string> replaced_;  // a second thread may have read a file that is given twice
    const Input* input_ = nullptr;
    bool is_repeat_ = false;
    std::optional<OutputFile> file_;
    bool has_content_ = false;
};

}  // namespace

std::unique_ptr<Destination> Destination::open(const Output& output, const Filter& filter,
                                               const InputOptions& options,
                                               const std::vector<std::string>& paths) {
    if (output.path.find('\0') != std::string::npos)
        throw Error{printable(output.path) + ": a path cannot hold a NUL"};
    const bool is_to_folder =
        !output.on_output && !output.path.empty() &&
        (!system::path_of(output.path).has_filename() || is_folder(output.path));
    if (output.replaces_input || is_to_folder)
        return std::make_unique<SeparateDestination>(output, filter, options, paths);
    const bool joins_inputs = paths.size() > 1 || (!paths.empty() && is_folder(paths[0]));
    return std::make_unique<JoinedDestination>(output, filter, options, joins_inputs);
}

}  // namespace tsheg::detail
