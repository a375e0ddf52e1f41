// Writes masks into Markdown so that they show as they are, and all around them shows as before.
//
// Escaping the mask is not enough, since whether ** is emphasis hangs on its neighbours. It cannot
// close between punctuation and a letter, so in **ཉི་མ**འི the mask \* would undo the bold. The
// editor therefore writes འ as &#3936;, which starts with punctuation and shows the same.
//
// Edits that lie close together wait as a *cluster*. The characters in and around it become
// `Glyph`s, a few rules choose how each is written, and those that changed are handed on.
#include <unicode/uchar.h>

#include "markup/formats/markdown.hpp"
#include "markup/formats/markdown_inlines.hpp"

namespace tsheg::detail {
namespace {

// So many bytes on either side of a mask may be written in another way.
constexpr std::size_t kMaskReach = 20;
// It stands for an empty mask where markup needs something to hold. It does not show.
constexpr char32_t kFiller = U'\u200B';

// These can be markup anywhere in a line.
constexpr std::string_view kAlwaysEscaped = "\\`*_~[]<&|#\r\n";

struct HeldEdit {
    std::size_t begin;
    std::size_t end;
    std::string text;
    MarkdownSite site;
};

struct Glyph {
    enum class Form : std::uint8_t { plain, backslash, reference };

    std::size_t begin;  // the raw bytes that it stands for
    std::size_t end;
    char32_t c;
    Form form = Form::plain;
    bool is_new = false;                // it belongs to a mask
    bool is_delimiter = false;          // a * _ or ~ that may be emphasis,
    Flanks flanks = {};                 // and what its run could do before the edits
    bool follows_edit = false;          // it has a new neighbour in front
    const HeldEdit* outside = nullptr;  // it stands for a whole edit in code, a link or HTML

    bool is(std::string_view set) const {
        return form == Form::plain && c < 0x80 && set.find(static_cast<char>(c)) != set.npos;
    }
    bool is_alnum() const {
        return form == Form::plain && c < 0x80 && is_ascii_alnum(static_cast<char>(c));
    }
    bool is_changed() const { return is_new || form != Form::plain; }
    Neighbour kind() const {
        return form == Form::plain ? neighbour_of(c) : Neighbour::punctuation;
    }

    // Returns whether that changed it.
    bool escape() {
        if (form != Form::plain || outside != nullptr || c > UCHAR_MAX_VALUE ||
            (!is_new && is("\r\n")))
            return false;
        // Older kinds of Markdown know a backslash only before these.
        form = is("\\`*_{}[]()#+-.!|") ? Form::backslash : Form::reference;
        is_delimiter = false;
        return true;
    }

