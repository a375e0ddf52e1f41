#include "documents/dialect.hpp"

#include "documents/values.hpp"

namespace tsheg::detail::documents {
namespace {

// The names of a list. An empty list gives one empty name.
std::vector<std::string_view> listed_names(std::string_view list) {
    std::vector<std::string_view> names;
    do {
        names.push_back(list.substr(0, list.find(' ')));
        list.remove_prefix(std::min(names.back().size() + 1, list.size()));
    } while (!list.empty());
    return names;
}

}  // namespace

Vocabulary::Vocabulary(Role unlisted, std::initializer_list<Elements> elements,
                       std::initializer_list<Attributes> attributes)
    : unlisted_{unlisted, {}} {
    for (const Elements& row : elements) {
        for (const std::string_view name : listed_names(row.names)) {
            assert(!entries_.contains(name));
            entries_[name].role = row.role;
        }
    }
    for (const Attributes& row : attributes) {
        for (const std::string_view element : listed_names(row.elements)) {
            Entry& entry = element.empty()
                               ? unlisted_
                               : entries_.try_emplace(element, Entry{unlisted, {}}).first->second;
            for (const std::string_view name : listed_names(row.names))
                entry.values.emplace_back(name, row.use);
        }
    }
}

const Vocabulary::Entry& Vocabulary::operator[](std::string_view element) const {
    const auto found = entries_.find(element);
    return found == entries_.end() ? unlisted_ : found->second;
}

Use Vocabulary::value(const Entry& element, std::string_view attribute) const {
    for (const Entry* entry : {&element, &unlisted_}) {
        for (const auto& [name, use] : entry->values) {
            if (name == attribute || name.empty()) return use;
        }
    }
    return Use::unlisted;
}

void Dialect::hold(const XmlTag& tag, Amend amend) {
    if (held_depth_ != SIZE_MAX) return;
    held_depth_ = tag.depth;
    amend_ = amend;
    sink_.hold(tag.begin);
}

void Dialect::drop_if_listed(const XmlTag& tag, std::string_view attribute) {
    if (!is_dropped || held_depth_ != SIZE_MAX || !is_dropped(value_of(tag, attribute))) return;
    hold(tag, nullptr);
    drops_held_ = true;
}

void Dialect::finish_holding(const XmlTag& tag) {
    if (tag.depth != held_depth_) return;
    held_depth_ = SIZE_MAX;
    if (std::exchange(drops_held_, false)) {
        sink_.remove_held(tag.end);
    } else {
        sink_.release(tag.end, amend_);
    }
}

std::unique_ptr<Dialect> make_dialect(Family family, TextSink& sink) {
    switch (family) {
        case Family::office:
            return office_dialect(sink);
        case Family::opendocument:
            return opendocument_dialect(sink);
        case Family::web:
            return web_dialect(sink);
        case Family::data:
            break;
    }
    static const Vocabulary kData{{Use::text}, {}, {{"", "", Use::locked}}};
    return std::make_unique<Dialect>(kData, sink);
}

}  // namespace tsheg::detail::documents
