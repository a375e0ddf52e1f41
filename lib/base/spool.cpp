#include "base/spool.hpp"

#include "system/temporary_file.hpp"
#include "tsheg/error.hpp"

namespace tsheg::detail {

void Spool::append(std::string_view bytes) {
    while (rest_.size() + bytes.size() >= kBlockBytes) {
        const std::size_t room = kBlockBytes - rest_.size();
        rest_ += bytes.substr(0, room);
        bytes.remove_prefix(room);
        if (size() == kBlockBytes) file_.reset(temporary_file());
        const bool is_filed = file_ && blocks_.empty() &&
                              std::fwrite(rest_.data(), kBlockBytes, 1, file_.get()) == 1 &&
                              std::fflush(file_.get()) == 0;
        if (is_filed) {
            filed_ += kBlockBytes;
        } else {
            blocks_.push_back(rest_);
        }
        rest_.clear();
    }
    rest_ += bytes;
}

void Spool::copy_to(const OnOutput& on_output) {
    if (filed_ > 0) {
        std::string block(kBlockBytes, '\0');
        const bool rewound = std::fseek(file_.get(), 0, SEEK_SET) == 0;
        for (std::size_t at = 0; at < filed_; at += kBlockBytes) {
            if (!rewound || std::fread(block.data(), kBlockBytes, 1, file_.get()) != 1)
                throw Error(
                    "bytes could not be read back from their temporary file. Is the disk "
                    "sound?");
            on_output(block);
        }
    }
    for (const std::string& block : blocks_) on_output(block);
    if (!rest_.empty()) on_output(rest_);
}

void Spool::clear() {
    file_.reset();
    filed_ = 0;
    blocks_.clear();
    rest_.clear();
}

}  // namespace tsheg::detail
