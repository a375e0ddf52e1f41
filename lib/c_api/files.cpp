// Files and folders, for C.
#include "c_api/handles.hpp"

using namespace tsheg::c_api;
using tsheg::Search;

namespace {

tsheg::Output output_for(const char* source, const char* target) {
    if (*needed(target, "target") == '\0') throw BadArgument{"the argument 'target' is empty"};
    return std::string_view{needed(source, "source")} == target ? tsheg::Output::in_place()
                                                                : tsheg::Output::file(target);
}

tsheg_status copy_records_of_file(decltype(Search::keep)* make, const tsheg_filter* filter,
                                  const char* source, const char* target,
                                  const tsheg_options* options, size_t* copied) {
    size_t unwanted = 0;
    return give(copied != nullptr ? copied : &unwanted, "copied", [&] {
        Search search =
            make(unwrap(filter), output_for(source, target), input_for(filter, options));
        return search.read(source).records;
    });
}

void hand_over_tallies(const tsheg::Summary& summary, tsheg_on_tally on_tally, void* context) {
    for (const tsheg::Tally& entry : summary.by_entry) {
        if (!go_on(on_tally, entry.name.c_str(), entry.entry, entry.count, context)) return;
    }
    for (const tsheg::Tally& tag : summary.by_tag) {
        if (!go_on(on_tally, tag.name.c_str(), TSHEG_NONE, tag.count, context)) return;
    }
}

}  // namespace

tsheg_status tsheg_filter_find_file(const tsheg_filter* filter, const char* path,
                                    const tsheg_options* options, tsheg_on_seen on_seen,
                                    void* context) {
    return guarded([&] {
        needed(on_seen, "on_seen");
        const auto take = [&](const tsheg::Found& found) {
            return hand_over(found, on_seen, context);
        };
        Search::find(unwrap(filter), take, input_for(filter, options)).read(needed(path, "path"));
    });
}

tsheg_status tsheg_filter_count_file(const tsheg_filter* filter, const char* path,
                                     const tsheg_options* options, tsheg_on_tally on_tally,
                                     void* context, size_t* count) {
    return give(count, "count", [&] {
        tsheg::InputOptions input = input_for(filter, options);
        input.tally = on_tally != nullptr;
        const tsheg::Summary summary =
            Search::count(unwrap(filter), input).read(needed(path, "path"));
        if (input.tally) hand_over_tallies(summary, on_tally, context);
        return summary.matches;
    });
}

tsheg_status tsheg_filter_mask_file(const tsheg_filter* filter, const char* source,
                                    const char* target, const tsheg_options* options) {
    return guarded([&] {
        Search search = Search::mask(unwrap(filter), or_defaults(options).settings.mask,
                                     output_for(source, target), input_for(filter, options));
        search.read(source);
    });
}

tsheg_status tsheg_filter_keep_file(const tsheg_filter* filter, const char* source,
                                    const char* target, const tsheg_options* options,
                                    size_t* copied) {
    return copy_records_of_file(Search::keep, filter, source, target, options, copied);
}

tsheg_status tsheg_filter_drop_file(const tsheg_filter* filter, const char* source,
                                    const char* target, const tsheg_options* options,
                                    size_t* copied) {
    return copy_records_of_file(Search::drop, filter, source, target, options, copied);
}
