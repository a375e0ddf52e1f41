// The task of a job that needs only to hear of each match.
#pragma once

#include <functional>
#include <memory>
#include <utility>

#include "parallel/job.hpp"
#include "tsheg/stream.hpp"

namespace tsheg::cli {

/// Takes the number of matches at the end of a part.
using OnCount = std::function<void(std::size_t)>;

/// `Take` is like OnMatch. Once it returns false, the rest of the input is not wanted.
template <class Take>
class MatchTask : public Task {
public:
    MatchTask(const Filter& filter, const TextPart& part, Take take, OnCount on_count)
        : stream_{filter, part.encoding, part.reading},
          take_{std::move(take)},
          on_count_{std::move(on_count)} {}

    bool feed(std::string_view piece) override {
        stream_.feed(piece, on_match_);
        return wanted_;
    }

    bool finish(std::string_view /*after*/) override {
        stream_.finish(on_match_);
        if (on_count_) on_count_(count_);
        return wanted_;
    }

private:
    FindStream stream_;
    Take take_;
    OnCount on_count_;
    std::size_t count_ = 0;
    bool wanted_ = true;
    OnMatch on_match_ = [this](const Match& match) {
        ++count_;
        return wanted_ = take_(match);
    };
};

template <class Take>
std::unique_ptr<Task> match_task(const Filter& filter, const TextPart& part, Take take,
                                 OnCount on_count = {}) {
    return std::make_unique<MatchTask<Take>>(filter, part, std::move(take), std::move(on_count));
}

}  // namespace tsheg::cli
