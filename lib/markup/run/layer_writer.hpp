// Turns changes to a layer's passages into changes to its raw text. For an inner layer, those are
// in turn changes to the passages of the layer around it, so a mask is escaped for each.
//
// A change removes the raw bytes of the text that it covers, and leaves the markup between them:
// the replacement "x" for ཉི་མ turns ཉི་<b>མ</b> into x<b></b>.
#pragma once

#include <deque>

#include "markup/layer.hpp"

namespace tsheg::detail {

class LayerWriter {
public:
    /// Makes the writers of the layers inside `layer` too. `may_write` is true of the masks.
    LayerWriter(Layer& layer, const MayWrite& may_write, OnEdit on_edit);
    LayerWriter(const LayerWriter&) = delete;
    LayerWriter& operator=(const LayerWriter&) = delete;

    /// The writer of the layer that has `leaf`: this one, one inside it, or else null.
    LayerWriter* writer_of(const Series& leaf);
    /// Replaces seen bytes of one of this layer's series. In each, changes come in order.
    void edit(Series& series, std::size_t begin, std::size_t end, std::string_view text);
    /// Hands over what no change to a leaf from its `Series::needed` on can alter. Returns the raw
    /// offset before which that is everything.
    std::size_t settle();

private:
    /// An edit that must wait for the other series to be written as far.
    struct Waiting {
        Edit edit;
        std::shared_ptr<const std::string> text;  // which `edit` views, and many may share
    };

    void add(const Series& series, const Edit& edit) {
        return waiting_ ? keep_waiting(series, edit) : give(edit);
    }
    void keep_waiting(const Series& series, const Edit& edit);
    void give_waiting(std::size_t limit);
    void give(const Edit& edit);
    void leave_text();

    Layer& layer_;
    const OnEdit on_edit_;
    const std::unique_ptr<Editor> editor_;
    std::array<std::unique_ptr<LayerWriter>, 2> inner_;
    std::optional<std::array<std::deque<Waiting>, 2>> waiting_;  // if there are two series
    std::shared_ptr<const std::string> last_text_;
    std::optional<std::size_t> text_;  // an offset in the text that the editor is in
    std::size_t written_ = 0;          // the end of the last edit that it was given
};

}  // namespace tsheg::detail
