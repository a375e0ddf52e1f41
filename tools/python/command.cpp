// The module tsheg._command, which runs the tsheg command in this process. It lies in the same file
// as tsheg._core, so that a wheel holds the library once. tsheg/__main__.py loads it from there.
#include <Python.h>

#include <array>
#include <vector>

#include "run.hpp"

namespace {

// run(*arguments: bytes) -> int. The first argument is the program's name.
PyObject* run_command(PyObject* /*module*/, PyObject* arguments) {
    const auto count = static_cast<int>(PyTuple_Size(arguments));
    std::vector<char*> argv(static_cast<std::size_t>(count) + 1, nullptr);
    for (int i = 0; i < count; ++i) {
        argv[i] = PyBytes_AsString(PyTuple_GetItem(arguments, i));
        if (argv[i] == nullptr) return nullptr;
    }
    return PyLong_FromLong(tsheg::cli::run(count, argv.data()));
}

}  // namespace

// NOLINTNEXTLINE(bugprone-reserved-identifier, readability-identifier-naming): Python's name for it
PyMODINIT_FUNC PyInit__command() {
    static std::array<PyMethodDef, 2> methods{{{"run", run_command, METH_VARARGS, nullptr}, {}}};
    static PyModuleDef module{PyModuleDef_HEAD_INIT,
                              "_command",
                              nullptr,
                              0,
                              methods.data(),
                              nullptr,
                              nullptr,
                              nullptr,
                              nullptr};
    return PyModuleDef_Init(&module);
}