    void write(std::string& out) const {
        if (form == Form::reference) {
            out += c == '<'   ? "&lt;"
                   : c == '>' ? "&gt;"
                   : c == '&' ? "&amp;"
                              : numeric_reference(c);
            return;
        }
        if (form == Form::backslash) out += '\\';
        append_utf8(out, c);
    }
};

Glyph new_glyph(std::size_t at, char32_t c) { return {at, at, c, Glyph::Form::plain, true}; }

std::string_view bytes_before(const Source& raw, std::size_t at) {
    constexpr std::size_t kLookBack = 40;
    return raw.between(at - std::min(at - raw.first, kLookBack), at);
}

bool ends_in_lone_backslash(std::string_view text) {
    return (text.size() - (text.find_last_not_of('\\') + 1)) % 2 == 1;
}

// Whether only marks of blocks, or what could become one, stand in the line before `at`.
bool may_start_block(const Source& raw, std::size_t at) {
    std::string_view before = bytes_before(raw, at);
    before = before.substr(0, before.find_last_not_of(" \t>#*+-=.)0123456789") + 1);
    return before.empty() || is_line_end(before.back()) || before.ends_with(kUtf8Mark);
}

// Whether a tag or a reference could be under way at `at`.
bool may_be_in_html(const Source& raw, std::size_t at) {
    std::string_view before = bytes_before(raw, at);
    const std::size_t angle = before.find_last_of("<>");
    if (angle != before.npos && before[angle] == '<' &&
        (angle + 1 == before.size() || is_ascii_letter(before[angle + 1]) ||
         before[angle + 1] == '/') &&
        before.find("\n\n", angle) == before.npos)
        return true;
    while (!before.empty() && is_ascii_alnum(before.back())) before.remove_suffix(1);
    return before.ends_with('&') || before.ends_with("&#");
}

// A mask where Markdown's rules for text do not hold. Code and YAML have no escape that always
// serves, so there a character that would be markup gives way to its full-width twin.
std::string written_outside_text(const Source& raw, const HeldEdit& edit) {
    constexpr char32_t kToFullWidth = U'！' - U'!';
    const bool is_code = edit.site == MarkdownSite::code;
    std::string out;
    for (std::string_view left = edit.text; !left.empty();) {
        Glyph glyph = new_glyph(0, take_code_point(left));
        if (edit.site == MarkdownSite::target) {
            // As in text, so that the link [ཆུ] keeps its definition.
            if (glyph.is(kAlwaysEscaped) || glyph.is("()>\"' \t")) glyph.escape();
        } else if (edit.site == MarkdownSite::autolink) {
            if (glyph.c <= ' ' || glyph.is("<>")) glyph.c = '_';
        } else if (glyph.is("\r\n")) {
            glyph.c = ' ';
        } else if (is_code ? glyph.is("`") || (glyph.is("~") && may_start_block(raw, edit.begin))
                           : is_ascii_punctuation(glyph.c) && !glyph.is("_./()")) {
            glyph.c += kToFullWidth;
        }
        glyph.write(out);
    }
    // Two backticks that met would be one run.
    if (is_code && out.empty() && edit.end < raw.end() &&
        raw.between(edit.end, edit.end + 1) == "`")
        append_utf8(out, kFiller);
    return out;
}

class Cluster {
public:
    // The `edits` lie between `begin` and `end`.
    Cluster(const Source& raw, const std::vector<HeldEdit>& edits, std::size_t begin,
            std::size_t end)
        : raw_(raw) {
        apply(edits, decoded(begin, end));
        drop_empty_emphasis();
        for (std::size_t i = 1; i < glyphs_.size(); ++i) {
            if (glyphs_[i].follows_edit) keep_from_joining(glyphs_[i - 1], glyphs_[i]);
        }
        // A neighbour that is escaped for one run may stand beside another, on either side.
        for (std::size_t i = 1; i + 1 < glyphs_.size(); ++i) keep_emphasis(i);
        for (std::size_t i = glyphs_.size() - 2; i > 0; --i) keep_emphasis(i);
        for (std::size_t i = 1; i < glyphs_.size(); ++i) {
            Glyph& left = glyphs_[i - 1];
            if ((glyphs_[i].follows_edit || glyphs_[i].is_changed()) && left.is("\\") &&
                ends_in_lone_backslash(bytes_before(raw_, left.end)))
                left.escape();
        }
    }

