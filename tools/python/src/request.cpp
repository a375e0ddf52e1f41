#include "request.hpp"

#include <algorithm>

#include "keywords.hpp"

namespace tsheg::python {
namespace {

constexpr std::array<std::string_view, 3> style_keywords{"character", "replacement", "template"};

struct ReadingKeyword {
    std::string_view keyword;
    std::string_view option;
    std::string_view by_default;
};

constexpr std::array<ReadingKeyword, 5> reading_keywords{{{"markup", "markup", "None"},
                                                          {"fields", "field", "None"},
                                                          {"separator", "separator", "None"},
                                                          {"hidden", "hidden", "False"},
                                                          {"strict", "strict", "False"}}};

[[noreturn]] void refuse_call(const char* call, const std::string& cause) {
    throw nb::type_error(("Filter." + std::string{call} + "() " + cause).c_str());
}

BoundFilter& bound_filter(PyObject* self) {
    if (!nb::inst_ready(self)) throw nb::type_error("the Filter's __init__ has not been called");
    return *nb::inst_ptr<BoundFilter>(self);
}

}  // namespace

Request::Request(const char* call, bool masks, PyObject* self, PyObject* const* arguments,
                 Py_ssize_t count, PyObject* keywords)
    : bound_{bound_filter(self)} {
    if (count < 1 || count > (masks ? 2 : 1)) {
        refuse_call(call, std::string{masks ? "takes 1 or 2 positional arguments"
                                            : "takes 1 positional argument"} +
                              " but " + std::to_string(count) + " were given");
    }
    input_ = arguments[0];
    if (count == 2) style_[0] = arguments[1];
    if (keywords != nullptr) read_keywords(call, masks, arguments + count, keywords);
}

void Request::read_keywords(const char* call, bool masks, PyObject* const* values,
                            PyObject* keywords) {
    std::optional<Settings> settings;
    for (Py_ssize_t i = 0; i < PyTuple_GET_SIZE(keywords); ++i) {
        const char* const utf8 = PyUnicode_AsUTF8(PyTuple_GET_ITEM(keywords, i));
        if (utf8 == nullptr) throw nb::python_error{};
        const std::string_view keyword = utf8;
        const auto style = std::ranges::find(style_keywords, keyword);
        const auto reading = std::ranges::find(reading_keywords, keyword, &ReadingKeyword::keyword);
        if (masks && style != style_keywords.end()) {
            nb::handle& value = style_[style - style_keywords.begin()];
            if (!value.is_none()) refuse_call(call, "got multiple values for argument 'character'");
            value = values[i];
        } else if (reading == reading_keywords.end()) {
            refuse_call(call, "got an unexpected keyword argument '" + std::string{keyword} + "'");
        } else if (values[i] != Py_None && values[i] != Py_False) {
            set_from_python(settings ? *settings : settings.emplace(), reading->option, values[i]);
        }
    }
    if (!settings) return;
    auto marked = std::make_unique<Marked>();
    settings->input.on_finding = [&warnings = marked->warnings](const Finding& finding) {
        warnings.add(finding);
    };
    marked->reading = reading_of(settings->input);
    if (settings->input.markup) marked_ = std::move(marked);
}

void add_method(nb::handle type, const Method& method, PyCFunction function) {
    // Python takes a method's signature from the start of its docstring.
    std::string doc = std::string{method.name} + "($self, " + method.input + ", /, " +
                      (method.masks ? "character=None, *, replacement=None, template=None" : "*");
    for (const ReadingKeyword& one : reading_keywords)
        doc.append(", ").append(one.keyword).append("=").append(one.by_default);
    doc.append(")\n--\n\n").append(method.doc);

    struct Definition {
        std::string doc;
        PyMethodDef method;
    };
    // Never freed, since the module is never unloaded.
    auto* const kept = new Definition{std::move(doc), {}};
    kept->method = {method.name, function, METH_FASTCALL | METH_KEYWORDS, kept->doc.c_str()};
    type.attr(method.name) =
        checked(PyDescr_NewMethod(reinterpret_cast<PyTypeObject*>(type.ptr()), &kept->method));
}

}  // namespace tsheg::python
