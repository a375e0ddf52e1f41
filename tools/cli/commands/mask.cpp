// tsheg mask
#include "commands/commands.hpp"
#include "commands/rewrite_job.hpp"

namespace tsheg::cli {
namespace {

class MaskTask : public Task {
public:
    MaskTask(MaskStream stream, OnOutput output)
        : stream_{std::move(stream)}, output_{std::move(output)} {}

    bool feed(std::string_view piece) override {
        stream_.feed_to(piece, output_);
        return true;
    }

    bool finish(std::string_view /*after*/) override {
        stream_.finish_to(output_);
        return true;
    }

private:
    MaskStream stream_;
    OnOutput output_;
};

class MaskJob : public RewriteJob {
public:
    MaskJob(const Arguments& arguments, Mask mask)
        : RewriteJob{arguments}, mask_{std::move(mask)} {}

    std::unique_ptr<Task> start(const TextPart& part, const Post& post) override {
        return std::make_unique<MaskTask>(MaskStream{filter(), mask_, part.encoding, part.reading},
                                          output_through(post));
    }

private:
    Mask mask_;
};

}  // namespace

int run_mask(const Arguments& arguments) {
    return exit_status(MaskJob{arguments, arguments.mask}.run(), true);
}

}  // namespace tsheg::cli
