// What a format prints about each entry, worked out once.
#pragma once

#include <atomic>
#include <cstddef>
#include <memory>
#include <string>
#include <vector>

#include "tsheg/filter.hpp"

namespace tsheg::cli {

/// Makes an entry's label when it first hits, since most entries of a long list never do. Threads
/// may share it.
class EntryLabels {
public:
    using Make = std::string (*)(const Filter& filter, std::size_t entry);

    EntryLabels(const Filter& filter, Make make)
        : filter_{filter}, make_{make}, labels_(filter.words().size()) {}
    EntryLabels(const EntryLabels&) = delete;
    EntryLabels& operator=(const EntryLabels&) = delete;
    ~EntryLabels() {
        for (const auto& label : labels_) {
            if (label != &line_end_) delete label.load();
        }
    }

    const std::string& operator[](std::size_t entry) {
        const std::string* known = labels_[entry].load();
        return known != nullptr ? *known : add(entry);
    }

private:
    const std::string& add(std::size_t entry) {
        auto made = std::make_unique<const std::string>(make_(filter_, entry));
        if (*made == line_end_) return *(labels_[entry] = &line_end_);
        const std::string* known = nullptr;
        if (!labels_[entry].compare_exchange_strong(known, made.get())) return *known;
        return *made.release();
    }

    const std::string line_end_ =
        "\n";  // the commonest label, shared so that it stays in the cache
    const Filter& filter_;
    Make make_;
    std::vector<std::atomic<const std::string*>> labels_;
};

}  // namespace tsheg::cli
