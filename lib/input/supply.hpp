// Where the bytes of an input come from: a file, the caller's pieces, or another supply unpacked.
#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "packed/packing.hpp"
#include "packed/stored_file.hpp"
#include "system/input_file.hpp"

namespace tsheg::detail {

/// A fault is an Error that names the input.
class Supply {
public:
    virtual ~Supply() = default;

    /// Reads what has arrived, and returns how much that was: 0 at the end. If nothing has arrived
    /// it waits, if `wait` says so and it can, and otherwise returns no number.
    virtual std::optional<std::size_t> read(std::span<char> into, bool wait) = 0;
    /// How many bytes of the file itself have been read.
    virtual std::size_t consumed() const = 0;
    /// All the bytes, if they can be read at any offset without a copy.
    virtual std::optional<StoredFile> as_stored() const { return std::nullopt; }
};

/// The pieces that a caller feeds. It cannot wait for the next.
class PieceSupply final : public Supply {
public:
    /// `piece` must last until it has been read.
    void add(std::string_view piece) { piece_ = piece; }
    void end() { has_ended_ = true; }

    std::optional<std::size_t> read(std::span<char> into, bool wait) override;
    std::size_t consumed() const override { return consumed_; }

private:
    std::string_view piece_;
    std::size_t consumed_ = 0;
    bool has_ended_ = false;
};

/// Opens a file, or standard input if there is no `path`.
std::shared_ptr<InputFile> open_file(const std::optional<std::string>& path,
                                     const std::string& name);

std::shared_ptr<Supply> supply_of(std::shared_ptr<InputFile> file, const std::string& name);
std::shared_ptr<Supply> supply_of(StoredFile file);

/// What `head` and then the rest of `packed` unpack to.
std::shared_ptr<Supply> unpacked(std::shared_ptr<Supply> packed, std::string_view head,
                                 Packing packing, const std::string& name);

/// An empty temporary file that grows, for a ZIP archive that comes through a pipe.
class StoredCopy {
public:
    explicit StoredCopy(const std::string& name);

    void append(std::string_view bytes);
    const StoredFile& file() const { return file_; }

private:
    StoredFile file_;
    int descriptor_;
};

}  // namespace tsheg::detail
