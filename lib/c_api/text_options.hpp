// The options for a text, which a filter keeps and a later call may override.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "tsheg/markup.hpp"
#include "tsheg/text_check.hpp"
#include "tsheg/tsheg.h"

namespace tsheg::c_api {

/// The caller's callback for warnings, which may be null, and its context.
struct Listener {
    tsheg_on_warning on_warning = nullptr;
    void* context = nullptr;

    void tell(const tsheg_finding& warning) const;
};

/// Each is empty until it is set.
struct TextOptions {
    std::optional<Markup> markup;
    std::optional<std::vector<std::string>> fields;
    std::optional<std::string> name;
    std::optional<std::size_t> context_bytes;
    std::optional<Listener> listener;

    /// These options, with those of `fallback` where they are not set.
    TextOptions over(const TextOptions& fallback) const;
    Reading reading() const;
    /// A check of a text that is read so. It asks for a markup only if none was set.
    TextCheck check(const WordList& words, Encoding encoding) const;
};

/// Tells the listener, if there is one, what a TextCheck finds in the pieces of a stream.
class Watcher {
public:
    Watcher(const WordList& words, Encoding encoding, const TextOptions& options);

    void feed(std::string_view piece);
    void finish();

private:
    void tell(const std::vector<Finding>& findings) const;

    Listener listener_;
    std::optional<TextCheck> check_;
};

}  // namespace tsheg::c_api
