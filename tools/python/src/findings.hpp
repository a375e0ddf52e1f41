// The library's findings as Python's Findings and warnings.
#pragma once

#include <vector>

#include "objects.hpp"
#include "text.hpp"
#include "tsheg/diagnosis.hpp"
#include "tsheg/word_list.hpp"

namespace tsheg::python {

/// What the indices in a finding point into.
struct Subject {
    const WordList* words = nullptr;
    const WordList* allow = nullptr;
    Text text = {};
};

/// A list of tsheg.Findings, with their messages and advice in Python's names.
nb::object to_findings(const std::vector<Finding>& findings, const Subject& subject = {});

/// Gathers the warnings of a search, which may run without the GIL.
class Warnings {
public:
    /// It keeps `most` at a time, and counts the rest: a batch of a million broken texts must not
    /// give a million warnings.
    explicit Warnings(std::size_t most) : most_{most} {}

    void add(const Finding& finding);

    /// Gives those so far as TextWarnings, and returns them as a list of Findings.
    nb::object give(const Subject& subject);

    bool empty() const { return kept_.empty(); }

private:
    std::size_t most_;
    std::vector<Finding> kept_;
    std::size_t left_out_ = 0;
};

}  // namespace tsheg::python
