// Python's keyword arguments as the library's Settings, which know each option and its values.
#pragma once

#include <string>
#include <string_view>

#include "objects.hpp"
#include "tsheg/settings.hpp"

namespace tsheg::python {

/// Sets an option, named as `Settings::set` names it, from Python's value. None changes nothing.
void set_from_python(Settings& settings, std::string_view option, nb::handle value);

/// The Settings of a dict of options and their values.
Settings to_settings(const nb::dict& options);

/// The keyword that Python has for an option: "fields" for "field".
std::string keyword_of(const std::string& option);

/// A setting's value as a keyword argument: to Python, the string "false" is true.
nb::object to_value(const Setting& setting);

}  // namespace tsheg::python
