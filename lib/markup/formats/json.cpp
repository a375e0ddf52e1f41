// JSON and JSON Lines: any number of values, one after another. Each string value is a passage.
//
// After a fault the rest of the line is plain text. An indented line then goes on inside the open
// brackets, and any other starts afresh. A bracket that starts a line where none may stand starts
// afresh too. So whatever came before, all is as at a text's start between "}⏎" and "{", which is
// where a Splitter cuts.
//
// As a second markup it meets many passages that are no JSON, such as "INFO" beside a logged
// object. Those are *prose*: plain text, in which only \uXXXX is decoded.
#include "markup/formats/json_records.hpp"
#include "markup/formats/tokenizer.hpp"
#include "markup/read/find_byte.hpp"

namespace tsheg::detail {
namespace {

class JsonTokenizer final : public Tokenizer {
public:
    JsonTokenizer(const Setting& setting, bool is_lines)
        : Tokenizer(setting),
          fields_(setting.reading.fields),
          searches_keys_(setting.reading.hidden),
          may_be_prose_(setting.is_inner),
          mode_(setting.is_inner ? Mode::start : Mode::between) {
        if (setting.record_ends != nullptr) records_.emplace(setting, is_lines);
        if (!fields_.empty()) notes_.tally().has_field.resize(fields_.size());
        for (const std::string& field : fields_) key_room_ = std::max(key_room_, field.size() + 1);
    }

    void escape(std::string_view text, Site site, std::string& out) const override {
        if (site == Site::prose) return Tokenizer::escape(text, site, out);
        constexpr std::string_view kHex = "0123456789abcdef";
        for (const char c : text) {
            if (const std::size_t i = kMeant.find(c); i != kMeant.npos && c != '/') {
                out += {'\\', kEscapes[i]};
            } else if (static_cast<unsigned char>(c) < ' ') {
                out += {'\\', 'u', '0', '0', kHex[c >> 4], kHex[c & 15]};
            } else {
                out += c;
            }
        }
    }

    std::unique_ptr<Editor> editor(const MayWrite& may_write) const override {
        std::unique_ptr<Editor> plain = Tokenizer::editor(may_write);
        if (!searches_keys_ || !notes_.has_listener()) return plain;
        return key_watching_editor(std::move(plain), notes_);
    }

private:
    static constexpr std::string_view kEscapes = "n\"\\/trbf";
    static constexpr std::string_view kMeant = "\n\"\\/\t\r\b\f";
    static constexpr std::size_t kNoField = SIZE_MAX;

    enum class Mode : std::uint8_t {
        start,
        between,
        string,
        number,
        plain_line,
        after_plain_line,
        prose
    };
    enum class Expect : std::uint8_t { value, first_value, key, first_key, colon, comma };
    // What of -0.5e+3 has been read last.
    enum class Digits : std::uint8_t { sign, zero, whole, point, fraction, e, e_sign, power, none };

    const char* step(const char* at) override {
        switch (mode_) {
            case Mode::start:
                return at_start(at);
            case Mode::between:
                return records_ ? between<true>(at) : between<false>(at);
            case Mode::prose:
                return in_prose(at);
            case Mode::string:
                return in_string(at);
            case Mode::number:
                return in_number(at);
            case Mode::plain_line:
                return in_plain_line(at);
            case Mode::after_plain_line:
                break;
        }
        if (is_line_end(*at)) return records_ ? end_line(at) : at + 1;
        if (!is_blank(*at)) start_afresh(at);
        mode_ = Mode::between;
        expect_ = !open_.empty() && open_.back() == '}' ? Expect::first_key : Expect::first_value;
        return at;
    }

    const char* end_text() override {
        const bool number_is_cut = mode_ == Mode::number && !number_may_end();
        if (number_is_cut || mode_ == Mode::string ||
            (mode_ == Mode::between && expect_ == Expect::colon)) {
            const char* const again = fault(end_, "the text ends too soon");
            if (again < end_) return again;
        }
        if (!open_.empty()) warn_of_open_bracket();
        if (records_) records_->end_text(offset(end_), open_.size());
        return end_;
    }

    const char* at_start(const char* at) {
        if (is_blank(*at)) return at + 1;
        mode_ = *at == '{' || *at == '[' || *at == '"' ? Mode::between : Mode::prose;
        return at;
    }

    const char* in_prose(const char* at) {
        const char* const stop = find_any<'\\'>(at, end_);
        add_literal(at, stop, Site::prose);
        if (stop == end_) return stop;
        const char* const next = add_unicode_escape(passages_, stop, Site::text);
        if (next > stop || waiting_) return next;
        // The second of two backslashes starts no escape.
        const std::ptrdiff_t size = starts(stop, "\\\\") == Fit::yes ? 2 : 1;
        add_literal(stop, stop + size, Site::prose);
        return stop + size;
    }

