#include "run.hpp"

#include <fcntl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <cstdlib>
#include <fstream>
#include <sstream>
#include <stdexcept>

namespace tsheg::test {

Sandbox::Sandbox() {
    std::string name = std::filesystem::temp_directory_path() / "tsheg-test-XXXXXX";
    if (mkdtemp(name.data()) == nullptr) throw std::runtime_error{"cannot make " + name};
    root_ = name;
    std::filesystem::create_directory(root_ / "work");
}

Sandbox::~Sandbox() {
    std::error_code ignored;
    std::filesystem::remove_all(root_, ignored);
}

void Sandbox::write(const std::string& name, std::string_view bytes) const {
    std::filesystem::create_directories(path(name).parent_path());
    std::ofstream{path(name), std::ios::binary} << bytes;
}

std::string Sandbox::read(const std::string& name) const {
    const std::ifstream file{path(name), std::ios::binary};
    if (!file) throw std::runtime_error{"cannot read " + name};
    std::ostringstream bytes;
    bytes << file.rdbuf();
    return bytes.str();
}

Outcome Sandbox::run(const std::string& line, std::string_view input) const {
    write("../in", input);
    const auto open_file = [&](const char* name, int flags) {
        return open((root_ / name).c_str(), flags | O_CLOEXEC, S_IRUSR | S_IWUSR);
    };
    const int in = open_file("in", O_RDONLY);
    const int out = open_file("out", O_WRONLY | O_CREAT | O_TRUNC);
    const int err = open_file("err", O_WRONLY | O_CREAT | O_TRUNC);
    const int status = wait_for(start(line, in, out, err));
    for (const int descriptor : {in, out, err}) close(descriptor);
    return {status, read("../out"), read("../err")};
}

pid_t Sandbox::start(const std::string& line, int in, int out, int err) const {
    const std::string script = "PATH='" TSHEG_COMMAND_DIR "':$PATH; " + line;
    const std::string folder = path("");
    const pid_t process = fork();
    if (process < 0) throw std::runtime_error{"cannot start " + line};
    if (process == 0) {
        // A test runner in the background ignores these, and children inherit that.
        for (const int signal : {SIGINT, SIGPIPE}) static_cast<void>(std::signal(signal, SIG_DFL));
        if (chdir(folder.c_str()) == 0 && dup2(in, STDIN_FILENO) >= 0 &&
            dup2(out, STDOUT_FILENO) >= 0 && dup2(err, STDERR_FILENO) >= 0) {
            execl("/bin/sh", "sh", "-c", script.c_str(), nullptr);
        }
        _exit(127);
    }
    return process;
}

int wait_for(pid_t process) {
    int status = 0;
    if (waitpid(process, &status, 0) < 0) throw std::runtime_error{"lost a process"};
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

}  // namespace tsheg::test
