#include "app/train/guide/self_play.h"

#include "core/heuristics/patterns/partition.h"
#include "core/search/anytime/beam.h"
#include "core/search/shuffle/shuffle.h"

#include <ranges>

namespace slidestar::training {

namespace {

/// Wider beams taught no better, and take longer.
constexpr std::size_t beamWidth = 7;
constexpr std::size_t segmentLength = 16;
/// How far a board's target trusts what the game went on to do, rather than the next board's value: the
/// λ of TD(λ). At 1, the luck of the far future would drown what there is to learn.
constexpr float lambda = 0.95F;

/// The λ-return of each board on a path but the last, which is the value that it is trained towards.
std::vector<float> targetsAlong(const Guide& guide, Board board, const Path& path) {
    Guide::Reader reader(guide, board);
    std::vector<float> values; // of the board after each move
    values.reserve(path.size());
    for (const Move move : path) {
        board = board.after(move);
        reader.moveTo(board.cells());
        const int bound = guide.bound(board.cells());
        values.push_back(bound == 0 ? 0
                                    : std::max(static_cast<float>(reader.value(bound)) / Guide::move,
                                               static_cast<float>(bound)));
    }
    float later = values.empty() ? 0 : values.back();
    for (float& value : std::views::reverse(values)) {
        value = later = 1 + lambda * later + (1 - lambda) * value;
    }
    return values;
}

} // namespace

SelfPlay::SelfPlay(const Weights& weights) {
    for (int rows = minSide; rows <= maxSide; ++rows) {
        for (int cols = std::max(rows, 3); cols <= maxSide; ++cols) {
            const Board corner = goalBoard(Goal::BlankFirst, {rows, cols});
            for (int blank = 0; blank < rows * cols; ++blank) {
                if (const Board goal = corner.swapped(0, blank); Orientation(goal).blank == blank) {
                    goals_.push_back(goal);
                    guides_.emplace_back(goal, weights);
                }
            }
        }
    }
}

std::size_t SelfPlay::drawGoal(Random& random) const {
    // Most games are on the boards that people use most, and have the blank's home in a corner.
    const auto anySide = [&] { return minSide + static_cast<int>(random.below(maxSide - minSide + 1)); };
    const bool usual = random.below(10) < 7;
    const int first = usual ? 5 + static_cast<int>(random.below(3)) : anySide();
    const int second = usual ? first : std::max(anySide(), 3);
    const Shape shape(std::min(first, second), std::max(first, second));
    const auto corner =
        static_cast<std::size_t>(std::ranges::find(goals_, shape, &Board::shape) - goals_.begin());
    const bool anywhere = random.below(usual ? 8 : 3) == 0;
    return corner + (anywhere ? random.below(std::ranges::count(goals_, shape, &Board::shape)) : 0);
}

PlayedGame SelfPlay::play(double reach, Random random) const {
    const std::size_t chosen = drawGoal(random);
    const Board& goal = goals_[chosen];
    const Guide& guide = guides_[chosen];

    constexpr double asGoodAsUniform = 60;
    const double share = static_cast<double>(random.below(1000)) / 1000;
    const double movesPerCell = reach * share * share;
    Board board = movesPerCell > asGoodAsUniform
                      ? uniformShuffle(goal, random)
                      : walkShuffle(goal, 1 + static_cast<int>(movesPerCell * goal.shape().cells()), random);

    PlayedGame game{.bound = guide.bound(board.cells())};
    const BeamResult beam = searchBeam(board, guide, {.width = beamWidth, .toBeat = 5 * game.bound / 2 + 40});
    const Path& path = beam.path;
    game.solved = beam.arrived;
    game.length = static_cast<int>(path.size());
    const std::vector<float> targets = targetsAlong(guide, board, path);
    for (std::size_t begin = 0; begin < path.size(); begin += segmentLength) {
        const auto part = [&]<class Item>(const std::vector<Item>& all) {
            const std::span items =
                std::span(all).subspan(begin, std::min(segmentLength, all.size() - begin));
            return std::vector(items.begin(), items.end());
        };
        game.segments.push_back({chosen, board, part(path), part(targets)});
        board = board.after(game.segments.back().moves);
    }
    return game;
}

} // namespace slidestar::training
