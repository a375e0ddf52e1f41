#include "tsheg/search.hpp"

#include <utility>

#include "base/message.hpp"
#include "filter/build/plan.hpp"
#include "input/excerpt.hpp"
#include "input/jobs.hpp"
#include "input/run.hpp"
#include "input/verdicts.hpp"

namespace tsheg {

Reading reading_of(const InputOptions& options) {
    if (!options.fields.empty() && !options.markup) {
        throw Error{detail::option("field") + " needs a markup. Add " +
                    detail::option("markup", "json") + ", csv, tsv or auto."};
    }
    Reading reading{.markup = options.markup.value_or(Markup::none),
                    .fields = options.fields,
                    .name = options.name,
                    .context = options.context_bytes,
                    .inner = options.inner,
                    .hidden = options.hidden,
                    .separator = options.separator,
                    .on_finding = options.on_finding};
    if (options.strict) {
        reading.on_finding = [](const Finding& finding) { throw detail::strict_fault(finding); };
    }
    check_reading(reading);
    return reading;
}

// A job lasts for one `read`, or from the first `feed` to `finish`.
struct Search::State {
    using MakeJob = std::function<std::unique_ptr<detail::Job>(const InputOptions&)>;

    State(InputOptions given, MakeJob maker)
        : options{std::move(given)}, make_job{std::move(maker)} {
        static_cast<void>(reading_of(options));
        if (options.context > detail::kMostContextUnits) {
            throw Error{detail::option("context") + " can be at most " +
                        std::to_string(detail::kMostContextUnits) + "."};
        }
    }

    static Search over(const Filter& filter, InputOptions options, MakeJob make_job) {
        const detail::Plan& plan = detail::Plan::of(filter);
        for (const WordList* list : {&plan.words, &plan.allow}) {
            for (const Finding& finding :
                 options.strict ? list->findings() : std::vector<Finding>{}) {
                if (may_miss_words(finding.kind)) throw detail::strict_fault(finding);
            }
        }
        return Search{std::make_unique<State>(std::move(options), std::move(make_job))};
    }

    static Search finding(const Filter& filter, detail::Recipient recipient, InputOptions options) {
        return over(filter, std::move(options),
                    [filter, recipient = std::move(recipient)](const InputOptions& kept) {
                        return detail::find_job(filter, recipient, kept);
                    });
    }

    static Search copying(const Filter& filter, Matching matching, Output output,
                          InputOptions options) {
        check_records(reading_of(options));
        return over(filter, std::move(options),
                    [filter, matching, output = std::move(output)](const InputOptions& kept) {
                        return detail::record_job(filter, matching, output, kept);
                    });
    }

    static Search cutting(detail::Recipient recipient, InputOptions options) {
        if (options.markup.value_or(Markup::none) != Markup::none)
            throw Error{"only plain text can be cut into words. Leave out " +
                        detail::option("markup") + "."};
        options.markup = Markup::none;  // so that no warning advises one
        return Search{std::make_unique<State>(
            std::move(options), [recipient = std::move(recipient)](const InputOptions&) {
                return detail::word_job(recipient);
            })};
    }

    // Whatever `call` throws ends the input, and removes any draft.
    template <class Call>
    auto on_pieces(const Call& call) {
        if (std::exchange(is_over, true))
            throw Error{"the stream is finished. Start another for the next text."};
        std::unique_ptr<Pieces> held = std::move(pieces);
        if (!held) held = std::make_unique<Pieces>(make_job(options), options);
        auto result = call(held->run);
        pieces = std::move(held);
        is_over = false;
        return result;
    }

    struct Pieces {
        Pieces(std::unique_ptr<detail::Job> made, const InputOptions& options)
            : job{std::move(made)}, run{*job, options} {}

        std::unique_ptr<detail::Job> job;
        detail::PieceRun run;
    };

    const InputOptions options;
    const MakeJob make_job;
    std::unique_ptr<Pieces> pieces;
    bool is_over = false;
};

Search::Search(std::unique_ptr<State> state) : state_{std::move(state)} {}
Search::Search(Search&& other) noexcept = default;
Search& Search::operator=(Search&& other) noexcept = default;
Search::~Search() = default;

Search Search::find(const Filter& filter, OnFound on_found, InputOptions options) {
    options.threads = 1;
    return State::finding(filter, {.on_found = std::move(on_found)}, std::move(options));
}

Search Search::print(const Filter& filter, Printer printer, OnOutput on_output,
                     InputOptions options) {
    return State::finding(filter, {{}, std::move(printer), std::move(on_output)},
                          std::move(options));
}

Search Search::count(const Filter& filter, InputOptions options) {
    return State::finding(filter, {}, std::move(options));
}

Search Search::mask(const Filter& filter, const Mask& mask, Output output, InputOptions options) {
    return State::over(filter, std::move(options),
                       [filter, mask, output = std::move(output)](const InputOptions& kept) {
                           return detail::mask_job(filter, mask, output, kept);
                       });
}

Search Search::keep(const Filter& filter, Output output, InputOptions options) {
    return State::copying(filter, Matching::keep, std::move(output), std::move(options));
}

Search Search::drop(const Filter& filter, Output output, InputOptions options) {
    return State::copying(filter, Matching::drop, std::move(output), std::move(options));
}

Search Search::words(OnFound on_word, InputOptions options) {
    options.threads = 1;
    return State::cutting({.on_found = std::move(on_word)}, std::move(options));
}

Search Search::segment(OnOutput on_output, InputOptions options, Printer printer) {
    return State::cutting({{}, std::move(printer), std::move(on_output)}, std::move(options));
}

Summary Search::read(const std::string& path) { return read_all({path}); }

Summary Search::read_all(const std::vector<std::string>& paths) {
    if (paths.empty()) return {};
    return detail::run_on_files(*state_->make_job(state_->options), state_->options, paths);
}

bool Search::feed(std::string_view piece) {
    return state_->on_pieces([piece](detail::PieceRun& run) { return run.feed(piece); });
}

Summary Search::finish() {
    Summary summary = state_->on_pieces([](detail::PieceRun& run) { return run.finish(); });
    state_->pieces.reset();
    state_->is_over = true;
    return summary;
}

void remove_drafts() noexcept { detail::system::remove_drafts(); }

}  // namespace tsheg
