#include "batches.hpp"

#include "argument.hpp"

namespace tsheg::python {
namespace {

// The texts of an iterable, held so that they can be read without the GIL.
class Rows {
public:
    explicit Rows(nb::handle iterable) {
        PyObject* const raw = iterable.ptr();
        if (PyUnicode_Check(raw) || PyBytes_Check(raw))
            throw nb::type_error("a batch call takes several texts, not one; put it in a list");
        if (!PyList_CheckExact(raw) && !PyTuple_CheckExact(raw))
            call(types::refuse_table, iterable, "texts");
        // A list is read in place: to copy it would visit each of its strs twice more.
        const nb::object items =
            PyList_CheckExact(raw) ? nb::borrow(iterable) : nb::object{items_of(iterable)};
        rows_.reserve(PySequence_Fast_GET_SIZE(items.ptr()));
        for (Py_ssize_t row = 0; row < PySequence_Fast_GET_SIZE(items.ptr()); ++row) {
            PyObject* const item = PySequence_Fast_GET_ITEM(items.ptr(), row);
            elements_ += rows_.emplace_back(item, rows_.size()).text().size;
        }
    }

    std::size_t size() const { return rows_.size(); }
    const Argument& operator[](std::size_t row) const { return rows_[row]; }

    // Calls `search` with the rows in UTF-8.
    template <typename Search>
    auto search(const Search& search, bool keep_gil = false) const {
        std::string room;
        const auto get = [&](std::size_t row) {
            const Text& text = rows_[row].text();
            if (text.element != Element::bytes && room.size() < utf8_room(text.size))
                room.resize(utf8_room(text.size));
            return to_utf8(text, 0, text.size, room.data());
        };
        return without_gil_if_long(keep_gil ? 0 : elements_, [&] {
            return search(Texts{size(), std::cref(get)});
        });
    }

private:
    std::vector<Argument> rows_;
    std::size_t elements_ = 0;
};

// Turns the offsets of a batch's matches, which come in order, into indices of their rows.
class RowCursor {
public:
    explicit RowCursor(const Rows& rows) : rows_{rows} {}

    void place(std::size_t row, Match& match) {
        if (std::exchange(row_, row) != row) cursor_ = Cursor{rows_[row].text()};
        to_indices(cursor_, match);
    }

private:
    const Rows& rows_;
    std::size_t row_ = SIZE_MAX;
    Cursor cursor_{Text{}};
};

nb::object contains_many(Request& request) {
    const std::vector<bool> found = Rows{request.input()}.search(
        [&](const Texts& texts) { return batch_filter(request).contains(texts); });
    return make_list(found.size(), [&](std::size_t row) { return nb::bool_(found[row]); });
}

nb::object count_many(Request& request) {
    const std::vector<std::size_t> counts = Rows{request.input()}.search(
        [&](const Texts& texts) { return batch_filter(request).count(texts); });
    return make_list(counts.size(), [&](std::size_t row) { return nb::int_(counts[row]); });
}

template <typename AnyMatch>
nb::object find_many_as(Request& request) {
    const Rows rows{request.input()};
    std::vector<AnyMatch> matches;
    std::vector<std::size_t> counts(rows.size());
    RowCursor cursor{rows};
    rows.search([&](const Texts& texts) {
        batch_filter(request).find(texts,
                                   [&](std::size_t row, const Match& match, const Seen& seen) {
                                       if constexpr (std::is_same_v<AnyMatch, SeenMatch>) {
                                           matches.emplace_back(match, seen);
                                       } else {
                                           matches.push_back(match);
                                       }
                                       cursor.place(row, matches.back());
                                       return ++counts[row] > 0;
                                   });
    });
    auto next = matches.begin();
    return make_list(rows.size(), [&](std::size_t row) {
        return make_list(counts[row],
                         [&](std::size_t) { return request.bound().to_match(*next++); });
    });
}

nb::object find_many(Request& request) {
    return request.reading() != nullptr ? find_many_as<SeenMatch>(request)
                                        : find_many_as<Match>(request);
}

nb::object mask_many(Request& request) {
    const Style style = request.style();
    const Rows rows{request.input()};
    std::vector<std::optional<std::string>> masked;  // nothing for a row that is unchanged
    masked.reserve(rows.size());
    RowCursor cursor{rows};
    const Mask mask =
        style.mask(request.bound(), [&](Match& hit) { cursor.place(masked.size(), hit); });
    const BatchFilter::OnMasked keep = [&](std::size_t, std::string_view text, bool changed) {
        masked.push_back(changed ? std::make_optional<std::string>(text) : std::nullopt);
    };
    rows.search([&](const Texts& texts) { batch_filter(request).mask(texts, mask, keep); },
                /*keep_gil=*/style.calls_python());
    return make_list(rows.size(), [&](std::size_t row) {
        const std::optional<std::string> text = std::move(masked[row]);
        return text ? rows[row].of_same_kind(*text) : rows[row].unchanged();
    });
}

// clang-format off
constexpr Method contains_many_method{"contains_many", "texts", false, contains_many,
    "A list of what `contains` gives for each of several texts."};
constexpr Method count_many_method{"count_many", "texts", false, count_many,
    "A list of what `count` gives for each of several texts."};
constexpr Method find_many_method{"find_many", "texts", false, find_many,
    "A list of what `find` gives for each of several texts."};
constexpr Method mask_many_method{"mask_many", "texts", true, mask_many,
    "A list of what `mask` gives for each of several texts."};
// clang-format on

}  // namespace

void add_batch_methods(nb::handle type) {
    add_method<contains_many_method>(type);
    add_method<count_many_method>(type);
    add_method<find_many_method>(type);
    add_method<mask_many_method>(type);
}

}  // namespace tsheg::python
