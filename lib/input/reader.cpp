#include "input/reader.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "base/message.hpp"
#include "encoding/file_kind.hpp"

namespace tsheg::detail {
namespace {

bool says_not_text(const Finding& finding) { return finding.kind == FindingKind::not_plain_text; }

bool advises_hidden(const Finding& finding) {
    return std::ranges::count(finding.advice.settings, "hidden", &Setting::option) > 0;
}

}  // namespace

Reader::Reader(std::shared_ptr<Supply> supply, Input& input, const InputOptions& options,
               const Needs& needs)
    : supply_{std::move(supply)},
      input_{input},
      options_{options},
      needs_{needs},
      may_be_document_{needs.filter != nullptr} {
    if (input.stamp && input.stamp->size < kPieceBytes) needs_.whole_inputs = true;
}

std::optional<Piece> Reader::next(std::span<char> buffer) {
    if (archive_ || copy_) return read_archive(buffer);
    const std::size_t carried = carried_.copy(buffer.data(), buffer.size());
    carried_.clear();
    if (check_ && carried > 0)
        part_ = {part_.encoding, splitter_->next_part(), offset_, position_, before_cut_};
    const std::string_view bytes{buffer.data(), fill(buffer, carried)};
    if (check_) {
        if (bytes.empty() && !has_ended_) return std::nullopt;
        return read_text(bytes, carried);
    }
    if (!has_ended_ && !fault_ && bytes.size() < buffer.size() && !can_learn_from(bytes)) {
        carried_ = bytes;
        return std::nullopt;
    }
    if (start_unwrapping(bytes)) return next(buffer);
    return read_text(bytes, 0);
}

std::size_t Reader::fill(std::span<char> buffer, std::size_t size) {
    while (!has_ended_ && !fault_ && size < buffer.size()) {
        try {
            std::optional<std::size_t> got = supply_->read(buffer.subspan(size), /*wait=*/false);
            if (!got && (size == 0 || (!check_ && !can_learn_from({buffer.data(), size}))))
                got = supply_->read(buffer.subspan(size), /*wait=*/true);
            if (!got) break;
            size += *got;
            has_ended_ = *got == 0;
        } catch (const Error&) {
            fault_ = std::current_exception();
        }
    }
    if (fault_ && (size == 0 || needs_.writes)) std::rethrow_exception(fault_);
    return size;
}

bool Reader::can_learn_from(std::string_view head) const {
    if (head.empty()) return false;
    if (!options_.text) {
        if (packing_of(head) != Packing::none || starts_as_zip(head)) return true;
        if (!enough_to_tell_packing(head) || kZipSign.starts_with(head)) return false;
        // Whoever names the encoding of a stream expects each result at once.
        if (!options_.encoding && !enough_to_tell_text(head)) return false;
    }
    if (!options_.encoding && !enough_to_guess_encoding(head)) return false;
    return options_.markup != Markup::automatic ||
           enough_to_guess_markup(head, input_.name,
                                  options_.encoding.value_or(guess_encoding(head)));
}

// Returns true if the text, if there is one, lies inside what starts with `head`.
bool Reader::start_unwrapping(std::string_view head) {
    if (options_.text) return false;
    if (input_.packing == Packing::none && packing_of(head) != Packing::none) {
        input_.packing = packing_of(head);
        supply_ = unpacked(std::move(supply_), head, input_.packing, input_.name);
        // Unpacking takes longer than searching, so other threads do better to take other files.
        needs_.whole_inputs = true;
    } else if (starts_as_zip(head) && std::exchange(may_be_document_, false)) {
        archive_ = supply_->as_stored();
        if (!archive_) copy_.emplace(input_.name).append(head);
    } else {
        return false;
    }
    has_ended_ = false;
    return true;
}

std::optional<Piece> Reader::read_archive(std::span<char> buffer) {
    while (!archive_) {
        const std::optional<std::size_t> got = supply_->read(buffer, /*wait=*/true);
        if (!got) return std::nullopt;
        copy_->append({buffer.data(), *got});
        if (*got == 0) archive_ = copy_->file();
    }
    copy_.reset();
    const StoredFile archive = *std::exchange(archive_, std::nullopt);
    Piece piece;
    piece.document = Document::open(archive);
    if (!piece.document) {
        supply_ = supply_of(archive);
        return next(buffer);
    }
    input_.is_document = piece.ends_part = piece.ends_input = true;
    piece.consumed = archive.size;
    return piece;
}

// The first `checked` bytes came with the last piece, and were cut from it.
Piece Reader::read_text(std::string_view bytes, std::size_t checked) {
    const bool is_first = !check_;
    if (is_first) start_check(bytes);
    Piece piece;
    piece.bytes = bytes;
    piece.findings = check_->next(bytes.substr(checked));
    if (has_ended_) {
        std::ranges::move(check_->finish(), std::back_inserter(piece.findings));
        input_.if_nothing_matched = check_->if_nothing_matched();
    }
    // Without a markup, the check has no Reading from which to learn this.
    if (options_.hidden) std::erase_if(piece.findings, advises_hidden);
    if (needs_.first_hit) watch_for_hit(bytes.substr(checked));
    if (is_first) start_parts(bytes, piece.findings);
    piece.ends_part = piece.ends_input = has_ended_;
    if (may_cut() && !has_ended_) cut(piece);
    piece.end = offset_ += piece.bytes.size();
    piece.consumed = supply_->consumed() - std::exchange(consumed_, supply_->consumed());
    piece.splitter = splitter_;
    return piece;
}

void Reader::watch_for_hit(std::string_view bytes) {
    if (!first_hit_) first_hit_.emplace(*needs_.filter, part_.encoding);
    const OnMatch note = [this](const Match&) {
        input_.has_hit = true;
        return false;
    };
    first_hit_->feed(bytes, note);
    if (has_ended_) first_hit_->finish(note);
    needs_.first_hit = !input_.has_hit;
}

void Reader::start_check(std::string_view head) {
    part_.encoding = options_.encoding ? *options_.encoding : guess_encoding(head);
    Reading& reading = part_.reading = reading_of(options_);
    reading.on_finding = {};
    reading.name = input_.name;
    reading.context = needs_.context;
    const WordList words = needs_.filter != nullptr ? needs_.filter->words() : WordList{};
    check_ = options_.markup ? TextCheck{words, part_.encoding, reading}
                             : TextCheck{words, part_.encoding};
    if (options_.text) check_->treat_as_text();
}

void Reader::start_parts(std::string_view head, const std::vector<Finding>& findings) {
    if (std::ranges::any_of(findings, says_not_text)) {
        part_.reading = {.name = input_.name, .context = needs_.context};
    } else if (needs_.whole_records && !options_.markup) {
        refuse_split_json(head);
    }
    if (needs_.filter != nullptr) {
        splitter_ = std::make_shared<Splitter>(*needs_.filter, part_.encoding, part_.reading,
                                               needs_.whole_records, head);
        part_.reading = splitter_->next_part();
    }
    if (!splitter_ || !splitter_->may_cut()) needs_.whole_inputs = true;
}

// Without a markup the records are lines. That suits JSON Lines, but would break indented JSON.
void Reader::refuse_split_json(std::string_view head) const {
    if (guess_markup(head, input_.name, part_.encoding) != Markup::json) return;
    const std::string text = to_utf8(head, part_.encoding);
    const std::size_t line_end = text.find_first_of("\r\n", text.find_first_of("[{"));
    if (line_end == std::string::npos) return;
    const char last = text[text.find_last_not_of(" \t", line_end - 1)];
    if (std::string_view{"[{,:"}.find(last) == std::string_view::npos) return;
    throw Error{printable(input_.name) +
                ": this is JSON with a value on several lines, and would be broken without some of "
                "them. Read it with " +
                option("markup", "json") + ", or say " + option("markup", "none") +
                " to treat it as lines."};
}

void Reader::cut(Piece& piece) {
    // Markup is cut between passages, where a match has no context to lose.
    const std::size_t context = part_.reading.markup == Markup::none ? needs_.context : 0;
    // Near the end first, since what follows the cut is copied twice. A short piece is not cut:
    // it comes from a live pipe, which one thread keeps up with.
    const std::string_view bytes = piece.bytes;
    for (const std::size_t reach : {std::size_t{2} << 10, std::size_t{32} << 10}) {
        if (bytes.size() < kPieceBytes / 4 || context > (bytes.size() - reach) / 2) break;
        const std::size_t at = splitter_->next_cut(bytes, bytes.size() - context - reach);
        if (at >= bytes.size() - context) continue;
        piece.bytes = bytes.substr(0, at);
        piece.after = bytes.substr(at, context);
        piece.ends_part = true;
        before_cut_ = bytes.substr(at - context, context);
        carried_ = bytes.substr(at);
        break;
    }
    splitter_->pass(piece.bytes);
    if (needs_.positions) position_.advance(piece.bytes);
}

}  // namespace tsheg::detail
