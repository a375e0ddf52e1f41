// What becomes of an input when something is learnt about it: a warning, a refusal or a fault.
// This is the one place that tells the caller, and all its calls are steps.
#pragma once

#include <atomic>
#include <optional>
#include <set>

#include "input/job.hpp"

namespace tsheg::detail {

class Verdicts {
public:
    /// Both must outlive it. With `throws_faults`, `InputOptions::on_fault` is not used.
    Verdicts(Job& job, const InputOptions& options, bool throws_faults)
        : job_{job},
          options_{options},
          writes_{job.needs().writes},
          throws_faults_{throws_faults || !options.on_fault} {}

    void begin_input(Input& input);
    /// A job that writes refuses an input that is not text, and under `strict` any that is in
    /// doubt. The input has then ended.
    void take_finding(Input& input, Finding finding);
    /// Ends an input that was read as far as was wanted.
    void end_input(Input& input);
    /// Ends an input at a fault.
    void fail_input(Input& input, const Error& fault);
    /// A fault that belongs to no open input.
    void take_fault(const Error& fault);

    /// Whether the remaining inputs are not wanted. Any thread may ask.
    bool is_done() const { return is_done_; }
    Summary close();

private:
    void refuse(Input& input, const Finding& finding);
    void give_up(Input& input);
    void warn(Finding finding);

    Job& job_;
    const InputOptions& options_;
    const bool writes_;
    const bool throws_faults_;
    std::atomic<bool> is_done_ = false;
    std::set<FindingKind> about_list_;  // the kinds that have been given
    std::optional<Finding> if_nothing_matched_;
    bool has_hit_ = false;
    Summary summary_;
};

/// The fault that `InputOptions::strict` makes of a warning.
Error strict_fault(const Finding& finding);

}  // namespace tsheg::detail
