// The parts of the module tsheg._core, one for each source file.
#pragma once

#include <nanobind/nanobind.h>

namespace tsheg::python {

void bind_lists(nanobind::module_& module);
void bind_filter(nanobind::module_& module);
void bind_inputs(nanobind::module_& module);
void bind_columns(nanobind::module_& module);
void bind_diagnosis(nanobind::module_& module);

}  // namespace tsheg::python
