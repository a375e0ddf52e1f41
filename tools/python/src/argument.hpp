// A text that Python passed.
#pragma once

#include <optional>
#include <string>

#include "objects.hpp"
#include "text.hpp"

namespace tsheg::python {

/// A str or a buffer from the caller, held so that it can be read without the GIL. It is read as it
/// is stored, whatever the methods of a subclass say.
class Argument {
public:
    /// `row` is its index in a batch, for the TypeError.
    explicit Argument(nb::handle object, std::optional<std::size_t> row = std::nullopt)
        : owner_{nb::borrow(object)} {
        PyObject* raw = object.ptr();
        if (PyUnicode_Check(raw)) {
            view_str(raw);
        } else if (PyBytes_Check(raw)) {
            text_ = {PyBytes_AS_STRING(raw), static_cast<std::size_t>(PyBytes_GET_SIZE(raw)),
                     Element::bytes};
        } else if (PyObject_CheckBuffer(raw)) {
            view_buffer(raw);
        } else {
            const std::string place = row ? "texts[" + std::to_string(*row) + "]: " : "";
            refuse_type(place + "a text is a str or a bytes-like object", object);
        }
    }

    const Text& text() const { return text_; }

    /// A str if the text is one, and else bytes.
    nb::object of_same_kind(std::string_view utf8) const {
        if (PyUnicode_Check(owner_.ptr())) return to_str(utf8, "surrogatepass");
        return checked(
            PyBytes_FromStringAndSize(utf8.data(), static_cast<Py_ssize_t>(utf8.size())));
    }

    /// The bytes of a text that is no str.
    std::string_view bytes() const { return {static_cast<const char*>(text_.data), text_.size}; }

    /// The text itself, as a plain str or bytes.
    nb::object unchanged() const {
        if (PyUnicode_Check(owner_.ptr())) return checked(PyUnicode_FromObject(owner_.ptr()));
        if (PyBytes_CheckExact(owner_.ptr())) return owner_;
        return of_same_kind(bytes());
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
        owner_ = checked(run_python(PyMemoryView_GetContiguous, object, PyBUF_READ, 'C'));
        const Py_buffer* buffer = PyMemoryView_GET_BUFFER(owner_.ptr());
        if (buffer->itemsize != 1) throw nb::type_error("a text's buffer must hold bytes");
        text_ = {buffer->buf, static_cast<std::size_t>(buffer->len), Element::bytes};
    }

    nb::object owner_;
    Text text_{};
};

}  // namespace tsheg::python
