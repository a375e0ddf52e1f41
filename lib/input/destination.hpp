// Where the results of mask, keep and drop go, and when a file may take them.
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "input/job.hpp"

namespace tsheg::detail {

/// What is known of an input's result once it is whole.
struct Result {
    bool is_unchanged = false;   ///< a document had no hit
    bool is_records = false;     ///< it is that of keep or drop
    bool has_no_record = false;  ///< and they copied none
    std::string separator = {};  ///< what must follow it if another result does
};

/// Its calls are steps, but for the first two. Each is that of a Job with the same name.
class Destination {
public:
    /// Throws an Error if `output` could not be written without harm. The arguments must outlive
    /// it. There are no `paths` if the input comes in pieces.
    static std::unique_ptr<Destination> open(const Output& output, const Filter& filter,
                                             const InputOptions& options,
                                             const std::vector<std::string>& paths);
    virtual ~Destination() = default;

    virtual bool is_output(const std::string& path) const = 0;
    /// Whether the results of several inputs follow each other in one output.
    virtual bool joins_inputs() const = 0;

    virtual bool begin_input(const Input& input) = 0;
    virtual void write(std::string_view bytes) = 0;
    virtual bool has_written() const = 0;
    /// There is no `result` if the input is not sound.
    virtual void end_input(const Input& input, const Result* result) = 0;
    virtual void close(const Summary& summary) = 0;

    /// The warnings that have come up since the last call.
    std::vector<Finding> take_findings() { return std::exchange(findings_, {}); }

protected:
    std::vector<Finding> findings_;
};

}  // namespace tsheg::detail
