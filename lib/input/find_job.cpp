// Finding, printing and counting matches.
#include <limits>

#include "filter/build/plan.hpp"
#include "input/delivery.hpp"
#include "input/excerpt.hpp"
#include "input/recent_bytes.hpp"
#include "input/tallies.hpp"

namespace tsheg::detail {
namespace {

class FindJob final : public Job {
public:
    FindJob(const Filter& filter, const Recipient& recipient, const InputOptions& options)
        : filter_{filter},
          recipient_{recipient},
          options_{options},
          only_counts_{!recipient.on_found && !recipient.printer} {
        if (options.context || options.for_display)
            reach_ = {options.context, !Plan::of(filter).options.per_line};
        if (options.tally) tallies_.emplace(filter);
    }

    Needs needs() const override {
        const std::size_t context = reach_ ? reach_->bytes() : options_.context_bytes;
        return {.filter = &filter_,
                .positions = !only_counts_,
                .context = only_counts_ ? 0 : context,
                .whole_inputs = options_.max_count.has_value()};
    }

    std::unique_ptr<Task> start(const TextPart& part, Turn& turn) override {
        return std::make_unique<FindTask>(*this, part, turn);
    }

    void do_document(Document& document, Turn& turn) override {
        Matches matches{*this, turn};
        const auto on_match = [&](const DocumentMatch& match) {
            Found& found = matches.start(match.match);
            found.part = match.part;
            found.place = match.place;
            return matches.add(found, match.seen);
        };
        if (matches.are_wanted())
            document.find(filter_, needs().context, on_match, std::bind_front(&Turn::warn, &turn));
        matches.flush();
    }

    bool is_done() const override { return is_stopped_; }

    void close(Summary& summary) override {
        if (!tallies_) return;
        summary.by_entry = tallies_->by_entry();
        summary.by_tag = tallies_->by_tag();
    }

private:
    // The matches of one part or document.
    class Matches {
    public:
        Matches(FindJob& job, Turn& turn)
            : job_{job},
              delivery_{job.recipient_, turn, job.is_stopped_},
              wanted_{job.options_.max_count.value_or(std::numeric_limits<std::size_t>::max())} {
            found_.file = turn.input().name;
        }

        bool are_wanted() const { return wanted_ > 0; }
        // The next match, whose place the caller fills in. One Found serves for all of them.
        Found& start(const Match& match) {
            static_cast<Match&>(found_) = match;
            return found_;
        }
        void flush() { delivery_.flush(); }

        // These two return whether more are wanted.

        bool count(const Match& match) {
            if (job_.tallies_) job_.tallies_->add(match.entry);
            delivery_.count();
            return --wanted_ > 0;
        }

        bool add(Found& found, const Seen& seen) {
            if (job_.only_counts_) return count(found);
            if (job_.tallies_) job_.tallies_->add(found.entry);
            if (job_.reach_) excerpt_ = make_excerpt(seen, *job_.reach_, job_.options_.for_display);
            found.before = job_.reach_ ? excerpt_.before : seen.before;
            found.text = job_.reach_ ? excerpt_.match : seen.text;
            found.after = job_.reach_ ? excerpt_.after : seen.after;
            wanted_ = delivery_.add(found) ? wanted_ - 1 : 0;
            return wanted_ > 0;
        }

    private:
        FindJob& job_;
        Found found_{};
        Delivery delivery_;
        std::size_t wanted_;
        Excerpt excerpt_;
    };

    class FindTask final : public Task {
    public:
        FindTask(FindJob& job, const TextPart& part, Turn& turn)
            : part_{part},
              has_places_{!job.only_counts_},
              stream_{job.filter_, part.encoding, part.reading},
              matches_{job, turn},
              recent_{part.encoding, part.position} {
            if (has_places_) {
                on_match_ = [this](const Match& match) { return place(match); };
            } else {
                on_match_ = [this](const Match& match) { return matches_.count(match); };
            }
        }

        bool feed(std::string_view piece) override {
            if (!matches_.are_wanted()) return false;
            recent_.add(piece);
            stream_.feed(piece, on_match_);
            if (has_places_ && matches_.are_wanted()) {
                recent_.move_to(stream_.settled());
                recent_.let_go();
            }
            matches_.flush();
            return matches_.are_wanted();
        }

        bool finish(std::string_view after) override {
            after_cut_ = after;
            stream_.finish(on_match_);
            matches_.flush();
            return matches_.are_wanted();
        }

    private:
        bool place(const Match& match) {
            recent_.move_to(match.begin);
            Found& found =
                matches_.start({part_.offset + match.begin, part_.offset + match.end, match.entry});
            found.line = recent_.position().line();
            found.column = recent_.position().column();
            if (part_.reading.markup == Markup::folio) found.folio = stream_.folio();
            Seen seen = stream_.seen();
            add_context_beyond_cuts(seen);
            return matches_.add(found, seen);
        }

        // A context that is short has met an end of the part, and goes on beyond the cut there.
        void add_context_beyond_cuts(Seen& seen) {
            const std::size_t size = part_.reading.context;
            if (seen.before.size() < size && !part_.before.empty()) {
                before_.assign(part_.before, seen.before.size()).append(seen.before);
                seen.before = before_;
            }
            if (seen.after.size() < size && !after_cut_.empty()) {
                after_.assign(seen.after).append(after_cut_).resize(size);
                seen.after = after_;
            }
        }

        const TextPart part_;
        const bool has_places_;
        FindStream stream_;
        Matches matches_;
        RecentBytes recent_;
        std::string_view after_cut_;
        std::string before_;
        std::string after_;
        OnMatch on_match_;
    };

    const Filter& filter_;
    const Recipient& recipient_;
    const InputOptions& options_;
    const bool only_counts_;
    std::optional<Reach> reach_;
    std::optional<Tallies> tallies_;
    bool is_stopped_ = false;  // only `on_found` sets it, and then there is one thread
};

}  // namespace

std::unique_ptr<Job> find_job(const Filter& filter, const Recipient& recipient,
                              const InputOptions& options) {
    return std::make_unique<FindJob>(filter, recipient, options);
}

}  // namespace tsheg::detail
