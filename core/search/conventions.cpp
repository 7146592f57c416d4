#include "core/search/conventions.h"

#include <functional>

namespace slidestar {

namespace {

struct ConventionRule {
    /// The convention, as a refusal names it.
    const char* subject;
    bool (*isSet)(const Conventions& conventions);
    void (*unset)(Conventions& conventions);
    bool (*suits)(const AlgorithmInfo& algorithm);
    const char* reason;
};

constexpr std::array<ConventionRule, 5> conventionRules{{
    {"an order of moves", [](const Conventions& c) { return c.blankOrder.has_value(); },
     [](Conventions& c) { c.blankOrder.reset(); },
     [](const AlgorithmInfo& a) { return a.makesChildrenInOrder; }, "it does not try the moves one by one"},
    {"a rule for ties", [](const Conventions& c) { return c.ties.has_value(); },
     [](Conventions& c) { c.ties.reset(); },
     [](const AlgorithmInfo& a) { return a.openList == OpenList::ByPriority; },
     "only an open list that is kept by priority has ties"},
    {"a goal test at removal", [](const Conventions& c) { return c.goalTest == GoalTest::Removal; },
     [](Conventions& c) { c.goalTest.reset(); }, [](const AlgorithmInfo& a) { return a.hasOneOpenList(); },
     "only a search with a single open list takes the goal from it"},
    {"a goal test at generation", [](const Conventions& c) { return c.goalTest == GoalTest::Generation; },
     [](Conventions& c) { c.goalTest.reset(); },
     [](const AlgorithmInfo& a) { return a.openList == OpenList::Queue || a.openList == OpenList::Stack; },
     "only a plain queue or stack leaves that choice"},
    {"tree search", [](const Conventions& c) { return c.treeSearch; },
     [](Conventions& c) { c.treeSearch = false; },
     [](const AlgorithmInfo& a) {
         return a.openList == OpenList::ByPriority || a.openList == OpenList::Queue;
     },
     "it is a way to run best-first or breadth-first search"},
}};

bool suitsNone(const ConventionRule& rule, std::span<const Algorithm> chosen) {
    return std::ranges::none_of(chosen, [&](Algorithm algorithm) { return rule.suits(info(algorithm)); });
}

} // namespace

std::span<const ConventionSet> conventionSets() {
    static const std::array<ConventionSet, 2> sets{{
        {translatable("Slidestar's own"), true, {}},
        {translatable("Russell and Norvig's"),
         false,
         {.ties = Ties::Oldest, .goalTest = GoalTest::Generation}},
    }};
    return sets;
}

const ConventionSet* conventionSetOf(const Method& method) {
    const auto found = std::ranges::find_if(conventionSets(), [&](const ConventionSet& set) {
        return set.parentPruning == method.parentPruning && set.conventions == method.conventions;
    });
    return found == conventionSets().end() ? nullptr : &*found;
}

std::array<Move, 4> readBlankOrder(std::string_view letters) {
    const std::string usual = lowered(usualBlankOrder);
    const std::string given = lowered(letters);
    if (!std::ranges::is_permutation(given, usual)) {
        throw InputError(concat("the blank's order must have the letters U, D, L and R once each, and ",
                                excerpt(letters), " does not"));
    }
    std::array<Move, 4> order{};
    std::ranges::transform(given, order.begin(), [&](char letter) { return allMoves[usual.find(letter)]; });
    return order;
}

std::string blankOrderOf(const std::array<Move, 4>& order) {
    return join(order, "", [](Move move) { return usualBlankOrder[static_cast<int>(move)]; });
}

Conventions applicableTo(std::span<const Algorithm> algorithms, Conventions conventions) {
    for (const ConventionRule& rule : conventionRules) {
        if (rule.isSet(conventions) && suitsNone(rule, algorithms)) {
            rule.unset(conventions);
        }
    }
    return conventions;
}

Method suitedTo(const Rules& rules, Method method) {
    method.conventions = applicableTo(std::array{resolve(method.algorithm, rules)}, method.conventions);
    return method;
}

void requireApplicable(std::span<const Algorithm> algorithms, const Conventions& conventions) {
    for (const ConventionRule& rule : conventionRules) {
        if (rule.isSet(conventions) && suitsNone(rule, algorithms)) {
            std::vector<const AlgorithmInfo*> suited;
            std::ranges::copy_if(slidestar::algorithms().subspan(1), std::back_inserter(suited),
                                 [&](const AlgorithmInfo* each) { return rule.suits(*each); });
            throw InputError(concat(rule.subject, " cannot apply to ",
                                    join(algorithms, " or ", [](Algorithm each) { return info(each).name; }),
                                    ": ", rule.reason, ". It is for ",
                                    join(suited, ", ", std::mem_fn(&AlgorithmInfo::name))));
        }
    }
}

MoveOrder::MoveOrder(const std::array<Move, 4>& order) {
    for (unsigned bits = 0; bits < lists_.size(); ++bits) {
        List& list = lists_[bits];
        for (const Move move : order) {
            if (MoveSet{bits}.contains(move)) {
                list.moves[list.size++] = move;
            }
        }
    }
}

Ordering::Ordering(const AlgorithmInfo& algorithm, const Conventions& conventions)
    : byPriority_(algorithm.openList == OpenList::ByPriority),
      oldestFirst_(byPriority_ ? conventions.ties == Ties::Oldest : algorithm.openList != OpenList::Stack) {
    if (byPriority_ && conventions.ties.value_or(Ties::Deepest) == Ties::Deepest) {
        gSign_ = algorithm.tiesToSmallerG ? 1 : -1;
    }
}

} // namespace slidestar
