// The threads are equals. Each takes the lock, reads up to a cut or claims a whole small file,
// draws a ticket, gives up the lock and searches what it read, which is still in its own cache.
// The Sequencer then runs the steps in ticket order, so the output is that of one thread.
// Where the text offers no cut, a thread keeps the lock and streams on until there is one.
#include "parallel/run_job.hpp"

#include <algorithm>
#include <atomic>
#include <mutex>
#include <set>
#include <system_error>
#include <thread>
#include <utility>

#include "flags/lists.hpp"
#include "io/output.hpp"
#include "io/reader.hpp"
#include "io/walk.hpp"
#include "print/progress.hpp"

namespace tsheg::cli {
namespace {

// Reading is serial, so more would add only memory.
constexpr unsigned most_threads = 16;

std::vector<std::string> paths_of(const TextArguments& texts) {
    return texts.files.empty() ? std::vector<std::string>{"-"} : texts.files;
}

// What the parts of one input share. It lasts as long as any of their steps.
struct InputState {
    std::string name;
    std::atomic<bool> has_ended = false;  // set by a step, perhaps before all of it is read
};

// An input that has more to read.
struct OpenInput {
    std::unique_ptr<Reader> reader;
    std::shared_ptr<InputState> state;
};

class JobRun {
public:
    JobRun(Job& job, const TextArguments& texts, const Filter* filter)
        : job_{job},
          texts_{texts},
          filter_{filter},
          threads_{std::clamp(texts.threads == 0 ? system::count_cores() : texts.threads, 1U,
                              most_threads)},
          needs_{job.needs()},
          walk_{paths_of(texts), texts.recursive},
          progress_{paths_of(texts), texts.recursive} {
        if (threads_ == 1) needs_.whole_inputs = true;
    }

    std::size_t run() {
        system::expect_shared_blocks(piece_size);
        std::vector<std::thread> others;
        others.reserve(threads_);
        try {
            while (others.size() + 1 < threads_) others.emplace_back([this] { work(); });
        } catch (const std::exception&) {
            // The threads that did start give the same output.
        }
        work();
        for (std::thread& other : others) other.join();
        sequencer_.check();
        return faults_;
    }

private:
    void work() {
        try {
            std::vector<char> buffer(piece_size);
            while (take_turn(buffer)) {
            }
        } catch (...) {
            sequencer_.abort(std::current_exception());
        }
    }

    // Returns false once no input is left.
    bool take_turn(std::span<char> buffer) {
        std::unique_lock lock{mutex_};
        const std::size_t ticket = next_ticket_++;
        if (shared_.reader && !is_wanted(*shared_.state)) shared_ = {};
        const bool more = shared_.reader || (!is_done_ && open_next(ticket));
        if (shared_.reader) run_part(std::exchange(shared_, {}), ticket, lock, buffer);
        sequencer_.close(ticket);
        return more;
    }

    // Puts the next input in `shared_`, if it can be read. Returns false once none is left.
    bool open_next(std::size_t ticket) {
        try {
            const auto item = walk_.next();
            if (!item) return false;
            auto reader = std::make_unique<Reader>(item->path, texts_, filter_, needs_);
            const Input& input = reader->input();
            if (!system::is_same_file(input.descriptor(), job_.destination())) {
                shared_ = {std::move(reader), std::make_shared<InputState>()};
                shared_.state->name = input.name();
            } else if (item->named) {
                throw Error{input.name() + ": is also the output. Write elsewhere."};
            }
        } catch (const Error& error) {
            sequencer_.post(
                ticket, [this](auto fault) { note_fault(fault); },
                error.message(Interface::command));
        }
        return true;
    }

    bool is_wanted(const InputState& input) const { return !input.has_ended && !is_done_; }

