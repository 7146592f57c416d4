#pragma once

#include "core/heuristics/rounding.h"
#include "core/puzzle/geometry.h"
#include "core/search/algorithms.h"

namespace slidestar {

/// As flags name them, in the order of their enumerations.
inline constexpr std::array tiesNames{"deepest", "oldest", "newest"};
inline constexpr std::array goalTestNames{"removal", "generation"};

/// The default order of moves, named by where the blank goes. It is allMoves, since a tile that slides up
/// takes the blank down.
inline constexpr const char* usualBlankOrder = "DURL";

/// Choices that go together.
struct ConventionSet {
    const char* title;
    bool parentPruning;
    Conventions conventions;
};

/// Slidestar's own first.
[[nodiscard]] std::span<const ConventionSet> conventionSets();

/// Null if the method's conventions are those of no set.
[[nodiscard]] const ConventionSet* conventionSetOf(const Method& method);

/// The tiles' moves for an order of the blank's. Throws InputError unless it has U, D, L and R once each.
[[nodiscard]] std::array<Move, 4> readBlankOrder(std::string_view letters);
[[nodiscard]] std::string blankOrderOf(const std::array<Move, 4>& order);

/// Those of the conventions that can apply to at least one of the algorithms, none of which is Auto.
[[nodiscard]] Conventions applicableTo(std::span<const Algorithm> algorithms, Conventions conventions);

/// The method, with only those of its conventions that can apply to it under these rules.
[[nodiscard]] Method suitedTo(const Rules& rules, Method method);

/// Throws InputError, with the reason, if one of the conventions can apply to none of the algorithms.
void requireApplicable(std::span<const Algorithm> algorithms, const Conventions& conventions);

/// Puts any set of moves in the order in which children are made.
class MoveOrder {
public:
    explicit MoveOrder(const std::array<Move, 4>& order);

    [[nodiscard]] std::span<const Move> sorted(MoveSet moves) const {
        return {lists_[moves.bits].moves.data(), lists_[moves.bits].size};
    }

private:
    struct List {
        std::array<Move, 4> moves;
        std::uint32_t size;
    };
    std::array<List, 16> lists_{};
};

/// The order in which an algorithm takes states from its open list.
class Ordering {
public:
    /// The lower comes out first.
    struct Rank {
        double priority;
        int tieBreak;
        std::uint32_t turn;

        bool operator<(const Rank& other) const {
            if (priority != other.priority && !isTie(priority, other.priority)) {
                return priority < other.priority;
            }
            return tieBreak != other.tieBreak ? tieBreak < other.tieBreak : turn < other.turn;
        }
    };

    Ordering(const AlgorithmInfo& algorithm, const Conventions& conventions);

    /// The rank of an entry with this f and g, which entered the open list after `earlier` others.
    [[nodiscard]] Rank rank(double f, int g, std::uint32_t earlier) const {
        return {byPriority_ ? f : 0, gSign_ * g, oldestFirst_ ? earlier : UINT32_MAX - earlier};
    }
    [[nodiscard]] bool oldestFirst() const { return oldestFirst_; }
    [[nodiscard]] bool looksAtG() const { return gSign_ != 0; }

private:
    bool byPriority_;
    bool oldestFirst_;
    int gSign_ = 0;
};

} // namespace slidestar
