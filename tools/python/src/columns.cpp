// The calls of a Filter on a column in Arrow's layout, for columns.py. No row becomes a Python
// object.
#include <unordered_map>

#include "arrow_input.hpp"
#include "arrow_output.hpp"
#include "batches.hpp"
#include "bind.hpp"

namespace tsheg::python {
namespace {

// Calls `search(texts)` with a null as an empty text, and makes the same rows of its result null.
template <typename Search>
nb::object on_column(TextColumn& column, const Search& search, bool keep_gil = false) {
    const auto work = [&] {
        const auto get = [&](std::size_t row) { return column.at(row).value_or(""); };
        Array result = search(Texts{column.size(), get});
        if (column.may_have_nulls()) {
            result.valid = Buffer::of_bits(column.size(), [&](std::size_t row) {
                const bool is_valid = column.at(row).has_value();
                result.null_count += is_valid ? 0 : 1;
                return is_valid;
            });
        }
        return ArrowResult{std::move(result)};
    };
    return nb::cast(keep_gil ? work() : without_gil(work));
}

// Turns the offsets of a column's matches, which come in order, into Python's indices: code points
// in a column of strings.
class ColumnCursor {
public:
    explicit ColumnCursor(TextColumn& column) : column_{column} {}

    void place(std::size_t row, Match& match) {
        if (column_.is_binary()) return;
        if (std::exchange(row_, row) != row) offset_ = index_ = 0;
        const std::string_view text = *column_.at(row);
        index_ += count_code_points(text.substr(offset_, match.begin - offset_));
        offset_ = match.begin;
        match.end = index_ + count_code_points(text.substr(offset_, match.end - offset_));
        match.begin = index_;
    }

private:
    TextColumn& column_;
    std::size_t row_ = SIZE_MAX;
    std::size_t offset_ = 0;
    std::size_t index_ = 0;
};

// Builds the structs of `find`.
class MatchesBuilder {
public:
    MatchesBuilder(const Filter& filter, bool with_text) : filter_{filter}, with_text_{with_text} {}

    std::size_t size() const { return entries_.size(); }

    void add(const Match& match, std::string_view text) {
        if (match.end > INT32_MAX)
            throw Error{"a match lies past 2 GiB of its row. Search that row with Filter.find."};
        begins_.push(static_cast<std::int32_t>(match.begin));
        ends_.push(static_cast<std::int32_t>(match.end));
        entries_.add(filter_.words().entry(match.entry));
        const auto [known, is_new] = tags_of_.try_emplace(match.entry);
        if (is_new) known->second = filter_.tags(match.entry);
        for (const std::string& tag : known->second) tags_.add(tag);
        tag_ends_.push_back(tags_.size());
        if (with_text_) texts_.add(text);
    }

    Array finish() {
        Array matches{"+s", size()};
        const auto add_field = [&](const char* name, Array field) {
            matches.children.emplace_back(std::move(field)).name = name;
        };
        add_field("begin", Array::of("i", size(), std::move(begins_)));
        add_field("end", Array::of("i", size(), std::move(ends_)));
        add_field("entry", entries_.finish());
        add_field("tags", Array::of_lists(tag_ends_, tags_.finish()));
        if (with_text_) add_field("text", texts_.finish());
        return matches;
    }

private:
    const Filter& filter_;
    bool with_text_;
    std::unordered_map<std::size_t, std::vector<std::string>> tags_of_;
    Buffer begins_, ends_;
    TextsBuilder entries_, tags_, texts_;
    std::vector<std::size_t> tag_ends_;
};

nb::object contains_column(Request& request) {
    TextColumn column{request.input()};
    return on_column(column, [&](const Texts& texts) {
        const std::vector<bool> found = batch_filter(request).contains(texts);
        return Array::of("b", found.size(), Buffer::of_bits(found.size(), [&](std::size_t row) {
                             return found[row];
                         }));
    });
}

nb::object count_column(Request& request) {
    TextColumn column{request.input()};
    return on_column(column, [&](const Texts& texts) {
        Buffer counts;
        for (const std::size_t count : batch_filter(request).count(texts))
            counts.push(static_cast<std::int64_t>(count));
        return Array::of("l", texts.size(), std::move(counts));
    });
}

nb::object find_column(Request& request) {
    TextColumn column{request.input()};
    return on_column(column, [&](const Texts& texts) {
        MatchesBuilder matches{request.filter(), request.reading() != nullptr};
        std::vector<std::size_t> ends;
        ColumnCursor cursor{column};
        batch_filter(request).find(texts, [&](std::size_t row, Match match, const Seen& seen) {
            ends.resize(row, matches.size());
            cursor.place(row, match);
            matches.add(match, seen.text);
            return true;
        });
        ends.resize(texts.size(), matches.size());
        return Array::of_lists(ends, matches.finish());
    });
}

// Every row is copied. Views could point into the input for the rows that are unchanged, but a file
// that was written from them would then hold the input's unmasked bytes too.
nb::object mask_column(Request& request) {
    const Style style = request.style();
    TextColumn column{request.input()};
    const auto search = [&](const Texts& texts) {
        std::size_t bytes = 0;
        for (std::size_t row = 0; row < texts.size(); ++row) bytes += texts[row].size();
        TextsBuilder masked;
        masked.reserve(texts.size(), bytes);
        ColumnCursor cursor{column};
        const Mask mask =
            style.mask(request.bound(), [&](Match& hit) { cursor.place(masked.size(), hit); });
        batch_filter(request).mask(
            texts, mask, [&](std::size_t, std::string_view text, bool) { masked.add(text); });
        return masked.finish(column.layout(), column.is_binary());
    };
    return on_column(column, search, /*keep_gil=*/style.calls_python());
}

constexpr Method contains_column_method{"_contains_column", "column", false, contains_column, ""};
constexpr Method count_column_method{"_count_column", "column", false, count_column, ""};
constexpr Method find_column_method{"_find_column", "column", false, find_column, ""};
constexpr Method mask_column_method{"_mask_column", "column", true, mask_column, ""};

}  // namespace

void bind_columns(nb::module_& module) {
    nb::class_<ArrowResult>{module, "ArrowResult"}.def(
        "__arrow_c_array__",
        [](const ArrowResult& self, nb::handle /*requested_schema*/) { return self.capsules(); },
        nb::arg("requested_schema") = nb::none());
    const nb::handle type = nb::type<BoundFilter>();
    add_method<contains_column_method>(type);
    add_method<count_column_method>(type);
    add_method<find_column_method>(type);
    add_method<mask_column_method>(type);
}

}  // namespace tsheg::python
