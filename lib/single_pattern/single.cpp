// The public searcher, and the table that gives each algorithm its name and its rule.
#include "tsheg/single.hpp"

#include <array>

#include "single_pattern/prefix_rules.hpp"
#include "single_pattern/slide.hpp"
#include "single_pattern/suffix_rules.hpp"
#include "tsheg/error.hpp"

namespace tsheg {

// A pattern with its rule, whose type is hidden.
template <class Char>
class detail::Slider {
public:
    explicit Slider(single::View<Char> pattern) : pattern_(pattern.begin(), pattern.end()) {}
    Slider(const Slider&) = delete;
    Slider& operator=(const Slider&) = delete;
    virtual ~Slider() = default;

    single::View<Char> pattern() const { return {pattern_.data(), pattern_.size()}; }
    virtual void run(single::View<Char> text, single::Unmetered meter) const = 0;
    virtual Counters run(single::View<Char> text, single::Metered meter) const = 0;

private:
    std::vector<Char> pattern_;
};

namespace single {
namespace {

template <class Char, class Rule>
class RuleSlider final : public detail::Slider<Char> {
public:
    RuleSlider(View<Char> pattern, Rule rule)
        : detail::Slider<Char>(pattern), rule_(std::move(rule)) {}

    void run(View<Char> text, Unmetered meter) const override {
        slide(rule_, this->pattern(), text, meter);
    }
    Counters run(View<Char> text, Metered meter) const override {
        slide(rule_, this->pattern(), text, meter);
        return meter.counters();
    }

private:
    Rule rule_;
};

template <class Char>
struct Row {
    Algorithm algorithm;
    std::string_view name;
    const detail::Slider<Char>* (*make)(View<Char> pattern);
};

// The searcher takes ownership. A shared pointer made here would be compiled for each rule.
template <class Char, template <class> class Rule, auto... kArguments>
const detail::Slider<Char>* make(View<Char> pattern) {
    return new RuleSlider<Char, Rule<Char>>(pattern, Rule<Char>(pattern, kArguments...));
}

template <class Char>
constexpr std::array<Row<Char>, 10> kRows{{
    {Algorithm::brute_force, "brute_force", make<Char, BruteForce>},
    {Algorithm::kmp, "kmp", make<Char, Kmp, next_table<Char>>},
    {Algorithm::kmp_nextval, "kmp_nextval", make<Char, Kmp, nextval_table<Char>>},
    {Algorithm::i_kmp, "i_kmp", make<Char, IKmp>},
    {Algorithm::bm, "bm", make<Char, Bm>},
    {Algorithm::bmh, "bmh", make<Char, Bmh>},
    {Algorithm::bmh_q, "bmh_q", make<Char, BmhQ>},
    {Algorithm::sunday, "sunday", make<Char, Sunday>},
    {Algorithm::bmhs2, "bmhs2", make<Char, Bmhs2>},
    {Algorithm::i_kmp_bmhs2, "i_kmp_bmhs2", make<Char, IKmpBmhs2>},
}};

template <class Char>
const Row<Char>& row_of(Algorithm algorithm) {
    for (const Row<Char>& row : kRows<Char>) {
        if (row.algorithm == algorithm) return row;
    }
    throw Error("no algorithm has the number " + std::to_string(static_cast<int>(algorithm)) +
                "; use a value of tsheg::Algorithm");
}

}  // namespace
}  // namespace single

Algorithm algorithm_named(std::string_view name) {
    std::string names;
    for (const auto& row : single::kRows<char>) {
        if (row.name == name) return row.algorithm;
        names.append(names.empty() ? "" : ", ").append(row.name);
    }
    throw Error("unknown algorithm '" + std::string(name) + "'; choose one of " + names);
}

std::string_view name(Algorithm algorithm) { return single::row_of<char>(algorithm).name; }

// An empty pattern has no character to shift by, and leaves no position to skip.
template <class Char>
BasicSearcher<Char>::BasicSearcher(Algorithm algorithm, View pattern)
    : slider_(single::row_of<Char>(pattern.empty() ? Algorithm::brute_force : algorithm)
                  .make(pattern)) {}

template <class Char>
typename BasicSearcher<Char>::View BasicSearcher<Char>::pattern() const {
    return slider_->pattern();
}

template <class Char>
std::size_t BasicSearcher<Char>::find(View text, std::size_t from) const {
    std::size_t first = View::npos;
    if (from > text.size()) return first;
    slider_->run(text.substr(from), single::Unmetered([&](std::size_t offset) {
                     first = from + offset;
                     return false;
                 }));
    return first;
}

template <class Char>
std::vector<std::size_t> BasicSearcher<Char>::find_all(View text) const {
    std::vector<std::size_t> offsets;
    slider_->run(text, single::Unmetered([&](std::size_t offset) {
                     offsets.push_back(offset);
                     return true;
                 }));
    return offsets;
}

template <class Char>
Counters BasicSearcher<Char>::measure(View text, const OnAlignment& on_alignment) const {
    return slider_->run(text, single::Metered(on_alignment));
}

template class BasicSearcher<char>;
template class BasicSearcher<char32_t>;

}  // namespace tsheg
