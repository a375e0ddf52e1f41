// A list's own warnings as findings, and the order in which a reader of its files meets findings.
#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <vector>

#include "tsheg/diagnosis.hpp"

namespace tsheg::detail {

class ListFiles {
public:
    /// `list` must outlive this.
    explicit ListFiles(const WordList& list);

    /// `WordList::warnings()`, each cut into its place and its message.
    std::vector<Finding> warnings() const;
    /// Sorts by file, then by line, stably. A finding about a whole file comes last in that file.
    void sort(std::vector<Finding>& findings) const;

private:
    const WordList& list_;
    std::map<std::string, std::size_t, std::less<>> ranks_;  // of the files, by name
};

}  // namespace tsheg::detail
