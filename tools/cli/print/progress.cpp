#include "print/progress.hpp"

#include <algorithm>

#include "io/output.hpp"
#include "system/process.hpp"

namespace tsheg::cli {
namespace {

constexpr std::chrono::milliseconds first_delay{500};
constexpr std::chrono::milliseconds redraw_delay{100};
constexpr std::size_t megabyte = 1'000'000;
// A pipe that has given less is a live one, not a long run.
constexpr std::size_t least_shown_of_pipe = 10 * megabyte;

std::string bar(std::size_t done, std::size_t total) {
    constexpr std::size_t width = 25;
    const std::size_t percent = std::min(done, total) * 100 / total;
    std::string line = "[";
    line.append(percent * width / 100, '#').resize(1 + width, '-');
    return line + "] " + std::to_string(percent) + "%  ";
}

}  // namespace

Progress::Progress()
    : enabled_{system::takes_escapes(system::standard_error)},
      next_draw_{Clock::now() + first_delay} {}

Progress::~Progress() { show_status({}); }

void Progress::add(std::size_t bytes, const Total& total) {
    done_ += bytes;
    if (!enabled_ || Clock::now() < next_draw_) return;
    next_draw_ = Clock::now() + redraw_delay;
    if (system::in_background() || (total() == 0 && done_ < least_shown_of_pipe)) return;
    show_status((total() > 0 ? bar(done_, total()) : "") + std::to_string(done_ / megabyte) +
                " MB");
}

}  // namespace tsheg::cli
