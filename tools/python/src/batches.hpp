// The calls of a Filter on several whole texts, such as `find_many`.
#pragma once

#include "request.hpp"
#include "tsheg/batch.hpp"

namespace tsheg::python {

inline BatchFilter batch_filter(const Request& request) {
    return BatchFilter{request.filter(),
                       request.reading() != nullptr ? *request.reading() : Reading{}};
}

void add_batch_methods(nb::handle type);

}  // namespace tsheg::python
