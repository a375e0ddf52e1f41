// tsheg keep and tsheg drop
#include "tsheg/records.hpp"

#include "commands/commands.hpp"
#include "commands/rewrite_job.hpp"
#include "io/reader.hpp"

namespace tsheg::cli {
namespace {

// An ASCII character as `encoding` stores it.
std::string stored(char ascii, Encoding encoding) {
    switch (encoding) {
        case Encoding::utf16le:
            return {ascii, '\0'};
        case Encoding::utf16be:
            return {'\0', ascii};
        case Encoding::utf32le:
            return {ascii, '\0', '\0', '\0'};
        case Encoding::utf32be:
            return {'\0', '\0', '\0', ascii};
        case Encoding::utf8:
        case Encoding::gb18030:
            break;
    }
    return {ascii};
}

class RecordJob : public RewriteJob {
public:
    RecordJob(const Arguments& arguments, Matching matching)
        : RewriteJob{arguments}, matching_{matching} {}

    Needs needs() const override { return {.whole_records = true}; }

    std::unique_ptr<Task> start(const TextPart& part, const Post& post) override {
        return std::make_unique<RecordTask>(*this, part, post);
    }

    bool copied_any() const { return copied_any_; }

private:
    bool may_empty() const override { return true; }

    class RecordTask : public Task {
    public:
        RecordTask(RecordJob& job, const TextPart& part, const Post& post)
            : job_{job},
              post_{post},
              stream_{job.filter(), job.matching_, part.encoding, part.reading},
              line_feed_{stored('\n', part.encoding)},
              carriage_return_{stored('\r', part.encoding)},
              output_{[this, send = job.output_through(post)](std::string_view bytes) {
                  const std::size_t size = line_feed_.size();
                  last_ += bytes.substr(bytes.size() - std::min(size, bytes.size()));
                  last_.erase(0, last_.size() - std::min(size, last_.size()));
                  send(bytes);
              }} {}

        bool feed(std::string_view piece) override {
            stream_.feed_to(piece, output_);
            return true;
        }

        // A file's last line may lack its end, and must not run into the next file's first.
        bool finish(std::string_view /*after*/) override {
            stream_.finish_to(output_);
            if (stream_.copied() == 0) return true;
            const auto end_part = [&job = job_](std::string_view lacking) {
                job.copied_any_ = true;
                job.note_survivor();
                job.separate_with(lacking);
            };
            post_(end_part, last_ == line_feed_ || last_ == carriage_return_ ? "" : line_feed_);
            return true;
        }

    private:
        RecordJob& job_;
        const Post& post_;
        RecordStream stream_;
        std::string line_feed_;
        std::string carriage_return_;
        std::string last_;  // the last code unit written
        OnOutput output_;
    };

    Matching matching_;
    bool copied_any_ = false;
};

int copy_records(const Arguments& arguments, Matching matching) {
    if (arguments.texts.markup) check_records(reading_of(arguments.texts));
    RecordJob job{arguments, matching};
    const std::size_t faults = job.run();
    return exit_status(faults, job.copied_any());
}

}  // namespace

int run_keep(const Arguments& arguments) { return copy_records(arguments, Matching::keep); }

int run_drop(const Arguments& arguments) { return copy_records(arguments, Matching::drop); }

}  // namespace tsheg::cli
