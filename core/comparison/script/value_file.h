#pragma once

#include "core/heuristics/choice.h"
#include "core/heuristics/heuristic.h"
#include "core/system/files.h"

namespace slidestar {

inline constexpr SizeLimit valueFileLimit{128 * megabyte, "a file of values"};

/// A heuristic that some other program has worked out: a line for each board, with its h after it.
class ValueHeuristic final : public Heuristic {
public:
    class Table;

    ValueHeuristic(std::shared_ptr<const Table> table, const HeuristicContext& context);

    /// Throws InputError, naming the board, if the file does not have it.
    [[nodiscard]] Estimate estimate(Cells cells) const override;
    [[nodiscard]] bool covers(Cells cells) const;
    /// The file has every board that can reach the goal, and no value is too high.
    [[nodiscard]] bool certified() const override { return certified_; }

private:
    std::shared_ptr<const Table> table_;
    Shape shape_;
    bool certified_ = false;
};

/// Makes the text of such a file usable wherever a heuristic is. Throws InputError, naming the line.
[[nodiscard]] HeuristicChoice valueChoice(const std::string& name, std::string text,
                                          const std::string& title = {});

/// Whether a text of boards begins like such a file, and is so long that it is hardly a list of puzzles.
[[nodiscard]] bool looksLikeValues(std::string_view text);

} // namespace slidestar
