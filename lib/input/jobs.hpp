// The kinds of job. All arguments must outlive the job.
#pragma once

#include <memory>

#include "input/job.hpp"
#include "tsheg/records.hpp"

namespace tsheg::detail {

/// Where each Found goes: straight to `on_found`, or through `printer` to `on_output`.
struct Recipient {
    OnFound on_found = {};
    Printer printer = {};
    OnOutput on_output = {};
};

/// With an empty `recipient`, it only counts.
std::unique_ptr<Job> find_job(const Filter& filter, const Recipient& recipient,
                              const InputOptions& options);
/// With `on_output` alone, it writes each line as its words.
std::unique_ptr<Job> word_job(const Recipient& recipient);
std::unique_ptr<Job> mask_job(const Filter& filter, const Mask& mask, const Output& output,
                              const InputOptions& options);
std::unique_ptr<Job> record_job(const Filter& filter, Matching matching, const Output& output,
                                const InputOptions& options);

}  // namespace tsheg::detail
