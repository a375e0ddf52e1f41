#include "documents/part_masker.hpp"

#include "base/utf8_text.hpp"
#include "markup/formats/xml_lexer.hpp"

namespace tsheg::detail::documents {
namespace {

constexpr std::size_t kSeamTailBytes = 40;  // more than the longest reference
constexpr std::size_t kSeamNextBytes = 2;

// A mask as it must be written in a text of this use, before XML's own escapes.
std::string fit_for(Use use, std::string_view mask) {
    constexpr std::string_view kDigits = "0123456789ABCDEF";
    constexpr std::string_view kSafeInLinks = "*-._~";
    std::string fitted;
    for (const char c : mask) {
        const bool is_unsafe = use == Use::link
                                   ? !is_ascii_alnum(c) && kSafeInLinks.find(c) == kSafeInLinks.npos
                                   : use == Use::field && (c == '"' || c == '\\');
        const auto byte = static_cast<unsigned char>(c);
        if (is_unsafe) {
            fitted.append({'%', kDigits[byte >> 4], kDigits[byte & 0xF]});
        } else {
            fitted.append(use == Use::header && c == '&' ? 2 : 1, c);
        }
    }
    return fitted;
}

}  // namespace

PartMasker::PartMasker(const Filter& filter, const Mask& mask, const OnOutput& on_output,
                       OnLocked on_locked, OnWarning on_warning)
    : PartSearch(filter, &mask, 0),
      on_output_(on_output),
      on_locked_(std::move(on_locked)),
      on_warning_(std::move(on_warning)) {}

void PartMasker::begin(const XmlLexer& lexer, Notes& notes, Encoding stored_in) {
    PartSearch::begin(lexer, notes, stored_in);
    lexer_ = &lexer;
    encoding_ = stored_in;
}

void PartMasker::remove_held(std::size_t raw_end) {
    if (hold_begin_ != SIZE_MAX) edits_.push_back({{hold_begin_, raw_end}, nullptr, Site::text});
    hold_begin_ = SIZE_MAX;
}

void PartMasker::take(Lane& lane, const Match& seen) {
    if (is_locked(lane.use)) {
        on_locked_(lane.see(seen).text, place_at(lane.raw_match(seen).begin));
    } else if (has_views() && lane.is_copy(seen)) {
        on_warning_(
            "a listed word is spread over several tracked deletions, and is not masked. Accept or "
            "reject them in the document's own program.");
    } else if (!has_views() || is_new(lane, seen)) {
        lane.cover->add(lane.passages.text(), lane.char_reader(), seen,
                        std::bind_front(&PartMasker::add_edits, this, std::ref(lane)),
                        [&](const Match& hit) { return lane.raw_match(hit); });
    }
}

// A mask's callback is asked once for a hit, in however many views it stands.
bool PartMasker::is_new(Lane& lane, const Match& seen) {
    const Match raw = lane.raw_match(seen);
    std::size_t hash = 0;
    for (const Run& run : lane.passages.runs_from(seen.begin)) {
        if (run.seen >= seen.end) break;
        if (run.seen > seen.begin && run.site != kTagSite) hash = hash * 1'000'003 + run.raw;
    }
    return hits_.emplace(raw.begin, raw.end, raw.entry, hash).second;
}

void PartMasker::add_edits(Lane& lane, std::size_t begin, std::size_t end, std::string_view text) {
    for (const Run& run : lane.passages.runs_from(begin)) {
        if (run.seen >= end) break;
        if (run.raw_step == 0 || (run.site == kTagSite && !text.empty())) continue;
        const Span span{run.raw_begin(std::max(begin, run.seen)),
                        run.raw_end(std::min(end, run.seen_end()))};
        const bool is_part = run.seen_step > 1 && (begin > run.seen || end < run.seen_end());
        const std::string whole = is_part ? edit_number(lane, run, {begin, end}, text) : "";
        edits_.push_back({span, escaped(is_part ? whole : text, lane.use, run.site), run.site});
        text = {};
    }
}

// A number that is not seen as it is stored, such as 5.5501E6, is one step, which only one edit can
// replace. Returns its text with this change and those before it, whose edit is taken back.
std::string PartMasker::edit_number(const Lane& lane, const Run& run, Span seen,
                                    std::string_view text) {
    if (number_.lane == &lane && number_.done > run.seen) {
        if (!edits_.empty() && edits_.back().span.begin == run.raw) edits_.pop_back();
    } else {
        number_ = {&lane, run.seen, {}};
    }
    const Source all = lane.passages.text();
    number_.text.append(all.between(number_.done, std::max(seen.begin, number_.done))).append(text);
    number_.done = std::min(seen.end, run.seen_end());
    return number_.text + std::string{all.between(number_.done, run.seen_end())};
}

std::shared_ptr<const std::string> PartMasker::escaped(std::string_view text, Use use, Site site) {
    if (text.empty()) return nullptr;
    std::string written;
    lexer_->escape(fit_for(use, text), site, written);
    if (!last_text_ || *last_text_ != written)
        last_text_ = std::make_shared<std::string>(std::move(written));
    return last_text_;
}

std::size_t PartMasker::flush(const Source& xml, std::size_t limit, bool last) {
    const auto key = [](const Edit& edit) { return std::pair{edit.span.begin, !edit.text}; };
    if (!std::ranges::is_sorted(edits_, {}, key)) std::ranges::stable_sort(edits_, {}, key);
    for (; !held_.empty() && held_.front().span.end <= limit; held_.pop_front()) {
        const auto [span, amend] = held_.front();
        write_to(xml, span.begin);
        const bool has_edits =
            next_edit_ < edits_.size() && edits_[next_edit_].span.begin < span.end;
        if (amend == nullptr || !has_edits || written_ != span.begin) continue;
        std::string before = std::exchange(out_, {});
        is_holding_ = true;
        write_to(xml, span.end);
        is_holding_ = false;
        const std::string_view warning = amend(xml.between(span.begin, span.end), out_);
        if (!warning.empty()) on_warning_(std::string{warning});
        out_ = std::move(before.append(out_));
    }
    write_to(xml, limit);
    edits_.erase(edits_.begin(), edits_.begin() + std::exchange(next_edit_, 0));
    hits_.erase(hits_.begin(), hits_.lower_bound({limit, 0, 0, 0}));
    if (last) hand_over(true);
    return written_;
}

// Makes the edits that begin before `raw`. Where those of two views overlap, the first one's text
// stands for both.
void PartMasker::write_to(const Source& xml, std::size_t raw) {
    for (; next_edit_ < edits_.size() && edits_[next_edit_].span.begin < raw; ++next_edit_) {
        const Edit& edit = edits_[next_edit_];
        if (edit.span.begin >= written_) {
            copy_to(xml, edit.span.begin);
            seam_ = edit.site;
            if (edit.text) write(*edit.text);
        }
        written_ = std::max(written_, edit.span.end);
        seam_ = edit.site == kTagSite ? Site::text : edit.site;
        hand_over(false);
    }
    copy_to(xml, raw);
    hand_over(false);
}

void PartMasker::copy_to(const Source& xml, std::size_t raw) {
    if (raw <= written_) return;
    write(xml.between(written_, raw));
    written_ = raw;
}

// Where bytes were taken out, others meet that stood apart, and must not make markup such as ]]>.
void PartMasker::write(std::string_view text) {
    if (const std::optional<Site> seam = std::exchange(seam_, {})) {
        const std::string_view tail =
            std::string_view{out_}.substr(out_.size() - std::min(out_.size(), kSeamTailBytes));
        const std::string first = lexer_->keep_apart(tail, text.substr(0, kSeamNextBytes), *seam);
        if (!first.empty()) text.remove_prefix(1);
        out_ += first;
    }
    out_ += text;
}

void PartMasker::hand_over(bool last) {
    constexpr std::size_t kOutputBytes = std::size_t{64} << 10;
    if (!last && (is_holding_ || out_.size() < kOutputBytes)) return;
    std::size_t size = last ? out_.size() : out_.size() - kSeamTailBytes;
    while (encoding_ != Encoding::utf8 && !last && U8_IS_TRAIL(out_[size])) --size;
    const std::string_view ready = std::string_view{out_}.substr(0, size);
    if (encoding_ == Encoding::utf8) {
        on_output_(ready);
    } else {
        on_output_(from_utf8(ready, encoding_));
    }
    out_.erase(0, size);
}

}  // namespace tsheg::detail::documents
