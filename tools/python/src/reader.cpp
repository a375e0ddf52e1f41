#include "reader.hpp"

#include <utility>

#include "tsheg/error.hpp"

namespace tsheg::python {
namespace {

// A batch of a million broken texts must not give a million warnings.
constexpr std::size_t most_warnings = 10;

std::string to_field(nb::handle field) {
    if (PyLong_Check(field.ptr()))
        return from_str(checked(PyNumber_ToBase(field.ptr(), 10)), "a field");
    if (!PyUnicode_Check(field.ptr())) refuse_type("a field is a str or a column's number", field);
    return from_str(field, "a field");
}

std::vector<std::string> to_fields(nb::handle fields) {
    if (PyUnicode_Check(fields.ptr()) || PyLong_Check(fields.ptr()) ||
        PyBytes_Check(fields.ptr())) {
        return {to_field(fields)};
    }
    std::vector<std::string> names;
    for (const nb::handle field : items_of(fields)) names.push_back(to_field(field));
    return names;
}

}  // namespace

void Reader::read_arguments(nb::handle markup, nb::handle fields) {
    Reading reading;
    if (!fields.is_none()) reading.fields = to_fields(fields);
    if (markup.is_none()) {
        if (reading.fields.empty()) return;
        throw Error{"fields need a markup. Add markup=\"json\", \"csv\" or \"tsv\"."};
    }
    reading.markup = parse_markup(from_str(markup, "markup"));
    check_reading(reading);
    reading.on_warning = [this](const std::string& message) {
        if (warnings_.size() < most_warnings) return warnings_.push_back(message);
        ++left_out_;
    };
    reading_ = std::move(reading);
}

TextCheck Reader::check(const WordList& words, Encoding encoding) const {
    return reading_ ? TextCheck{words, encoding, *reading_} : TextCheck{words, encoding};
}

void Reader::give_warnings(int stack_level) {
    std::vector<std::string> messages = std::exchange(warnings_, {});
    if (const std::size_t count = std::exchange(left_out_, 0); count > 0) {
        messages.push_back(std::to_string(count) + " more warnings about this batch are left out");
    }
    for (const std::string& message : messages) {
        const nb::object text = to_str(message);
        const auto warn = [&] {
            return PyErr_WarnFormat(types::text_warning.ptr(), stack_level, "%U", text.ptr());
        };
        if (run_python(warn) < 0) throw nb::python_error{};
    }
}

}  // namespace tsheg::python