    template <class OnChange>
    void write(OnChange on_change) const {
        std::size_t done = glyphs_[0].end;
        std::string text;
        for (const Glyph& glyph : glyphs_) {
            if (glyph.is_changed()) {
                glyph.write(text);
                continue;
            }
            if (done < glyph.begin || !text.empty())
                on_change(Edit{done, glyph.begin, text, as_site(MarkdownSite::written)});
            text.clear();
            done = glyph.end;
            if (const HeldEdit* const edit = glyph.outside) {
                const bool is_html = edit->site < MarkdownSite::code;
                const std::string mask = is_html ? edit->text : written_outside_text(raw_, *edit);
                on_change(Edit{edit->begin, edit->end, mask,
                               as_site(is_html ? edit->site : MarkdownSite::written)});
            }
        }
    }

private:
    // The characters as they were, between two line breaks that stand for all that lies beyond.
    std::vector<Glyph> decoded(std::size_t begin, std::size_t end) const {
        std::vector<Glyph> glyphs{{begin, begin, '\n'}};
        glyphs.reserve(end - begin + 2);
        for (std::string_view left = raw_.between(begin, end); !left.empty();) {
            const std::size_t at = end - left.size();
            const char32_t c = take_code_point(left);
            Glyph& glyph = glyphs.emplace_back(Glyph{at, end - left.size(), c});
            glyph.is_delimiter = glyph.is("*_~") && !ends_in_lone_backslash(bytes_before(raw_, at));
        }
        glyphs.push_back({end, end, '\n'});
        for (std::size_t first = 1, next = 2; first + 1 < glyphs.size(); first = next++) {
            if (!glyphs[first].is_delimiter) continue;
            while (glyphs[next].c == glyphs[first].c) ++next;
            const Flanks flanks = flanks_of(static_cast<char>(glyphs[first].c),
                                            glyphs[first - 1].kind(), glyphs[next].kind());
            for (std::size_t i = first; i < next; ++i) glyphs[i].flanks = flanks;
        }
        return glyphs;
    }

    void apply(const std::vector<HeldEdit>& edits, std::vector<Glyph> old) {
        glyphs_.reserve(old.size());
        auto next = old.begin();
        const auto escape_run = [](auto at) {
            for (const char32_t c = at->c; at->is_delimiter && at->c == c; ++at) at->escape();
        };
        for (const HeldEdit& edit : edits) {
            while (next + 1 < old.end() && next->end <= edit.begin) glyphs_.push_back(*next++);
            const auto first = next;
            while (next + 1 < old.end() && next->begin < edit.end) ++next;
            if (edit.site < MarkdownSite::text) {
                glyphs_.emplace_back(Glyph{edit.begin, edit.end, kFiller}).outside = &edit;
                continue;
            }
            const auto [before, after] = beside_text(edit.site);
            if (before == Beside::loose) escape_run(glyphs_.rbegin());
            if (after == Beside::loose) escape_run(next);
            next->follows_edit = true;
            add_mask(edit, edge_for(*first, before, glyphs_.rbegin(), glyphs_.rend()),
                     edge_for(next[-1], after, next, old.end()));
        }
        glyphs_.insert(glyphs_.end(), next, old.end());
    }

    // What the end of a mask must be, for a run of delimiters beside it.
    enum class Edge : std::uint8_t { any, letter, punctuation };

    // `old` is the glyph that the mask replaces there, and `at` leads away from it.
    template <class Iterator>
    static Edge edge_for(const Glyph& old, Beside beside, Iterator at, Iterator end) {
        const Glyph& run = *at;
        if (!run.is_delimiter) return Edge::any;
        if (old.kind() <= Neighbour::punctuation)
            return beside == Beside::fragile ? Edge::punctuation : Edge::any;
        while (at->is_delimiter && at->c == run.c) ++at;
        if (at->kind() == Neighbour::space || at + 1 == end) return Edge::any;
        // To escape the letter beyond the run would change what the next run can do.
        const Glyph& beyond = at[1];
        const bool is_hemmed_in = at->kind() != Neighbour::punctuation && beyond.is_delimiter &&
                                  !(beyond.flanks.opens && beyond.flanks.closes);
        return beside == Beside::fragile || is_hemmed_in ? Edge::letter : Edge::any;
    }

