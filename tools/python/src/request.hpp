// The arguments of a call on whole texts, such as `find(text, markup="json")`.
//
// These calls are plain methods of Python's C interface and not nanobind's, so that they have real
// signatures and Python's usual messages, and cost no more than the search of a short text.
#pragma once

#include <array>
#include <memory>

#include "bound_filter.hpp"
#include "findings.hpp"
#include "style.hpp"

namespace tsheg::python {

class Request {
public:
    /// The arguments as METH_FASTCALL | METH_KEYWORDS passes them: a text or texts, and with
    /// `masks` perhaps a character. `call` is the method's name, for the TypeError.
    Request(const char* call, bool masks, PyObject* self, PyObject* const* arguments,
            Py_ssize_t count, PyObject* keywords);
    Request(const Request&) = delete;
    Request& operator=(const Request&) = delete;

    BoundFilter& bound() const { return bound_; }
    const Filter& filter() const { return bound_.filter(); }
    nb::handle input() const { return input_; }
    Style style() const { return {style_[0], style_[1], style_[2]}; }

    /// Null if no markup was given.
    const Reading* reading() const { return marked_ ? &marked_->reading : nullptr; }

    /// Gives the warnings of the search as TextWarnings.
    void warn() {
        if (marked_ && !marked_->warnings.empty()) marked_->warnings.give({});
    }

private:
    struct Marked {
        Reading reading;
        Warnings warnings{10};
    };

    void read_keywords(const char* call, bool masks, PyObject* const* values, PyObject* keywords);

    BoundFilter& bound_;
    nb::handle input_;
    std::array<nb::handle, 3> style_{Py_None, Py_None, Py_None};
    std::unique_ptr<Marked> marked_;
};

/// What a method does with its arguments.
using Answer = nb::object (*)(Request& request);

/// A method that takes a Request. It must outlast the class that it is added to.
struct Method {
    const char* name;
    const char* input;  ///< the name of its first parameter
    bool masks;         ///< whether it takes `character`, `replacement` and `template`
    Answer answer;
    const char* doc;
};

void add_method(nb::handle type, const Method& method, PyCFunction function);

template <const Method& method>
void add_method(nb::handle type) {
    const auto function = +[](PyObject* self, PyObject* const* arguments, Py_ssize_t count,
                              PyObject* keywords) -> PyObject* {
        try {
            Request request{method.name, method.masks, self, arguments, count, keywords};
            nb::object result = method.answer(request);
            request.warn();
            return result.release().ptr();
        } catch (const std::exception&) {
            raise_in_python();
            return nullptr;
        }
    };
    add_method(type, method, reinterpret_cast<PyCFunction>(reinterpret_cast<void (*)()>(function)));
}

}  // namespace tsheg::python
