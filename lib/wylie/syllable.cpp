#include "wylie/syllable.hpp"

#include <cassert>
#include <span>

#include "base/message.hpp"
#include "wylie/orthography.hpp"
#include "wylie/tokens.hpp"

namespace tsheg::detail::wylie {
namespace {

using Kind = Token::Kind;

// Whether `top` is a head letter, as "s" is in "sgr": nothing stands above it without a "+".
bool is_head(const Token& top, const Token& next) {
    return is_among(top.name, " r l s ") && !is_among(next.name, " y r w ") &&
           is_standard_stack(std::string{top.name} += next.name);
}

// Marks the consonants that stand below another without a "+". Only the letters just before a vowel
// do, so each stack is found backwards from its vowel: y, r, l and w go below any letter, and a
// head letter closes the stack. In "brgya", y goes below g, r is the head, and b is left as a
// prefix.
std::vector<bool> find_stacked(std::span<const Token> tokens) {
    std::vector<bool> stacked(tokens.size());
    bool is_open = false;   // whether the walk is in a stack that can still grow upwards
    std::size_t lower = 0;  // the consonant last passed; 0 while there is none
    for (std::size_t at = tokens.size(); at-- > 0;) {
        const Token& token = tokens[at];
        if (token.kind == Kind::flag || token.kind == Kind::plus) continue;
        if (token.kind != Kind::consonant) {
            is_open = token.kind == Kind::vowel || token.kind == Kind::halanta;
            lower = 0;
            continue;
        }
        if (is_open && lower != 0) {
            const bool has_plus = tokens[lower - 1].kind == Kind::plus;
            const bool is_top = is_head(token, tokens[lower]);
            stacked[lower] = !has_plus && (is_top || is_among(tokens[lower].name, " y r l w "));
            is_open = !is_top && (has_plus || stacked[lower]);
        }
        lower = at;
    }
    return stacked;
}

bool is_native(const Token& token) {
    if (token.kind == Kind::consonant) return is_onset(token.name);
    return is_among(token.name, " a i u e o . X ~X ");
}

class SyllableBuilder {
public:
    void add(const Token& token, bool is_stacked) {
        const bool after_plus = last_ == Kind::plus;
        if (after_plus && token.kind != Kind::consonant && token.kind != Kind::vowel) {
            misfit("has a \"+\" that joins nothing");
        }
        syllable_.is_foreign = syllable_.is_foreign || !is_native(token);
        if (token.kind == Kind::consonant) {
            add_consonant(token, after_plus || is_stacked);
        } else if (token.kind == Kind::vowel) {
            add_vowel(token);
        } else if (token.kind == Kind::stray) {
            add_stray(token, "which is no letter of Wylie");
        } else if (last_ == Kind::stray || last_ == Kind::dot) {
            add_stray(token, "which must follow a letter");
        } else {
            add_sign(token);
        }
    }

    Syllable finish() && {
        if (last_ == Kind::plus) misfit("has a \"+\" that joins nothing");
        if (last_ == Kind::dot) {
            misfit("ends in a \".\", which belongs between two letters");
            syllable_.tibetan += '.';
        }
        return std::move(syllable_);
    }

private:
    Stack& stack() {
        assert(!syllable_.stacks.empty());
        return syllable_.stacks.back();
    }

    void start_stack(std::string_view top) {
        syllable_.stacks.emplace_back();
        syllable_.tibetan += top;
        has_nasal_ = false;
    }

    void add_consonant(const Token& token, bool is_below) {
        if (is_below) {
            if (!stack().vowel.empty() && stack().vowel != "a") {
                misfit("stacks " + quote(token.name) + " after the vowel, which comes last");
            }
            stack().has_plus = stack().has_plus || last_ == Kind::plus;
            stack().with_plus += '+';
            syllable_.tibetan += token.below;
        } else {
            start_stack(token.tibetan);
        }
        stack().letters += token.name;
        stack().with_plus += token.name;
        // The letter ཨ brings its own vowel, which another may replace.
        stack().vowel = token.name == "a" ? "a" : "";
        last_ = Kind::consonant;
    }

    void add_vowel(const Token& token) {
        const bool joins = last_ == Kind::consonant || last_ == Kind::plus ||
                           (last_ == Kind::flag && stack().vowel.empty());
        if (!joins) {
            if (last_ == Kind::vowel) misfit("has two vowels in a row");
            start_stack("ཨ");
        }
        stack().vowel = token.name;
        syllable_.tibetan += token.tibetan;
        last_ = Kind::vowel;
    }

    void add_sign(const Token& token) {
        const bool is_nasal = token.name.find('M') != token.name.npos;
        if (is_nasal && has_nasal_) misfit("has two nasal signs on one letter");
        if (!token.tibetan.empty() && syllable_.tibetan.ends_with(token.tibetan)) {
            misfit("has " + quote(token.name) + " twice");
        }
        has_nasal_ = has_nasal_ || is_nasal;
        if (token.kind == Kind::halanta) stack().vowel = token.name;
        if (token.kind == Kind::dot) stack().before_dot = true;
        syllable_.tibetan += token.tibetan;
        last_ = token.kind;
    }

    void add_stray(const Token& token, const char* cause) {
        misfit("has " + quote(token.name) + ", " + cause);
        syllable_.tibetan += token.name;
        last_ = Kind::stray;
    }

    void misfit(const std::string& cause) {
        if (syllable_.misfit.empty()) syllable_.misfit = cause;
    }

    Syllable syllable_;
    Kind last_ = Kind::stray;  // nothing can join the start, just as nothing can join a stray
    bool has_nasal_ = false;
};

}  // namespace

Syllable read_syllable(std::string_view written) {
    const std::vector<Token> tokens = tokens_of(written);
    const std::vector<bool> stacked = find_stacked(tokens);
    SyllableBuilder builder;
    for (std::size_t at = 0; at < tokens.size(); ++at) builder.add(tokens[at], stacked[at]);
    return std::move(builder).finish();
}

}  // namespace tsheg::detail::wylie
