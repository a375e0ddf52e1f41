// What each kind of Search hands to the one loop that reads inputs, in run.cpp.
//
// A *job* is the work on all inputs. Each text is one or more *parts*, and a *task* works on one
// part, on any thread, as it arrives in *pieces*. What must happen in the inputs' order, such as
// output, the task posts as a *step*.
#pragma once

#include <atomic>
#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/position.hpp"
#include "documents/document.hpp"
#include "input/sequencer.hpp"
#include "packed/packing.hpp"
#include "system/system.hpp"
#include "tsheg/search.hpp"

namespace tsheg::detail {

/// One input. All its parts and steps share it.
struct Input {
    std::string name;      ///< its path, if it `is_file`
    std::string below;     ///< its path below the folder that was searched, or its last name
    bool is_file = false;  ///< rather than standard input or the caller's pieces
    bool is_named = true;  ///< rather than found in a folder
    std::optional<system::Stamp> stamp = {};  ///< of a regular file, from before it was read

    // These are known from its first step on.
    Packing packing = Packing::none;
    bool is_document = false;

    // These are known by its last step.
    std::optional<Finding> if_nothing_matched = {};  ///< a hint, for a run without any match
    bool has_hit = false;  ///< for a job that counts no matches, and only if there may be a hint

    // Only steps change these.
    std::atomic<bool> has_ended = false;  ///< perhaps before all of it is read
    bool is_in_doubt = false;             ///< a warning has said that words may be missed
    std::size_t matches = 0;
};

/// A part of a text that can be searched by itself. With one thread it is the whole text.
struct TextPart {
    Encoding encoding = Encoding::utf8;
    Reading reading;         ///< for its stream
    std::size_t offset = 0;  ///< of its first byte in the text
    Position position;       ///< of its first byte, if the job needs positions
    std::string before;      ///< the context that a cut has taken from its start
};

/// The way from one part, or one document, back into the inputs' order.
class Turn {
public:
    virtual ~Turn() = default;

    virtual Input& input() = 0;
    /// Runs `step(bytes)` once all steps for earlier text have run, and never beside another. Only
    /// a step may write output. The steps of an input that has already ended are dropped.
    virtual void post(Step step, std::string_view bytes = {}) = 0;
    /// Posts a warning about the input.
    virtual void warn(Finding finding) = 0;
    /// Ends the whole run with the exception that is being handled, rather than this input alone.
    virtual void abort() = 0;
};

/// What a step throws to end its own input. Any other exception of a step ends the whole run.
class InputFault : public Error {
public:
    using Error::Error;
};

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
    const Filter* filter = nullptr;  ///< without one, each input is one part and none a document
    bool writes = false;             ///< whether the output is a copy, so that inputs must be text
    bool positions = false;          ///< whether `TextPart::position` is worth its cost
    std::size_t context = 0;         ///< the bytes to be seen on either side of a match
    bool whole_records = false;      ///< whether no part may end inside a record
    bool whole_inputs = false;       ///< whether each input must be one part
    bool first_hit = false;          ///< whether `Input::has_hit` is worth its cost
};

class Job {
public:
    virtual ~Job() = default;
    virtual Needs needs() const = 0;

    /// Comes before all else. There are no `paths` if the input comes in pieces.
    virtual void open(const std::vector<std::string>& /*paths*/) {}
    /// Whether a path that was found in a folder is the job's own output.
    virtual bool is_output(const std::string& /*path*/) const { return false; }

    /// Called on any thread. `turn` outlives the task.
    virtual std::unique_ptr<Task> start(const TextPart& part, Turn& turn) = 0;
    /// Does all the work on a document, on any thread.
    virtual void do_document(Document& /*document*/, Turn& /*turn*/) {}

    /// A step that comes before an input's others. Returns false if the input is to be left alone.
    virtual bool begin_input(const Input& /*input*/) { return true; }
    /// A step that comes after them. An input is not `sound` if it ended in a fault or a refusal.
    virtual void end_input(const Input& /*input*/, bool /*sound*/) {}
    /// Whether some of the current input's result is out, and cannot be taken back.
    virtual bool has_written() const { return false; }
    /// Asked after `end_input` and `close`: the warnings about the files that were written.
    virtual std::vector<Finding> take_findings() { return {}; }
    /// Asked after `end_input`: whether the remaining inputs are not wanted.
    virtual bool is_done() const { return false; }
    /// Comes last, and adds what the job knows.
    virtual void close(Summary& /*summary*/) {}
};

}  // namespace tsheg::detail
