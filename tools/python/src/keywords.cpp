#include "keywords.hpp"

#include <algorithm>

namespace tsheg::python {
namespace {

bool is_switch(std::string_view option) {
    const std::vector<std::string_view> values = Settings::values(option);
    return !values.empty() && values[0] == "false";
}

bool is_among(std::string_view option, std::initializer_list<std::string_view> options) {
    return std::ranges::count(options, option) > 0;
}

bool takes_several(std::string_view option) {
    return is_among(option, {"field", "include", "exclude"});
}

bool takes_whole_number(std::string_view option) {
    return is_among(option, {"max_memory", "context", "context_bytes", "max_count", "threads"});
}

std::string to_text(std::string_view option, nb::handle value) {
    PyObject* const raw = value.ptr();
    if (option == "text_name") return nb::cast<nb::bytes>(value).c_str();
    if (option == "strictness") {
        const nb::object number = checked(run_python(PyNumber_Float, raw));
        return from_str(checked(PyObject_Repr(number.ptr())), option);
    }
    const bool is_column = option == "field" || option == "column";
    if (takes_whole_number(option) || (is_column && !PyUnicode_Check(raw))) {
        if (PyIndex_Check(raw) == 0) {
            refuse_type(is_column ? "a " + std::string{option} + " is a str or a column's number"
                                  : std::string{option} + " is an int",
                        value);
        }
        return from_str(checked(run_python(PyNumber_ToBase, raw, 10)), option);
    }
    return from_str(value, PyUnicode_Check(raw) ? "" : keyword_of(std::string{option}));
}

}  // namespace

void set_from_python(Settings& settings, std::string_view option, nb::handle value) {
    PyObject* const raw = value.ptr();
    if (value.is_none()) return;
    if (takes_several(option)) {
        const bool is_one = PyUnicode_Check(raw) || PyLong_Check(raw) || PyBytes_Check(raw);
        for (const nb::handle one : is_one ? nb::make_tuple(value) : items_of(value)) {
            const std::string text = to_text(option, one);
            // `Settings::set` takes "" for "clear", but "" is a valid key of JSON.
            if (option == "field" && text.empty()) {
                settings.input.fields.emplace_back();
            } else {
                settings.set(option, text);
            }
        }
    } else if (option != "markup" && is_switch(option)) {
        const int truth = run_python(PyObject_IsTrue, raw);
        if (truth < 0) throw nb::python_error{};
        settings.set(option, truth != 0 ? "true" : "false");
    } else {
        settings.set(option, to_text(option, value));
    }
}

Settings to_settings(const nb::dict& options) {
    Settings settings;
    for (const auto [option, value] : options)
        set_from_python(settings, from_str(option, "an option's name"), value);
    return settings;
}

std::string keyword_of(const std::string& option) {
    const std::string spelt = spell({option, ""}, Interface::python);
    return spelt.substr(0, spelt.find('='));
}

nb::object to_value(const Setting& setting) {
    const nb::object text = to_str(setting.value);
    if (is_switch(setting.option)) return nb::bool_(setting.value != "false");
    if (takes_whole_number(setting.option)) return checked(PyNumber_Long(text.ptr()));
    return setting.option == "strictness" ? checked(PyNumber_Float(text.ptr())) : text;
}

}  // namespace tsheg::python
