// Letting go of the GIL, and calling Python code that may.
//
// When the interpreter exits, Python before 3.14 ends each daemon thread that asks for the GIL by
// pthread_exit. glibc then unwinds the thread's stack, which would release our objects without the
// GIL, and abort the process at the first `noexcept` or `catch (...)`. So such a thread is put to
// sleep where it is until the process ends, as Python 3.14 itself does.
#pragma once

#include <nanobind/nanobind.h>

#include <chrono>
#include <cstddef>
#include <thread>

namespace tsheg::python {

/// Calls a function of Python's C interface that may have to wait for the GIL, as any that runs
/// Python code may. It is not inlined, since a compiler may drop cleanups inside a destructor.
template <typename Function, typename... Arguments>
[[gnu::noinline]] auto run_python(Function function, Arguments... arguments) {
    struct SleepIfUnwound {
        bool returned = false;
        ~SleepIfUnwound() {
            while (!returned) std::this_thread::sleep_for(std::chrono::hours{1});
        }
    } guard;
    const auto result = function(arguments...);
    guard.returned = true;
    return result;
}

/// Runs `work`, which must touch no Python object, while other threads run.
template <typename Work>
auto without_gil(const Work& work) {
    struct Released {
        PyThreadState* state = PyEval_SaveThread();
        ~Released() {
            run_python([this] { return PyEval_RestoreThread(state), 0; });
        }
    } released;
    return work();
}

/// Runs `work` with the GIL, on a thread that may or may not have it.
template <typename Work>
auto with_gil(const Work& work) {
    struct Held {
        PyGILState_STATE state = run_python(PyGILState_Ensure);
        ~Held() { PyGILState_Release(state); }
    } held;
    return work();
}

/// Runs `work` on texts of `size` elements in all. For short work the GIL is kept: to get it back
/// from a busy thread takes Python's switch interval, which is 5 ms.
template <typename Work>
auto without_gil_if_long(std::size_t size, const Work& work) {
    constexpr std::size_t long_size = 16384;
    return size < long_size ? work() : without_gil(work);
}

}  // namespace tsheg::python
