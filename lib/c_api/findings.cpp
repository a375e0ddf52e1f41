// Diagnosis, for C.
#include "c_api/findings.hpp"

#include "c_api/edge.hpp"
#include "c_api/handles.hpp"

namespace tsheg::c_api {

tsheg_finding bare_finding(const char* kind, const std::string& message) {
    tsheg_finding finding{};
    finding.kind = kind;
    finding.concern = name(Concern::text).data();
    finding.place = finding.add = "";
    finding.message = message.c_str();
    finding.entry = finding.begin = finding.end = TSHEG_NONE;
    return finding;
}

FindingView::FindingView(const Finding& finding)
    : view_{bare_finding(name(finding.kind).data(), finding.message)} {
    view_.concern = name(concern(finding.kind)).data();
    view_.place = finding.place.c_str();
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
        return tsheg::check_list(built.filter.words(), built.options, built.allow);
    });
}

tsheg_status tsheg_filter_explain(const tsheg_filter* filter, const char* text, size_t size,
                                  tsheg_on_finding on_finding, void* context) {
    return report(filter, on_finding, context, [&](const tsheg_filter& built) {
        return tsheg::explain(built.filter.words(), view(text, size, "text"), built.options,
                              built.allow);
    });
}

tsheg_status tsheg_filter_check_text(const tsheg_filter* filter, const char* text, size_t size,
                                     const tsheg_options* options, tsheg_on_finding on_finding,
                                     void* context) {
    return report(filter, on_finding, context, [&](const tsheg_filter& built) {
        tsheg::TextCheck check = text_options(filter, options)
                                     .check(built.filter.words(), or_defaults(options).encoding);
        std::vector<tsheg::Finding> findings = check.next(view(text, size, "text"));
        for (tsheg::Finding& last : check.finish()) findings.push_back(std::move(last));
        return findings;
    });
}
