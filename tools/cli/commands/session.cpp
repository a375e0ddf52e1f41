#include "commands/session.hpp"

#include <filesystem>

#include "flags/lists.hpp"
#include "io/output.hpp"
#include "system/process.hpp"

namespace tsheg::cli {
namespace {

// A folder may hold thousands of pictures.
constexpr std::size_t most_named_not_text = 10;

}  // namespace

Session::Session(const Arguments& arguments, const std::vector<std::string>& files)
    : options{arguments.settings.input},
      paths_{files.empty() ? std::vector<std::string>{"-"} : files} {
    static_cast<void>(reading_of(options));
    if (options.recursive && files.empty())
        throw Error{"-r needs a folder. Give . for the current one."};
    check_standard_input(arguments, paths_);
    options.standard_streams = true;
    options.on_finding = [this](const Finding& finding) { print(finding); };
    options.on_fault = [](const Error& fault) {
        standard_output().flush();
        report(fault.message(Interface::command));
    };
    options.on_progress = [this](std::size_t bytes, const Progress::Total& total) {
        standard_output().flush();  // the next read may wait
        progress_.add(bytes, total);
    };
}

bool Session::has_several_inputs() const {
    std::error_code absent;
    return paths_.size() > 1 || (options.recursive && paths_[0] != "-" &&
                                 std::filesystem::is_directory(system::path_of(paths_[0]), absent));
}

void Session::print(const Finding& finding) {
    if (finding.kind == FindingKind::not_plain_text && ++not_text_ > most_named_not_text) return;
    standard_output().flush();
    warn(describe(finding, Interface::command));
}

Summary Session::read(Search search) {
    Summary summary = search.read_all(paths_);
    if (not_text_ > most_named_not_text) {
        standard_output().flush();
        warn(counted(not_text_ - most_named_not_text, "more file is", "more files are") +
             (summary.passed_over > 0 ? " passed over likewise." : " not plain text.") +
             " --strict names them all; --include and --exclude choose the files to read.");
    }
    return summary;
}

void write_output(std::string_view bytes) { standard_output().write(bytes); }

}  // namespace tsheg::cli
