#include "filter/run/masker.hpp"

namespace tsheg::detail {

void Masker::scan(const Source& source, bool last, std::string& out, const OnOutput& on_output) {
    const auto copy_to = [&](std::size_t offset) {
        if (offset <= written_) return;
        out += source.between(written_, offset);
        written_ = offset;
    };
    const auto edit = [&](std::size_t begin, std::size_t end, std::string_view text) {
        copy_to(begin);
        if (text.size() == 1) {
            out += text[0];  // far cheaper than a call to append
        } else {
            out += text;
        }
        written_ = end;
    };
    const auto in_units = [this](const Match& hit) {
        return Match{hit.begin / unit_bytes_, hit.end / unit_bytes_, hit.entry};
    };
    const auto on_hits = [&](std::span<const Match> hits) {
        for (const Match& hit : hits) {
            cover_.add(source, scanner_.reader(), hit, edit, in_units);
            relieve(out, on_output);
        }
        return true;
    };
    scanner_.scan(source, last, std::cref(on_hits));
    copy_to(scanner_.settled());
    relieve(out, on_output);
}

}  // namespace tsheg::detail
