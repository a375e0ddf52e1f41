// Until lib/documents defines it, no ZIP archive is a document.
#include "documents/document.hpp"

namespace tsheg::detail {

[[gnu::weak]] std::unique_ptr<Document> Document::open(StoredFile /*file*/) { return nullptr; }

}  // namespace tsheg::detail
