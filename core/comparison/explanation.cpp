#include "core/comparison/explanation.h"

#include "core/heuristics/catalog.h"

namespace slidestar {

bool canExplain(const Puzzle& puzzle, const HeuristicChoice& heuristic) {
    return puzzle.solvable() || !resolve(heuristic, puzzle).patternTables ||
           puzzle.shape().cells() > maxEnumerableCells;
}

Explanation explain(const Puzzle& puzzle, const Method& method, const std::stop_token& stop) {
    if (!canExplain(puzzle, method.heuristic)) {
        throw InputError("the board cannot reach its goal, so the table of true distances does not hold it");
    }
    const HeuristicKind& kind = resolve(method.heuristic, puzzle);
    const std::shared_ptr<TableStore> tables = method.tables ? method.tables : openTableStore();
    const bool large = method.tableSize == TableSize::Large && hasLargeTables(puzzle.shape());
    const std::unique_ptr<Heuristic> heuristic = kind.make({puzzle.goal(),
                                                            puzzle.costs(),
                                                            *tables,
                                                            {tables->threads(), Deadline(stop), {}},
                                                            large ? TableSize::Large : TableSize::Small});
    Explanation explanation{puzzle, kind.name, 0, heuristic->parts(puzzle.start().cells())};
    for (const HeuristicPart& part : explanation.parts) { // a script is asked only once
        explanation.h += part.value;
    }
    return explanation;
}

} // namespace slidestar
