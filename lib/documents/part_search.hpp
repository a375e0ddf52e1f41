// What finding and masking in a part share: its text is dealt out to lanes, which are searched.
//
// A paragraph with tracked changes is read in four *views*, and a hit in any of them counts:
//
//     the paragraph    ཉི་<del>ཆུ་</del><ins>མ</ins>
//     accepted         ཉི་མ
//     rejected         ཉི་ཆུ་
//     all              ཉི་ཆུ་མ
//     removed alone    ཆུ་
//
// The lanes of the last three get text only from a paragraph's first change to its end.
#pragma once

#include <array>
#include <deque>

#include "documents/lane.hpp"
#include "tsheg/stream.hpp"

namespace tsheg::detail::documents {

class PartSearch : public TextSink {
public:
    void begin(const XmlLexer& lexer, Notes& notes, Encoding stored_in) override;
    void add(Layer layer, const TextPiece& piece, const Place& place) final;
    void end_passage(Layer layer) final;
    void hold(std::size_t raw) final { hold_begin_ = raw; }
    void release(std::size_t raw_end, Amend amend) final;
    std::size_t settle(const Source& xml, std::size_t settled, bool last) final;

    /// Has the running text handed to `on_text` too, with a line for each paragraph.
    void show_text_to(OnOutput on_text) { on_text_ = std::move(on_text); }

protected:
    /// An element that is dealt with as a whole.
    struct Held {
        Span span;
        Amend amend;
    };

    /// The arguments must outlive the search. Without a `mask` it finds matches.
    PartSearch(const Filter& filter, const Mask* mask, std::size_t context);

    /// Takes a match by its seen offsets. Those of different lanes come in no order, and those of
    /// different views may be equal.
    virtual void take(Lane& lane, const Match& seen) = 0;
    /// Deals with all that begins before `limit`, where no held element is cut. It takes those
    /// elements off `held_`, and returns the first offset of `xml` that it needs again.
    virtual std::size_t flush(const Source& xml, std::size_t limit, bool last) = 0;

    const Place& place_at(std::size_t raw) const;
    void note_place(std::size_t raw, const Place& place);
    bool has_views() const { return has_views_; }

    std::size_t hold_begin_ = SIZE_MAX;
    std::deque<Held> held_;

private:
    enum View : std::uint8_t { kAccepted, kRejected, kAll, kRemovedAlone };

    /// The lanes of one use at one level.
    struct Views {
        std::array<Lane*, kRemovedAlone + 1> lanes{};
        bool differ = false;
    };
    struct PlaceMark {
        std::size_t raw;
        Place place;
    };

    static bool shows(std::size_t view, Change change);
    Views& views_of(Layer layer) {
        return views_[static_cast<std::size_t>(layer.use)][layer.level];
    }
    Lane* new_lane(Use use);
    void branch(Views& views, Use use);
    void end_views(Layer layer);

    const Plan& plan_;
    const Mask* mask_;
    const std::size_t context_;
    Notes* notes_ = nullptr;
    std::vector<std::unique_ptr<Lane>> lanes_;
    std::array<std::array<Views, Layer::kMaxLevel + 1>, static_cast<std::size_t>(Use::number)>
        views_{};
    bool has_views_ = false;
    OnOutput on_text_;
    std::string text_;  // for it
    std::deque<PlaceMark> places_{{0, {}}};
};

}  // namespace tsheg::detail::documents
