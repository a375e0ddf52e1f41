// Diagnosis, for C.
#include "c_api/findings.hpp"

#include "c_api/edge.hpp"
#include "c_api/handles.hpp"
#include "tsheg/text_check.hpp"

namespace tsheg::c_api {

FindingView::FindingView(const Finding& finding) {
    const bool has_file_place =
        concern(finding.kind) == Concern::text && (!finding.file.empty() || finding.column > 0);
    message_ = has_file_place ? describe(finding, Interface::c) : message(finding, Interface::c);
    view_.kind = name(finding.kind).data();
    view_.concern = name(concern(finding.kind)).data();
    view_.place = has_file_place ? "" : finding.place.c_str();
    view_.message = message_.c_str();
    view_.entry = view_.begin = view_.end = TSHEG_NONE;
    view_.file = finding.file.c_str();
    view_.line = finding.line;
    view_.column = finding.column;
    view_.part = finding.part.c_str();
    if (finding.entry) view_.entry = *finding.entry;
    if (finding.span) {
        view_.begin = finding.span->begin;
        view_.end = finding.span->end;
    }
    for (const Setting& setting : finding.advice.settings) {
        settings_.push_back({setting.option.c_str(), setting.value.c_str()});
    }
    view_.settings = settings_.data();
    view_.setting_count = settings_.size();
    view_.disallow = finding.advice.disallow.data();
    view_.disallow_count = finding.advice.disallow.size();
    view_.add = finding.advice.entry.c_str();
    if (finding.begin_score) view_.begin_score = &*finding.begin_score;
    if (finding.end_score) view_.end_score = &*finding.end_score;
}

namespace {

// Hands the findings that `diagnose` gives for the filter to the callback, until it stops.
template <typename Diagnose>
tsheg_status report(const tsheg_filter* filter, tsheg_on_finding on_finding, void* context,
                    const Diagnose& diagnose) {
    return guarded([&] {
        needed(on_finding, "on_finding");
        for (const Finding& finding : diagnose(*needed(filter, "filter"))) {
            if (!go_on(on_finding, &FindingView{finding}.get(), context)) return;
        }
    });
}

}  // namespace
}  // namespace tsheg::c_api

using namespace tsheg::c_api;

tsheg_status tsheg_filter_check(const tsheg_filter* filter, tsheg_on_finding on_finding,
                                void* context) {
    return report(filter, on_finding, context, [](const tsheg_filter& built) {
        return tsheg::check_list(built.filter.words(), built.options.settings.filter, built.allow);
    });
}

tsheg_status tsheg_filter_explain(const tsheg_filter* filter, const char* text, size_t size,
                                  tsheg_on_finding on_finding, void* context) {
    return report(filter, on_finding, context, [&](const tsheg_filter& built) {
        return tsheg::explain(built.filter.words(), view(text, size, "text"),
                              built.options.settings.filter, built.allow);
    });
}

tsheg_status tsheg_filter_check_text(const tsheg_filter* filter, const char* text, size_t size,
                                     const tsheg_options* options, tsheg_on_finding on_finding,
                                     void* context) {
    return report(filter, on_finding, context, [&](const tsheg_filter& built) {
        const tsheg::InputOptions input = input_for(filter, options);
        const std::string_view bytes = view(text, size, "text");
        const tsheg::Encoding encoding = input.encoding.value_or(tsheg::Encoding::utf8);
        const tsheg::Reading reading = reading_of(input);
        return input.markup ? check_text(built.filter.words(), bytes, encoding, reading)
                            : check_text(built.filter.words(), bytes, encoding);
    });
}
