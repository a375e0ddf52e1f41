// Word lists, for C.
#include "c_api/edge.hpp"
#include "c_api/handles.hpp"

using namespace tsheg::c_api;
using tsheg::WordList;

namespace {

std::vector<std::string> copy_tags(const char* const* tags, size_t count) {
    std::vector<std::string> copies(count);
    for (size_t i = 0; i < count; ++i) copies[i] = needed(needed(tags, "tags")[i], "tags[]");
    return copies;
}

}  // namespace

tsheg_status tsheg_list_new(tsheg_list** list) {
    return give(list, "list", [] { return new tsheg_list{}; });
}

tsheg_status tsheg_list_load(const char* path, const tsheg_options* options, tsheg_list** list) {
    return give(list, "list", [&] {
        return new tsheg_list{
            WordList::load(needed(path, "path"), or_defaults(options).settings.list)};
    });
}

tsheg_status tsheg_list_parse(const char* bytes, size_t size, const char* name,
                              const tsheg_options* options, tsheg_list** list) {
    return give(list, "list", [&] {
        return new tsheg_list{WordList::parse(view(bytes, size, "bytes"), needed(name, "name"),
                                              or_defaults(options).settings.list)};
    });
}

tsheg_status tsheg_list_add(tsheg_list* list, const char* entry, size_t size,
                            const char* const* tags, size_t tag_count) {
    return guarded([&] {
        needed(list, "list")->words.add(view(entry, size, "entry"), copy_tags(tags, tag_count));
    });
}

tsheg_status tsheg_list_add_wylie(tsheg_list* list, const char* entry, size_t size,
                                  const char* const* tags, size_t tag_count) {
    return guarded([&] {
        needed(list, "list")
            ->words.add_wylie(view(entry, size, "entry"), copy_tags(tags, tag_count));
    });
}

tsheg_status tsheg_list_add_with(tsheg_list* list, const char* entry, size_t size,
                                 const char* const* tags, size_t tag_count,
                                 const tsheg_options* options) {
    return guarded([&] {
        needed(list, "list")
            ->words.add_with(view(entry, size, "entry"), copy_tags(tags, tag_count),
                             or_defaults(options).settings.list);
    });
}

tsheg_status tsheg_list_append(tsheg_list* list, const tsheg_list* other) {
    return guarded([&] { needed(list, "list")->words.append(needed(other, "other")->words); });
}

tsheg_status tsheg_list_with_tags(const tsheg_list* list, const char* const* tags, size_t tag_count,
                                  tsheg_list** chosen) {
    return give(chosen, "chosen", [&] {
        return new tsheg_list{needed(list, "list")->words.with_tags(copy_tags(tags, tag_count))};
    });
}

size_t tsheg_list_size(const tsheg_list* list) { return list != nullptr ? list->words.size() : 0; }

tsheg_status tsheg_list_warnings(const tsheg_list* list, tsheg_on_string on_warning,
                                 void* context) {
    return guarded([&] {
        std::vector<std::string> warnings;
        for (const tsheg::Finding& finding : needed(list, "list")->words.findings())
            warnings.push_back(describe(finding, tsheg::Interface::c));
        hand_over(warnings, needed(on_warning, "on_warning"), context);
    });
}

void tsheg_list_free(tsheg_list* list) { delete list; }
