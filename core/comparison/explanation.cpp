#include "core/comparison/explanation.h"

#include "core/heuristics/catalog.h"
#include "core/puzzle/notation.h"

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

std::string tilesText(std::span<const Tile> tiles, const Language& language) {
    const auto name = [](int tile) { return std::to_string(tile); }; // as on the tile, in any language
    if (tiles.size() <= 1) {
        return tiles.empty() ? language.say("No tile") : language.say("Tile %1", name(tiles.front()));
    }
    return language.say("Tiles %1 and %2", join(tiles.first(tiles.size() - 1), ", ", name),
                        name(tiles.back()));
}

std::string reasonText(const HeuristicPart& part, const Language& language) {
    return language.say(part.reason, part.numbers[0], part.numbers[1]);
}

std::string sumText(const Explanation& explanation, std::size_t mostTerms, const Language& language) {
    const std::span parts = explanation.parts;
    const auto terms = [&](std::span<const HeuristicPart> some) {
        return join(some, " + ", [&](const HeuristicPart& part) { return language.number(part.value); });
    };
    return (parts.size() <= 1 ? ""
            : parts.size() <= mostTerms
                ? terms(parts) + " = "
                : terms(parts.first(mostTerms - 2)) + " + … + " + terms(parts.last(1)) + " = ") +
           language.number(explanation.h);
}

namespace {

ReportRow subjectFields(const Explanation& explanation) {
    return {{"board", toText(explanation.puzzle.start())},
            {"goal", toText(explanation.puzzle.goal())},
            {"heuristic", explanation.heuristic},
            {"h", numberField(explanation.h)}};
}

ReportRow partFields(const HeuristicPart& part, const Language& language) {
    return {{"tiles", std::vector<int>(part.tiles.begin(), part.tiles.end())},
            {"value", numberField(part.value)},
            {"reason", reasonText(part, language)}};
}

} // namespace

std::string explanationJson(const Explanation& explanation, const Language& language) {
    std::vector<ReportRow> parts;
    std::ranges::transform(explanation.parts, std::back_inserter(parts),
                           [&](const HeuristicPart& part) { return partFields(part, language); });
    ReportRow row = subjectFields(explanation);
    row.push_back(listField("parts", std::move(parts)));
    return formatRow(withCosts(row, explanation.puzzle.costs()), Format::Json);
}

std::vector<ReportRow> explanationRows(const Explanation& explanation, const Language& language) {
    std::vector<ReportRow> rows;
    for (const HeuristicPart& part : explanation.parts) {
        std::ranges::copy(partFields(part, language),
                          std::back_inserter(rows.emplace_back(subjectFields(explanation))));
        rows.back() = withCosts(rows.back(), explanation.puzzle.costs());
    }
    return rows;
}

} // namespace slidestar
