// The editors that need no more of a format than `Tokenizer::escape` and `keep_apart`.
#include <optional>

#include "markup/formats/tokenizer.hpp"

namespace tsheg::detail {
namespace {

class EscapingEditor final : public Editor {
public:
    explicit EscapingEditor(const Tokenizer& format) : format_(format) {}

    void add(const Source& /*raw*/, const Edit& edit, const OnEdit& on_edit) override {
        // Most masks write one text again and again.
        if (edit.site != site_ || edit.text != text_) {
            site_ = edit.site;
            text_ = edit.text;
            escaped_.clear();
            format_.escape(text_, site_, escaped_);
        }
        on_edit(edit.begin, edit.end, escaped_);
    }

    std::size_t settle(const Source& /*raw*/, std::size_t offset, bool /*last*/,
                       const OnEdit& /*on_edit*/) override {
        return offset;
    }

private:
    const Tokenizer& format_;
    Site site_ = Site::text;
    std::string text_;
    std::string escaped_;
};

// A *seam* is where bytes were removed, so that others meet which stood apart.
class SeamEditor final : public Editor {
public:
    explicit SeamEditor(const Tokenizer& format) : format_(format) {}

    void add(const Source& raw, const Edit& edit, const OnEdit& on_edit) override {
        if (edit.begin > written_) {
            mend_seam(raw, on_edit);
            const std::size_t near = edit.begin - std::min(edit.begin, kTailBytes);
            remember(raw.between(std::max({written_, near, raw.first}), edit.begin));
        }
        escaped_.clear();
        format_.escape(edit.text, edit.site, escaped_);
        if (!escaped_.empty()) {
            const std::string first =
                format_.keep_apart(tail_, std::string_view{escaped_}.substr(0, 2), edit.site);
            if (!first.empty()) escaped_.replace(0, 1, first);
        }
        write(edit.begin, edit.end, escaped_, on_edit);
        seam_ = edit.site;
    }

    std::size_t settle(const Source& raw, std::size_t offset, bool last,
                       const OnEdit& on_edit) override {
        if (seam_ && offset > written_) {
            if (!last && raw.end() - written_ < 2) return written_;
            mend_seam(raw, on_edit);
        }
        if (last) {
            seam_.reset();
            tail_.clear();
        }
        return offset;
    }

private:
    static constexpr std::size_t kTailBytes = 40;  // more than the longest reference

    void mend_seam(const Source& raw, const OnEdit& on_edit) {
        if (!seam_) return;
        const std::string_view next = raw.bytes.substr(written_ - raw.first, 2);
        const std::string first = format_.keep_apart(tail_, next, *seam_);
        seam_.reset();
        if (!first.empty()) write(written_, written_ + 1, first, on_edit);
    }

    void write(std::size_t begin, std::size_t end, std::string_view bytes, const OnEdit& on_edit) {
        on_edit(begin, end, bytes);
        remember(bytes);
        written_ = end;
    }

    void remember(std::string_view text) {
        tail_ += text.substr(text.size() - std::min(text.size(), kTailBytes));
        tail_.erase(0, tail_.size() - std::min(tail_.size(), kTailBytes));
    }

    const Tokenizer& format_;
    std::size_t written_ = 0;   // the end of the last change
    std::optional<Site> seam_;  // if there is one at `written_`
    std::string tail_;          // the end of the output up to there
    std::string escaped_;
};

}  // namespace

std::unique_ptr<Editor> Tokenizer::editor(const MayWrite& /*may_write*/) const {
    if (has_seams()) return std::make_unique<SeamEditor>(*this);
    return std::make_unique<EscapingEditor>(*this);
}

}  // namespace tsheg::detail
