// Findings as C sees them.
#pragma once

#include <string>
#include <vector>

#include "tsheg/diagnosis.hpp"
#include "tsheg/tsheg.h"

namespace tsheg::c_api {

/// A finding about a text that has only a kind and a message, to which it points.
tsheg_finding bare_finding(const char* kind, const std::string& message);

/// Holds the tsheg_finding for a Finding, which must outlast it.
class FindingView {
public:
    explicit FindingView(const Finding& finding);
    FindingView(const FindingView&) = delete;
    FindingView& operator=(const FindingView&) = delete;

    const tsheg_finding& get() const { return view_; }

private:
    std::vector<tsheg_setting> settings_;
    tsheg_finding view_;
};

}  // namespace tsheg::c_api
