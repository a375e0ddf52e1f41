// A peer in another language, which runs as a process of its own and takes its turn when asked.
//
// It is started as `COMMAND LIST TEXT CALL_BYTES`, where LIST has an entry on each line. For each
// line of its input it searches TEXT, so many bytes a call, and prints a line with the seconds of
// processor time that this took and the number of matches.
#pragma once

#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../measure.hpp"

namespace bench {

class Helper {
public:
    Helper(const std::string& command, const std::string& list, const std::string& text,
           std::size_t call_bytes)
        : command_(command) {
        const std::string line = "exec " + command + R"( "$0" "$1" )" + std::to_string(call_bytes);
        int ends[2];
        const bool is_connected = socketpair(AF_UNIX, SOCK_STREAM, 0, ends) == 0;
        process_ = is_connected ? fork() : -1;
        if (process_ < 0) throw std::runtime_error("cannot start " + command);
        if (process_ == 0) {
            dup2(ends[1], STDIN_FILENO);
            dup2(ends[1], STDOUT_FILENO);
            execl("/bin/sh", "sh", "-c", line.c_str(), list.c_str(), text.c_str(), nullptr);
            _exit(127);
        }
        close(ends[1]);
        socket_ = ends[0];
    }
    Helper(const Helper&) = delete;
    Helper& operator=(const Helper&) = delete;

    ~Helper() {
        shutdown(socket_, SHUT_WR);
        waitpid(process_, nullptr, 0);
        close(socket_);
    }

    double seconds() const {
        std::string answer;
        char byte = '\n';
        if (send(socket_, &byte, 1, MSG_NOSIGNAL) == 1) {
            while (read(socket_, &byte, 1) == 1 && byte != '\n') answer += byte;
        }
        if (answer.empty()) throw std::runtime_error(command_ + " gave no answer");
        return std::stod(answer);
    }

private:
    std::string command_;
    pid_t process_ = 0;
    int socket_ = -1;
};

}  // namespace bench
