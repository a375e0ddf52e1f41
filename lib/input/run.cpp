// The threads are equals. Each takes the lock, reads up to a cut or claims a whole small file,
// draws a ticket, gives up the lock and searches what it read, which is still in its own cache.
// The Sequencer then runs the steps in ticket order, so the output is that of one thread.
// Where the text offers no cut, a thread keeps the lock and streams on until there is one.
#include "input/run.hpp"

#include <algorithm>
#include <mutex>
#include <thread>
#include <utility>

#include "base/message.hpp"
#include "input/reader.hpp"
#include "input/verdicts.hpp"
#include "input/walk.hpp"

namespace tsheg::detail {
namespace {

// Reading is serial, so more would add only memory.
constexpr unsigned kMostThreads = 16;

class PieceBuffer {
public:
    std::span<char> bytes() { return {bytes_.get(), kPieceBytes}; }

private:
    // NOLINTNEXTLINE(modernize-avoid-c-arrays): a vector would clear it, for the shortest text too
    std::unique_ptr<char[]> bytes_{new char[kPieceBytes]};
};

// What all the turns of one run share.
struct RunState {
    RunState(Job& its_job, const InputOptions& its_options, bool throws_faults)
        : job{its_job}, options{its_options}, verdicts{job, options, throws_faults} {}

    Job& job;
    const InputOptions& options;
    Sequencer sequencer;
    Verdicts verdicts;
    std::function<std::size_t()> total_size = [] { return std::size_t{0}; };
};

// The work on one part or one document.
class PartTurn final : public Turn {
public:
    PartTurn(RunState& run, std::shared_ptr<Input> input, std::size_t ticket)
        : run_{run}, input_{std::move(input)}, ticket_{ticket} {}

    Input& input() override { return *input_; }
    bool is_wanted() const { return !is_over_ && is_wanted(run_, *input_); }

    static bool is_wanted(const RunState& run, const Input& input) {
        return !input.has_ended && !run.verdicts.is_done();
    }

    void post(Step step, std::string_view bytes = {}) override {
        const auto if_wanted = [&run = run_, input = input_,
                                step = std::move(step)](std::string_view given) {
            try {
                if (is_wanted(run, *input)) step(given);
            } catch (const InputFault& fault) {
                run.verdicts.fail_input(*input, fault);
            }
        };
        run_.sequencer.post(ticket_, if_wanted, bytes);
    }

    void warn(Finding finding) override {
        post([&verdicts = run_.verdicts, &input = *input_, finding = std::move(finding)](auto) {
            verdicts.take_finding(input, finding);
        });
    }

    void abort() override { run_.sequencer.abort(std::current_exception()); }

    // Runs `work`, and ends the input at its Error. If a step threw that, `post` throws it again.
    template <class Work>
    void attempt(const Work& work) {
        try {
            work();
        } catch (const Error& error) {
            is_over_ = true;
            post([&verdicts = run_.verdicts, &input = *input_, error](auto) {
                verdicts.fail_input(input, error);
            });
        }
    }

    // What was learnt about a piece goes in front of its results, so that it can stop them.
    void take(Piece& piece, const TextPart& part) {
        if (!task_ && part.offset == 0) {
            post([&verdicts = run_.verdicts, &input = *input_](auto) {
                verdicts.begin_input(input);
            });
        }
        for (Finding& finding : piece.findings) warn(std::move(finding));
        bool is_enough = !is_wanted();
        if (piece.document && !is_enough) {
            run_.job.do_document(*piece.document, *this);
        } else if (!is_enough) {
            if (!task_) task_ = run_.job.start(part, *this);
            is_enough =
                !task_->feed(piece.bytes) || (piece.ends_part && !task_->finish(piece.after));
        }
        piece.document.reset();  // Windows cannot replace an open file
        is_over_ = is_enough || piece.ends_part;
        end_piece(piece, is_enough);
    }

private:
    void end_piece(const Piece& piece, bool is_enough) {
        post([&run = run_, &input = *input_, splitter = piece.splitter, end = piece.end,
              consumed = piece.consumed, is_last = piece.ends_input, is_enough](auto) {
            if (splitter) {
                for (Finding& finding : splitter->findings(end, is_last && !is_enough)) {
                    if (!input.has_ended) run.verdicts.take_finding(input, std::move(finding));
                }
            }
            if ((is_last || is_enough) && !input.has_ended) run.verdicts.end_input(input);
            if (run.options.on_progress) run.options.on_progress(consumed, run.total_size);
        });
    }

    RunState& run_;
    std::shared_ptr<Input> input_;
    std::size_t ticket_;
    std::unique_ptr<Task> task_;
    bool is_over_ = false;
};

class FileRun {
public:
    FileRun(Job& job, const InputOptions& options, const std::vector<std::string>& paths)
        : run_{job, options, /*throws_faults=*/false},
          threads_{std::clamp(options.threads == 0 ? system::count_cores() : options.threads, 1U,
                              kMostThreads)},
          needs_{job.needs()},
          walk_{paths, options, std::bind_front(&Job::is_output, &job)} {
        if (threads_ == 1) needs_.whole_inputs = true;
        run_.total_size = [all = walk_, total = std::optional<std::size_t>{}]() mutable {
            return total ? *total : total.emplace(total_size(all));
        };
        job.open(paths);
    }

    FileRun(const FileRun&) = delete;
    FileRun& operator=(const FileRun&) = delete;
    ~FileRun() { join_others(); }

    Summary run() {
        work();
        join_others();
        run_.sequencer.check();
        return run_.verdicts.close();
    }

private:
    // An input that has more to read.
    struct OpenInput {
        std::shared_ptr<Input> input;
        std::unique_ptr<Reader> reader;
    };