    void add_mask(const HeldEdit& edit, Edge start, Edge end) {
        const std::size_t first = glyphs_.size();
        if (start == Edge::letter) glyphs_.push_back(new_glyph(edit.end, kFiller));
        for (std::string_view left = edit.text; !left.empty();) {
            Glyph& glyph = glyphs_.emplace_back(new_glyph(edit.end, take_code_point(left)));
            if (glyph.is(kAlwaysEscaped)) glyph.escape();
        }
        // An empty mask leaves no glyph to be escaped.
        if (end == Edge::letter ||
            (first == glyphs_.size() && (start != Edge::any || end != Edge::any)))
            glyphs_.push_back(new_glyph(edit.end, kFiller));
        if (first == glyphs_.size()) return;
        glyphs_[first].follows_edit = true;
        if (start == Edge::punctuation) glyphs_[first].escape();
        if (end == Edge::punctuation) glyphs_.back().escape();
    }

    // The replacement x would leave x**** of ཉི་**མ**, and those stars would show.
    void drop_empty_emphasis() {
        std::vector<Glyph> kept;
        kept.reserve(glyphs_.size());
        for (auto at = glyphs_.begin(); at != glyphs_.end(); ++at) {
            if (at->follows_edit && at->is_delimiter && kept.back().is_delimiter) {
                const auto is_other = [](const Glyph& glyph) {
                    return !glyph.is_delimiter || glyph.follows_edit;
                };
                const auto before =
                    std::find_if(kept.rbegin(), kept.rend(),
                                 [](const Glyph& glyph) { return !glyph.is_delimiter; }) -
                    kept.rbegin();
                const auto after = std::find_if(at + 1, glyphs_.end(), is_other) - at;
                const auto count = std::min(before, after);
                const auto same = [](const Glyph& a, const Glyph& b) { return a.c == b.c; };
                // In **a**ཆུ*b* the two runs are no pair.
                if (std::equal(at, at + count, kept.rbegin(), same) &&
                    (before == after || !kept.back().flanks.closes || !at->flanks.opens)) {
                    kept.erase(kept.end() - count, kept.end());
                    at += count;
                    at->follows_edit = true;
                    --at;
                    continue;
                }
                kept.push_back(new_glyph(at->begin, kFiller));
            } else if (at->follows_edit && !at->is_new && needs_filler(kept.back(), *at)) {
                kept.push_back(new_glyph(at->begin, kFiller));
            }
            kept.push_back(*at);
        }
        glyphs_ = std::move(kept);
    }

    // Whether the markup of two glyphs that an empty mask has brought together would change.
    bool needs_filler(const Glyph& left, const Glyph& right) const {
        if (left.is_new) return false;
        if (left.is("`") && right.is("`")) return true;
        if (left.is_delimiter && right.is("\n")) return left.flanks.opens;
        return (right.is("<") || (right.is_delimiter && right.flanks.closes)) &&
               may_start_block(raw_, left.end);
    }

    // Keeps two new neighbours from starting a block, a link, a tag or a reference.
    void keep_from_joining(Glyph& left, Glyph& right) const {
        if (left.is("!") && right.is("[")) left.escape();
        if (left.is("]") && right.is("(:")) right.escape();
        if (left.is_new) return;
        // What is left of #ཆུ must not be an empty heading.
        if (right.is("\n") && left.is("#+-=.)") && may_start_block(raw_, left.end)) left.escape();
        if ((right.is(" \t>#+-=.):|0123456789") && may_start_block(raw_, left.end)) ||
            ((right.is_alnum() || right.is("/!?#;>")) && may_be_in_html(raw_, left.end)))
            right.escape();
    }

    // If a run of delimiters starts at `first` and has new neighbours, lets it do what it could.
    void keep_emphasis(std::size_t first) {
        const Glyph& run = glyphs_[first];
        Glyph& left = glyphs_[first - 1];
        if (!run.is_delimiter || (left.is_delimiter && left.c == run.c)) return;
        std::size_t next = first;
        while (glyphs_[next].is_delimiter && glyphs_[next].c == run.c) ++next;
        Glyph& right = glyphs_[next];
        if (!run.follows_edit && !right.follows_edit && !left.is_changed() && !right.is_changed())
            return;
        const auto face = [&](Glyph& inner, Glyph& outer) {
            if (inner.kind() == Neighbour::space) inner.escape();
            if (outer.kind() > Neighbour::punctuation &&
                (inner.kind() != Neighbour::letter || run.c == '_'))
                outer.escape();
        };
        if (run.flanks.opens) face(right, left);
        if (run.flanks.closes) face(left, right);
        if (run.flanks.opens) face(right, left);
    }

