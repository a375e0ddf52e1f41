// What find, count and mask each hand to the one loop that reads their inputs, in scan.cpp.
#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <string>
#include <string_view>

#include "print/position.hpp"
#include "tsheg/encoding.hpp"

namespace tsheg::cli {

/// How many bytes of its neighbours a part gets to see, where the text has that many.
constexpr std::size_t part_margin = 256;

/// A stretch of an input that can be searched by itself. With one thread it is the whole input.
struct Part {
    std::string name;  ///< the input's
    Encoding encoding = Encoding::utf8;
    std::size_t offset = 0;  ///< of its first byte in the input
    Position position;       ///< of its first byte, if the job needs positions
    std::string before;      ///< the margin in front of it
};

/// Runs `step` once all steps for earlier text have run, and never beside another. Only a step
/// may write output. `bytes` is the memory that the step holds while it waits.
using Post = std::function<void(std::function<void()> step, std::size_t bytes)>;

/// Searches one part, on any thread.
class Scanner {
public:
    virtual ~Scanner() = default;
    virtual void feed(std::string_view piece) = 0;
    /// Ends the part. `after` is the margin that follows it.
    virtual void finish(std::string_view after) = 0;
};

/// A subcommand's work.
class Job {
public:
    virtual ~Job() = default;
    /// Whether `Part::position` is worth its cost.
    virtual bool needs_positions() const { return false; }
    /// The descriptor that the output goes to, so that it is not read back in.
    virtual int destination() const { return 1; }
    /// Called on any thread. `post` outlives the scanner.
    virtual std::unique_ptr<Scanner> start(const Part& part, const Post& post) = 0;
    /// A step that comes before an input's others.
    virtual void begin_input(const std::string& /*name*/) {}
    /// A step that comes after them. An input is not `whole` if reading it failed.
    virtual void end_input(const std::string& /*name*/, bool /*whole*/) {}
};

}  // namespace tsheg::cli