    void work() {
        try {
            PieceBuffer buffer;
            while (take_turn(buffer.bytes())) {
            }
        } catch (...) {
            // The unwinding of a cancelled thread is no exception of C++, and must go on.
            const std::exception_ptr fault = std::current_exception();
            run_.sequencer.abort(fault ? fault : std::make_exception_ptr(Error{"cancelled"}));
            if (!fault) throw;
        }
    }

    // Returns false once no input is left.
    bool take_turn(std::span<char> buffer) {
        std::unique_lock lock{mutex_};
        const std::size_t ticket = next_ticket_++;
        if (shared_.input && !PartTurn::is_wanted(run_, *shared_.input)) shared_ = {};
        const bool more = shared_.input || (!run_.verdicts.is_done() && open_next(ticket));
        if (shared_.input) run_part(std::exchange(shared_, {}), ticket, lock, buffer);
        run_.sequencer.close(ticket);
        return more;
    }

    // Puts the next input in `shared_`, if it can be read. Returns false once none is left.
    bool open_next(std::size_t ticket) {
        try {
            const std::optional<Walk::Item> item = walk_.next();
            if (!item) return false;
            // A pipe may never end, so it is not touched while an earlier input can end the run.
            if (item->is_named && (item->is_standard_input || system::is_stream(item->path))) {
                run_.sequencer.wait_for_turn(ticket);
                if (run_.verdicts.is_done()) return false;
            }
            open(*item);
        } catch (const Error& error) {
            run_.sequencer.post(ticket, [this, error](auto) { run_.verdicts.take_fault(error); },
                                {});
        }
        return true;
    }

    void open(const Walk::Item& item) {
        auto input = std::make_shared<Input>();
        input->is_file = !item.is_standard_input;
        input->name = input->is_file ? item.path : "(standard input)";
        input->below = item.below;
        input->is_named = item.is_named;
        const std::shared_ptr<InputFile> file =
            open_file(input->is_file ? std::optional{item.path} : std::nullopt, input->name);
        input->stamp = file->stamp();
        if (run_.options.standard_streams &&
            system::is_same_file(file->descriptor(), system::standard_out)) {
            if (!item.is_named) return;
            throw Error{printable(input->name) + ": is also the output. Write elsewhere."};
        }
        shared_ = {input, std::make_unique<Reader>(supply_of(file, input->name), *input,
                                                   run_.options, needs_)};
    }

    void run_part(OpenInput open, std::size_t ticket, std::unique_lock<std::mutex>& lock,
                  std::span<char> buffer) {
        PartTurn turn{run_, open.input, ticket};
        turn.attempt([&] {
            std::optional<TextPart> part;
            while (turn.is_wanted()) {
                if (lock && !open.reader->may_cut()) let_others_read(lock);
                Piece piece = open.reader->next(buffer).value();
                if (!part) part = open.reader->part();
                if (piece.ends_input) open.reader.reset();  // Windows cannot replace an open file
                if (lock && piece.ends_part) {
                    if (!piece.ends_input) shared_ = {open.input, std::move(open.reader)};
                    let_others_read(lock);
                }
                turn.take(piece, *part);
            }
        });
    }

    // A thread is started only once there is work for it, so one short file starts none.
    void let_others_read(std::unique_lock<std::mutex>& lock) {
        if (others_.size() + 1 < threads_ && (shared_.input || walk_.has_more())) {
            try {
                others_.emplace_back([this] { work(); });
            } catch (const std::exception&) {
                threads_ = 1;  // those that did start give the same output
            }
        }
        lock.unlock();
    }

    void join_others() {
        {
            const std::lock_guard lock{mutex_};
            threads_ = 1;
        }
        for (std::thread& other : std::exchange(others_, {})) other.join();
    }

    RunState run_;
    std::mutex mutex_;  // guards all that follows
    unsigned threads_;
    Needs needs_;
    Walk walk_;
    OpenInput shared_;  // the input whose next part is free to take, if there is one
    std::size_t next_ticket_ = 0;
    std::vector<std::thread> others_;
};

Needs as_one_part(Needs needs) {
    needs.whole_inputs = true;
    return needs;
}

}  // namespace

Summary run_on_files(Job& job, const InputOptions& options, const std::vector<std::string>& paths) {
    return FileRun{job, options, paths}.run();
}

struct PieceRun::State {
    State(Job& job, const InputOptions& options)
        : run{job, options, /*throws_faults=*/true},
          reader{supply, *input, options, as_one_part(job.needs())} {
        input->name = options.name;
        job.open({});
    }

    bool read_on() {
        turn.attempt([&] {
            while (turn.is_wanted()) {
                std::optional<Piece> piece = reader.next(buffer.bytes());
                if (!piece) break;
                turn.take(*piece, reader.part());
            }
        });
        return turn.is_wanted();
    }

    RunState run;
    std::shared_ptr<Input> input = std::make_shared<Input>();
    std::shared_ptr<PieceSupply> supply = std::make_shared<PieceSupply>();
    Reader reader;
    PartTurn turn{run, input, 0};
    PieceBuffer buffer;
};

PieceRun::PieceRun(Job& job, const InputOptions& options)
    : state_{std::make_unique<State>(job, options)} {}

PieceRun::~PieceRun() = default;

bool PieceRun::feed(std::string_view piece) {
    state_->supply->add(piece);
    return state_->read_on();
}

Summary PieceRun::finish() {
    state_->supply->add({});
    state_->supply->end();
    state_->read_on();
    return state_->run.verdicts.close();
}

}  // namespace tsheg::detail