    const Source& raw_;
    std::vector<Glyph> glyphs_;
};

class MarkdownEditor final : public Editor {
public:
    explicit MarkdownEditor(std::unique_ptr<Editor> html) : html_(std::move(html)) {}

    void add(const Source& raw, const Edit& edit, const OnEdit& on_edit) override {
        if (!held_.empty() && (lies_apart(raw, edit.begin) || is_full(raw, edit.begin)))
            flush(raw, edit.begin, on_edit);
        held_.push_back(
            {edit.begin, edit.end, std::string{edit.text}, static_cast<MarkdownSite>(edit.site)});
    }

    std::size_t settle(const Source& raw, std::size_t offset, bool last,
                       const OnEdit& on_edit) override {
        if (!held_.empty() && (last || lies_apart(raw, offset)))
            flush(raw, last ? raw.end() : offset, on_edit);
        if (!last) offset = reach_back(raw, held_.empty() ? offset : held_[0].begin);
        return html_->settle(raw, offset, last, on_edit);
    }

private:
    static constexpr std::size_t kMaxCharacterBytes = 4;

    // Whether an edit at `next` or later can have nothing to do with the held ones.
    bool lies_apart(const Source& raw, std::size_t next) const {
        const std::size_t end = held_.back().end;
        return next > end && (next - end > 2 * (kMaskReach + kMaxCharacterBytes) ||
                              std::ranges::any_of(raw.between(end, next), is_line_end));
    }

    // A line that is nearly all masks is cut where there is no markup, or else anywhere.
    bool is_full(const Source& raw, std::size_t next) const {
        constexpr std::size_t kManyEdits = 256;
        return held_.size() >= 16 * kManyEdits ||
               (held_.size() >= kManyEdits && !held_.back().text.empty() &&
                std::ranges::none_of(raw.between(held_.back().end, next), is_ascii_punctuation));
    }

    // The first byte that an edit at `at` may change.
    std::size_t reach_back(const Source& raw, std::size_t at) const {
        const std::size_t floor = std::min(at, std::max(raw.first, flushed_));
        const auto byte = [&](std::size_t i) { return raw.bytes[i - raw.first]; };
        std::size_t begin = at;
        while (begin > floor && !is_line_end(byte(begin - 1)) &&
               (at - begin < kMaskReach ||
                (at - begin < kMaskReach + kMaxCharacterBytes && (byte(begin) & 0xC0) == 0x80)))
            --begin;
        return begin;
    }

    // Changes nothing from `limit` on.
    void flush(const Source& raw, std::size_t limit, const OnEdit& on_edit) {
        const std::size_t begin = reach_back(raw, held_[0].begin);
        const std::size_t last = held_.back().end;
        const auto byte = [&](std::size_t i) { return raw.bytes[i - raw.first]; };
        std::size_t end = last;
        while (end < limit && !is_line_end(byte(end)) &&
               (end - last < kMaskReach ||
                (end - last < kMaskReach + kMaxCharacterBytes && (byte(end) & 0xC0) == 0x80)))
            ++end;
        Cluster{raw, held_, begin, end}.write(
            [&](const Edit& edit) { html_->add(raw, edit, on_edit); });
        held_.clear();
        flushed_ = end;
    }

    std::unique_ptr<Editor> html_;
    std::vector<HeldEdit> held_;
    std::size_t flushed_ = 0;
};

}  // namespace

std::unique_ptr<Editor> markdown_editor(std::unique_ptr<Editor> html) {
    return std::make_unique<MarkdownEditor>(std::move(html));
}

}  // namespace tsheg::detail
