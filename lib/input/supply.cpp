#include "input/supply.hpp"

#include <cstdio>
#include <utility>

#include "base/message.hpp"
#include "system/temporary_file.hpp"

namespace tsheg::detail {
namespace {

// Runs `call`, and puts the name in front of the system's fault.
template <class Call>
auto naming_faults(const std::string& name, const Call& call) {
    try {
        return call();
    } catch (const std::system_error& fault) {
        throw Error{printable(name) + ": " + fault.what()};
    }
}

class FileSupply final : public Supply {
public:
    FileSupply(std::shared_ptr<InputFile> file, std::string name)
        : file_{std::move(file)}, name_{std::move(name)} {}

    std::optional<std::size_t> read(std::span<char> into, bool wait) override {
        if (!wait && !file_->is_ready()) return std::nullopt;
        const std::size_t got = naming_faults(name_, [&] { return file_->read_some(into); });
        consumed_ += got;
        return got;
    }

    std::size_t consumed() const override { return consumed_; }

    // Standard input need not have been at its file's start.
    std::optional<StoredFile> as_stored() const override {
        if (!file_->stamp() || file_->descriptor() == system::standard_in) return std::nullopt;
        const auto read_at = [file = file_, name = name_](std::uint64_t at, std::span<char> into) {
            return naming_faults(name,
                                 [&] { return system::read_at(file->descriptor(), at, into); });
        };
        return StoredFile{read_at, file_->stamp()->size, name_};
    }

private:
    std::shared_ptr<InputFile> file_;
    std::string name_;
    std::size_t consumed_ = 0;
};

class StoredSupply final : public Supply {
public:
    explicit StoredSupply(StoredFile file) : file_{std::move(file)} {}

    std::optional<std::size_t> read(std::span<char> into, bool /*wait*/) override {
        const std::size_t got = file_.read_at(offset_, into);
        offset_ += got;
        return got;
    }

    std::size_t consumed() const override { return offset_; }

private:
    StoredFile file_;
    std::size_t offset_ = 0;
};

class UnpackedSupply final : public Supply {
public:
    UnpackedSupply(std::shared_ptr<Supply> packed, std::string_view head,
                   std::unique_ptr<Unpacker> unpacker)
        : packed_{std::move(packed)}, unpacker_{std::move(unpacker)}, buffer_{head} {}

    std::optional<std::size_t> read(std::span<char> into, bool wait) override {
        constexpr std::size_t kPackedBytes = std::size_t{64} << 10;
        while (true) {
            if (const std::size_t size = unpacker_->unpack(unread_, into); size > 0) return size;
            if (!unread_.empty()) continue;
            buffer_.resize(kPackedBytes);
            const std::optional<std::size_t> got = packed_->read(buffer_, wait);
            if (got == 0U) unpacker_->finish();
            if (got.value_or(0) == 0) return got;
            unread_ = {buffer_.data(), *got};
        }
    }

    std::size_t consumed() const override { return packed_->consumed(); }

private:
    std::shared_ptr<Supply> packed_;
    std::unique_ptr<Unpacker> unpacker_;
    std::string buffer_;
    std::string_view unread_ = buffer_;
};

}  // namespace

std::optional<std::size_t> PieceSupply::read(std::span<char> into, bool /*wait*/) {
    if (piece_.empty() && !has_ended_) return std::nullopt;
    const std::size_t size = piece_.copy(into.data(), into.size());
    piece_.remove_prefix(size);
    consumed_ += size;
    return size;
}

std::shared_ptr<InputFile> open_file(const std::optional<std::string>& path,
                                     const std::string& name) {
    if (!path) return std::make_shared<InputFile>();
    return naming_faults(name, [&] { return std::make_shared<InputFile>(*path); });
}

std::shared_ptr<Supply> supply_of(std::shared_ptr<InputFile> file, const std::string& name) {
    return std::make_shared<FileSupply>(std::move(file), name);
}

std::shared_ptr<Supply> supply_of(StoredFile file) {
    return std::make_shared<StoredSupply>(std::move(file));
}

std::shared_ptr<Supply> unpacked(std::shared_ptr<Supply> packed, std::string_view head,
                                 Packing packing, const std::string& name) {
    return std::make_shared<UnpackedSupply>(std::move(packed), head, make_unpacker(packing, name));
}

StoredCopy::StoredCopy(const std::string& name) {
    std::FILE* const opened = temporary_file();
    if (opened == nullptr) {
        throw Error{printable(name) +
                    ": a ZIP archive from a pipe needs a temporary file, and none can be made. Set "
                    "TMPDIR to a folder that can be written to, or give the file's path."};
    }
    const std::shared_ptr<std::FILE> owner{
        opened, [](std::FILE* file) { static_cast<void>(std::fclose(file)); }};
    descriptor_ = fileno(opened);
    file_.name = name;
    file_.read_at = [owner, name](std::uint64_t at, std::span<char> into) {
        return naming_faults(name, [&] { return system::read_at(fileno(owner.get()), at, into); });
    };
}

void StoredCopy::append(std::string_view bytes) {
    // A small gzip file can unpack to more than the disk holds.
    constexpr std::uint64_t kMostBytes = std::uint64_t{4} << 30;
    file_.size += bytes.size();
    if (file_.size > kMostBytes) {
        throw Error{printable(file_.name) +
                    ": a ZIP archive that is piped or packed may have at most 4 GiB. Save it as a "
                    "file first."};
    }
    naming_faults(file_.name + ": its temporary copy", [&] { system::write(descriptor_, bytes); });
}

}  // namespace tsheg::detail
