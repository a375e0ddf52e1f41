// The process and its terminal on Linux, macOS and their kin.
#include <fcntl.h>
#include <unistd.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

#include <algorithm>
#include <csignal>
#include <cstdlib>

#include "system/process.hpp"
#include "tsheg/search.hpp"

namespace tsheg::cli::system {
namespace {

void remove_drafts_and_end(int signal) {
    tsheg::remove_drafts();  // NOLINT(bugprone-signal-handler): it is made for this
    static_cast<void>(std::signal(signal, SIG_DFL));
    static_cast<void>(std::raise(signal));
}

// glibc gives each thread a heap of its own, and each heap would grow to hold all the output that
// waits its turn. One is enough, if it does not hand a block back to the kernel each time.
void share_one_heap() {
#ifdef __GLIBC__
    mallopt(M_ARENA_MAX, 1);
    mallopt(M_MMAP_THRESHOLD, 4 << 20);
    mallopt(M_TRIM_THRESHOLD, 8 << 20);
#endif
}

}  // namespace

std::vector<std::string> start(int argc, char** argv) {
    // A file would otherwise take a closed descriptor's number, and messages would be written into
    // it. The stand-in is opened the wrong way round, so that using it still fails.
    for (const int descriptor : {standard_in, standard_out, standard_error}) {
        if (fcntl(descriptor, F_GETFD) >= 0) continue;
        open("/dev/null", descriptor == standard_in ? O_WRONLY : O_RDONLY);
    }
    for (const int signal : {SIGPIPE, SIGXFSZ}) static_cast<void>(std::signal(signal, SIG_IGN));
    for (const int signal : {SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGXCPU}) {
        // Under nohup a signal is ignored, and must stay so.
        struct sigaction now {};
        sigaction(signal, nullptr, &now);
        if (now.sa_handler == SIG_DFL)
            static_cast<void>(std::signal(signal, remove_drafts_and_end));
    }
    share_one_heap();
    return {argv + std::min(argc, 1), argv + argc};
}

std::vector<std::string> expand_wildcards(const std::string& name) { return {name}; }

bool takes_escapes(int descriptor) {
    const char* kind = std::getenv("TERM");  // NOLINT(concurrency-mt-unsafe): nothing sets it
    return is_terminal(descriptor) && (kind == nullptr || std::string_view{kind} != "dumb");
}

bool in_background() {
    const pid_t foreground = tcgetpgrp(standard_error);
    return foreground > 0 && foreground != getpgrp();
}

}  // namespace tsheg::cli::system
