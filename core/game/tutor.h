#pragma once

#include "core/search/by_hand/by_hand.h"

namespace slidestar {

/// Teaches the method by hand, from any board.
///
/// It keeps to one plan for as long as the player does, since a plan made afresh in the middle of a trick
/// could begin that trick again, and so go round in circles.
class Tutor {
public:
    /// What to do on one board.
    struct Instruction {
        Board board;
        /// The moves up to and including the next that slides a tile of `aims`. Never empty.
        Path moves;
        /// The tile that the last of them slides; 0 if they only bring the blank somewhere.
        Tile inHand;
        /// `words` and `aims` are those of the HandStep, and `tiles` those of the HandStage.
        HandWords words;
        std::vector<std::pair<Tile, int>> aims;
        std::vector<Tile> tiles;
        /// The stages before this one are done. From 1.
        std::size_t stage;
    };

    /// A tile of a finished stage has left its place.
    struct Setback {
        Tile tile;
        std::size_t stage;
        /// Its whole row was finished.
        bool row;
    };

    explicit Tutor(const Puzzle& puzzle);

    /// The board has changed. Only a move `byHand` can be a setback, or reach an aim.
    void see(const Board& board, bool byHand);

    /// Nothing if the puzzle is solved, or cannot be.
    [[nodiscard]] const std::optional<Instruction>& instruction() const { return instruction_; }
    [[nodiscard]] std::size_t stages() const { return stages_; }
    /// A setback lasts until its stage is finished again, or the board changes other than by hand.
    [[nodiscard]] const std::optional<Setback>& setback() const { return setback_; }

    /// While the player tries alone, they are given one instruction's aim until they reach it, and then the
    /// next.
    void letTry(bool alone);
    [[nodiscard]] const std::optional<Instruction>& tried() const { return tried_; }
    /// The latest move reached such an aim.
    [[nodiscard]] bool justReached() const { return justReached_; }

private:
    [[nodiscard]] std::optional<Instruction> instructionFor(const Board& board);
    void plan(const Board& start);
    [[nodiscard]] Setback setbackFrom(const Board& before) const;

    Board goal_;
    std::vector<Instruction> plan_;
    std::size_t stages_ = 0;
    std::optional<Instruction> instruction_;
    std::optional<Instruction> tried_;
    std::optional<Setback> setback_;
    bool justReached_ = false;
};

} // namespace slidestar
