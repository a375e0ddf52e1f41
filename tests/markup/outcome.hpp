// All that can be learnt of one text, and the rules that must hold of any. The tests and the fuzz
// target share them.
#pragma once

#include <functional>
#include <random>
#include <string>
#include <string_view>
#include <vector>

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
    Strings warnings;
    std::string error;  // if there is one, all else is empty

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

/// Adds the results of streams over one part of a text. Only the FindStream warns.
inline void run_streams(const Job& job, const Reading& reading, std::string_view text,
                        Encoding encoding, const Sizes& sizes, std::size_t offset, Outcome& out) {
    Reading quiet = reading;
    quiet.on_warning = {};
    quiet.part = {};  // a part warns through its Splitter
    FindStream finder{job.filter, encoding, reading};
    MaskStream masker{job.filter, job.mask, encoding, quiet};
    std::vector<std::pair<RecordStream, OnOutput>> copiers;
    const Markup markup =
        reading.markup == Markup::automatic ? guess_markup(text, {}, encoding) : reading.markup;
    if (markup != Markup::html && markup != Markup::xml) {
        copiers.emplace_back(RecordStream{job.filter, Matching::keep, encoding, quiet},
                             [&](std::string_view bytes) { out.kept += bytes; });
        copiers.emplace_back(RecordStream{job.filter, Matching::drop, encoding, quiet},
                             [&](std::string_view bytes) { out.dropped += bytes; });
    }
    std::size_t settled = 0;
    const OnMatch keep = [&](const Match& match) {
        if (match.begin < settled) throw std::logic_error("a match lies before what was settled");
        const auto [before, seen, after] = finder.seen();
        out.matches.push_back({offset + match.begin, offset + match.end, match.entry});
        out.seen.push_back(std::string{before}.append("|").append(seen).append("|").append(after));
        return true;
    };
    while (!text.empty()) {
        const std::string_view piece = text.substr(0, sizes());
        text.remove_prefix(piece.size());
        finder.feed(piece, keep);
        if (finder.settled() < settled) throw std::logic_error("what was settled has shrunk");
        settled = finder.settled();
        out.masked += masker.feed(piece);
        for (auto& [copier, take] : copiers) copier.feed_to(piece, take);
    }
    finder.finish(keep);
    out.masked += masker.finish();
    for (auto& [copier, take] : copiers) copier.finish_to(take);
}

template <class Run>
Outcome outcome_of(Run run) {
    Outcome out;
    try {
        run(out);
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

inline Strings passages_of(const Reading& reading, std::string_view text) {
    Strings passages{""};
    detail::PassageStream stream{Encoding::utf8, reading};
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
    switch (job.reading.markup) {
        case Markup::html:
            return job.mask.per_stack()
                       ? !has("fjlig")
                       : !(has("br") || has("img") || has("alt") || has("xmp") || has("frame") ||
                           has("noembed") || has("plaintext") || has("fjlig"));
        case Markup::json:
            return !has("\\ud");
        case Markup::tsv:
            return !has("sep");
        default:
            return job.reading.markup == Markup::xml;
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
    if (job.reading.fields.empty() && !whole.kept.empty() && !text.starts_with(detail::kUtf8Mark) &&
        detail::ascii_lower(text.substr(0, 5)).find("sep=") == text.npos &&
        whole.kept.size() + whole.dropped.size() != text.size())
        return "each record is kept or dropped";

    std::size_t count = 0;
    Strings masked;
    for (const std::string& passage : passages_of(job.reading, text)) {
        count += job.filter.count(passage);
        masked.push_back(job.filter.mask(passage, job.mask));
    }
    std::erase(masked, "");
    if (count != whole.matches.size()) return "each passage is searched as a text of its own";
    if (reads_back(job, text, whole) && passages_of(job.reading, whole.masked) != masked)
        return "a masked file holds the masked passages";

    if (!detail::is_well_formed(text)) return nullptr;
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
