// The class Search, through which _inputs.py reads files and streams.
#include <nanobind/stl/optional.h>
#include <nanobind/stl/string_view.h>
#include <nanobind/stl/vector.h>

#include <chrono>

#include "argument.hpp"
#include "bind.hpp"
#include "findings.hpp"
#include "keywords.hpp"
#include "style.hpp"
#include "tsheg/search.hpp"

namespace tsheg::python {
namespace {

// A Found with its own copies of the texts.
struct KeptFound : SeenMatch {
    explicit KeptFound(const Found& found)
        : SeenMatch{found, {found.before, found.text, found.after}},
          file{found.file},
          part{found.part},
          place{found.place},
          line{found.line},
          column{found.column} {
        folio = found.folio;
    }

    std::string file, part, place;
    std::size_t line, column;
};

// Lets Ctrl-C end a long search. It seldom asks for the GIL, which may take 5 ms to get.
class Interrupts {
public:
    void operator()(std::size_t /*bytes*/, const std::function<std::size_t()>& /*total*/) {
        const auto now = std::chrono::steady_clock::now();
        if (now < last_ + std::chrono::milliseconds{200}) return;
        last_ = now;
        with_gil([] {
            if (run_python(PyErr_CheckSignals) < 0) throw nb::python_error{};
        });
    }

private:
    std::chrono::steady_clock::time_point last_ = std::chrono::steady_clock::now();
};

std::string from_bytes(const nb::bytes& bytes) { return {bytes.c_str(), bytes.size()}; }

// One Search, with the results that it has settled since they were last taken.
class BoundSearch {
public:
    // `job` is the name of one of Search's makers, or "tally". Without a `target` the output is
    // among the results, and an empty one stands for "in place".
    BoundSearch(std::string_view job, BoundFilter* bound, const nb::dict& options,
                const nb::tuple& style, const std::optional<nb::bytes>& target)
        : bound_{bound},
          style_{style[0], style[1], style[2]},
          search_{start(job, to_settings(options).input, target)} {}
    BoundSearch(const BoundSearch&) = delete;
    BoundSearch& operator=(const BoundSearch&) = delete;

    // Returns the results, and the arguments of `Summary` in _types.py.
    nb::tuple read(const std::vector<nb::bytes>& paths) {
        std::vector<std::string> names;
        names.reserve(paths.size());
        for (const nb::bytes& path : paths) names.push_back(from_bytes(path));
        Summary summary;
        const nb::object findings = run(SIZE_MAX, [&] { summary = search_.read_all(names); });
        return nb::make_tuple(
            take_results(),
            nb::make_tuple(summary.matches, summary.records, summary.passed_over, findings,
                           to_dict(summary.by_entry), to_dict(summary.by_tag)));
    }

    // Returns the results, and whether more is wanted.
    nb::tuple feed(nb::handle piece) {
        const Argument held{piece};
        bool wants_more = false;
        run(style_.calls_python() ? 0 : held.bytes().size(),
            [&] { wants_more = search_.feed(held.bytes()); });
        return nb::make_tuple(take_results(), wants_more);
    }

    nb::object finish() {
        run(SIZE_MAX, [&] { search_.finish(); });
        return take_results();
    }

private:
    Search start(std::string_view job, InputOptions options,
                 const std::optional<nb::bytes>& target) {
        options.on_finding = [this](const Finding& finding) { warnings_.add(finding); };
        options.on_progress = Interrupts{};
        options.tally = job == "tally";
        const OnFound on_found = [this](const Found& found) {
            found_.emplace_back(found);
            return true;
        };
        const OnOutput on_output = [this](std::string_view bytes) { output_ += bytes; };
        if (job == "words") return Search::words(on_found, options);
        if (job == "segment") return Search::segment(on_output, options);

        const Filter& filter = bound_->filter();
        const Output output = !target               ? Output::to(on_output)
                              : target->size() == 0 ? Output::in_place()
                                                    : Output::file(from_bytes(*target));
        if (job == "find") return Search::find(filter, on_found, options);
        if (job == "keep") return Search::keep(filter, output, options);
        if (job == "drop") return Search::drop(filter, output, options);
        if (job == "mask")
            return Search::mask(filter, style_.mask(*bound_, [](Match&) {}), output, options);
        return Search::count(filter, options);
    }

    // Does `work` on `size` bytes, and then gives its warnings, also if it failed.
    template <typename Work>
    nb::object run(std::size_t size, const Work& work) {
        std::exception_ptr fault;
        try {
            without_gil_if_long(size, work);
        } catch (const Error&) {
            fault = std::current_exception();
        }
        const nb::object findings =
            warnings_.empty()
                ? nb::list{}
                : warnings_.give({bound_ != nullptr ? &bound_->filter().words() : nullptr});
        if (fault) std::rethrow_exception(fault);
        return findings;
    }

    nb::object take_results() {
        const std::vector<KeptFound> found = std::exchange(found_, {});
        auto results = nb::borrow<nb::list>(
            make_list(found.size(), [&](std::size_t i) { return to_result(found[i]); }));
        if (!output_.empty()) results.append(nb::bytes{output_.data(), output_.size()});
        output_.clear();
        return results;
    }

    nb::object to_result(const KeptFound& found) const {
        if (bound_ == nullptr) {
            return nb::make_tuple(found.begin, found.end, to_str(found.text, "replace"), found.line,
                                  found.column);
        }
        static const nb::handle line = interned("line");
        static const nb::handle column = interned("column");
        nb::object match = bound_->to_match(found);
        match.attr(line) = found.line;
        match.attr(column) = found.column;
        if (!found.file.empty()) match.attr("file") = to_path(found.file);
        if (!found.part.empty()) match.attr("part") = to_str(found.part);
        if (!found.place.empty()) match.attr("place") = to_str(found.place);
        return match;
    }

    static nb::dict to_dict(const std::vector<Tally>& tallies) {
        nb::dict counts;
        for (const Tally& tally : tallies) counts[to_str(tally.name)] = tally.count;
        return counts;
    }

    BoundFilter* bound_;  // null for "words" and "segment"
    Style style_;
    Warnings warnings_{100};
    std::vector<KeptFound> found_;
    std::string output_;
    Search search_;
};

}  // namespace

void bind_inputs(nb::module_& module) {
    const auto any = nb::arg().none();
    nb::class_<BoundSearch>{module, "Search"}
        .def(nb::init<std::string_view, BoundFilter*, const nb::dict&, const nb::tuple&,
                      const std::optional<nb::bytes>&>(),
             nb::arg(), any, nb::arg(), nb::arg(), any, nb::keep_alive<1, 3>())
        .def("read", &BoundSearch::read)
        .def("feed", &BoundSearch::feed)
        .def("finish", &BoundSearch::finish);
}

}  // namespace tsheg::python
