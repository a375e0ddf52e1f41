// The subcommands, each in a file of its own. Each returns the exit status, or throws.
#pragma once

#include "flags/arguments.hpp"

namespace tsheg::cli {

// The exit status is grep's.
constexpr int exit_found = 0;
constexpr int exit_success = 0;
constexpr int exit_not_found = 1;
constexpr int exit_odd = 1;  // check found something
constexpr int exit_fault = 2;

constexpr int exit_status(std::size_t faults, bool found) {
    return faults > 0 ? exit_fault : found ? exit_found : exit_not_found;
}

int run_bare(const Arguments& arguments);
int run_find(const Arguments& arguments);
int run_count(const Arguments& arguments);
int run_mask(const Arguments& arguments);
int run_keep(const Arguments& arguments);
int run_drop(const Arguments& arguments);
int run_segment(const Arguments& arguments);
int run_check(const Arguments& arguments);
int run_explain(const Arguments& arguments);
int run_search(const Arguments& arguments);
int run_skip_table(const Arguments& arguments);

}  // namespace tsheg::cli
