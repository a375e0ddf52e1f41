// What a subcommand hands to the one loop that reads inputs, in run_job.cpp.
//
// A *job* is the subcommand's work on all inputs. Each input is one or more *parts*, and a *task*
// works on one part, on any thread, as it arrives in *pieces*. What must happen in the text's
// order, such as output, the task posts as a *step*.
#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <string>
#include <string_view>

#include "parallel/sequencer.hpp"
#include "print/position.hpp"
#include "system/system.hpp"
#include "tsheg/encoding.hpp"
#include "tsheg/markup.hpp"

namespace tsheg::cli {

/// A stretch of an input that can be searched by itself. With one thread it is the whole input.
struct TextPart {
    Encoding encoding = Encoding::utf8;
    Reading reading;         ///< for its stream; it has the input's name
    std::size_t offset = 0;  ///< of its first byte in the input
    Position position;       ///< of its first byte, if the job needs positions
    std::string before;      ///< the context that a cut has taken from its start
};

/// Runs `step(bytes)` once all steps for earlier text have run, and never beside another. Only a
/// step may write output. The steps of an input that has already ended are dropped.
using Post = std::function<void(Step step, std::string_view bytes)>;

/// An Error that a task throws ends its input, and the other inputs are still done.
class Task {
public:
    virtual ~Task() = default;
    /// Returns false if the rest of the input is not wanted.
    virtual bool feed(std::string_view piece) = 0;
    /// Ends the part, and returns likewise. `after` is the context that a cut has taken from its
    /// end.
    virtual bool finish(std::string_view after) = 0;
};

/// What a job asks of the reading.
struct Needs {
    bool positions = false;      ///< whether `TextPart::position` is worth its cost
    std::size_t context = 0;     ///< the bytes to be seen on either side of a match
    bool whole_records = false;  ///< whether no part may end inside a line or a row
    bool whole_inputs = false;   ///< whether each input must be one part
};

class Job {
public:
    virtual ~Job() = default;
    virtual Needs needs() const { return {}; }
    /// The descriptor that the output goes to, so that it is not read back in.
    virtual int destination() const { return system::standard_out; }
    /// Called on any thread. `post` outlives the task.
    virtual std::unique_ptr<Task> start(const TextPart& part, const Post& post) = 0;
    /// A step that comes before an input's others.
    virtual void begin_input(const std::string& /*name*/) {}
    /// A step between them: the input gets a warning, so it may not have been read as was meant.
    virtual void doubt_input() {}
    /// A step that comes after them. An input is not `sound` if it ended in a fault.
    virtual void end_input(const std::string& /*name*/, bool /*sound*/) {}
    /// Asked after `end_input`: whether the remaining inputs are not wanted.
    virtual bool is_done() const { return false; }
};

}  // namespace tsheg::cli
