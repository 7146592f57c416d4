#include "core/comparison/lineup.h"

#include "core/heuristics/catalog.h"
#include "core/puzzle/packing.h"
#include "core/search/conventions.h"

namespace slidestar {

void Contender::adapt(Method& method, Limits& limits, const Rules& rules, bool fair) const {
    method.algorithm = algorithm;
    method.heuristic = heuristic.value_or(HeuristicChoice());
    method.weight = weight;
    limits.seconds = limits.seconds ? limits.seconds : seconds;
    if (fair && algorithm == Algorithm::Auto && resolve(algorithm, rules) == Algorithm::Anytime &&
        !resolve(method.heuristic, rules).patternTables) {
        method.algorithm = Algorithm::Ida;
        limits.seconds = limits.seconds ? limits.seconds : info(Algorithm::Anytime).seconds;
    }
    method = suitedTo(rules, method);
}

bool Contender::knownInadmissible() const {
    return heuristic && heuristic->kind() && heuristic->kind()->admissible == Admissible::No;
}

void Contender::resolveAs(const Result& result) {
    algorithm = result.algorithm;
    if (heuristic && !heuristic->kind() && !result.heuristic.empty()) {
        heuristic = HeuristicChoice(result.heuristic);
    }
}

std::vector<Contender> Lineup::contenders(const Method& method) const {
    const bool varied = !algorithms.empty() || !weights.empty();
    std::vector<Contender> all;
    const auto add = [&](Algorithm algorithm, std::optional<HeuristicChoice> heuristic, double weight) {
        const bool first = heuristic && std::ranges::none_of(all, [&](const Contender& earlier) {
                               return earlier.heuristic && earlier.heuristic->kind() == heuristic->kind();
                           });
        all.push_back({algorithm, std::move(heuristic), weight,
                       varied ? std::optional(all.size()) : std::nullopt, first,
                       info(algorithm).usesHeuristic ? seconds : std::nullopt});
    };
    for (const Algorithm algorithm : algorithms.empty() ? std::vector{method.algorithm} : algorithms) {
        if (!algorithms.empty() && !info(algorithm).usesHeuristic) {
            add(algorithm, std::nullopt, method.weight);
            continue;
        }
        for (const double weight :
             weights.empty() || !info(algorithm).usesWeight() ? std::vector{method.weight} : weights) {
            for (const HeuristicChoice& heuristic : heuristics) {
                add(algorithm, heuristic, weight);
            }
        }
    }
    return all;
}

std::vector<Algorithm> Lineup::algorithmsOn(const Rules& rules, const Method& shared) const {
    std::vector<Algorithm> found;
    for (const Contender& contender : contenders(shared)) {
        Method method;
        Limits limits;
        contender.adapt(method, limits, rules);
        if (const Algorithm algorithm = resolve(method.algorithm, rules);
            std::ranges::count(found, algorithm) == 0) {
            found.push_back(algorithm);
        }
    }
    return found;
}

std::vector<HeuristicChoice> defaultRivals(const Rules& rules) {
    if (rules.shape.cells() <= maxEnumerableCells) {
        return {"zero", "misplaced", "manhattan", "linear-conflict"};
    }
    if (rules.shape.cells() <= maxPatternCells && !rules.costs.given()) {
        return {"manhattan", "linear-conflict", "pattern-database"};
    }
    return {"manhattan", "linear-conflict"};
}

} // namespace slidestar
