// Warns if a document's running text is of a kind in which words are missed: typed for a legacy
// font, say, or in Wylie.
#pragma once

#include <map>

#include "documents/operations.hpp"
#include "tsheg/text_check.hpp"

namespace tsheg::detail::documents {

class TextWatch {
public:
    /// The arguments must outlive the watch.
    TextWatch(const Package& package, const Filter& filter,
              const Document::OnPartFinding& on_finding);

    /// Takes the text of `part` from its start. If the part is read again, only what is new counts.
    OnOutput reader_of(const Part& part);
    void finish();

private:
    void report(const std::vector<Finding>& findings, std::string_view part) const;

    const Package& package_;
    const Document::OnPartFinding& on_finding_;
    TextCheck check_;
    std::map<const Part*, std::size_t> checked_;  // bytes of text
};

}  // namespace tsheg::detail::documents
