#include "documents/package.hpp"

#include "base/message.hpp"
#include "base/utf8_text.hpp"
#include "documents/values.hpp"
#include "packed/coders.hpp"

namespace tsheg::detail::documents {
namespace {

// Parts are named without regard to case, and some writers for Windows put \ for /.
std::string part_key(std::string_view name) {
    std::string key = ascii_lower(percent_decoded(name));
    std::ranges::replace(key, '\\', '/');
    return key.erase(0, key.find_first_not_of('/'));
}

std::string_view folder_of(std::string_view name) { return name.substr(0, name.rfind('/') + 1); }

// The part that has an Office part's links.
std::string links_of(std::string_view name) {
    const std::string_view folder = folder_of(name);
    return std::string{folder}.append("_rels/").append(name.substr(folder.size())) + ".rels";
}

// "word/a/../b.xml" as "word/b.xml".
std::string without_dots(std::string_view path) {
    std::string plain;
    while (!path.empty()) {
        const std::string_view step = path.substr(0, std::min(path.find('/'), path.size() - 1) + 1);
        path.remove_prefix(step.size());
        if (step == "../") {
            if (!plain.empty()) plain.pop_back();
            plain.resize(folder_of(plain).size());
        } else if (step != "./") {
            plain += step;
        }
    }
    return plain;
}

bool holds_no_words(std::string_view key) {
    static constexpr XmlNames<bool> kIsMedium{
        {"png jpg jpeg jpe jfif gif bmp dib tif tiff webp avif heic ico wdp emf wmf emz wmz svm "
         "pct pict ttf otf ttc odttf fntdata woff woff2 mp3 m4a aac wav wma ogg opus mid mp4 m4v "
         "mov avi wmv mpg webm ",
         true}};
    return kIsMedium[extension_of(key)] || key == "mimetype" || key == "layout-cache" ||
           key.find("/printersettings/") != key.npos;
}

}  // namespace

std::string extension_of(std::string_view name) {
    const std::size_t dot = name.find_last_of("./\\");
    return dot == name.npos || name[dot] != '.' ? "" : ascii_lower(name.substr(dot + 1));
}

Package::Package(std::unique_ptr<ZipReader> archive, std::string file_name)
    : archive_(std::move(archive)), file_name_(std::move(file_name)) {
    for (const ZipMember& member : archive_->members()) {
        by_name_.emplace(part_key(member.name), parts_.size());
        parts_.push_back({&member});
        is_encrypted_ |= member.is_encrypted;
    }
    is_ordered_.resize(parts_.size());
}

std::optional<Package> Package::open(std::unique_ptr<ZipReader> archive, const StoredFile& file) {
    Package package{std::move(archive), file.name};
    const bool may_be_document = package.find_part("[Content_Types].xml") != nullptr ||
                                 package.find_part("META-INF/manifest.xml") != nullptr ||
                                 package.find_part("META-INF/container.xml") != nullptr ||
                                 package.find_part("mimetype") != nullptr;
    if (!may_be_document) return std::nullopt;
    if (package.is_encrypted_) return package;
    package.check_size(file.size);
    if (!package.tell_kind()) return std::nullopt;
    for (Part& part : package.parts_) package.classify(part);
    if (package.kind_ == DocumentKind::epub) {
        package.survey_epub();
    } else if (package.kind_ >= DocumentKind::open_spreadsheet) {
        package.survey_opendocument();
    } else {
        package.survey_office();
    }
    for (const Part& part : package.parts_) package.read_next(&part);
    return package;
}

// The sizes are those that the directory declares. No more than that is ever unpacked.
void Package::check_size(std::uint64_t file_size) const {
    constexpr std::uint64_t kMaxBytes = std::uint64_t{16} << 30;
    constexpr std::uint64_t kAlwaysReadBytes = std::uint64_t{32} << 20;
    constexpr std::uint64_t kMaxRatio = 500;
    std::uint64_t size = 0;
    for (const Part& part : parts_) size += part.member->size;
    if (size > kMaxBytes)
        refuse_file(file_name_,
                    "it unpacks to over 16 GiB, which is the limit. Split the document.");
    if (size > kAlwaysReadBytes && size / kMaxRatio > file_size) {
        refuse_file(file_name_, "it unpacks to " + with_commas(size / file_size) +
                                    " times its size; the limit is 500. Is it a ZIP bomb? If not, "
                                    "pack it again with less compression.");
    }
}

const Part* Package::resolve(std::string_view address, std::string_view from) const {
    const std::string folder = address.starts_with('/') ? "" : part_key(folder_of(from));
    const auto found = by_name_.find(without_dots(folder + part_key(address)));
    return found == by_name_.end() ? nullptr : &parts_[found->second];
}

std::unique_ptr<Dialect> Package::dialect(const Part& part, TextSink& sink) const {
    std::unique_ptr<Dialect> made = make_dialect(part.family, sink);
    if (part.is_sheet) made->formats = &formats_;
    return made;
}

Part* Package::find_part(std::string_view address, std::string_view from) {
    const Part* const part = resolve(address, from);
    return part == nullptr ? nullptr : &parts_[part->member->index];
}

void Package::for_each_tag(const Part* part,
                           const std::function<void(const XmlTag&)>& on_tag) const {
    if (part == nullptr) return;
    read_tags(source(*part), [&](const XmlTag& tag) {
        on_tag(tag);
        return true;
    });
}

void Package::read_next(const Part* part) {
    if (part == nullptr || is_ordered_[part->member->index]) return;
    is_ordered_[part->member->index] = true;
    order_.push_back(part);
}

bool Package::tell_kind() {
    const Part* const mimetype = find_part("mimetype");
    const std::string type = mimetype == nullptr ? "" : start_of_part(source(*mimetype));
    if (type.starts_with("application/epub+zip") ||
        (type.empty() && find_part("META-INF/container.xml") != nullptr)) {
        kind_ = DocumentKind::epub;
        return true;
    }
    constexpr std::string_view kOpenDocument = "application/vnd.oasis.opendocument.";
    main_ = find_part("content.xml");
    if (type.starts_with(kOpenDocument) ||
        (type.empty() && main_ != nullptr && find_part("META-INF/manifest.xml") != nullptr)) {
        const bool has_sheets = type.find(".spreadsheet") != type.npos;
        kind_ = has_sheets ? DocumentKind::open_spreadsheet : DocumentKind::open_other;
        return true;
    }
    main_ = nullptr;
    for (const auto& [id, link] : relationships("")) {
        if (link.type == "officeDocument") main_ = link.target;
    }
    if (main_ == nullptr || !start_of_part(source(*main_)).starts_with('<')) return false;
    static constexpr XmlNames<std::optional<DocumentKind>> kRoots{
        {"document ", DocumentKind::word},
        {"workbook ", DocumentKind::excel},
        {"presentation ", DocumentKind::powerpoint}};
    std::optional<DocumentKind> kind;
    read_tags(source(*main_), [&](const XmlTag& root) {
        kind = kRoots[root.name];
        return false;
    });
    kind_ = kind.value_or(kind_);
    return kind.has_value();
}

void Package::classify(Part& part) {
    const std::string key = part_key(part.member->name);
    const std::string extension = extension_of(key);
    const bool is_book = kind_ == DocumentKind::epub;
    const bool is_open = !is_book && kind_ >= DocumentKind::open_spreadsheet;
    const bool is_data =
        key.starts_with("customxml/") && extension == "xml" && key.find("itemprops") == key.npos;
    part.family = is_book || extension == "svg" ? Family::web
                  : is_open                     ? Family::opendocument
                  : is_data                     ? Family::data
                                                : Family::office;
    part.is_listing = key == "[content_types].xml" || key == "_rels/.rels" ||
                      key == "meta-inf/manifest.xml" ||
                      (is_open && (key == "content.xml" || key == "styles.xml"));
    if (key.starts_with("docprops/") || key == "meta.xml" || extension == "opf")
        part.label = "properties";
    if (extension == "ncx") part.label = "table of contents";
    if (key.starts_with("_xmlsignatures/sig") || key == "meta-inf/documentsignatures.xml" ||
        key == "meta-inf/signatures.xml")
        signature_ = &part;

    // Word can import a page of HTML, which it reads by rules of its own.
    const bool is_imported = !is_book && extension.find("htm") != extension.npos;
    if (!is_book && (key.starts_with("thumbnails/") || key.starts_with("docprops/thumbnail."))) {
        part.treatment = Treatment::preview;
    } else if (is_open && key.starts_with("pictures/tablepreview")) {
        part.treatment = Treatment::preview;
        part.shows = main_;
    } else if (is_open && key.starts_with("objectreplacements/")) {
        // ObjectReplacements/Object 1 shows the folder "Object 1", or an object that is not read.
        part.shows = resolve(key.substr(key.rfind('/') + 1) + "/content.xml");
        part.treatment = part.shows != nullptr ? Treatment::preview : Treatment::wordless;
    } else if (part.member->size == 0 || holds_no_words(key)) {
        part.treatment = Treatment::wordless;
    } else if (extension == "css") {
        part.treatment = Treatment::style;
    } else if (extension == "js" || extension == "json" || (is_book && extension == "txt")) {
        part.treatment = Treatment::plain;
    } else if (!is_imported && start_of_part(source(part)).starts_with('<')) {
        part.treatment = Treatment::xml;
    }
}

std::map<std::string, Package::Relationship> Package::relationships(std::string_view of) {
    std::map<std::string, Relationship> links;
    constexpr std::size_t kLongestWord = 100;
    for_each_tag(find_part(links_of(of)), [&](const XmlTag& tag) {
        if (tag.attribute("TargetMode") == "External" || links.size() > kMaxZipMembers) return;
        const std::string_view type = tag.attribute("Type").value_or("");
        if (Part* const target = find_part(value_of(tag, "Target"), of)) {
            links[value_of(tag, "Id").substr(0, kLongestWord)] = {
                std::string{type.substr(type.rfind('/') + 1, kLongestWord)}, target};
        }
    });
    return links;
}

void Package::survey_office() {
    for (const auto& [id, link] : relationships("")) {
        if (link.type == "thumbnail") link.target->treatment = Treatment::preview;
    }
    const auto links = relationships(main_->member->name);
    for (const auto& [id, link] : links) {
        if (link.type == "sharedStrings") shared_strings_ = link.target;
        if (link.type == "styles" && kind_ == DocumentKind::excel) read_formats(*link.target);
        if (link.type == "header" || link.type == "footer") link.target->label = link.type;
        if (link.type == "aFChunk") link.target->treatment = Treatment::unread;
    }
    if (kind_ == DocumentKind::word) return read_next(main_);
    std::size_t slides = 0;
    std::vector<const Part*> pages;
    for_each_tag(main_, [&](const XmlTag& tag) {
        if (const auto from_1904 = tag.attribute("date1904"))
            formats_.counts_from_1904 = from_1904 == "1" || from_1904 == "true";
        if (tag.name != "sheet" && tag.name != "sldId") return;
        // A slide has two attributes called id. The link is the one with a prefix.
        XmlTag rest = tag;
        rest.attributes.remove_prefix(std::min(tag.attributes.find(":id"), tag.attributes.size()));
        const auto link = links.find(value_of(rest, "id"));
        if (link == links.end() || is_ordered_[link->second.target->member->index]) return;
        Part& part = *link->second.target;
        constexpr std::size_t kLongestLabel = 256;
        part.is_sheet = tag.name == "sheet";
        part.label = part.is_sheet ? value_of(tag, "name").substr(0, kLongestLabel)
                                   : "slide " + std::to_string(++slides);
        read_next(&part);
        pages.push_back(&part);
    });
    for (const Part* page : pages) label_linked(*page, 0);
}

void Package::read_formats(const Part& styles) {
    constexpr std::size_t kMaxStyles = 1 << 16;  // Excel's own limits are lower
    constexpr std::size_t kLongestCode = 255;
    bool is_of_cells = false;
    for_each_tag(&styles, [&](const XmlTag& tag) {
        const std::size_t id = count_in(tag.attribute("numFmtId").value_or(""), 0);
        if (tag.depth == 1) is_of_cells = tag.name == "cellXfs";
        if (tag.depth != 2 || formats_.codes.size() + formats_.ids.size() > 2 * kMaxStyles) return;
        if (tag.name == "numFmt")
            formats_.codes[id] = value_of(tag, "formatCode").substr(0, kLongestCode);
        if (!is_of_cells) return;
        formats_.ids.push_back(id);
        if (const std::string_view code = built_in_format(id); !code.empty())
            formats_.codes.try_emplace(id, code);
    });
}

// The notes, comments and charts of a slide or a sheet are found there.
void Package::label_linked(const Part& part, int depth) {
    static constexpr XmlNames<bool> kBelongs{
        {"notesSlide comments threadedComment drawing vmlDrawing chart diagramData diagramDrawing "
         "table pivotTable ",
         true}};
    if (Part* const listing = find_part(links_of(part.member->name))) listing->label = part.label;
    for (const auto& [id, link] : relationships(part.member->name)) {
        if (!kBelongs[link.type] || !link.target->label.empty()) continue;
        link.target->label = (link.type == "notesSlide" ? "notes of " : "") + part.label;
        if (depth == 0) label_linked(*link.target, 1);
    }
}

void Package::survey_opendocument() {
    read_next(main_);
    if (main_ != nullptr) main_->is_sheet = kind_ == DocumentKind::open_spreadsheet;
    if (Part* const styles = find_part("styles.xml")) styles->label = "headers, footers and styles";
    for_each_tag(find_part("META-INF/manifest.xml"),
                 [this](const XmlTag& tag) { is_encrypted_ |= tag.name == "encryption-data"; });
}

void Package::survey_epub() {
    // These two only scramble fonts, so that they cannot be copied out of the book.
    for_each_tag(find_part("META-INF/encryption.xml"), [this](const XmlTag& tag) {
        const std::string algorithm = value_of(tag, "Algorithm");
        is_encrypted_ |= tag.name == "EncryptionMethod" &&
                         algorithm != "http://www.idpf.org/2008/embedding" &&
                         algorithm != "http://ns.adobe.com/pdf/enc#RC";
        if (tag.name != "CipherReference") return;
        Part* const part = find_part(value_of(tag, "URI"));
        if (part != nullptr && part->treatment == Treatment::unread)
            part->treatment = Treatment::wordless;
    });
    for_each_tag(find_part("META-INF/container.xml"), [this](const XmlTag& tag) {
        if (tag.name == "rootfile" && main_ == nullptr)
            main_ = find_part(value_of(tag, "full-path"));
    });
    std::map<std::size_t, const Part*> items;  // by the hash of their id
    for_each_tag(main_, [&](const XmlTag& tag) {
        const auto hash = [&](const char* name) {
            return std::hash<std::string>{}(value_of(tag, name));
        };
        if (tag.name == "item" && items.size() < kMaxZipMembers)
            items[hash("id")] = find_part(value_of(tag, "href"), main_->member->name);
        const auto item = tag.name == "itemref" ? items.find(hash("idref")) : items.end();
        if (item != items.end()) read_next(item->second);
    });
}

}  // namespace tsheg::detail::documents
