#include "input/verdicts.hpp"

#include <utility>

#include "base/message.hpp"

namespace tsheg::detail {
namespace {

// What stands for an input without a name.
std::string subject_of(const Finding& finding) {
    return finding.file.empty() && finding.line == 0 && finding.part.empty() ? "the text: " : "";
}

Finding with_start(const std::string& start, Finding finding) {
    finding.wording = start + wording_of(finding);
    finding.message = in_names_of(Interface::cpp, finding.wording);
    return finding;
}

}  // namespace

Error strict_fault(const Finding& finding) {
    return Error{subject_of(finding) + placed_wording(finding) + " That is an error under " +
                 option("strict") + "."};
}

void Verdicts::begin_input(Input& input) {
    if (job_.begin_input(input)) return;
    input.has_ended = true;
    Finding finding =
        make_finding(FindingKind::left_alone, "is a list of this run, and is left as it was.");
    finding.file = input.name;
    warn(std::move(finding));
}

void Verdicts::take_finding(Input& input, Finding finding) {
    finding.file = input.name;
    if (writes_ && finding.kind == FindingKind::not_plain_text) return refuse(input, finding);
    if (may_miss_words(finding.kind)) {
        input.is_in_doubt = true;
        if (options_.strict) {
            const Error fault = strict_fault(finding);
            return writes_ ? fail_input(input, fault) : take_fault(fault);
        }
    }
    if (concern(finding.kind) != Concern::list || about_list_.insert(finding.kind).second)
        warn(std::move(finding));
}

// Most folders hold some files that are not text. To pass over one is no fault, unless a part of it
// is out already.
void Verdicts::refuse(Input& input, const Finding& finding) {
    if (input.is_named || job_.has_written()) {
        const std::string way_out =
            input.is_document ? "" : " If it is text all the same, say " + option("text") + ".";
        return fail_input(input, Error{subject_of(finding) + placed_wording(finding) + way_out});
    }
    give_up(input);
    ++summary_.passed_over;
    Finding passed = with_start("passed over, since ", finding);
    if (options_.strict) return take_fault(strict_fault(passed));
    warn(std::move(passed));
}

void Verdicts::end_input(Input& input) {
    job_.end_input(input, /*sound=*/true);
    input.has_ended = true;
    for (Finding& finding : job_.take_findings()) warn(std::move(finding));
    summary_.matches += input.matches;
    has_hit_ = has_hit_ || input.has_hit;
    if (!if_nothing_matched_ && input.if_nothing_matched) {
        if_nothing_matched_ = input.if_nothing_matched;
        if_nothing_matched_->file = input.name;
    }
    if ((options_.on_done && !options_.on_done(input.name, input.matches)) || job_.is_done())
        is_done_ = true;
}

void Verdicts::fail_input(Input& input, const Error& fault) {
    give_up(input);
    take_fault(fault);
}

void Verdicts::give_up(Input& input) {
    input.has_ended = true;
    summary_.matches += input.matches;
    job_.end_input(input, /*sound=*/false);
}

void Verdicts::take_fault(const Error& fault) {
    if (is_done_) return;
    if (throws_faults_) throw Error{fault};
    ++summary_.faults;
    options_.on_fault(fault);
}

void Verdicts::warn(Finding finding) {
    constexpr std::size_t kMostKept = 100;
    if (options_.on_finding) return options_.on_finding(finding);
    if (summary_.findings.size() < kMostKept) summary_.findings.push_back(std::move(finding));
}

Summary Verdicts::close() {
    // It is only a guess, since "spam" could be Wylie too, so `strict` makes no fault of it.
    if (if_nothing_matched_ && !has_hit_ && summary_.matches == 0 &&
        !about_list_.contains(if_nothing_matched_->kind))
        warn(*if_nothing_matched_);
    job_.close(summary_);
    for (Finding& finding : job_.take_findings()) warn(std::move(finding));
    return std::move(summary_);
}

}  // namespace tsheg::detail
