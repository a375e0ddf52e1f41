// The threads are equals. Each takes the lock, reads up to a cut or claims a whole small file,
// draws a ticket, gives up the lock and searches what it read, which is still in its own cache.
// The Sequencer then runs the results in ticket order, so the output is that of one thread.
// Where the text offers no cut, a thread keeps the lock and streams on until there is one.
#include "parallel/run_job.hpp"

#include <sched.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

#include <algorithm>
#include <mutex>
#include <system_error>
#include <thread>

#include "flags/lists.hpp"
#include "io/output.hpp"
#include "io/reader.hpp"
#include "io/walk.hpp"
#include "parallel/sequencer.hpp"
#include "print/progress.hpp"

namespace tsheg::cli {
namespace {

// Reading is serial, so more would add only memory.
constexpr unsigned most_threads = 16;

unsigned count_cores() {
#ifdef __linux__
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) return CPU_COUNT(&allowed);
#endif
    return std::thread::hardware_concurrency();
}

// glibc gives each thread a heap of its own, and each heap would grow to hold all the output that
// waits its turn. One is enough, if it does not hand a piece's memory back to the kernel each time.
void share_one_heap() {
#ifdef __GLIBC__
    mallopt(M_ARENA_MAX, 1);
    mallopt(M_MMAP_THRESHOLD, 16 * piece_size);
    mallopt(M_TRIM_THRESHOLD, 32 * piece_size);
#endif
}

std::vector<std::string> paths_of(const ScanArguments& arguments) {
    return arguments.files.empty() ? std::vector<std::string>{"-"} : arguments.files;
}

class Scan {
public:
    Scan(const ScanArguments& arguments, const Filter& filter, Job& job)
        : filter_{filter},
          job_{job},
          threads_{std::clamp(arguments.threads == 0 ? count_cores() : arguments.threads, 1U,
                              most_threads)},
          settings_{given_encoding(arguments.encoding), threads_ > 1, job.needs_positions()},
          walk_{paths_of(arguments), arguments.recursive},
          progress_{paths_of(arguments), arguments.recursive} {}

    std::size_t run() {
        share_one_heap();
        std::vector<std::jthread> others;
        try {
            while (others.size() + 1 < threads_) others.emplace_back([this] { work(); });
        } catch (const std::system_error&) {
            // The threads that did start give the same output.
        }
        work();
        others.clear();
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
        const Post post = [this, ticket](std::function<void()> step, std::size_t bytes) {
            sequencer_.post(ticket, std::move(step), bytes);
        };
        const bool more = shared_ || open_next(post);
        if (shared_) scan_part(std::move(shared_), lock, buffer, post);
        sequencer_.close(ticket);
        return more;
    }

    // Puts the next input in `shared_`, if it can be read. Returns false once none is left.
    bool open_next(const Post& post) {
        try {
            const auto item = walk_.next();
            if (!item) return false;
            auto reader = std::make_unique<Reader>(item->path, filter_, settings_);
            if (!is_same_file(reader->input().descriptor(), job_.destination())) {
                shared_ = std::move(reader);
            } else if (item->named) {
                throw Error{reader->input().name() + ": is also the output. Write elsewhere."};
            }
        } catch (const Error& error) {
            post([this, fault = std::string{error.what()}] { note_fault(fault); }, 0);
        }
        return true;
    }

    void scan_part(std::unique_ptr<Reader> reader, std::unique_lock<std::mutex>& lock,
                   std::span<char> buffer, const Post& post) {
        const std::string name = reader->input().name();
        std::unique_ptr<Scanner> scanner;
        for (Piece piece; !piece.ends_part;) {
            if (lock && !reader->may_cut()) lock.unlock();
            piece = reader->next(buffer);
            const Part part = scanner ? Part{} : reader->part();
            if (lock && piece.ends_part) {
                if (!piece.ends_input) reader.swap(shared_);
                lock.unlock();
            }
            if (!scanner) {
                if (part.offset == 0) post([this, name] { job_.begin_input(name); }, 0);
                scanner = job_.start(part, post);
            }
            scanner->feed(piece.bytes);
            if (piece.ends_part && piece.fault.empty()) scanner->finish(piece.after);
            post([this, name, piece] { end_piece(name, piece); }, 0);
        }
    }

    // A step, so the piece's buffer may have been used again.
    void end_piece(const std::string& name, const Piece& piece) {
        if (piece.ends_input) job_.end_input(name, piece.fault.empty());
        standard_output().flush();  // the next read may wait
        for (const std::string& warning : piece.warnings) note_warning(name, warning);
        if (!piece.fault.empty()) note_fault(piece.fault);
        progress_.add(piece.bytes.size());
    }

    // A warning that sound Tibetan would get too is about the list, so once is enough.
    void note_warning(const std::string& name, const std::string& warning) {
        if (warning == list_warning_) return;
        warn(name + ": " + warning);
        if (TextCheck{filter_.words()}.feed("ཀ་ཁ།") == std::vector{warning})
            list_warning_ = warning;
    }

    void note_fault(const std::string& fault) {
        report(fault);
        ++faults_;
    }

    const Filter& filter_;
    Job& job_;
    unsigned threads_;
    Reader::Settings settings_;
    Sequencer sequencer_;

    std::mutex mutex_;  // guards the next three
    Walk walk_;
    std::unique_ptr<Reader> shared_;  // the input whose next part is free to take
    std::size_t next_ticket_ = 0;

    // Only steps touch these.
    Progress progress_;
    std::size_t faults_ = 0;
    std::string list_warning_;
};

}  // namespace

void check_inputs(const ScanArguments& arguments) {
    given_encoding(arguments.encoding);
    if (arguments.recursive && arguments.files.empty()) {
        throw Error{"-r needs a folder. Give . for the current one."};
    }
    const auto dashes = [](const std::vector<std::string>& paths) {
        return std::count(paths.begin(), paths.end(), "-");
    };
    const FilterArguments& filter = arguments.filter;
    if (dashes(paths_of(arguments)) + dashes(filter.words) + dashes(filter.allow) > 1) {
        throw Error{"standard input can give only one list or text. Name a file for the others."};
    }
}

bool has_several_inputs(const ScanArguments& arguments) {
    return arguments.files.size() > 1 || (arguments.recursive && is_folder(arguments.files[0]));
}

std::size_t scan(const ScanArguments& arguments, const Filter& filter, Job& job) {
    return Scan{arguments, filter, job}.run();
}

}  // namespace tsheg::cli
