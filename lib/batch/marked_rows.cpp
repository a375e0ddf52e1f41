#include "batch/marked_rows.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "base/message.hpp"
#include "tsheg/error.hpp"

namespace tsheg::detail {
namespace {

// The warning for a row that the markup refuses, if it does. Otherwise a fault came from elsewhere,
// such as a mask's callback.
std::optional<Finding> refusal_of(const Filter& filter, Reading reading, std::string_view text) {
    const std::string row_name = std::exchange(reading.name, {});
    try {
        MarkupFilter{filter, std::move(reading)}.count(text);
        return std::nullopt;
    } catch (const Error& error) {
        Finding finding = make_finding(FindingKind::markup,
                                       error.wording() + " This row is searched as plain text.");
        finding.file = row_name;
        return finding;
    }
}

// A match with its own copy of what the reader sees.
struct KeptMatch {
    Match match;
    std::string before, text, after;
};

}  // namespace

void each_marked_row(const Filter& filter, const Reading& reading, const Texts& texts,
                     const std::function<void(const MarkedRow&)>& search,
                     const std::function<bool(std::size_t, std::string_view)>& finish) {
    // Warnings wait until their row is done, so that what their callback throws is not taken for a
    // refusal.
    std::vector<Finding> warnings;
    Reading quiet = reading;
    quiet.on_warning = {};
    quiet.on_finding = [&](const Finding& warning) { warnings.push_back(warning); };
    const std::string name = reading.name.empty() ? "texts" : reading.name;
    const MarkupFilter plain{filter, {.context = reading.context}};
    for (std::size_t row = 0; row < texts.size(); ++row) {
        const std::string_view text = texts[row];
        warnings.clear();
        if (text.empty()) {
            search({row, text, plain});
        } else {
            quiet.name = name + "[" + std::to_string(row) + "]";
            try {
                search({row, text, MarkupFilter{filter, quiet}});
            } catch (const Error&) {
                const std::optional<Finding> refusal = refusal_of(filter, quiet, text);
                if (!refusal) throw;
                warnings = {*refusal};
                search({row, text, plain});
            }
        }
        for (const Finding& warning : warnings) {
            if (reading.on_finding) reading.on_finding(warning);
            if (reading.on_warning) reading.on_warning(describe(warning));
        }
        if (finish && !finish(row, text)) return;
    }
}

void find_in_marked_rows(const Filter& filter, const Reading& reading, const Texts& texts,
                         const BatchFilter::OnMatch& on_match) {
    std::vector<KeptMatch> kept;  // until it is sure that the markup does not refuse their row
    const OnSeen keep = [&](const Match& match, const Seen& seen) {
        kept.push_back(
            {match, std::string{seen.before}, std::string{seen.text}, std::string{seen.after}});
        return true;
    };
    each_marked_row(
        filter, reading, texts,
        [&](const MarkedRow& row) {
            kept.clear();
            row.filter.find(row.text, keep);
        },
        [&](std::size_t row, std::string_view) {
            return std::ranges::all_of(kept, [&](const KeptMatch& one) {
                return on_match(row, one.match, {one.before, one.text, one.after});
            });
        });
}

void mask_marked_rows(const Filter& filter, const Reading& reading, const Texts& texts,
                      const Mask& mask, const BatchFilter::OnMasked& on_masked) {
    std::string masked;
    each_marked_row(
        filter, reading, texts,
        [&](const MarkedRow& row) { masked = row.filter.mask(row.text, mask); },
        [&](std::size_t row, std::string_view text) {
            on_masked(row, masked, masked != text);
            return true;
        });
}

}  // namespace tsheg::detail
