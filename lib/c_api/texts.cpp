// What needs a text but no filter, for C.
#include "c_api/edge.hpp"
#include "c_api/findings.hpp"
#include "tsheg/words.hpp"
#include "tsheg/wylie.hpp"

using namespace tsheg::c_api;

tsheg_status tsheg_guess_encoding(const char* head, size_t size, const char** encoding) {
    return give(encoding, "encoding",
                [&] { return name(tsheg::guess_encoding(view(head, size, "head"))).data(); });
}

tsheg_status tsheg_words(const char* text, size_t size, tsheg_on_span on_word, void* context) {
    return guarded([&] {
        needed(on_word, "on_word");
        for (const tsheg::Span& word : tsheg::words(view(text, size, "text"))) {
            if (!go_on(on_word, word.begin, word.end, context)) return;
        }
    });
}

tsheg_status tsheg_from_wylie(const char* wylie, size_t size, tsheg_on_warning on_warning,
                              void* context, tsheg_text* tibetan) {
    return give(tibetan, "tibetan", [&] {
        const tsheg::WylieConversion converted = tsheg::from_wylie(view(wylie, size, "wylie"));
        for (const tsheg::WylieWarning& odd : converted.warnings) {
            tsheg::Finding finding{tsheg::FindingKind::wylie, {}, odd.message};
            finding.span = {odd.begin, odd.end};
            const FindingView held{finding};
            tsheg_finding warning = held.get();
            warning.concern = "text";  // there is no list here
            if (on_warning != nullptr) call_back(on_warning, &warning, context);
        }
        return copy_out(converted.tibetan);
    });
}
