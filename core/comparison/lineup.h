#pragma once

#include "core/puzzle/rules.h"
#include "core/search/solve.h"

namespace slidestar {

/// One of the ways to search that a comparison sets side by side.
struct Contender {
    Algorithm algorithm = Algorithm::Auto;
    /// Nothing for an algorithm that uses none, if it is in a list of algorithms.
    std::optional<HeuristicChoice> heuristic = HeuristicChoice();
    double weight = Method().weight;
    /// Its place in a comparison of algorithms or weights; nothing where only the heuristics differ.
    std::optional<std::size_t> place = {};
    /// Whether no earlier contender has the same heuristic.
    bool firstWithHeuristic = true;
    /// Its time limit, if the comparison has none.
    std::optional<double> seconds = {};

    /// Turns the method and the limits that all share into its own, with the conventions that can apply to
    /// it.
    ///
    /// Where Auto means the anytime search, its beams ignore the named heuristic, which would make a weak one
    /// look strong. So with `fair`, Auto becomes IDA* with the same time limit. The pattern database is the
    /// exception, since the anytime search with it is the usual solver.
    void adapt(Method& method, Limits& limits, const Rules& rules, bool fair = true) const;

    [[nodiscard]] bool knownInadmissible() const;

    /// Replaces "auto" by the algorithm and the heuristic that a result names.
    void resolveAs(const Result& result);
};

/// What a comparison varies.
struct Lineup {
    std::vector<HeuristicChoice> heuristics = {HeuristicChoice()};
    /// If either is empty, the method's own is used.
    std::vector<Algorithm> algorithms = {};
    std::vector<double> weights = {};
    /// The time limit of each search with one of these heuristics, if the comparison has none.
    std::optional<double> seconds = {};

    /// Each algorithm, at each weight if it takes one, with each heuristic if it uses one.
    [[nodiscard]] std::vector<Contender> contenders(const Method& method) const;
    /// The algorithms that run under these rules, with Auto resolved, each once.
    [[nodiscard]] std::vector<Algorithm> algorithmsOn(const Rules& rules, const Method& shared) const;
};

/// The heuristics to compare when the user has not chosen: from weak to strong.
[[nodiscard]] std::vector<HeuristicChoice> defaultRivals(const Rules& rules);

} // namespace slidestar
