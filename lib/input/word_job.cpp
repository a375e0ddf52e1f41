// Cutting texts into words.
#include <algorithm>
#include <utility>

#include "input/delivery.hpp"
#include "input/recent_bytes.hpp"
#include "tsheg/words.hpp"

namespace tsheg::detail {
namespace {

class WordTask final : public Task {
public:
    WordTask(const TextPart& part, const Recipient& recipient, Turn& turn, bool& is_stopped)
        : file_{turn.input().name},
          writes_lines_{!recipient.on_found && !recipient.printer},
          delivery_{recipient, turn, is_stopped},
          stream_{part.encoding},
          recent_{part.encoding, part.position} {}

    bool feed(std::string_view piece) override {
        recent_.add(piece);
        const bool wants_more = take(stream_.feed(piece));
        move_to(stream_.settled());
        recent_.let_go();
        delivery_.flush();
        return wants_more;
    }

    bool finish(std::string_view /*after*/) override {
        const bool wants_more = take(stream_.finish());
        move_to(recent_.end());
        if (writes_lines_ && (line_has_words_ || recent_.position().column() > 1))
            delivery_.text() += '\n';
        delivery_.flush();
        return wants_more;
    }

private:
    bool take(const std::vector<Span>& words) {
        for (const Span word : words) {
            move_to(word.begin);
            const Position& place = recent_.position();
            const std::string_view text = recent_.text(word.begin, word.end);
            if (writes_lines_) {
                write(text);
            } else if (!delivery_.add({{word.begin, word.end, 0},
                                       file_,
                                       place.line(),
                                       place.column(),
                                       {},
                                       text,
                                       {},
                                       {},
                                       {},
                                       {}})) {
                return false;
            }
        }
        return true;
    }

    // The output gets as many lines as the text. A wrapped word stands on the line where it begins.
    void move_to(std::size_t offset) {
        const std::size_t line = recent_.position().line();
        recent_.move_to(offset);
        if (!writes_lines_ || line == recent_.position().line()) return;
        delivery_.text().append(recent_.position().line() - line, '\n');
        line_has_words_ = false;
    }

    void write(std::string_view word) {
        const auto is_wrap = [](char c) { return c == ' ' || (c >= '\t' && c <= '\r'); };
        std::string& out = delivery_.text();
        if (std::exchange(line_has_words_, true)) out += ' ';
        // Most words are all Tibetan: characters of three bytes, of which the first is E0. No such
        // character is white space, so the full test of `starts_with_tibetan` would only cost time.
        std::size_t tibetan = 0;
        while (tibetan + 3 <= word.size() && word[tibetan] == '\xE0') tibetan += 3;
        out += word;
        const auto rest = out.end() - static_cast<std::ptrdiff_t>(word.size() - tibetan);
        if (rest != out.end()) out.erase(std::remove_if(rest, out.end(), is_wrap), out.end());
        delivery_.count();
    }

    std::string_view file_;
    const bool writes_lines_;
    Delivery delivery_;
    WordStream stream_;
    RecentBytes recent_;
    bool line_has_words_ = false;
};

class WordJob final : public Job {
public:
    explicit WordJob(const Recipient& recipient) : recipient_{recipient} {}

    Needs needs() const override { return {.whole_inputs = true}; }

    std::unique_ptr<Task> start(const TextPart& part, Turn& turn) override {
        return std::make_unique<WordTask>(part, recipient_, turn, is_stopped_);
    }

    bool is_done() const override { return is_stopped_; }

private:
    const Recipient& recipient_;
    bool is_stopped_ = false;
};

}  // namespace

std::unique_ptr<Job> word_job(const Recipient& recipient) {
    return std::make_unique<WordJob>(recipient);
}

}  // namespace tsheg::detail
