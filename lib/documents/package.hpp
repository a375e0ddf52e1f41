// Which kind of document an archive is, which parts it has, and how each is read.
#pragma once

#include <map>
#include <optional>

#include "documents/part_reader.hpp"

namespace tsheg::detail::documents {

enum class DocumentKind : std::uint8_t {
    word,
    excel,
    powerpoint,
    open_spreadsheet,
    open_other,  // a text, a presentation or a drawing
    epub,
};

enum class Treatment : std::uint8_t {
    xml,
    plain,     ///< text that is searched, but cannot be masked: a script
    style,     ///< likewise, but its ASCII is keywords: a style sheet
    wordless,  ///< a picture, a font, a sound, or a setting such as the printer's
    preview,   ///< a picture of text that is in another part: a thumbnail, or a chart as it was
               ///< drawn
    unread,    ///< it may hold words: an embedded file, or macros
};

struct Part {
    const ZipMember* member;
    Treatment treatment = Treatment::unread;
    Family family = Family::office;
    /// What a person would call it or the thing that it belongs to: "slide 3", "header", a sheet's
    /// name. It may be empty.
    std::string label = {};
    bool is_sheet = false;
    /// Whether it may name a preview, as [Content_Types].xml does.
    bool is_listing = false;
    /// The part that a preview shows; null for a thumbnail, which may show any.
    const Part* shows = nullptr;
};

class Package {
public:
    /// Nothing if the archive is no document. Throws an Error if it is corrupt or past a limit.
    static std::optional<Package> open(std::unique_ptr<ZipReader> archive, const StoredFile& file);

    DocumentKind kind() const { return kind_; }
    bool is_encrypted() const { return is_encrypted_; }
    /// The part that holds a signature, if there is one.
    const Part* signature() const { return signature_; }
    const Part* shared_strings() const { return shared_strings_; }
    /// In the order of the archive.
    const std::vector<Part>& parts() const { return parts_; }
    /// All parts: first the main text, the sheets, slides or chapters as they are shown.
    const std::vector<const Part*>& reading_order() const { return order_; }

    /// The part that `address` names from within the part `from`, or null.
    const Part* resolve(std::string_view address, std::string_view from = {}) const;
    PartSource source(const Part& part, OnPartWarning on_warning = {}) const {
        return {*archive_, *part.member, file_name_, std::move(on_warning)};
    }
    /// What reads an XML part.
    std::unique_ptr<Dialect> dialect(const Part& part, TextSink& sink) const;
    ZipReader& archive() const { return *archive_; }
    const std::string& file_name() const { return file_name_; }

private:
    /// One of an Office part's links to another.
    struct Relationship {
        std::string type;  // the last word of its URI
        Part* target;
    };

    Package(std::unique_ptr<ZipReader> archive, std::string file_name);

    Part* find_part(std::string_view address, std::string_view from = {});
    void for_each_tag(const Part* part, const std::function<void(const XmlTag&)>& on_tag) const;
    bool tell_kind();
    void check_size(std::uint64_t file_size) const;
    void classify(Part& part);
    std::map<std::string, Relationship> relationships(std::string_view of);
    void survey_office();
    void read_formats(const Part& styles);
    void label_linked(const Part& part, int depth);
    void survey_opendocument();
    void survey_epub();
    void read_next(const Part* part);

    std::unique_ptr<ZipReader> archive_;
    std::string file_name_;
    std::vector<Part> parts_;
    std::map<std::string, std::size_t> by_name_;  // in lower case
    std::vector<const Part*> order_;
    std::vector<bool> is_ordered_;
    DocumentKind kind_ = DocumentKind::word;
    Part* main_ = nullptr;
    const Part* signature_ = nullptr;
    const Part* shared_strings_ = nullptr;
    NumberFormats formats_;
    bool is_encrypted_ = false;
};

/// The ending of a file's or a part's name in lower case, such as "docx".
std::string extension_of(std::string_view name);

}  // namespace tsheg::detail::documents
