// The names of drafts: how they are made, and which exist now.
#pragma once

#include <array>
#include <atomic>
#include <memory>
#include <mutex>
#include <random>
#include <string>
#include <string_view>

namespace tsheg::detail::system {

inline constexpr std::string_view kDraftPrefix = ".tsheg-";
inline constexpr std::size_t kDraftLetters = 6;

inline std::string random_draft_name() {
    constexpr std::string_view kLetters = "abcdefghijklmnopqrstuvwxyz0123456789";
    std::mt19937 random{std::random_device{}()};
    std::string name{kDraftPrefix};
    for (std::size_t i = 0; i < kDraftLetters; ++i) name += kLetters[random() % kLetters.size()];
    return name;
}

inline bool is_draft_name(std::string_view file_name) {
    return file_name.starts_with(kDraftPrefix) &&
           file_name.size() == kDraftPrefix.size() + kDraftLetters;
}

/// The paths of the drafts that are being written, kept so that a signal handler can read them: it
/// may take no lock and free no memory. Drafts past the first 64 at one time are not kept.
template <class Char>
class DraftNames {
public:
    using Name = std::basic_string<Char>;

    void remember(const Name& name) {
        const std::lock_guard lock{mutex_};
        for (std::atomic<const Name*>& slot : slots_) {
            if (slot.load() != nullptr) continue;
            slot = new Name{name};
            return;
        }
    }

    void forget(const Name& name) {
        const std::lock_guard lock{mutex_};
        for (std::atomic<const Name*>& slot : slots_) {
            const Name* const kept = slot.load();
            // If `take_each` has been there first, it may still be reading the name.
            if (kept != nullptr && *kept == name) delete slot.exchange(nullptr);
        }
    }

    /// Hands over each name, and never frees it, since the process is about to end.
    template <class Take>
    void take_each(Take take) noexcept {
        for (std::atomic<const Name*>& slot : slots_) {
            if (const Name* const name = slot.exchange(nullptr)) take(name->c_str());
        }
    }

private:
    std::mutex mutex_;
    std::array<std::atomic<const Name*>, 64> slots_{};
};

}  // namespace tsheg::detail::system
