// The native method that runs a Search over files or a stream.
#include "tsheg/search.hpp"

#include <mutex>
#include <thread>
#include <utility>

#include "jvm.hpp"
#include "tsheg_Native.h"
#include "values.hpp"

using namespace tsheg;
using namespace tsheg::java;

namespace {

// Carries a search's events to its Java listener, in order and on the thread that called from Java.
// The JVM does not know the search's other threads, so their events wait in a queue.
class Courier {
public:
    Courier(JNIEnv* env, jobject listener) : env_{env}, listener_{listener} {}

    // From any thread.
    void post(jint event, std::string packet) {
        {
            const std::lock_guard lock{mutex_};
            waiting_.emplace_back(event, std::move(packet));
        }
        deliver();
    }

    // From Java's thread alone.
    std::optional<std::string> ask(jint event, std::string_view packet = {}) {
        if (std::this_thread::get_id() != owner_)
            throw std::logic_error{"a search called Java from another thread"};
        return tell(env_, listener_, event, packet);
    }

    void deliver() {
        if (std::this_thread::get_id() != owner_) return;
        std::unique_lock lock{mutex_};
        const auto events = std::exchange(waiting_, {});
        lock.unlock();
        for (const auto& [event, packet] : events) ask(event, packet);
    }

private:
    JNIEnv* env_;
    jobject listener_;
    const std::thread::id owner_ = std::this_thread::get_id();
    std::mutex mutex_;
    std::vector<std::pair<jint, std::string>> waiting_;
};

void connect(InputOptions& options, Courier& courier, bool takes_faults) {
    options.on_finding = [&courier](const Finding& finding) {
        PacketWriter out;
        write(out, finding);
        courier.post(tsheg_Native_ON_FINDING, out.bytes());
    };
    options.on_done = [&courier](const std::string& file, std::size_t matches) {
        courier.post(tsheg_Native_ON_DONE, PacketWriter{}.text(file).number(matches).bytes());
        return true;
    };
    if (!takes_faults) return;
    options.on_fault = [&courier](const Error& fault) {
        courier.post(tsheg_Native_ON_FAULT, fault.message(Interface::java));
    };
}

OnFound on_found(Courier& courier) {
    return [&courier](const Found& found) {
        PacketWriter out;
        out.count(found.entry).number(found.begin).number(found.end);
        out.number(found.line).number(found.column);
        out.text(found.file).text(found.before).text(found.text).text(found.after);
        out.text(found.folio).text(found.part).text(found.place);
        return courier.ask(tsheg_Native_ON_FOUND, out.bytes()).has_value();
    };
}

Output output_of(jint kind, std::string_view path, Courier& courier) {
    if (kind == tsheg_Native_TO_PATH) return Output::file(std::string{path});
    if (kind == tsheg_Native_IN_PLACE) return Output::in_place();
    return Output::to(
        [&courier](std::string_view bytes) { courier.ask(tsheg_Native_ON_OUTPUT, bytes); });
}

Search start(jint job, jlong address, const Mask& mask, const Output& output, InputOptions options,
             Courier& courier) {
    if (job == tsheg_Native_JOB_WORDS) return Search::words(on_found(courier), options);
    if (job == tsheg_Native_JOB_SEGMENT) return Search::segment(output.on_output, options);
    const Filter& filter = BuiltFilter::at(address).filter;
    if (job == tsheg_Native_JOB_FIND) return Search::find(filter, on_found(courier), options);
    if (job == tsheg_Native_JOB_MASK) return Search::mask(filter, mask, output, options);
    if (job == tsheg_Native_JOB_KEEP) return Search::keep(filter, output, options);
    if (job == tsheg_Native_JOB_DROP) return Search::drop(filter, output, options);
    options.tally = job == tsheg_Native_JOB_TALLY;
    return Search::count(filter, options);
}

Summary read_stream(Search& search, Courier& courier) {
    while (const std::optional<std::string> piece = courier.ask(tsheg_Native_ON_INPUT)) {
        if (!search.feed(*piece)) break;
    }
    return search.finish();
}

jbyteArray new_summary(JNIEnv* env, const Summary& summary) {
    PacketWriter out;
    out.number(summary.matches).number(summary.records);
    out.number(summary.passed_over).number(summary.faults);
    for (const std::vector<Tally>* tallies : {&summary.by_entry, &summary.by_tag}) {
        out.count(tallies->size());
        for (const Tally& tally : *tallies) out.text(tally.name).number(tally.count);
    }
    return new_bytes(env, out.bytes());
}

}  // namespace

JNIEXPORT jbyteArray JNICALL Java_tsheg_Native_search(JNIEnv* env, jclass, jlong address, jint job,
                                                      jbyteArray reading, jboolean takes_faults,
                                                      jbyteArray mask, jobject replacer,
                                                      jint output_kind, jbyteArray target,
                                                      jbyteArray paths, jobject listener) {
    return guarded(env, [&] {
        Courier courier{env, listener};
        Settings settings;
        apply(env, reading, settings);
        connect(settings.input, courier, takes_faults == JNI_TRUE);
        // Replacements and output cannot wait in the queue, so they need Java's own thread.
        if (replacer != nullptr || output_kind == tsheg_Native_TO_STREAM)
            settings.input.threads = 1;
        Search search = start(job, address, mask_of(env, mask, replacer),
                              output_of(output_kind, Bytes{env, target}.view(), courier),
                              settings.input, courier);
        Summary summary;
        try {
            summary = paths == nullptr
                          ? read_stream(search, courier)
                          : search.read_all(PacketReader{Bytes{env, paths}.view()}.texts());
        } catch (const Error&) {
            courier.deliver();  // the warnings about the files before the one that failed
            throw;
        }
        courier.deliver();
        return new_summary(env, summary);
    });
}
