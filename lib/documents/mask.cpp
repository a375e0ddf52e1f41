// Masks a whole document, in two passes. The first learns which parts change: the others are copied
// without being unpacked, and the lists of parts, which come first, must know which previews go.
#include <set>

#include "base/message.hpp"
#include "base/utf8_text.hpp"
#include "documents/operations.hpp"
#include "documents/part_finder.hpp"
#include "documents/part_masker.hpp"
#include "documents/text_watch.hpp"
#include "documents/values.hpp"

namespace tsheg::detail::documents {
namespace {

class PackageMasker {
public:
    PackageMasker(const Package& package, const Filter& filter, const Mask& mask,
                  const Document::OnPartFinding& on_finding)
        : package_(package), filter_(filter), mask_(mask), on_finding_(on_finding) {}

    bool run(const OnOutput& on_output) {
        const bool changes = survey();
        if (changes) write(on_output);
        watch_.finish();
        return changes;
    }

private:
    // The first pass. Returns whether anything will change.
    bool survey() {
        for (const Part& part : package_.parts()) {
            survey(part);
            check_name(part);
        }
        // The copy has no comments.
        if (changing_.empty() && !filter_.contains(package_.archive().comments())) return false;
        for (const Part& part : package_.parts()) {
            if (part.treatment == Treatment::preview &&
                (part.shows == nullptr || changing_.contains(part.shows)))
                dropped_.insert(&part);
        }
        if (const Part* const signature = package_.signature()) {
            on_finding_(part_finding(package_, signature->member->name,
                                     "the document is signed, and masking voids the signature. "
                                     "Sign the masked copy again.",
                                     FindingKind::signed_document));
        }
        return true;
    }

    void write(const OnOutput& on_output) {
        const auto writer = ZipWriter::open(package_.archive(), on_output);
        // A program tells the kind of file by the bytes at a fixed offset.
        const Part* const mimetype = package_.resolve("mimetype");
        if (mimetype != nullptr) {
            writer->replace(*mimetype->member, true, [&](const OnOutput& out) {
                package_.archive().read(*mimetype->member, [&](std::string_view bytes) {
                    out(bytes);
                    return true;
                });
            });
        }
        for (const Part& part : package_.parts()) {
            if (&part == mimetype || dropped_.contains(&part)) continue;
            if (changing_.contains(&part) || lists_dropped(part)) {
                writer->replace(*part.member, false,
                                [&](const OnOutput& out) { rewrite(part, out); });
            } else {
                writer->copy(*part.member);
            }
        }
        writer->finish();
    }

    // A part that changes is read only up to its first hit. Its warnings come when it is written.
    void survey(const Part& part) {
        std::vector<std::string> warnings;
        bool has_locked = false;
        PartFinder finder{filter_, 0, nullptr,
                          [&](const Found& found, const Place& place, bool /*is_shared*/) {
                              if (!is_locked(found.use)) {
                                  changing_.insert(&part);
                              } else if (!std::exchange(has_locked, true)) {
                                  warnings.push_back(stays(part, found.seen().text, place));
                              }
                              return is_locked(found.use);
                          }};
        finder.show_text_to(watch_.reader_of(part));
        read_part(package_, part, finder,
                  [&](std::string wording) { warnings.push_back(std::move(wording)); });
        if (changing_.contains(&part)) return;
        for (std::string& wording : warnings) warn(part, std::move(wording));
    }

    void rewrite(const Part& part, const OnOutput& on_output) {
        std::set<std::string> warned;
        const auto warn_once = [&](std::string wording) {
            if (changing_.contains(&part) && warned.insert(wording).second)
                warn(part, std::move(wording));
        };
        bool has_locked = false;
        const auto on_locked = [&](std::string_view text, const Place& place) {
            if (!std::exchange(has_locked, true)) warn_once(stays(part, text, place));
        };
        PartMasker masker{filter_, mask_, on_output, on_locked, warn_once};
        masker.show_text_to(watch_.reader_of(part));
        const std::unique_ptr<Dialect> dialect = package_.dialect(part, masker);
        if (part.is_listing) dialect->is_dropped = [this](auto name) { return is_dropped(name); };
        read_xml_part(package_.source(part, warn_once), *dialect, masker);
    }

    bool is_dropped(std::string_view address) const {
        return dropped_.contains(package_.resolve(address));
    }

    bool lists_dropped(const Part& part) const {
        if (dropped_.empty() || !part.is_listing || part.treatment != Treatment::xml) return false;
        bool lists = false;
        read_tags(package_.source(part), [&](const XmlTag& tag) {
            for (const char* attribute : {"PartName", "Target", "full-path", "href"})
                lists |= is_dropped(value_of(tag, attribute));
            return !lists;
        });
        return lists;
    }

    static std::string stays(const Part& part, std::string_view text, const Place& place) {
        const std::string where = printable(describe_place(part, place));
        return quote(text) + " is not masked" + (where.empty() ? "" : " in " + where) +
               ", since changing a formula, or a name such as a sheet's or a bookmark's, could "
               "break the document. Change it in the document's own program.";
    }

    // The ASCII in a name, as in word/document.xml, is the format's own.
    void check_name(const Part& part) {
        const std::string name = percent_decoded(part.member->name);
        for (const Match& match : filter_.find(name)) {
            if (is_ascii(name.substr(match.begin, match.end - match.begin))) continue;
            warn(part,
                 "the name of this part holds a listed word, and is not changed. Rename it "
                 "in the document's own program.");
            return;
        }
    }

    void warn(const Part& part, std::string wording) const {
        on_finding_(part_finding(package_, part.member->name, std::move(wording)));
    }

    const Package& package_;
    const Filter& filter_;
    const Mask& mask_;
    const Document::OnPartFinding& on_finding_;
    TextWatch watch_{package_, filter_, on_finding_};
    std::set<const Part*> changing_;
    std::set<const Part*> dropped_;
};

}  // namespace

bool mask_package(const Package& package, const Filter& filter, const Mask& mask,
                  const OnOutput& on_output, const Document::OnPartFinding& on_finding) {
    PackageMasker masker{package, filter, mask, on_finding};
    return masker.run(on_output);
}

}  // namespace tsheg::detail::documents
