// Writes a marked-up text with its hits masked, in its stored encoding.
#pragma once

#include <optional>

#include "filter/run/cover.hpp"
#include "markup/run/layer_writer.hpp"
#include "markup/run/passage_search.hpp"
#include "tsheg/stream.hpp"

namespace tsheg::detail {

class MarkupMasker {
public:
    /// The arguments must outlive the masker.
    MarkupMasker(const Filter& filter, const Mask& mask, Encoding encoding, const Reading& reading);

    /// As `Masker::scan`.
    void scan(const Source& stored, bool last, std::string& out, const OnOutput& on_output);
    /// Forgets what has been written, and returns the first stored byte that is still needed.
    std::size_t release() { return reader_.release(settled_); }

private:
    struct Leaf {
        Leaf() {}  // NOLINT(modernize-use-equals-default): that would clear the room for `cover`
        std::optional<Cover> cover;
        LayerWriter* writer = nullptr;
    };

    void start();
    void mask(std::span<const Match> hits);
    void replace(std::size_t begin, std::size_t end, std::string_view text);
    void copy_to(std::size_t raw);

    const Plan& plan_;
    const Mask& mask_;
    PassageSearch search_;
    PassageReader& reader_;
    std::array<Leaf, PassageReader::kMaxLeaves> leaves_;
    std::optional<LayerWriter> writer_;  // once the markup is known

    std::string* out_ = nullptr;
    const OnOutput* on_output_ = nullptr;
    std::size_t written_ = 0;   // the raw text before this is accounted for in the output
    std::size_t settled_ = 0;   // and before this no layer needs it
    std::string last_text_;     // the last text that was converted from UTF-8,
    std::string last_encoded_;  // and what it gave
};

}  // namespace tsheg::detail
