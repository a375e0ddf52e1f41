// All that can be learnt of one text, and the rules that must hold of any. The tests and the fuzz
// target share them.
#pragma once

#include <functional>
#include <random>
#include <string>
#include <string_view>
#include <vector>

#include "markup/guess.hpp"
#include "markup/passage_stream.hpp"
#include "tsheg/records.hpp"
#include "tsheg/splitter.hpp"

namespace tsheg::test {

using Strings = std::vector<std::string>;

struct Job {
    Filter filter;
    Reading reading;
    Mask mask = {};
};

struct Outcome {
    std::vector<Match> matches;
    Strings seen;  // each as before|text|after
    std::string masked;
    std::string kept;
    std::string dropped;
    std::string records_error;  // if there is one, nothing is kept or dropped
    Strings warnings;           // sorted, since two layers may find theirs in either order
    std::string error;          // if there is one, all else is empty

    bool operator==(const Outcome&) const = default;
};

/// Gives the size of each next piece.
using Sizes = std::function<std::size_t()>;

inline Sizes pieces_of(std::size_t size) {
    return [size] { return size; };
}

inline Sizes random_pieces(std::size_t seed) {
    return [random = std::minstd_rand{static_cast<std::uint32_t>(seed) + 1}, seed]() mutable {
        return random() % (2 + seed % 40);
    };
}

/// Adds what `keep` and `drop` make of one part of a text.
inline void copy_records(const Job& job, Reading reading, std::string_view text, Encoding encoding,
                         const Sizes& sizes, Outcome& out) {
    reading.on_warning = {};
    if (reading.part) {
        detail::PartOfText quiet = *reading.part;
        quiet.notes = std::make_shared<detail::SharedNotes>();
        reading.part = std::make_shared<detail::PartOfText>(quiet);
    }
    try {
        for (const Matching matching : {Matching::keep, Matching::drop}) {
            const OnOutput take = [&](std::string_view bytes) {
                (matching == Matching::keep ? out.kept : out.dropped) += bytes;
            };
            RecordStream copier{job.filter, matching, encoding, reading};
            for (std::string_view rest = text; !rest.empty();) {
                const std::string_view piece = rest.substr(0, sizes());
                rest.remove_prefix(piece.size());
                copier.feed_to(piece, take);
            }
            copier.finish_to(take);
        }
    } catch (const Error& error) {
        if (out.records_error.empty()) out.records_error = error.what();
    }
}

/// Adds the results of streams over one part of a text. Only the FindStream warns.
inline void run_streams(const Job& job, const Reading& reading, std::string_view text,
                        Encoding encoding, const Sizes& sizes, std::size_t offset, Outcome& out) {
    Reading quiet = reading;
    quiet.on_warning = {};
    quiet.part = {};  // a part warns through its Splitter
    FindStream finder{job.filter, encoding, reading};
    MaskStream masker{job.filter, job.mask, encoding, quiet};
    std::size_t settled = 0;
    const OnMatch keep = [&](const Match& match) {
        if (match.begin < settled) throw std::logic_error("a match lies before what was settled");
        const auto [before, seen, after] = finder.seen();
        out.matches.push_back({offset + match.begin, offset + match.end, match.entry});
        out.seen.push_back(std::string{before}.append("|").append(seen).append("|").append(after));
        return true;
    };
    copy_records(job, reading, text, encoding, sizes, out);
    while (!text.empty()) {
        const std::string_view piece = text.substr(0, sizes());
        text.remove_prefix(piece.size());
        finder.feed(piece, keep);
        if (finder.settled() < settled) throw std::logic_error("what was settled has shrunk");
        settled = finder.settled();
        out.masked += masker.feed(piece);
    }
    finder.finish(keep);
    out.masked += masker.finish();
}

template <class Run>
Outcome outcome_of(Run run) {
    Outcome out;
    try {
        run(out);
        std::ranges::sort(out.warnings);
        if (!out.records_error.empty()) out.kept = out.dropped = "";
    } catch (const Error& error) {
        out = {};
        out.error = error.what();
    }
    return out;
}

inline Outcome streamed(const Job& job, std::string_view text,
                        const Sizes& sizes = pieces_of(SIZE_MAX),
                        Encoding encoding = Encoding::utf8) {
    return outcome_of([&](Outcome& out) {
        Reading reading = job.reading;
        reading.on_warning = [&](const std::string& warning) { out.warnings.push_back(warning); };
        run_streams(job, reading, text, encoding, sizes, 0, out);
    });
}

/// The same by a Splitter, at every cut that it offers. `parts` counts them.
inline Outcome split(const Job& job, std::string_view text, std::size_t& parts) {
    return outcome_of([&](Outcome& out) {
        Splitter splitter{job.filter, Encoding::utf8, job.reading, true, text};
        for (std::size_t at = 0; at < text.size() || at == 0; ++parts) {
            const std::size_t cut = std::min(splitter.next_cut(text, at), text.size());
            const std::string_view part = text.substr(at, cut - at);
            run_streams(job, splitter.next_part(), part, Encoding::utf8, pieces_of(SIZE_MAX), at,
                        out);
            splitter.pass(part);
            for (const std::string& warning : splitter.warnings(cut, cut == text.size()))
                out.warnings.push_back(warning);
            at = std::max<std::size_t>(cut, 1);
        }
    });
}

inline Strings passages_of(const Reading& reading, std::string_view text, std::size_t leaf = 0,
                           const Filter* filter = nullptr) {
    Strings passages{""};
    detail::PassageStream stream{Encoding::utf8, reading, leaf, filter};
    const auto add = [&](std::string_view more, std::size_t /*offset*/, bool ends_passage) {
        passages.back() += more;
        if (ends_passage) passages.emplace_back();
    };
    stream.feed(text, true, add);
    passages.pop_back();
    return passages;
}

/// Whether masking `text` must give a file with just the masked passages. Folio marks have no
/// escapes, a mask can change which separator fits best, and some HTML is not all text or markup.
inline bool reads_back(const Job& job, std::string_view text, const Outcome& whole) {
    const std::string lower = detail::ascii_lower(text);
    const auto has = [&](std::string_view part) { return lower.find(part) != lower.npos; };
    if (!whole.warnings.empty() || has(detail::kUtf8Mark) || !detail::is_well_formed(text))
        return false;
    // Masks in hidden text must leave what is seen as it is.
    const bool is_tagged = job.reading.markup == Markup::html || job.reading.markup == Markup::xml;
    if (job.reading.hidden && (!is_tagged || has("%") || has("+"))) return false;
    if (job.reading.inner != Markup::none) return false;
    // The list decides whether these tags part words.
    if (job.reading.markup == Markup::xml
            ? has("/>") || has("></")
            : is_tagged && (has("sup") || has("</a") || has("</span")))
        return false;
    switch (job.reading.markup) {
        case Markup::html:
            return job.mask.per_stack()
                       ? !has("fjlig")
                       : !(has("br") || has("img") || has("alt") || has("xmp") || has("frame") ||
                           has("noembed") || has("plaintext") || has("fjlig"));
        case Markup::json:
        case Markup::jsonl:
            return !has("\\ud");
        case Markup::tsv:
            return !has("sep") && !has("=") && !has("-") && !has("+") && !has("@") &&
                   job.mask.text() != "-";
        case Markup::xml:
            // What these tags are seen as depends on the letter before them.
            return !(has("<b") || has("<w") || has("<ph") || has("<name") || has("break") ||
                     has("<html") || has("<svg"));
        default:
            return false;
    }
}

/// The first rule that `text` breaks, or null.
inline const char* broken_rule(const Job& job, std::string_view text, Encoding other,
                               std::size_t seed) {
    const Outcome whole = streamed(job, text);
    if (streamed(job, text, random_pieces(seed)) != whole) return "cuts make no difference";
    if (streamed(job, text, random_pieces(seed), other) !=
        streamed(job, text, pieces_of(SIZE_MAX), other))
        return "cuts make no difference to bytes of another encoding";
    std::size_t parts = 0;
    if (job.reading.context == 0 && split(job, text, parts) != whole)
        return "parts make no difference";
    if (!whole.error.empty()) return nullptr;

    const MarkupFilter at_once{job.filter, job.reading};
    if (at_once.find(text) != whole.matches || at_once.mask(text, job.mask) != whole.masked ||
        at_once.count(text) != whole.matches.size() ||
        at_once.contains(text) == whole.matches.empty())
        return "a whole text gives what a stream does";
    if (whole.matches.empty() && whole.masked != text) return "without a hit all bytes are copied";
    // A header and an array's brackets go to both.
    const bool has_lines = job.reading.markup == Markup::none ||
                           job.reading.markup == Markup::folio ||
                           job.reading.markup == Markup::jsonl;
    const std::size_t copied = whole.kept.size() + whole.dropped.size();
    if (has_lines && whole.records_error.empty() && !text.starts_with(detail::kUtf8Mark) &&
        copied != text.size())
        return "each record is kept or dropped";

    std::size_t count = 0;
    for (std::size_t leaf = 0; leaf < detail::PassageReader::kMaxLeaves; ++leaf) {
        for (const std::string& passage : passages_of(job.reading, text, leaf, &job.filter))
            count += job.filter.count(passage);
    }
    // The two readings of a folio share matches.
    const bool may_share = job.reading.hidden && (job.reading.markup == Markup::folio ||
                                                  job.reading.markup == Markup::automatic ||
                                                  job.reading.inner == Markup::folio);
    if (may_share ? count < whole.matches.size() : count != whole.matches.size())
        return "each passage is searched as a text of its own";
    if (!std::ranges::is_sorted(whole.matches, {}, &Match::begin)) return "matches come in order";
    if (reads_back(job, text, whole)) {
        Strings masked = passages_of(job.reading, text);
        for (std::string& passage : masked) passage = job.filter.mask(passage, job.mask);
        Strings read = passages_of(job.reading, whole.masked);
        // HTML sees a line break as a space where another stands before it, and like XML it passes
        // over the white space at a passage's start.
        const auto breaks_line = [](char c) { return c == '\n' || c == '\r' || c == '\f'; };
        const Markup markup = job.reading.markup;
        for (Strings* passages : {&masked, &read}) {
            for (std::string& passage : *passages) {
                if (markup == Markup::html) std::ranges::replace_if(passage, breaks_line, ' ');
                if (markup == Markup::html || markup == Markup::xml)
                    passage.erase(0, passage.find_first_not_of(" \t\r\n"));
            }
            std::erase(*passages, "");
        }
        if (read != masked) return "a masked file holds the masked passages";
    }

    // A declared encoding is set against the one that the text is stored in.
    const std::string lower = detail::ascii_lower(text);
    const bool declares =
        lower.find("encoding") != lower.npos || lower.find("charset") != lower.npos;
    if (!detail::is_well_formed(text) || (declares && other == Encoding::gb18030)) return nullptr;
    const std::string stored = detail::from_utf8(text, other);
    if (to_utf8(stored, other) != text) return nullptr;  // GB18030 maps a few characters one way
    Outcome converted = streamed(job, stored, random_pieces(seed), other);
    for (Match& match : converted.matches) {
        for (std::size_t* at : {&match.begin, &match.end})
            *at = to_utf8(stored.substr(0, *at), other).size();
    }
    for (std::string* bytes : {&converted.masked, &converted.kept, &converted.dropped})
        *bytes = to_utf8(*bytes, other);
    return converted == whole ? nullptr : "the encoding makes no difference";
}

}  // namespace tsheg::test
