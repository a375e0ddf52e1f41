// What mask, keep and drop share: where the text that they write goes.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "flags/arguments.hpp"
#include "io/output_file.hpp"
#include "parallel/job.hpp"
#include "tsheg/stream.hpp"

namespace tsheg::cli {

/// A job whose results go one after another to standard output or the file of -o, or each in its
/// input's place.
class RewriteJob : public Job {
public:
    /// Throws an Error if the flags make no sense, and only then reads the lists.
    explicit RewriteJob(const Arguments& arguments);

    /// Returns the number of faults, which it has reported.
    std::size_t run();

protected:
    const Filter& filter() const { return filter_; }
    /// Where a task's stream is to put its output.
    OnOutput output_through(const Post& post);
    /// A step: has `bytes` written before any more goes to the same output.
    void separate_with(std::string_view bytes) { separator_ = bytes; }
    /// A step: says that some of the input's text is in its result.
    void note_survivor() { has_survivor_ = true; }

private:
    int destination() const override { return destination_; }
    void begin_input(const std::string& name) override;
    void doubt_input() override { is_in_doubt_ = true; }
    /// Whether the result may lack all of the input's text. Then the job calls `note_survivor`.
    virtual bool may_empty() const { return false; }
    void end_input(const std::string& name, bool sound) override;
    void write(std::string_view bytes);
    void attempt_in_place(const std::function<void()>& action);

    const Arguments& arguments_;
    Filter filter_;
    std::optional<OutputFile> file_;  // that of -o, or the input's in place
    int destination_ = system::standard_out;
    std::string separator_;
    bool is_in_doubt_ = false;
    bool has_survivor_ = false;
    bool read_any_ = false;
    std::size_t unwritten_ = 0;
};

}  // namespace tsheg::cli
