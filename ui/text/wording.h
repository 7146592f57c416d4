#pragma once

#include "core/classroom/lesson/lesson.h"
#include "core/comparison/lineup.h"
#include "core/comparison/metrics.h"
#include "core/system/language.h"
#include "ui/text/sentence.h"

#include <QString>

namespace slidestar::ui {

// How numbers and results are put into words, the same on every page.

[[nodiscard]] QString toQt(std::string_view text);

/// A text that the core marked as translatable.
[[nodiscard]] QString translated(const std::string& text);

/// Tooltips guess at mark-up; this keeps a user's words as they are.
[[nodiscard]] QString plainTip(const QString& text);

/// No line then breaks within a row of a board that the words quote.
[[nodiscard]] QString withRowsWhole(std::string_view words);
/// Buttons and menus take & for a shortcut mark; this keeps it.
[[nodiscard]] QString plainLabel(QString text);

[[nodiscard]] QString withPlaces(double number, int places);
/// With group separators, and decimals only if it has any.
[[nodiscard]] QString numberText(double number);
[[nodiscard]] QString countText(std::uint64_t count);
[[nodiscard]] QString metricText(std::optional<double> value, Metric::Unit unit);
/// For a round number on an axis, with no idle decimals.
[[nodiscard]] QString tickText(double value, Metric::Unit unit);
[[nodiscard]] QString movesText(std::size_t moves);
/// In the digits that boards are typed in, whatever the language.
[[nodiscard]] QString tileText(Tile tile);
/// "5 up": the tile that the move slides on this board, and its direction.
[[nodiscard]] QString moveText(const Board& before, Move move);
[[nodiscard]] QString shapeText(Shape shape);

[[nodiscard]] QString titleOf(const HeuristicChoice& heuristic);
[[nodiscard]] QString titleOf(Algorithm algorithm);
/// "Manhattan"; or where algorithms are compared, "A*, Manhattan".
[[nodiscard]] QString titleOf(const Contender& contender);
/// The same, which also says if the heuristic is not admissible.
[[nodiscard]] QString markedTitleOf(const Contender& contender);
/// Of a column of such titles.
[[nodiscard]] QString headingFor(const Contender& contender);
[[nodiscard]] QString titleOf(Goal goal);
[[nodiscard]] QString titleOf(PageKind page);
/// Of a difficulty as PlayedGame names it.
[[nodiscard]] QString difficultyTitle(const std::string& difficulty);

/// All metrics: the length and perhaps the cost, then the five that are looked at most, then the others.
[[nodiscard]] std::vector<const Metric*> metricsByInterest(bool withCost);

/// For the sentences that the window shares with the terminal.
[[nodiscard]] const Language& usersLanguage();

[[nodiscard]] QString verdictText(const Result& result);
/// "31 moves"; or with costs, "31 moves, cost 136".
[[nodiscard]] QString pathText(const Puzzle& puzzle, std::span<const Move> moves);
/// "Costs: tile". Empty for the ordinary puzzle.
[[nodiscard]] QString costsText(const Costs& costs);
/// Empty where the conventions are the usual ones.
[[nodiscard]] QString conventionsText(const Method& method, std::span<const Algorithm> algorithms);

} // namespace slidestar::ui
