// The loop that takes a job through every input, on one thread or several.
#pragma once

#include <cstddef>

#include "flags/arguments.hpp"
#include "parallel/job.hpp"
#include "tsheg/filter.hpp"

namespace tsheg::cli {

/// Throws an Error if the flags cannot name a set of inputs. Call it before reading the lists.
void check_inputs(const ScanArguments& arguments);

/// Whether the output has to say which input a result is from.
bool has_several_inputs(const ScanArguments& arguments);

/// Runs `job` over the inputs. One that cannot be read is reported and the rest are done; returns
/// how many those were. A fault in a step ends the run, and is thrown.
std::size_t scan(const ScanArguments& arguments, const Filter& filter, Job& job);

}  // namespace tsheg::cli