    const char* end_line(const char* at) {
        const Fit both = starts(at, "\r\n");
        if (both == Fit::wait) return wait(at);
        const char* const next = at + (both == Fit::yes ? 2 : 1);
        records_->line_end(offset(at), offset(next), open_.size());
        return next;
    }

    template <bool kCopiesRecords>
    const char* between(const char* at) {
        while (at < end_ && mode_ == Mode::between && !waiting_) {
            const char c = *at;
            if (kCopiesRecords && is_line_end(c)) {
                at = end_line(at);
                continue;
            }
            if (kCopiesRecords) records_->token(offset(at), c, open_.size());
            if (is_blank(c)) {
                ++at;
            } else if (c == '"' && expect_ < Expect::colon) {
                start_string(at);
                at = in_string(at + 1);
            } else if (c == ':' && expect_ == Expect::colon) {
                release();
                may_be_prose_ = false;
                expect_ = Expect::value;
                ++at;
            } else if (c == ',' && expect_ == Expect::comma) {
                may_be_prose_ = false;
                expect_ = open_.back() == '}' ? Expect::key : Expect::value;
                ++at;
            } else {
                at = bracket_or_word(at);
            }
        }
        return at;
    }

    const char* bracket_or_word(const char* at) {
        const char c = *at;
        const bool opens = c == '{' || c == '[';
        if (!open_.empty() && c == open_.back() &&
            (expect_ == Expect::comma || expect_ == Expect::first_key ||
             expect_ == Expect::first_value)) {
            open_.pop_back();
            end_value();
            return at + 1;
        }
        if (expect_ > Expect::first_value) {
            if (!opens || !starts_line(at) || expect_ == Expect::colon) return unexpected(at);
            warn_of_open_bracket();
            start_afresh(at);
            return at;
        }
        if (opens) {
            check_depth(open_.size(), offset(at));
            if (open_.empty()) notes_.mark(offset(at));
            open_ += c == '{' ? '}' : ']';
            expect_ = c == '{' ? Expect::first_key : Expect::first_value;
            return at + 1;
        }
        const bool is_negative = c == '-' && starts(at, "-I") == Fit::no;
        if (!is_ascii_digit(c) && !is_negative) return word(at);
        hold(at);
        mode_ = Mode::number;
        digits_ = Digits::sign;
        return in_number(is_negative ? at + 1 : at);
    }

    const char* word(const char* at) {
        // Python writes the last three.
        for (const std::string_view known :
             {"null", "true", "false", "NaN", "Infinity", "-Infinity"}) {
            const Fit fit = starts(at, known);
            if (fit == Fit::no) continue;
            if (fit == Fit::wait || lacks(at + known.size(), 1)) return wait(at);
            if (at + known.size() < end_ && continues_word(at[known.size()])) break;
            end_value();
            return at + known.size();
        }
        // Files that were joined keep their byte-order marks.
        const Fit mark = open_.empty() ? starts(at, kUtf8Mark) : Fit::no;
        if (mark == Fit::wait) return wait(at);
        return mark == Fit::yes ? at + kUtf8Mark.size() : unexpected(at);
    }

    static bool continues_word(char c) {
        return is_ascii_alnum(c) || is_beyond_ascii(c) || c == '.' || c == '-' || c == '+';
    }

    const char* in_number(const char* at) {
        for (; at < end_; ++at) {
            const Digits next = after(digits_, *at);
            if (next != Digits::none) {
                digits_ = next;
                continue;
            }
            if (!number_may_end() || continues_word(*at)) return fault(at, "this is no number");
            release();
            end_value();
            break;
        }
        return at;
    }

    static Digits after(Digits last, char c) {
        using enum Digits;
        if (is_ascii_digit(c)) {
            constexpr std::array kNext{whole, none, whole, fraction, fraction, power, power, power};
            return last == sign && c == '0' ? zero : kNext[static_cast<std::size_t>(last)];
        }
        if (c == '.') return last == zero || last == whole ? point : none;
        if (c == 'e' || c == 'E')
            return last == zero || last == whole || last == fraction ? e : none;
        return (c == '+' || c == '-') && last == e ? e_sign : none;
    }

    bool number_may_end() const {
        using enum Digits;
        return digits_ == zero || digits_ == whole || digits_ == fraction || digits_ == power;
    }

    void start_string(const char* quote) {
        mode_ = Mode::string;
        in_key_ = expect_ >= Expect::key;
        searched_ =
            (!in_key_ || searches_keys_) && (fields_.empty() || field_depth_ != kNoField || lost_);
        if (in_key_) key_.clear();
        if (in_key_ && !searched_) hold(quote);
    }

