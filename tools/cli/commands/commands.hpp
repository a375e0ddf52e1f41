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

int run_find(const FindArguments& arguments);
int run_count(const ScanArguments& arguments);
int run_mask(const MaskArguments& arguments);
int run_check(const CheckArguments& arguments);
int run_explain(const ExplainArguments& arguments);
int run_search(const SearchArguments& arguments);
int run_skip_table(FilterArguments arguments);

}  // namespace tsheg::cli
