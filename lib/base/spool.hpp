// Bytes that wait to be copied or dropped. Past a few MiB they wait in a temporary file, which has
// no name, so that a huge record or ZIP member takes no memory. Where there can be no such file
// they stay in memory.
#pragma once

#include <cstdio>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "tsheg/stream.hpp"

namespace tsheg::detail {

class Spool {
public:
    void append(std::string_view bytes);
    std::size_t size() const { return filed_ + blocks_.size() * kBlockBytes + rest_.size(); }
    /// Hands over all the bytes, in order.
    void copy_to(const OnOutput& on_output);
    void clear();

private:
    static constexpr std::size_t kBlockBytes = std::size_t{4} << 20;

    struct Close {
        void operator()(std::FILE* file) const { static_cast<void>(std::fclose(file)); }
    };

    // The bytes are those of the file, then the blocks that it could not take, then the rest.
    std::unique_ptr<std::FILE, Close> file_;
    std::size_t filed_ = 0;
    std::vector<std::string> blocks_;
    std::string rest_;
};

}  // namespace tsheg::detail
