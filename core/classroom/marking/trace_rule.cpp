#include "core/classroom/marking/trace_rule.h"

#include "core/search/search_context.h"

#include <algorithm>
#include <queue>

namespace slidestar {

namespace {

/// The offers that a trace has made and not used up.
class OfferBook {
public:
    OfferBook(StateSet& states, const TraceRule& rule) : states_(states), rule_(rule) {}

    [[nodiscard]] double h(StateId state) {
        std::optional<double>& known = recordOf(state).h;
        if (!known) {
            known = rule_.hOf(states_.cells(state));
        }
        return *known;
    }
    [[nodiscard]] double priority(const Offer& offer) { return rule_.priority(offer.g, h(offer.state)); }

    void add(const Offer& offer) {
        Record& record = recordOf(offer.state);
        if (std::exchange(record.offered, true) && rule_.keepsFirstPath) {
            return;
        }
        const auto place = std::ranges::upper_bound(record.offers, offer.g, {}, &Offer::g);
        const bool least = place == record.offers.begin();
        record.offers.insert(place, offer);
        if (least && !record.expanded) {
            waiting_.push({{priority(offer), 0, offer.from}, offer});
        }
    }

    /// The board's offer with that g, or with none printed its least.
    [[nodiscard]] std::optional<Offer> find(StateId state, std::optional<PrintedValue> g = {}) {
        const std::vector<Offer>& offers = recordOf(state).offers;
        const auto found = g ? std::ranges::lower_bound(offers, g->value, {}, &Offer::g) : offers.begin();
        return found != offers.end() && (!g || found->g == g->value) ? std::optional(*found) : std::nullopt;
    }

    void useUp(const Offer& offer) {
        Record& record = recordOf(offer.state);
        record.offers.erase(std::ranges::lower_bound(record.offers, offer.g, {}, &Offer::g));
        record.expanded = true;
    }

    /// Of the boards that have never been expanded.
    [[nodiscard]] std::optional<Offer> lowest() {
        while (!waiting_.empty() && recordOf(waiting_.top().offer.state).expanded) {
            waiting_.pop();
        }
        return waiting_.empty() ? std::nullopt : find(waiting_.top().offer.state);
    }

private:
    struct Record {
        /// By rising g.
        std::vector<Offer> offers;
        std::optional<double> h;
        bool offered = false;
        bool expanded = false;
    };
    struct Waiting {
        Ordering::Rank rank;
        Offer offer;

        /// The heap's top is the lowest priority, and of those the oldest.
        bool operator<(const Waiting& other) const { return other.rank < rank; }
    };

    Record& recordOf(StateId state) {
        records_.resize(std::max(records_.size(), std::size_t{state} + 1));
        return records_[state];
    }

    StateSet& states_;
    const TraceRule& rule_;
    std::vector<Record> records_;
    std::priority_queue<Waiting> waiting_;
};

} // namespace

std::optional<WrongStep> firstWrongStep(const PrintedTrace& trace, StateSet& states, const Puzzle& puzzle,
                                        const TraceRule& rule, const std::stop_token& stop) {
    using enum Verdict::Fault;
    constexpr double tie = 1e-5; // a program may add square roots in single precision
    const Deadline deadline(stop);
    const StateId goal = states.add(puzzle.goal().cells());
    OfferBook book(states, rule);
    book.add({states.add(puzzle.start().cells()), 0, 0});
    std::uint32_t number = 0;
    for (const PrintedTrace::Step& step : trace.steps) {
        deadline.throwIfPassed();
        ++number;
        const std::optional<Offer> lowest = book.lowest();
        const std::optional<Offer> least = book.find(step.state);
        const std::optional<Offer> taken = book.find(step.state, step.g);
        if (rule.h && step.h && !step.h->fits(book.h(step.state))) {
            return WrongStep{WrongH, number, least, lowest};
        }
        if (!taken) {
            return WrongStep{least ? WrongG : NotInFrontier, number, least, lowest};
        }
        // Breadth-first search may end as soon as it generates the goal.
        const bool foundEarly = step.state == goal && rule.algorithm->openList == OpenList::Queue;
        if (lowest && book.priority(*lowest) < book.priority(*taken) - tie && !foundEarly) {
            return WrongStep{NotLowest, number, taken, lowest};
        }
        book.useUp(*taken);
        states.forEachChild(step.state, rule.costs, [&](StateId child, int cost) {
            book.add({child, plusMove(taken->g, cost), number});
        });
    }
    return std::nullopt;
}

} // namespace slidestar
