// The C interface while a process exits, and in a thread that is cancelled.
#include <fcntl.h>
#include <pthread.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cstdlib>
#include <cstring>
#include <filesystem>

#include "c_api/helpers.hpp"
#include "support/needs.hpp"

namespace {

bool last_error_has(const char* part) { return std::strstr(tsheg_last_error(), part) != nullptr; }

// Ends the process, with status 0 if all is well.
void use_the_library_at_exit() {
    tsheg_list* list = nullptr;
    tsheg_filter* filter = nullptr;
    tsheg_text masked{};
    const bool well = last_error_has("a list that is not there") &&
                      tsheg_list_load("nor is this one", nullptr, &list) == TSHEG_ERROR_INPUT &&
                      last_error_has("nor is this one") &&
                      tsheg_list_parse("spam", 4, "list", nullptr, &list) == TSHEG_OK &&
                      tsheg_filter_new(list, nullptr, nullptr, &filter) == TSHEG_OK &&
                      tsheg_filter_mask(filter, "spam", 4, nullptr, &masked) == TSHEG_OK &&
                      std::strcmp(masked.data, "****") == 0;
    _exit(well ? 0 : 1);
}

void* load_list(void* path) {
    tsheg_list* list = nullptr;
    tsheg_list_load(static_cast<const char*>(path), nullptr, &list);
    tsheg_list_free(list);
    return nullptr;
}

// glibc unwinds a cancelled thread with GCC's unwinder. With libc++, which brings LLVM's, that
// crashes at the first destructor of any program.
bool has_gccs_runtime() {
#ifdef __GLIBCXX__
    return true;
#else
    return false;
#endif
}

}  // namespace

BOOST_AUTO_TEST_SUITE(c_process)

BOOST_AUTO_TEST_CASE(a_handler_of_atexit_has_the_last_error_and_all_else) {
    const pid_t child = fork();
    if (child == 0) {
        tsheg_list* list = nullptr;
        if (std::atexit(use_the_library_at_exit) == 0) {
            tsheg_list_load("a list that is not there", nullptr, &list);
        }
        std::exit(2);
    }
    int status = -1;
    BOOST_REQUIRE_EQUAL(waitpid(child, &status, 0), child);
    BOOST_CHECK_EQUAL(status, 0);
}

BOOST_AUTO_TEST_CASE(a_thread_that_waits_for_a_list_can_be_cancelled,
                     *tsheg::test::needs("libstdc++", has_gccs_runtime)) {
    std::string path =
        std::filesystem::temp_directory_path() / ("tsheg-" + std::to_string(getpid()));
    BOOST_REQUIRE_EQUAL(mkfifo(path.c_str(), 0600), 0);
    // First it waits for a writer, and then for the writer's bytes.
    for (const bool with_writer : {false, true}) {
        pthread_t thread{};
        BOOST_REQUIRE_EQUAL(pthread_create(&thread, nullptr, load_list, path.data()), 0);
        const int writer = with_writer ? open(path.c_str(), O_WRONLY) : -1;
        pthread_cancel(thread);
        void* result = nullptr;
        pthread_join(thread, &result);
        BOOST_CHECK(result == PTHREAD_CANCELED);
        if (with_writer) close(writer);
    }
    unlink(path.c_str());
}

BOOST_AUTO_TEST_SUITE_END()
