// Findings as C sees them.
#pragma once

#include <string>
#include <vector>

#include "tsheg/diagnosis.hpp"
#include "tsheg/tsheg.h"

namespace tsheg::c_api {

/// Holds the tsheg_finding for a Finding, which must outlast it.
class FindingView {
public:
    explicit FindingView(const Finding& finding);
    FindingView(const FindingView&) = delete;
    FindingView& operator=(const FindingView&) = delete;

    const tsheg_finding& get() const { return view_; }

private:
    std::vector<tsheg_setting> settings_;
    std::string message_;
    tsheg_finding view_{};
};

}  // namespace tsheg::c_api
