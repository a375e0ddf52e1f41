// Running a search on Python's objects: texts are held, the GIL is let go, results are converted.
#pragma once

#include <nanobind/nanobind.h>

#include <string>
#include <utility>
#include <vector>

#include "text.hpp"

namespace tsheg::python {

namespace nb = nanobind;

/// Owns a new reference, and throws Python's error if there is none.
inline nb::object checked(PyObject* object) {
    if (object == nullptr) throw nb::python_error{};
    return nb::steal(object);
}

/// A str or a buffer from the caller, held so that it can be read without the GIL.
class Argument {
public:
    explicit Argument(nb::handle object) : owner_{nb::borrow(object)} {
        PyObject* raw = object.ptr();
        if (PyUnicode_Check(raw)) {
            view_str(raw);
        } else if (PyBytes_Check(raw)) {
            text_ = {PyBytes_AS_STRING(raw), nb::len(object), Element::bytes};
        } else if (PyObject_CheckBuffer(raw)) {
            view_buffer(raw);
        } else {
            const std::string type = Py_TYPE(raw)->tp_name;
            throw nb::type_error(("a text is a str or a bytes-like object, not " + type).c_str());
        }
    }

    const Text& text() const { return text_; }

    /// The masked text, of the caller's kind. Without `utf8`, it is the text itself.
    nb::object masked(const std::string* utf8) const {
        const bool is_str = PyUnicode_Check(owner_.ptr());
        if (utf8 == nullptr) {
            return checked(is_str ? PyUnicode_FromObject(owner_.ptr())
                                  : PyBytes_FromObject(owner_.ptr()));
        }
        const auto size = static_cast<Py_ssize_t>(utf8->size());
        return checked(is_str ? PyUnicode_DecodeUTF8(utf8->data(), size, "surrogatepass")
                              : PyBytes_FromStringAndSize(utf8->data(), size));
    }

private:
    void view_str(PyObject* str) {
        // This call also readies a str from before Python 3.12 that has no code points yet.
        const Py_ssize_t size = PyUnicode_GetLength(str);
        if (size < 0) throw nb::python_error{};
        const auto width = PyUnicode_KIND(str);
        const Element element = width == PyUnicode_2BYTE_KIND   ? Element::ucs2
                                : width == PyUnicode_4BYTE_KIND ? Element::ucs4
                                : PyUnicode_IS_ASCII(str)       ? Element::bytes
                                                                : Element::ucs1;
        text_ = {PyUnicode_DATA(str), static_cast<std::size_t>(size), element};
    }

    // A view of our own keeps a bytearray from being resized and a mapped file from being closed.
    void view_buffer(PyObject* object) {
        owner_ = checked(PyMemoryView_GetContiguous(object, PyBUF_READ, 'C'));
        const Py_buffer* buffer = PyMemoryView_GET_BUFFER(owner_.ptr());
        if (buffer->itemsize != 1) throw nb::type_error("a text's buffer must hold bytes");
        text_ = {buffer->buf, static_cast<std::size_t>(buffer->len), Element::bytes};
    }

    nb::object owner_;
    Text text_{};
};

/// Runs `work` on texts of `size` elements in all. For short work the GIL is kept: to get it back
/// from a busy thread takes Python's switch interval, which is 5 ms.
template <typename Work>
auto release_gil_if_long(std::size_t size, const Work& work) {
    constexpr std::size_t long_size = 16384;
    if (size < long_size) return work();
    const nb::gil_scoped_release released;
    return work();
}

/// A list of `make(i)` for each index below `size`.
template <typename Make>
nb::object make_list(std::size_t size, const Make& make) {
    nb::object list = checked(PyList_New(static_cast<Py_ssize_t>(size)));
    for (std::size_t i = 0; i < size; ++i) PyList_SET_ITEM(list.ptr(), i, make(i).release().ptr());
    return list;
}

/// Runs `call` on one text. It has `search(Text)`, which needs no GIL, and `convert(result,
/// Argument)`, which does.
template <typename Call>
nb::object on_one(const Call& call, nb::handle object) {
    const Argument argument{object};
    const Text& text = argument.text();
    return call.convert(release_gil_if_long(text.size, [&] { return call.search(text); }),
                        argument);
}

/// Runs `call` on each text of an iterable.
template <typename Call>
nb::object on_many(const Call& call, nb::handle objects) {
    if (PyUnicode_Check(objects.ptr()) || PyBytes_Check(objects.ptr())) {
        throw nb::type_error("a batch call takes several texts, not one; put it in a list");
    }
    std::vector<Argument> arguments;
    std::size_t size = 0;
    for (const nb::handle object : objects) size += arguments.emplace_back(object).text().size;

    const auto results = release_gil_if_long(size, [&] {
        std::vector<decltype(call.search(Text{}))> found;
        found.reserve(arguments.size());
        for (const Argument& argument : arguments) found.push_back(call.search(argument.text()));
        return found;
    });
    return make_list(results.size(),
                     [&](std::size_t i) { return call.convert(results[i], arguments[i]); });
}

}  // namespace tsheg::python
