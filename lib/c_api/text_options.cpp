#include "c_api/text_options.hpp"

#include "c_api/edge.hpp"
#include "c_api/findings.hpp"

namespace tsheg::c_api {

void Listener::tell(const tsheg_finding& warning) const {
    if (on_warning != nullptr) call_back(on_warning, &warning, context);
}

TextOptions TextOptions::over(const TextOptions& fallback) const {
    const auto either = [&](auto option) {
        return this->*option ? this->*option : fallback.*option;
    };
    return {either(&TextOptions::markup), either(&TextOptions::fields), either(&TextOptions::name),
            either(&TextOptions::context_bytes), either(&TextOptions::listener)};
}

Reading TextOptions::reading() const {
    Reading reading;
    if (markup) reading.markup = *markup;
    if (fields) reading.fields = *fields;
    if (name) reading.name = *name;
    if (context_bytes) reading.context = *context_bytes;
    if (listener) {
        reading.on_warning = [to = *listener](const std::string& message) {
            to.tell(bare_finding("markup", message));
        };
    }
    return reading;
}

TextCheck TextOptions::check(const WordList& words, Encoding encoding) const {
    return markup ? TextCheck{words, encoding, reading()} : TextCheck{words, encoding};
}

Watcher::Watcher(const WordList& words, Encoding encoding, const TextOptions& options)
    : listener_{options.listener.value_or(Listener{})} {
    if (listener_.on_warning != nullptr) check_ = options.check(words, encoding);
}

void Watcher::feed(std::string_view piece) {
    if (check_) tell(check_->next(piece));
}

void Watcher::finish() {
    if (check_) tell(check_->finish());
    check_.reset();
}

void Watcher::tell(const std::vector<Finding>& findings) const {
    for (const Finding& finding : findings) listener_.tell(FindingView{finding}.get());
}

}  // namespace tsheg::c_api
