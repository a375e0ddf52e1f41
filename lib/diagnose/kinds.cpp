#include <string>

#include "tsheg/diagnosis.hpp"
#include "tsheg/error.hpp"

namespace tsheg {
namespace {

struct KindFacts {
    std::string_view name;
    Concern concern;
    bool may_miss = true;
};

KindFacts facts_of(FindingKind kind) {
    using enum FindingKind;
    // clang-format off
    switch (kind) {
        case list_file:      return {"list_file", Concern::list};
        case duplicate:      return {"duplicate", Concern::list};
        case never_hits:     return {"never_hits", Concern::list};
        case shadowed:       return {"shadowed", Concern::list};
        case malformed:      return {"malformed", Concern::list};
        case space:          return {"space", Concern::list};
        case wildcard:       return {"wildcard", Concern::list};
        case wylie_list:     return {"wylie_list", Concern::list};
        case not_plain_text: return {"not_plain_text", Concern::text};
        case other_encoding: return {"other_encoding", Concern::text};
        case private_use:    return {"private_use", Concern::text};
        case wylie_text:     return {"wylie_text", Concern::text};
        case needs_markup:   return {"needs_markup", Concern::text};
        case hit:            return {"hit", Concern::match};
        case not_selected:   return {"not_selected", Concern::match};
        case miss:           return {"miss", Concern::match};
        case absent:         return {"absent", Concern::match};
        case wylie:          return {"wylie", Concern::list};
        case hashtag:        return {"hashtag", Concern::list};
        case markup:         return {"markup", Concern::text};
        case hidden_text:    return {"hidden_text", Concern::text};
        case damaged_text:   return {"damaged_text", Concern::text};
        case legacy_font:    return {"legacy_font", Concern::text};
        case escaped_text:   return {"escaped_text", Concern::text};
        case unread_part:    return {"unread_part", Concern::text};
        case signed_document: return {"signed_document", Concern::text, /*may_miss=*/false};
        case not_kept:       return {"not_kept", Concern::text, /*may_miss=*/false};
        case left_alone:     return {"left_alone", Concern::text, /*may_miss=*/false};
    }
    // clang-format on
    throw Error("no kind of finding has the number " + std::to_string(static_cast<int>(kind)));
}

}  // namespace

Concern concern(FindingKind kind) { return facts_of(kind).concern; }

bool may_miss_words(FindingKind kind) { return facts_of(kind).may_miss; }

std::string_view name(FindingKind kind) { return facts_of(kind).name; }

std::string_view name(Concern concern) {
    switch (concern) {
        case Concern::list:
            return "list";
        case Concern::text:
            return "text";
        case Concern::match:
            return "match";
    }
    throw Error("no concern has the number " + std::to_string(static_cast<int>(concern)));
}

}  // namespace tsheg
