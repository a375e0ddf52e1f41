#include "documents/document.hpp"

#include "base/message.hpp"
#include "documents/operations.hpp"
#include "documents/values.hpp"
#include "packed/coders.hpp"
#include "tsheg/error.hpp"

namespace tsheg::detail {
namespace documents {
namespace {

bool is_named_like_document(std::string_view name) {
    static constexpr XmlNames<bool> kIsDocument{
        {"docx docm dotx dotm xlsx xlsm xltx xltm pptx pptm ppsx potx odt ods odp odg ott ots otp "
         "epub ",
         true}};
    return kIsDocument[extension_of(name)];
}

class PackagedDocument final : public Document {
public:
    PackagedDocument(StoredFile file, Package package)
        : file_(std::move(file)), package_(std::move(package)) {}

    std::string_view description() const override {
        constexpr std::array<std::string_view, 6> kKinds{
            "a Word document",      "an Excel workbook",    "a PowerPoint presentation",
            "an OpenDocument file", "an OpenDocument file", "an EPUB book"};
        return package_.is_encrypted() ? "an encrypted document"
                                       : kKinds[static_cast<std::size_t>(package_.kind())];
    }

    bool has_sheets() const override {
        return package_.kind() == DocumentKind::excel ||
               package_.kind() == DocumentKind::open_spreadsheet;
    }

    void find(const Filter& filter, std::size_t context, const OnDocumentMatch& on_match,
              const OnPartFinding& on_finding) override {
        if (package_.is_encrypted()) {
            warn_of_encryption(on_finding);
        } else {
            find_in_package(package_, filter, context, on_match, on_finding);
        }
    }

    bool mask(const Filter& filter, const Mask& mask, const OnOutput& on_output,
              const OnPartFinding& on_finding) override {
        if (package_.is_encrypted()) {
            warn_of_encryption(on_finding);
            refuse_file(file_.name, why_unread());
        }
        if (mask_package(package_, filter, mask, on_output, on_finding)) return true;
        std::string block(kCodedPieceBytes, '\0');
        for (std::uint64_t at = 0; at < file_.size;) {
            block.resize(std::min<std::uint64_t>(kCodedPieceBytes, file_.size - at));
            const std::size_t count = file_.read_at(at, block);
            if (count == 0)
                refuse_file(file_.name, "the file shrank while it was read. Try again.");
            on_output({block.data(), count});
            at += count;
        }
        return false;
    }

    void read_rows(const OnRow& on_row) override {
        if (package_.is_encrypted()) refuse_file(file_.name, why_unread());
        read_package_rows(package_, on_row);
    }

private:
    std::string why_unread() const {
        return package_.kind() == DocumentKind::epub
                   ? "this book is encrypted (DRM), so its text cannot be read. Ask its publisher "
                     "for a copy without DRM."
                   : "this document is encrypted, so its text cannot be read. Open it in its own "
                     "program, and save a copy without a password.";
    }

    void warn_of_encryption(const OnPartFinding& on_finding) const {
        on_finding(part_finding(package_, "", why_unread(), FindingKind::not_plain_text));
    }

    const StoredFile file_;
    const Package package_;
};

}  // namespace

void read_part(const Package& package, const Part& part, TextSink& sink,
               const OnPartWarning& on_warning) {
    const PartSource source = package.source(part, on_warning);
    if (part.treatment == Treatment::xml) {
        read_xml_part(source, *package.dialect(part, sink), sink);
    } else if (part.treatment == Treatment::plain || part.treatment == Treatment::style) {
        read_plain_part(source, part.treatment == Treatment::plain ? Use::locked : Use::unlisted,
                        sink);
    } else if (part.treatment == Treatment::unread && on_warning) {
        on_warning(
            "this part is an embedded file or a macro, and is neither searched nor masked. Check "
            "it, or delete it, in the document's own program.");
    }
}

std::string describe_place(const Part& part, const Place& place) {
    const std::string& whole = place.sheet ? *place.sheet : part.label;
    if (place.row > 0)
        return (whole.empty() ? "" : whole + "!") + cell_name({place.row, place.column});
    if (place.unit.empty() || place.number == 0) return whole;
    return (whole.empty() ? "" : whole + ", ").append(place.unit) + " " +
           std::to_string(place.number);
}

Finding part_finding(const Package& package, std::string_view part, std::string wording,
                     FindingKind kind) {
    Finding finding = make_finding(kind, std::move(wording));
    finding.file = package.file_name();
    finding.part = part;
    finding.place = printable(part);
    return finding;
}

}  // namespace documents

std::unique_ptr<Document> Document::open(StoredFile file) {
    using namespace documents;
    std::unique_ptr<ZipReader> archive;
    try {
        archive = ZipReader::open(file);
    } catch (const Error&) {
        if (is_named_like_document(file.name)) throw;
        return nullptr;
    }
    std::optional<Package> package = Package::open(std::move(archive), file);
    if (!package) return nullptr;
    return std::make_unique<PackagedDocument>(std::move(file), std::move(*package));
}

}  // namespace tsheg::detail
