// Python's objects from the library's values, and back.
#pragma once

#include <nanobind/nanobind.h>

#include <string>
#include <string_view>
#include <vector>

#include "gil.hpp"

namespace tsheg::python {

namespace nb = nanobind;

/// What the package's Python files define. They are never released, since the module is never
/// unloaded.
namespace types {
inline nb::handle match;
inline nb::handle seen_match;
inline nb::handle error;
inline nb::handle out_of_memory;
inline nb::handle refuse_table;
inline nb::handle findings;  // the module tsheg._findings
}  // namespace types

/// Owns a new reference, and throws Python's error if there is none.
inline nb::object checked(PyObject* object) {
    if (object == nullptr) throw nb::python_error{};
    return nb::steal(object);
}

/// The name of an attribute, to keep in a static. Giving it as a C string makes a str each time.
inline nb::handle interned(const char* name) {
    return checked(PyUnicode_InternFromString(name)).release();
}

/// Throws a TypeError: "`expected`, not int".
[[noreturn]] inline void refuse_type(const std::string& expected, nb::handle object) {
    throw nb::type_error((expected + ", not " + Py_TYPE(object.ptr())->tp_name).c_str());
}

/// Sets Python's error from the exception that is being handled.
void raise_in_python() noexcept;

/// Calls Python code.
template <typename... Arguments>
nb::object call(nb::handle function, const Arguments&... arguments) {
    const nb::tuple all = nb::make_tuple(arguments...);
    return checked(run_python(PyObject_CallObject, function.ptr(), all.ptr()));
}

/// The items of an iterable, which may be a generator.
inline nb::tuple items_of(nb::handle iterable) {
    return nb::borrow<nb::tuple>(checked(run_python(PySequence_Tuple, iterable.ptr())));
}

/// A list of `make(i)` for each index below `size`.
template <typename Make>
nb::object make_list(std::size_t size, const Make& make) {
    nb::object list = checked(PyList_New(static_cast<Py_ssize_t>(size)));
    for (std::size_t i = 0; i < size; ++i) PyList_SET_ITEM(list.ptr(), i, make(i).release().ptr());
    return list;
}

/// Ill-formed bytes are escaped by default: a message may hold a file's name, which has any bytes.
inline nb::object to_str(std::string_view utf8, const char* errors = "backslashreplace") {
    return checked(PyUnicode_DecodeUTF8(utf8.data(), static_cast<Py_ssize_t>(utf8.size()), errors));
}

/// A file's name as `os.fsdecode` gives it, or None if it is empty.
inline nb::object to_path(std::string_view name) {
    if (name.empty()) return nb::none();
    return checked(
        PyUnicode_DecodeFSDefaultAndSize(name.data(), static_cast<Py_ssize_t>(name.size())));
}

inline nb::object to_tuple(const std::vector<std::string>& strings) {
    return nb::tuple(make_list(strings.size(), [&](std::size_t i) { return to_str(strings[i]); }));
}

/// A lone surrogate is passed on, for the library to refuse in its own words. `what` is for the
/// TypeError.
inline std::string from_str(nb::handle str, std::string_view what) {
    if (!PyUnicode_Check(str.ptr())) refuse_type(std::string{what} + " is a str", str);
    const auto bytes = nb::borrow<nb::bytes>(
        checked(PyUnicode_AsEncodedString(str.ptr(), "utf-8", "surrogatepass")));
    return {bytes.c_str(), bytes.size()};
}

}  // namespace tsheg::python
