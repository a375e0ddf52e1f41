#include <fcntl.h>
#include <unistd.h>

#include <cstdlib>
#include <string>

#include "system/temporary_file.hpp"

namespace tsheg::detail {

std::FILE* temporary_file() {
    const char* const folder = std::getenv("TMPDIR");
    std::string name = folder != nullptr && *folder != '\0' ? folder : "/tmp";
    name += "/.tsheg-XXXXXX";
    const int descriptor = mkostemp(name.data(), O_CLOEXEC);
    if (descriptor < 0) return nullptr;
    unlink(name.c_str());
    std::FILE* const file = fdopen(descriptor, "w+b");
    if (file == nullptr) ::close(descriptor);
    return file;
}

}  // namespace tsheg::detail
