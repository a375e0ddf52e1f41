// The jobs that write a copy of each input: mask, keep and drop.
#include <algorithm>
#include <functional>
#include <utility>

#include "base/message.hpp"
#include "encoding/char_reader.hpp"
#include "input/destination.hpp"
#include "input/jobs.hpp"
#include "wylie/recognise.hpp"

namespace tsheg::detail {
namespace {

class RewriteJob : public Job {
public:
    RewriteJob(const Filter& filter, const Output& output, const InputOptions& options)
        : filter_{filter}, options_{options}, output_{output} {}

    Needs needs() const override {
        return {.filter = &filter_,
                .writes = true,
                .first_hit = judge_wylie(filter_.words()) == Wylie::maybe};
    }

    void open(const std::vector<std::string>& paths) override {
        destination_ = Destination::open(output_, filter_, options_, paths);
    }

    bool is_output(const std::string& path) const override { return destination_->is_output(path); }

    bool begin_input(const Input& input) override {
        result_ = first_result();
        return destination_->begin_input(input);
    }

    void end_input(const Input& input, bool sound) override {
        destination_->end_input(input, sound ? &result_ : nullptr);
    }

    bool has_written() const override { return destination_->has_written(); }
    std::vector<Finding> take_findings() override { return destination_->take_findings(); }
    void close(Summary& summary) override { destination_->close(summary); }

protected:
    // The result of an input before any of it is read.
    virtual Result first_result() const { return {}; }

    OnOutput output_through(Turn& turn) {
        return [this, &turn](std::string_view output) {
            if (!output.empty())
                turn.post([this](std::string_view bytes) { destination_->write(bytes); }, output);
        };
    }

    static void refuse_document(const Document& document, Turn& turn, const std::string& cause) {
        turn.warn(make_finding(FindingKind::not_plain_text,
                               "this is " + std::string{document.description()} + ", " + cause));
    }

    bool writes_to_terminal() const {
        return output_.on_output && options_.standard_streams &&
               system::is_terminal(system::standard_out);
    }

    const Filter& filter_;
    const InputOptions& options_;
    std::unique_ptr<Destination> destination_;
    Result result_;  // only steps touch it

private:
    const Output& output_;
};

class MaskJob final : public RewriteJob {
public:
    MaskJob(const Filter& filter, const Mask& mask, const Output& output,
            const InputOptions& options)
        : RewriteJob{filter, output, options}, mask_{mask} {}

    std::unique_ptr<Task> start(const TextPart& part, Turn& turn) override {
        return std::make_unique<MaskTask>(MaskStream{filter_, mask_, part.encoding, part.reading},
                                          output_through(turn));
    }

    void do_document(Document& document, Turn& turn) override {
        if (destination_->joins_inputs() || writes_to_terminal()) {
            return refuse_document(document, turn,
                                   "which needs a file of its own. Write it to a file or a "
                                   "folder, or in its own place.");
        }
        const bool is_changed = document.mask(filter_, mask_, output_through(turn),
                                              std::bind_front(&Turn::warn, &turn));
        turn.post([this, is_changed](auto) { result_.is_unchanged = !is_changed; });
    }

private:
    class MaskTask final : public Task {
    public:
        MaskTask(MaskStream stream, OnOutput output)
            : stream_{std::move(stream)}, output_{std::move(output)} {}

        bool feed(std::string_view piece) override {
            stream_.feed_to(piece, output_);
            return true;
        }

        bool finish(std::string_view /*after*/) override {
            stream_.finish_to(output_);
            return true;
        }

    private:
        MaskStream stream_;
        OnOutput output_;
    };

    const Mask& mask_;
};

class RecordJob final : public RewriteJob {
public:
    RecordJob(const Filter& filter, Matching matching, const Output& output,
              const InputOptions& options)
        : RewriteJob{filter, output, options}, matching_{matching} {}

    Needs needs() const override {
        Needs needs = RewriteJob::needs();
        needs.whole_records = true;
        return needs;
    }

    std::unique_ptr<Task> start(const TextPart& part, Turn& turn) override {
        return std::make_unique<RecordTask>(*this, part, turn);
    }

    void do_document(Document& document, Turn& turn) override {
        refuse_document(document, turn, "which has no records to keep or drop. Use find or mask.");
    }

    void close(Summary& summary) override {
        summary.records = records_;
        RewriteJob::close(summary);
    }

private:
    Result first_result() const override { return {.is_records = true, .has_no_record = true}; }

    class RecordTask final : public Task {
    public:
        RecordTask(RecordJob& job, const TextPart& part, Turn& turn)
            : job_{job},
              turn_{turn},
              stream_{job.filter_, job.matching_, part.encoding, part.reading},
              line_feed_{from_utf8("\n", part.encoding)},
              carriage_return_{from_utf8("\r", part.encoding)},
              output_{[this, send = job.output_through(turn)](std::string_view bytes) {
                  check_stands_alone();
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
            const auto end_part = [&job = job_,
                                   copied = stream_.copied()](std::string_view lacking) {
                job.records_ += copied;
                job.result_ = {.is_records = true, .separator = std::string{lacking}};
            };
            turn_.post(end_part,
                       last_ == line_feed_ || last_ == carriage_return_ ? "" : line_feed_);
            return true;
        }

    private:
        void check_stands_alone() const {
            if (!stream_.is_array() || !job_.destination_->joins_inputs()) return;
            throw Error{printable(turn_.input().name) +
                        ": is one JSON array, which would be broken JSON beside other inputs' "
                        "records. Write it to a file or a folder, or in its own place."};
        }

        RecordJob& job_;
        Turn& turn_;
        RecordStream stream_;
        std::string line_feed_;
        std::string carriage_return_;
        std::string last_;  // the last code unit written
        OnOutput output_;
    };

    Matching matching_;
    std::size_t records_ = 0;
};

}  // namespace

std::unique_ptr<Job> mask_job(const Filter& filter, const Mask& mask, const Output& output,
                              const InputOptions& options) {
    return std::make_unique<MaskJob>(filter, mask, output, options);
}

std::unique_ptr<Job> record_job(const Filter& filter, Matching matching, const Output& output,
                                const InputOptions& options) {
    return std::make_unique<RecordJob>(filter, matching, output, options);
}

}  // namespace tsheg::detail