    void run_part(OpenInput open, std::size_t ticket, std::unique_lock<std::mutex>& lock,
                  std::span<char> buffer) {
        const std::shared_ptr<InputState> input = open.state;
        const Post post = [&](Step step, std::string_view bytes) {
            const auto if_wanted = [this, input, step = std::move(step)](std::string_view given) {
                if (is_wanted(*input)) step(given);
            };
            sequencer_.post(ticket, if_wanted, bytes);
        };
        try {
            std::unique_ptr<Task> task;
            for (bool more = true; more && is_wanted(*input);) {
                if (lock && !open.reader->may_cut()) lock.unlock();
                const Piece piece = open.reader->next(buffer);
                const TextPart part = task ? TextPart{} : open.reader->part();
                if (lock && piece.ends_part) {
                    if (!piece.ends_input) shared_ = std::move(open);
                    lock.unlock();
                }
                // NOLINTNEXTLINE(bugprone-use-after-move): a piece that moved it ends the loop
                if (piece.ends_input) open.reader.reset();  // Windows cannot replace an open file
                if (!task) {
                    if (part.offset == 0)
                        post([this, input](auto) { job_.begin_input(input->name); }, {});
                    task = job_.start(part, post);
                }
                const bool enough =
                    !task->feed(piece.bytes) || (piece.ends_part && !task->finish(piece.after));
                post([this, input, piece, enough](auto) { end_piece(*input, piece, enough); }, {});
                more = !enough && !piece.ends_part;
            }
        } catch (const Error& error) {
            // If a step threw it, `post` throws it again.
            post([this, input](auto fault) { end_input(*input, fault); },
                 error.message(Interface::command));
        }
    }

    // A step, so the piece's buffer may have been used again.
    void end_piece(InputState& input, const Piece& piece, bool enough) {
        const std::vector<std::string> markup_warnings =
            piece.splitter ? piece.splitter->warnings(piece.end, piece.ends_input && !enough)
                           : std::vector<std::string>{};
        if (!piece.warnings.empty() || !markup_warnings.empty()) job_.doubt_input();
        if (piece.ends_input || enough) end_input(input, {});
        standard_output().flush();  // the next read may wait
        for (const Finding& warning : piece.warnings) {
            const bool is_repeat = concern(warning.kind) == Concern::list &&
                                   !list_warnings_.insert(warning.kind).second;
            if (!is_repeat) warn(input.name + ": " + message(warning, Interface::command));
        }
        for (const std::string& warning : markup_warnings) warn(warning);
        progress_.add(piece.bytes.size());
    }

    void end_input(InputState& input, std::string_view fault) {
        input.has_ended = true;
        job_.end_input(input.name, fault.empty());
        if (!fault.empty()) note_fault(fault);
        is_done_ = job_.is_done();
    }

    void note_fault(std::string_view fault) {
        if (is_done_) return;
        standard_output().flush();
        report(fault);
        ++faults_;
    }

    Job& job_;
    const TextArguments& texts_;
    const Filter* filter_;
    unsigned threads_;
    Needs needs_;
    Sequencer sequencer_;
    std::atomic<bool> is_done_ = false;

    std::mutex mutex_;  // guards the next three
    Walk walk_;
    OpenInput shared_;  // the input whose next part is free to take, if there is one
    std::size_t next_ticket_ = 0;

    // Only steps touch these.
    Progress progress_;
    std::size_t faults_ = 0;
    std::set<FindingKind> list_warnings_;  // those given already
};

}  // namespace

void check_inputs(const FilterArguments& filter, const TextArguments& texts) {
    if (!texts.fields.empty() && !texts.markup) {
        throw Error{"--field needs a markup. Add --markup json, csv, tsv or auto."};
    }
    check_reading(reading_of(texts));
    if (texts.recursive && texts.files.empty()) {
        throw Error{"-r needs a folder. Give . for the current one."};
    }
    check_standard_input(filter, paths_of(texts));
}

bool has_several_inputs(const TextArguments& texts) {
    return texts.files.size() > 1 || (texts.recursive && is_folder(texts.files[0]));
}

std::size_t run_job(Job& job, const TextArguments& texts, const Filter* filter) {
    return JobRun{job, texts, filter}.run();
}

}  // namespace tsheg::cli
