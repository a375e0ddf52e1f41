// Options by name, so that new ones change no structure that callers have compiled in.
#include "c_api/findings.hpp"
#include "c_api/handles.hpp"

namespace tsheg::c_api {
namespace {

// What `tsheg_options::given` calls the callback for warnings.
constexpr std::string_view kOnWarning = "on_warning";

// Calls `visit(name, members...)` for each of the options that a filter keeps for its texts.
template <typename Visit>
void each_text_option(const Visit& visit) {
    visit("markup", &InputOptions::markup, &InputOptions::inner);
    visit("field", &InputOptions::fields);
    visit("separator", &InputOptions::separator);
    visit("hidden", &InputOptions::hidden);
    visit("strict", &InputOptions::strict);
    visit("text_name", &InputOptions::name);
    visit("context_bytes", &InputOptions::context_bytes);
    visit(kOnWarning, &InputOptions::on_finding);
}

void note_given(tsheg_options& options, std::string_view given) {
    options.given.emplace(given);
    each_text_option(
        [&](std::string_view name, auto...) { options.sets_reading |= name == given; });
}

Replacer replacer(tsheg_on_replace on_replace, void* context) {
    return [=](const Match& hit, std::string_view text) {
        const tsheg_seen seen = to_seen(hit, {"", text, ""});
        const char* replacement = nullptr;
        std::size_t size = 0;
        if (!go_on(on_replace, &seen, &replacement, &size, context)) {
            throw std::runtime_error{"the callback gave no replacement for the hit at byte " +
                                     std::to_string(hit.begin)};
        }
        return std::string{view(replacement, size, "replacement")};
    };
}

}  // namespace

InputOptions input_for(const tsheg_filter* filter, const tsheg_options* options) {
    const InputOptions& kept = needed(filter, "filter")->options.settings.input;
    const tsheg_options& call = or_defaults(options);
    InputOptions input = call.settings.input;
    each_text_option([&](std::string_view name, auto... members) {
        if (!call.given.contains(name)) ((input.*members = kept.*members), ...);
    });
    return input;
}

}  // namespace tsheg::c_api

using namespace tsheg::c_api;

tsheg_status tsheg_options_new(tsheg_options** options) {
    return give(options, "options", [] { return new tsheg_options{}; });
}

tsheg_status tsheg_options_set(tsheg_options* options, const char* name, const char* value) {
    return guarded([&] {
        needed(options, "options")->settings.set(needed(name, "name"), needed(value, "value"));
        note_given(*options, name);
    });
}

tsheg_status tsheg_options_on_replace(tsheg_options* options, tsheg_on_replace on_replace,
                                      void* context) {
    return guarded([&] {
        needed(options, "options")->settings.mask =
            tsheg::Mask::callback(replacer(needed(on_replace, "on_replace"), context));
    });
}

tsheg_status tsheg_options_on_warning(tsheg_options* options, tsheg_on_warning on_warning,
                                      void* context) {
    return guarded([&] {
        auto& on_finding = needed(options, "options")->settings.input.on_finding;
        on_finding = nullptr;
        if (on_warning != nullptr) {
            on_finding = [=](const tsheg::Finding& finding) {
                call_back(on_warning, &FindingView{finding}.get(), context);
            };
        }
        note_given(*options, kOnWarning);
    });
}

void tsheg_options_free(tsheg_options* options) { delete options; }
