#pragma once

#include "core/game/play_view.h"

namespace slidestar {

/// A card, and the marks on the board that it speaks of. They are made together, and so cannot disagree.
struct Prompt {
    std::optional<Card> card = {};
    BoardMarks marks = {};
};

// One for each thing that the panel can be about.

[[nodiscard]] Prompt unsolvablePrompt(const Game& game, const Language& language);
[[nodiscard]] Prompt resultPrompt(const PlayState& state, const Language& language);

[[nodiscard]] Prompt promptOf(const mode::Free& free, const PlayState& state, const Language& language);
[[nodiscard]] Prompt promptOf(const mode::Hint& hint, const PlayState& state, const Language& language);
[[nodiscard]] Prompt promptOf(const Tutor& tutor, const PlayState& state, const Language& language);
[[nodiscard]] Prompt promptOf(const mode::Searching& searching, const PlayState& state,
                              const Language& language);
[[nodiscard]] Prompt promptOf(const Following& following, const PlayState& state, const Language& language);
[[nodiscard]] Prompt promptOf(const mode::Reviewing& reviewing, const PlayState& state,
                              const Language& language);
[[nodiscard]] Prompt promptOf(const mode::Playback& playback, const PlayState& state,
                              const Language& language);

/// Those that are not empty, with spaces between.
[[nodiscard]] std::string sentences(const std::vector<std::string>& parts);
/// "Slide tile 5 up"
[[nodiscard]] std::string slideText(const Board& board, Move move, const Language& language);

} // namespace slidestar
