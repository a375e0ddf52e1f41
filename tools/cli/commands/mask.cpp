// tsheg mask
#include <filesystem>

#include "commands/commands.hpp"
#include "flags/lists.hpp"
#include "io/output_file.hpp"
#include "parallel/run_job.hpp"
#include "tsheg/stream.hpp"

namespace tsheg::cli {
namespace {

// Masks each input. The jobs below differ in where the text goes.
class MaskJob : public Job {
public:
    MaskJob(const Filter& filter, Mask mask) : filter_{filter}, mask_{std::move(mask)} {}

    std::unique_ptr<Scanner> start(const Part& part, const Post& post) override {
        return std::make_unique<MaskScanner>(*this, part.encoding, post);
    }

private:
    class MaskScanner : public Scanner {
    public:
        MaskScanner(MaskJob& job, Encoding encoding, const Post& post)
            : job_{job}, stream_{job.filter_, job.mask_, encoding}, post_{post} {}

        // In slices, or a long replacement for each of many hits would fill the memory.
        void feed(std::string_view piece) override {
            constexpr std::size_t most_output = std::size_t{512} << 10;
            const std::size_t slice = 1 + most_output / (1 + job_.mask_.text().size());
            for (std::size_t at = 0; at < piece.size(); at += slice) {
                send(stream_.feed(piece.substr(at, slice)));
            }
        }

        void finish(std::string_view /*after*/) override { send(stream_.finish()); }

    private:
        void send(std::string masked) {
            const std::size_t bytes = masked.capacity();
            post_([&job = job_, masked = std::move(masked)] { job.write(masked); }, bytes);
        }

        MaskJob& job_;
        MaskStream stream_;
        const Post& post_;
    };

    virtual void write(std::string_view masked) = 0;

    const Filter& filter_;
    Mask mask_;
};

// Writes the inputs one after another.
class JoiningJob : public MaskJob {
public:
    JoiningJob(const Filter& filter, const Mask& mask, Output& output)
        : MaskJob{filter, mask}, output_{output} {}

    int destination() const override { return output_.descriptor(); }
    void end_input(const std::string& /*name*/, bool whole) override { any_ = any_ || whole; }
    bool read_any() const { return any_; }

private:
    void write(std::string_view masked) override {
        output_.write(masked);
        output_.flush();
    }

    Output& output_;
    bool any_ = false;
};

// Replaces each input. One that cannot be written is reported, and the rest are done.
class InPlaceJob : public MaskJob {
public:
    using MaskJob::MaskJob;

    void begin_input(const std::string& name) override {
        attempt([&] { file_.emplace(name); });
    }

    void end_input(const std::string& /*name*/, bool whole) override {
        attempt([&] {
            if (file_ && whole && !file_->changes_nothing()) file_->commit();
        });
        file_.reset();
    }

    bool failed() const { return failed_; }

private:
    void write(std::string_view masked) override {
        if (file_) attempt([&] { file_->output().write(masked); });
    }

    void attempt(const std::function<void()>& action) {
        try {
            action();
        } catch (const WriteError& error) {
            report(std::string{error.what()} + ". It is left as it was.");
            file_.reset();
            failed_ = true;
        }
    }

    std::optional<OutputFile> file_;
    bool failed_ = false;
};

Mask chosen_mask(const MaskArguments& arguments) {
    try {
        if (arguments.character) return Mask::character(*arguments.character);
        return arguments.replacement ? Mask::replacement(*arguments.replacement) : Mask{};
    } catch (const Error& error) {
        throw Error{(arguments.character ? "--character: " : "--replacement: ") +
                    std::string{error.what()}};
    }
}

void check_replaceable(const std::vector<std::string>& paths) {
    if (paths.empty()) throw Error{"--in-place needs a FILE. Use -o for standard input."};
    for (const std::string& path : paths) {
        std::error_code ignored;
        if (path == "-" || std::filesystem::is_other(path, ignored)) {
            throw Error{path + ": --in-place needs a regular file. Use -o for a pipe or a device."};
        }
    }
}

// /dev/stdout may lead to a file that the shell has opened to append to.
bool is_standard_output(const std::string& path) { return path == "-" || path == "/dev/stdout"; }

int mask_to_file(const MaskArguments& arguments, const std::string& path, const Filter& filter,
                 const Mask& mask) {
    OutputFile file{path};
    JoiningJob job{filter, mask, file.output()};
    const bool failed = scan(arguments.scan, filter, job) > 0;
    if (failed && file.replaces()) {
        report(path + ": left as it was, since an input could not be read.");
    } else if (!failed || job.read_any()) {
        file.commit();
    }
    return failed ? exit_fault : exit_success;
}

}  // namespace

int run_mask(const MaskArguments& arguments) {
    check_inputs(arguments.scan);
    if (arguments.in_place) check_replaceable(arguments.scan.files);
    const Mask mask = chosen_mask(arguments);
    const Filter filter = make_filter(arguments.scan.filter);
    if (arguments.in_place) {
        InPlaceJob job{filter, mask};
        return scan(arguments.scan, filter, job) > 0 || job.failed() ? exit_fault : exit_success;
    }
    if (arguments.output && !is_standard_output(*arguments.output)) {
        return mask_to_file(arguments, *arguments.output, filter, mask);
    }
    JoiningJob job{filter, mask, standard_output()};
    return scan(arguments.scan, filter, job) > 0 ? exit_fault : exit_success;
}

}  // namespace tsheg::cli
