#include "input/output_file.hpp"

#include <functional>
#include <utility>

#include "base/message.hpp"
#include "input/supply.hpp"
#include "system/links.hpp"

namespace tsheg::detail {
namespace {

constexpr std::size_t kBufferBytes = std::size_t{64} << 10;

std::shared_ptr<Supply> content_of(const std::string& path, Packing packing) {
    std::shared_ptr<Supply> stored = supply_of(open_file(path, path), path);
    return packing == Packing::none ? stored : unpacked(std::move(stored), {}, packing, path);
}

// The next bytes of a regular file. There are fewer than the buffer holds only at its end.
std::string_view next_block(Supply& supply, std::span<char> buffer) {
    std::size_t size = 0;
    for (std::size_t got = 1; got > 0 && size < buffer.size(); size += got)
        got = supply.read(buffer.subspan(size), /*wait=*/true).value();
    return {buffer.data(), size};
}

}  // namespace

OutputFile::OutputFile(const std::string& name, Packing packing)
    : name_{name},
      target_{system::name_of(system::link_chain(system::path_of(name)).back())},
      packing_{packing},
      packer_{packing == Packing::none ? nullptr : make_packer(packing, name)},
      descriptor_{open()} {}

OutputFile::~OutputFile() {
    if (draft_) {
        system::discard(*draft_);
    } else if (descriptor_ >= 0) {
        static_cast<void>(system::close(descriptor_));
    }
}

int OutputFile::open() {
    namespace fs = std::filesystem;
    const bool is_stream = system::is_stream(name_);
    try {
        if (is_stream) return system::open_stream(name_);
        std::error_code fault;
        const fs::file_type type = fs::status(system::path_of(name_), fault).type();
        if (type == fs::file_type::directory) fault = make_error_code(std::errc::is_a_directory);
        if (fault && (type != fs::file_type::not_found || name_.empty())) {
            throw std::system_error{fault, "cannot write"};
        }
        return draft_.emplace(system::make_draft(target_)).descriptor;
    } catch (const std::system_error& fault) {
        throw Error{printable(name_) + (is_stream ? ": cannot write: " : ": ") + fault.what()};
    }
}

void OutputFile::write(std::string_view bytes) {
    if (packer_) return packer_->feed(bytes, std::bind_front(&OutputFile::write_stored, this));
    write_stored(bytes);
}

// A stream may be a live pipe, so only a draft is buffered. No bytes at all empty the buffer.
void OutputFile::write_stored(std::string_view bytes) {
    if (draft_ && !bytes.empty() && buffer_.size() + bytes.size() < kBufferBytes) {
        buffer_ += bytes;
        return;
    }
    try {
        system::write(descriptor_, std::exchange(buffer_, {}));
        system::write(descriptor_, bytes);
    } catch (const std::system_error& fault) {
        throw Error{printable(name_) + ": cannot write: " + fault.code().message()};
    }
}

void OutputFile::finish() {
    if (const std::unique_ptr<Coder> packer = std::move(packer_))
        packer->finish(std::bind_front(&OutputFile::write_stored, this));
    write_stored({});
}

bool OutputFile::replaces() const {
    std::error_code absent;
    return draft_ && std::filesystem::exists(system::path_of(target_), absent);
}

bool OutputFile::changes_nothing() {
    finish();
    if (!replaces()) return false;
    const std::shared_ptr<Supply> before = content_of(target_, packing_);
    const std::shared_ptr<Supply> after = content_of(draft_->name, packing_);
    std::vector<char> buffer(2 * kBufferBytes);
    while (true) {
        const std::string_view block = next_block(*before, std::span{buffer}.first(kBufferBytes));
        if (block != next_block(*after, std::span{buffer}.last(kBufferBytes))) return false;
        if (block.size() < kBufferBytes) return true;
    }
}

void OutputFile::check_unchanged() const {
    if (!expected_ || open_file(target_, name_)->stamp() == expected_) return;
    throw Error{printable(name_) +
                ": was changed by another program while it was read, and that change would be "
                "lost. Stop the program, or write elsewhere"};
}

std::vector<std::string> OutputFile::commit() {
    finish();
    const int descriptor = std::exchange(descriptor_, -1);
    try {
        if (const std::optional<system::Draft> draft = std::exchange(draft_, std::nullopt))
            return system::commit(*draft, target_, [this] { check_unchanged(); });
        // Some file systems tell of a failed write only now.
        if (const std::error_code fault = system::close(descriptor))
            throw std::system_error{fault, "cannot write"};
        return {};
    } catch (const std::system_error& fault) {
        throw Error{printable(name_) + ": " + fault.what()};
    }
}

}  // namespace tsheg::detail
