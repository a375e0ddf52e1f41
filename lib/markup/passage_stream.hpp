// The passages of a text for a reader that does not search them, such as a diagnosis.
#pragma once

#include <functional>

#include "filter/run/stream.hpp"
#include "markup/passage_reader.hpp"

namespace tsheg::detail {

/// It gives no warnings, and where a search would refuse the text it falls silent.
class PassageStream {
public:
    /// Takes some of a passage, in UTF-8 that may be cut anywhere, and the stored offset of its
    /// first byte. A passage's last call has `ends_passage`, and may have no text.
    using OnText =
        std::function<void(std::string_view text, std::size_t offset, bool ends_passage)>;

    /// It gives one of `PassageReader::leaves()`: with `leaf` 0, what a reader sees. A
    /// `filter`, which must outlive it, decides how a tag that may part two words is read.
    PassageStream(Encoding encoding, const Reading& reading, std::size_t leaf = 0,
                  const Filter* filter = nullptr);

    /// Takes the next piece, cut anywhere.
    void feed(std::string_view piece, bool last, const OnText& on_text);

private:
    void give_news(Series& leaf, const OnText& on_text);

    const Reading reading_;
    PassageReader reader_;
    const std::size_t leaf_;
    Backlog backlog_;
    std::size_t given_ = 0;  // a seen offset
    bool in_passage_ = false;
    bool refused_ = false;
};

}  // namespace tsheg::detail