    const char* in_string(const char* at) {
        while (true) {
            // Flipping one bit puts the quote (0x22) right above the controls, for one comparison.
            const char* const stop = find_byte(
                at, end_, [](ByteBlock block) { return ((block ^ 2) <= ' ') | (block == '\\'); });
            if (searched_) add_literal(at, stop);
            if (in_key_) add_to_key({at, stop});
            if (stop == end_) return stop;
            if (*stop == '"') {
                end_string();
                return stop + 1;
            }
            if (*stop != '\\') {
                return fault(stop, is_line_end(*stop) ? "a string is not closed on its line"
                                                      : "a control character is not escaped");
            }
            at = in_escape(stop);
            if (waiting_ || mode_ != Mode::string) return at;
        }
    }

    const char* in_escape(const char* at) {
        if (searched_ && !in_key_ && end_ - at > 1 && at[1] == 'u') {
            const char* const next = add_unicode_escape(passages_, at, Site::text);
            return next > at || waiting_ ? next : fault(at, "this is no escape");
        }
        if (lacks(at, 2)) return wait(at);
        const std::size_t i = at + 1 < end_ ? kEscapes.find(at[1]) : kEscapes.npos;
        if (i != kEscapes.npos) return add_decoded(at, at + 2, kMeant.substr(i, 1));
        std::string text;
        const char* const next = read_unicode_escape(at, text);
        if (next > at) return add_decoded(at, next, text);
        return waiting_ ? at : fault(at, "this is no escape");
    }

    const char* add_decoded(const char* at, const char* end, std::string_view text) {
        if (searched_) add_escape(at, end, text);
        if (in_key_) add_to_key(text);
        return end;
    }

    void add_to_key(std::string_view text) {
        if (key_.size() < key_room_) key_ += text.substr(0, key_room_);
    }

    void end_string() {
        if (searched_) passages_.end_passage();
        if (!in_key_) return end_value();
        mode_ = Mode::between;
        expect_ = Expect::colon;
        for (std::size_t i = 0; i < fields_.size(); ++i) {
            if (fields_[i] != key_) continue;
            notes_.tally().has_field[i] = true;
            field_depth_ = std::min(field_depth_, open_.size());
        }
    }

    void end_value() {
        mode_ = Mode::between;
        expect_ = open_.empty() ? Expect::value : Expect::comma;
        if (open_.size() <= field_depth_) field_depth_ = kNoField;
        if (open_.empty()) lost_ = false;
    }

    const char* in_plain_line(const char* at) {
        const char* const stop = find_any<'\n', '\r'>(at, end_);
        add_literal(at, stop);
        if (stop < end_) {
            passages_.end_passage();
            mode_ = Mode::after_plain_line;
        }
        return stop;
    }

    const char* unexpected(const char* at) {
        constexpr std::array kCauses{
            "a value is expected", "a value is expected",
            "a key is expected",   "a key is expected",
            "a colon is expected", "a comma or a closing bracket is expected"};
        return fault(at, kCauses[static_cast<std::size_t>(expect_)]);
    }

    // Returns where to go on. A broken number is plain text from its start, and what seemed to be a
    // key is read again as a value. The passage of a broken string goes on.
    const char* fault(const char* at, std::string_view cause) {
        const char* const again = take_back(at);
        if (may_be_prose_) {
            open_.clear();
            mode_ = Mode::prose;
            return again;
        }
        if (records_) records_->fault();
        notes_.broken(offset(at),
                      {"broken JSON: ", cause, ". The rest of such a line is read as plain text."});
        lost_ = true;
        const bool was_key = again < at && *again == '"';
        mode_ = was_key ? Mode::between : Mode::plain_line;
        expect_ = Expect::value;
        return again;
    }

    void warn_of_open_bracket() {
        if (may_be_prose_) return;
        notes_.broken(Notes::kAtMark,
                      {"broken JSON: this bracket is never closed. Is the record cut off?"});
    }

    void start_afresh(const char* at) {
        if (records_ && !open_.empty()) records_->start_afresh(offset(at));
        open_.clear();
        end_value();
    }

    const std::vector<std::string>& fields_;
    const bool searches_keys_;
    std::optional<JsonRecords> records_;
    bool may_be_prose_;         // until a colon or a comma shows that a passage is meant as JSON
    std::size_t key_room_ = 0;  // a key of so many bytes is none of the fields
    std::string key_;
    std::size_t field_depth_ = kNoField;  // of the outermost field whose value is being read
    bool lost_ = false;  // after a fault the keys cannot be trusted, so all strings are searched

    std::string open_;  // the closing brackets that are due
    Mode mode_;
    Expect expect_ = Expect::value;
    bool in_key_ = false;  // these two are about the string that is being read
    bool searched_ = true;
    Digits digits_ = Digits::sign;
};

}  // namespace

std::unique_ptr<Tokenizer> json_tokenizer(const Tokenizer::Setting& setting, bool is_lines) {
    return std::make_unique<JsonTokenizer>(setting, is_lines);
}

}  // namespace tsheg::detail
