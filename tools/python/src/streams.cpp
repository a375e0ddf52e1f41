// The class Stream, which the generators of _streams.py drive.
#include <nanobind/stl/string.h>
#include <nanobind/stl/string_view.h>

#include <variant>

#include "bind.hpp"
#include "bound_filter.hpp"
#include "calls.hpp"
#include "style.hpp"
#include "tsheg/records.hpp"

namespace tsheg::python {
namespace {

// The bytes of a piece or of a head.
std::string_view bytes_of(const Argument& argument) {
    return {static_cast<const char*>(argument.text().data), argument.text().size};
}

// One text in pieces, with its check. One of the `start` calls comes first, and says what to do.
class Stream {
public:
    Stream(BoundFilter& bound, std::string_view encoding, const nb::bytes& name, nb::handle markup,
           nb::handle fields)
        : bound_{bound},
          encoding_{parse_encoding(encoding)},
          reader_{markup, fields},
          reading_{reader_.reading() != nullptr ? *reader_.reading() : Reading{}},
          check_{reader_.check(bound.filter().words(), encoding_)} {
        reading_.name.assign(name.c_str(), name.size());
    }

    void start_find(std::size_t context) {
        reading_.context = context;
        stream_.emplace(std::in_place_type<FindStream>, bound_.filter(), encoding_, reading_);
    }

    void start_mask(nb::handle character, nb::handle replacement, nb::handle pattern) {
        const Style style{character, replacement, pattern};
        calls_python_ = style.calls_python();
        const Mask mask = calls_python_ ? style.calling(bound_, Text{}) : style.fixed();
        stream_.emplace(std::in_place_type<MaskStream>, bound_.filter(), mask, encoding_, reading_);
    }

    void start_records(bool keep) {
        stream_.emplace(std::in_place_type<RecordStream>, bound_.filter(),
                        keep ? Matching::keep : Matching::drop, encoding_, reading_);
    }

    // Takes a piece, or None at the end. Gives a list of results, and the rows of the findings.
    nb::tuple take(nb::handle piece) {
        const std::optional<Argument> held =
            piece.is_none() ? std::nullopt : std::make_optional<Argument>(piece);
        const Piece bytes = held ? Piece{bytes_of(*held)} : std::nullopt;
        Results results;
        const std::vector<Finding> findings =
            without_gil_if_long(held && !calls_python_ ? bytes->size() : 0, [&] {
                std::visit([&](auto& stream) { pass(stream, bytes, results); }, stream_.value());
                return bytes ? check_.next(*bytes) : check_.finish();
            });
        reader_.warn(/*stack_level=*/2);  // past the generator
        auto list = nb::borrow<nb::list>(bound_.to_matches(results.matches));
        if (!results.output.empty()) {
            list.append(nb::bytes{results.output.data(), results.output.size()});
        }
        return nb::make_tuple(list, to_rows(findings));
    }

private:
    using Piece = std::optional<std::string_view>;

    struct Results {
        std::vector<SeenMatch> matches;
        std::string output;
    };

    static void pass(FindStream& stream, const Piece& piece, Results& results) {
        const OnMatch keep = [&](const Match& match) {
            results.matches.emplace_back(match, stream.seen());
            return true;
        };
        piece ? stream.feed(*piece, keep) : stream.finish(keep);
    }

    template <typename Writing>
    static void pass(Writing& stream, const Piece& piece, Results& results) {
        const OnOutput keep = [&](std::string_view output) { results.output += output; };
        piece ? stream.feed_to(*piece, keep) : stream.finish_to(keep);
    }

    BoundFilter& bound_;
    Encoding encoding_;
    Reader reader_;
    Reading reading_;
    TextCheck check_;
    std::optional<std::variant<FindStream, MaskStream, RecordStream>> stream_;
    bool calls_python_ = false;
};

}  // namespace

void bind_streams(nb::module_& module) {
    const auto any = nb::arg().none();
    nb::class_<Stream>{module, "Stream"}
        .def(nb::init<BoundFilter&, std::string_view, const nb::bytes&, nb::handle, nb::handle>(),
             nb::arg(), nb::arg(), nb::arg(), any, any, nb::keep_alive<1, 2>())
        .def("start_find", &Stream::start_find)
        .def("start_mask", &Stream::start_mask, any, any, any)
        .def("start_records", &Stream::start_records)
        .def("take", &Stream::take, any);
    module.def("guess_encoding",
               [](nb::handle head) { return name(guess_encoding(bytes_of(Argument{head}))); });
    module.def("enough_to_guess_encoding",
               [](nb::handle head) { return enough_to_guess_encoding(bytes_of(Argument{head})); });
}

}  // namespace tsheg::python
