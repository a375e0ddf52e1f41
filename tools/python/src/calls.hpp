// Running a search on Python's objects: texts are held, the GIL is let go, results are converted.
#pragma once

#include <string>
#include <vector>

#include "objects.hpp"
#include "reader.hpp"
#include "text.hpp"

namespace tsheg::python {

/// A str or a buffer from the caller, held so that it can be read without the GIL. It is read as it
/// is stored, whatever the methods of a subclass say.
class Argument {
public:
    explicit Argument(nb::handle object) : owner_{nb::borrow(object)} {
        PyObject* raw = object.ptr();
        if (PyUnicode_Check(raw)) {
            view_str(raw);
        } else if (PyBytes_Check(raw)) {
            text_ = {PyBytes_AS_STRING(raw), static_cast<std::size_t>(PyBytes_GET_SIZE(raw)),
                     Element::bytes};
        } else if (PyObject_CheckBuffer(raw)) {
            view_buffer(raw);
        } else {
            refuse_type("a text is a str or a bytes-like object", object);
        }
    }

    const Text& text() const { return text_; }

    /// A str if the text is one, and else bytes.
    nb::object of_same_kind(std::string_view utf8) const {
        if (PyUnicode_Check(owner_.ptr())) return to_str(utf8, "surrogatepass");
        return checked(
            PyBytes_FromStringAndSize(utf8.data(), static_cast<Py_ssize_t>(utf8.size())));
    }

    /// The text itself, as a plain str or bytes.
    nb::object unchanged() const {
        if (PyUnicode_Check(owner_.ptr())) return checked(PyUnicode_FromObject(owner_.ptr()));
        if (PyBytes_CheckExact(owner_.ptr())) return owner_;
        return of_same_kind({static_cast<const char*>(text_.data), text_.size});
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

// A *call* has `search(Text, const Reading*)`, and `convert(result, Argument)`, which needs the
// GIL. The search needs it only if the call has a `calls_python()` that says so.

template <typename Call, typename Work>
auto run_search(const Call& call, std::size_t size, const Work& work) {
    if constexpr (requires { call.calls_python(); }) {
        if (call.calls_python()) size = 0;
    }
    return without_gil_if_long(size, work);
}

template <typename Call>
nb::object on_one(const Call& call, nb::handle object, const Reader& reader) {
    const Argument argument{object};
    const Text& text = argument.text();
    return call.convert(
        run_search(call, text.size, [&] { return call.search(text, reader.reading()); }), argument);
}

template <typename Call>
nb::object on_many(const Call& call, nb::handle objects, Reader& reader) {
    if (PyUnicode_Check(objects.ptr()) || PyBytes_Check(objects.ptr())) {
        throw nb::type_error("a batch call takes several texts, not one; put it in a list");
    }
    const nb::tuple items = items_of(objects);
    std::vector<Argument> arguments;
    arguments.reserve(items.size());
    std::size_t size = 0;
    for (const nb::handle object : items) size += arguments.emplace_back(object).text().size;

    const auto results = run_search(call, size, [&] {
        std::vector<decltype(call.search(Text{}, nullptr))> found;
        found.reserve(arguments.size());
        for (const Argument& argument : arguments) {
            reader.start_text(found.size());
            found.push_back(call.search(argument.text(), reader.reading()));
        }
        return found;
    });
    return make_list(results.size(),
                     [&](std::size_t i) { return call.convert(results[i], arguments[i]); });
}

enum class Texts { one, many };

/// Runs `call` on one text, or on each text of an iterable, and then gives the warnings.
template <Texts texts, typename Call>
nb::object run(const Call& call, nb::handle input, Reader& reader) {
    nb::object result;
    if constexpr (texts == Texts::one) {
        result = on_one(call, input, reader);
    } else {
        result = on_many(call, input, reader);
    }
    reader.warn();
    return result;
}

}  // namespace tsheg::python
