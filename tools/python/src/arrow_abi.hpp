// The three structures of Apache Arrow's C data interface, through which libraries pass columns to
// each other without a copy. Their layout is fixed for ever by the specification:
// https://arrow.apache.org/docs/format/CDataInterface.html
#pragma once

#include <cstdint>

namespace tsheg::python {

struct ArrowSchema {
    const char* format;  // the type, such as "u" for strings
    const char* name;
    const char* metadata;
    std::int64_t flags;
    std::int64_t n_children;
    ArrowSchema** children;
    ArrowSchema* dictionary;
    void (*release)(ArrowSchema*);  // null once the structure is released or moved from
    void* private_data;
};

inline constexpr std::int64_t arrow_nullable = 2;

struct ArrowArray {
    std::int64_t length;
    std::int64_t null_count;  // -1 if it is not known
    std::int64_t offset;      // the rows of the buffers that a slice leaves out in front
    std::int64_t n_buffers;
    std::int64_t n_children;
    const void** buffers;  // the first has a bit for each row that is not null, or is itself null
    ArrowArray** children;
    ArrowArray* dictionary;
    void (*release)(ArrowArray*);
    void* private_data;
};

struct ArrowArrayStream {
    int (*get_schema)(ArrowArrayStream*, ArrowSchema* out);
    int (*get_next)(ArrowArrayStream*, ArrowArray* out);
    const char* (*get_last_error)(ArrowArrayStream*);
    void (*release)(ArrowArrayStream*);
    void* private_data;
};

/// A row in the layout of string views. A short text stands in the 12 bytes after `size`.
struct StringView {
    static constexpr std::int32_t most_inline = 12;

    std::int32_t size;
    std::int32_t prefix;  // a longer one's first four bytes,
    std::int32_t buffer;  // its buffer,
    std::int32_t offset;  // and its place there
};

/// Releases one of the three structures, unless that has been done.
template <typename Structure>
struct Released : Structure {
    Released() : Structure{} {}
    Released(Released&& other) noexcept : Structure{other} { other.release = nullptr; }
    Released& operator=(Released&&) = delete;
    ~Released() {
        if (this->release != nullptr) this->release(this);
    }
};

/// How a column stores its texts.
enum class Layout { offsets32, offsets64, views };

}  // namespace tsheg::python
