// The loop that takes a job through its inputs, on one thread or several.
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "input/job.hpp"

namespace tsheg::detail {

/// Runs `job` over the files. A fault in a step ends the run, and is thrown.
Summary run_on_files(Job& job, const InputOptions& options, const std::vector<std::string>& paths);

/// A job's run over one input that the caller feeds.
class PieceRun {
public:
    /// Both must outlive it.
    PieceRun(Job& job, const InputOptions& options);
    ~PieceRun();

    /// Returns false once no more is wanted.
    bool feed(std::string_view piece);
    Summary finish();

private:
    struct State;
    std::unique_ptr<State> state_;
};

}  // namespace tsheg::detail
