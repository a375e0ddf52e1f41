// Writes one part with its hits masked. A hit loses the bytes of its text and keeps the markup
// between them, so a word that is split over a bold and a plain run leaves both runs.
#pragma once

#include <set>
#include <tuple>

#include "documents/part_search.hpp"
#include "tsheg/stream.hpp"

namespace tsheg::detail::documents {

class PartMasker final : public PartSearch {
public:
    /// Takes a hit that stays, since it is locked.
    using OnLocked = std::function<void(std::string_view text, const Place&)>;
    using OnWarning = std::function<void(std::string)>;

    /// The first three arguments must outlive the masker.
    PartMasker(const Filter& filter, const Mask& mask, const OnOutput& on_output,
               OnLocked on_locked, OnWarning on_warning);

    void begin(const XmlLexer& lexer, Notes& notes, Encoding stored_in) override;

private:
    /// Raw bytes to take out, and what to write there.
    struct Edit {
        Span span;
        std::shared_ptr<const std::string> text;  // escaped; null for none
        Site site;
    };
    /// Tells the same hit in two views: its span, its entry, and a hash of the runs in between.
    using HitKey = std::tuple<std::size_t, std::size_t, std::size_t, std::size_t>;

    void remove_held(std::size_t raw_end) override;
    void take(Lane& lane, const Match& seen) override;
    std::size_t flush(const Source& xml, std::size_t limit, bool last) override;

    bool is_new(Lane& lane, const Match& seen);
    void add_edits(Lane& lane, std::size_t begin, std::size_t end, std::string_view text);
    std::string edit_number(const Lane& lane, const Run& run, Span seen, std::string_view text);
    std::shared_ptr<const std::string> escaped(std::string_view text, Use use, Site site);
    void write_to(const Source& xml, std::size_t raw);
    void write(std::string_view text);
    void copy_to(const Source& xml, std::size_t raw);
    void hand_over(bool last);

    const OnOutput& on_output_;
    const OnLocked on_locked_;
    const OnWarning on_warning_;
    const XmlLexer* lexer_ = nullptr;
    Encoding encoding_ = Encoding::utf8;

    struct {
        const Lane* lane = nullptr;
        std::size_t done = 0;  // the seen offset up to which `text` stands for it
        std::string text;
    } number_;  // the last one that was edited
    std::set<HitKey> hits_;
    std::vector<Edit> edits_;
    std::size_t next_edit_ = 0;
    std::shared_ptr<const std::string> last_text_;  // most edits write the same

    std::string out_;
    bool is_holding_ = false;   // `out_` is one element, which will be amended
    std::size_t written_ = 0;   // the raw text before this is accounted for in the output
    std::optional<Site> seam_;  // if bytes were taken out just before `written_`
};

}  // namespace tsheg::detail::documents
