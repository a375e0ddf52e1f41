// The loop that takes a job through every input, on one thread or several.
#pragma once

#include <cstddef>

#include "flags/arguments.hpp"
#include "parallel/job.hpp"
#include "tsheg/filter.hpp"

namespace tsheg::cli {

/// Throws an Error if the flags cannot name a set of inputs and a way to read them. Call it before
/// reading the lists.
void check_inputs(const FilterArguments& filter, const TextArguments& texts);

/// Whether the output has to say which input a result is from.
bool has_several_inputs(const TextArguments& texts);

/// Runs `job` over the inputs, which it searches with `filter` if it has one. An input with a fault
/// is reported and the rest are done; returns how many those were. A fault in a step ends the run,
/// and is thrown.
std::size_t run_job(Job& job, const TextArguments& texts, const Filter* filter);

}  // namespace tsheg::cli
