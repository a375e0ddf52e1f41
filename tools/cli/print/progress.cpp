#include "print/progress.hpp"

#include <algorithm>
#include <utility>

#include "io/input.hpp"
#include "io/output.hpp"
#include "io/walk.hpp"
#include "system/system.hpp"

namespace tsheg::cli {
namespace {

constexpr std::chrono::milliseconds first_delay{500};
constexpr std::chrono::milliseconds redraw_delay{100};
constexpr std::size_t megabyte = 1'000'000;
// A pipe that has given less is a live one, not a long run.
constexpr std::size_t least_shown_of_pipe = 10 * megabyte;

std::size_t total_size(Walk walk) {
    std::size_t total = 0;
    while (true) {
        try {
            const auto item = walk.next();
            if (!item) return total;
            const bool is_named = item->path != "-";
            if (is_named ? system::is_stream(item->path)
                         : !system::file_size(system::standard_in)) {
                return 0;
            }
            total += Input{item->path}.size().value_or(0);
        } catch (const Error&) {
            continue;  // the job reports it when it gets there
        }
    }
}

std::string bar(std::size_t done, std::size_t total) {
    constexpr std::size_t width = 25;
    const std::size_t percent = std::min(done, total) * 100 / total;
    std::string line = "[";
    line.append(percent * width / 100, '#').resize(1 + width, '-');
    return line + "] " + std::to_string(percent) + "%  ";
}

}  // namespace

Progress::Progress(std::vector<std::string> paths, bool recursive)
    : paths_{std::move(paths)},
      recursive_{recursive},
      enabled_{system::takes_escapes(system::standard_error)},
      next_draw_{Clock::now() + first_delay} {}

Progress::~Progress() { show_status({}); }

void Progress::add(std::size_t bytes) {
    done_ += bytes;
    if (!enabled_ || Clock::now() < next_draw_) return;
    next_draw_ = Clock::now() + redraw_delay;
    if (!total_) total_ = total_size(Walk{paths_, recursive_});
    if (system::in_background() || (*total_ == 0 && done_ < least_shown_of_pipe)) return;
    show_status((*total_ > 0 ? bar(done_, *total_) : "") + std::to_string(done_ / megabyte) +
                " MB");
}

}  // namespace tsheg::cli
