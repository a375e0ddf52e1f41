#include "io/output_file.hpp"

#include <array>
#include <fstream>
#include <iterator>
#include <utility>

#include "system/links.hpp"

namespace tsheg::cli {

OutputFile::OutputFile(const std::string& name)
    : name_{name},
      target_{system::name_of(system::link_chain(system::path_of(name)).back())},
      is_stream_{system::is_stream(name)},
      output_{open(), name} {}

OutputFile::~OutputFile() {
    if (draft_) system::discard(*draft_);
    if (is_stream_ && output_.descriptor() >= 0)
        static_cast<void>(system::close(output_.descriptor()));
}

int OutputFile::open() {
    namespace fs = std::filesystem;
    try {
        if (is_stream_) return system::open_stream(name_);
        std::error_code fault;
        const fs::file_type type = fs::status(system::path_of(name_), fault).type();
        if (type == fs::file_type::directory) fault = make_error_code(std::errc::is_a_directory);
        if (fault && (type != fs::file_type::not_found || name_.empty())) {
            throw std::system_error{fault, "cannot write"};
        }
        return draft_.emplace(system::make_draft(target_)).descriptor;
    } catch (const std::system_error& fault) {
        throw WriteError{name_ + (is_stream_ ? ": cannot write: " : ": ") + fault.what()};
    }
}

bool OutputFile::replaces() const {
    std::error_code absent;
    return draft_ && std::filesystem::exists(system::path_of(target_), absent);
}

bool OutputFile::changes_nothing() {
    output_.flush();
    if (!draft_) return false;
    std::ifstream before{system::path_of(target_), std::ios::binary};
    std::ifstream after{system::path_of(draft_->name), std::ios::binary};
    std::array<std::array<char, std::size_t{16} << 10>, 2> pieces{};
    while (before && after) {
        const auto size = before.read(pieces[0].data(), std::ssize(pieces[0])).gcount();
        if (after.read(pieces[1].data(), std::ssize(pieces[1])).gcount() != size) return false;
        if (pieces[0] != pieces[1]) return false;
    }
    return before.eof() && after.eof();
}

void OutputFile::commit() {
    if (!draft_) return output_.close();
    output_.flush();
    const system::Draft draft = *draft_;
    draft_.reset();
    try {
        for (const std::string& loss : system::commit(draft, target_))
            warn(name_ + ": " + loss + ".");
    } catch (const std::system_error& fault) {
        throw WriteError{name_ + ": " + fault.what()};
    }
}

}  // namespace tsheg::cli
