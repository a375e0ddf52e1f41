// The parts of the module tsheg._core, one for each source file.
#pragma once

#include <nanobind/nanobind.h>

#include <vector>

#include "text.hpp"
#include "tsheg/diagnosis.hpp"

namespace tsheg::python {

void bind_lists(nanobind::module_& module);
void bind_filter(nanobind::module_& module);
void bind_streams(nanobind::module_& module);
void bind_diagnosis(nanobind::module_& module);

/// A list of tuples, from which _diagnosis.py makes its Findings. Spans become indices of `text`.
nanobind::object to_rows(const std::vector<Finding>& findings, const Text& text = {});

}  // namespace tsheg::python
