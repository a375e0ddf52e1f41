#include "run.hpp"

#include <fstream>
#include <random>
#include <set>
#include <sstream>
#include <stdexcept>

namespace tsheg::test {
namespace {

// As in sh, a backslash outside quotes is there to write a quote.
std::vector<std::string> words_of(const std::string& line) {
    std::vector<std::string> words;
    bool in_word = false;
    bool in_quotes = false;
    for (std::size_t at = 0; at < line.size(); ++at) {
        const char c = line[at];
        if (!in_quotes && has("|&;<>$`\"", {&c, 1})) throw std::logic_error{"needs sh: " + line};
        if (!in_quotes && c == ' ') {
            in_word = false;
            continue;
        }
        if (!in_word) words.emplace_back();
        in_word = true;
        if (c == '\'') {
            in_quotes = !in_quotes;
        } else {
            words.back() += c == '\\' && !in_quotes ? line.at(++at) : c;
        }
    }
    return words;
}

}  // namespace

Sandbox::Sandbox() {
    std::random_device random;
    do {
        root_ = std::filesystem::temp_directory_path() / ("tsheg-test-" + std::to_string(random()));
    } while (!std::filesystem::create_directory(root_));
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

std::string Sandbox::read(const std::string& name) const { return contents_of(path(name)); }

std::string contents_of(const std::filesystem::path& path) {
    const std::ifstream file{path, std::ios::binary};
    if (!file) throw std::runtime_error{"cannot read " + path.string()};
    std::ostringstream bytes;
    bytes << file.rdbuf();
    return bytes.str();
}

std::string Sandbox::listing() const {
    std::set<std::string> names;
    for (const auto& entry : std::filesystem::directory_iterator{path("")}) {
        names.insert(entry.path().filename().string());
    }
    std::string listing;
    for (const std::string& name : names) listing += name + ' ';
    return listing;
}

Outcome Sandbox::run(const std::string& line, std::string_view input) const {
    write("../in", input);
    return outcome_of(start_to_files(line, system::open_to_read(root_ / "in")));
}

Outcome Sandbox::piped(const std::string& line, std::string_view input) const {
    const system::Channel pipe = system::make_pipe();
    const system::Process process = start_to_files(line, pipe.to_read);
    system::write(pipe.to_write, input);
    system::close(pipe.to_write);
    return outcome_of(process);
}

system::Process Sandbox::start(const std::string& line, int in, int out, int err) const {
    system::Launch launch{words_of(line), {}, root_ / "work", in, out, err};
    while (has(launch.words.at(0), "=")) {
        launch.variables.push_back(launch.words[0]);
        launch.words.erase(launch.words.begin());
    }
    if (launch.words[0] == "tsheg") launch.words[0] = TSHEG_COMMAND_DIR "/tsheg";
    return system::spawn(launch);
}

Outcome Sandbox::shell(const std::string& script, std::string_view input) const {
    return run(in_shell(script), input);
}

std::string Sandbox::in_shell(const std::string& script) {
    std::string line = "/bin/sh -c '";
    for (const char c : "PATH='" TSHEG_COMMAND_DIR "':$PATH; " + script) {
        line += c == '\'' ? "'\\''" : std::string{c};
    }
    return line + '\'';
}

// Closes `in`.
system::Process Sandbox::start_to_files(const std::string& line, int in) const {
    write("../out", "");
    write("../err", "");
    const int out = system::open_to_append(root_ / "out");
    const int err = system::open_to_append(root_ / "err");
    const system::Process process = start(line, in, out, err);
    for (const int descriptor : {in, out, err}) system::close(descriptor);
    return process;
}

Outcome Sandbox::outcome_of(system::Process process) const {
    const int status = system::wait_for(process);
    return {status, read("../out"), read("../err")};
}

}  // namespace tsheg::test
