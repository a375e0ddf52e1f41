// Writes a plain text with its hits masked.
#pragma once

#include <string>

#include "filter/run/cover.hpp"
#include "tsheg/stream.hpp"

namespace tsheg::detail {

inline constexpr std::size_t kLargeOutput = std::size_t{256} << 10;

/// Moves `out` to `on_output`, if there is one and `out` has grown large.
inline void relieve(std::string& out, const OnOutput& on_output) {
    if (out.size() < kLargeOutput || !on_output) return;
    on_output(out);
    out.clear();
}

class Masker {
public:
    /// The offsets that a mask's callback sees count units of `unit_bytes`.
    Masker(const Plan& plan, const Mask& mask, Encoding encoding, std::size_t unit_bytes = 1)
        : scanner_(plan, encoding, Want::cover),
          cover_(plan, mask, encoding),
          unit_bytes_(unit_bytes) {}

    /// Reads on to the end of `source`, which holds everything from `settled()`, and appends the
    /// output that is settled. `on_output` is for `relieve`.
    void scan(const Source& source, bool last, std::string& out, const OnOutput& on_output = {});

    std::size_t settled() const { return scanner_.settled(); }

private:
    Scanner scanner_;
    Cover cover_;
    const std::size_t unit_bytes_;
    std::size_t written_ = 0;  // the input before this is accounted for in the output
};

}  // namespace tsheg::detail
