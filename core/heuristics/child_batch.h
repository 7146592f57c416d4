#pragma once

#include "core/heuristics/pattern_database.h"

namespace slidestar {

/// The children of many states, looked up in the pattern tables together.
///
/// A search that takes one child at a time waits for main memory at each, and the processor cannot guess
/// which will be cut off. Here every step is a short loop over all children, which adds 0 or 1 to an index in
/// place of an `if`. With no branch to guess, dozens of table entries are fetched at once.
class ChildBatch {
public:
    using State = PatternDatabase::State;

    /// A slide from a parent, which touches one table in each view.
    struct alignas(32) Child {
        std::array<PatternTable::Cursor, 2> cursors;
        const State* parent;
        PatternDatabase::Sums sums;
        Slide slide;
        Move move;
        /// The view to read next.
        std::uint8_t view;

        [[nodiscard]] int total() const { return sums[0] + sums[1]; }
    };

    ChildBatch(const PatternDatabase& database, Shape shape, std::size_t mostParents)
        : database_(database), moves_(shape), children_(4 * mostParents), kept_(children_.size()),
          probes_(children_.size()) {}

    /// Lists the legal children of each parent whose move is in `allowed(index)`. Returns how many they are.
    template <class Allowed>
    std::size_t generate(std::span<const State> parents, Allowed allowed) {
        Child* last = children_.data();
        for (std::size_t index = 0; index < parents.size(); ++index) {
            const unsigned moves = (moves_.legal(parents[index].blank) & allowed(index)).bits;
            for (unsigned move = 0; move < allMoves.size(); ++move) {
                // A move that is not allowed is written too, and then written over.
                last->parent = &parents[index];
                last->move = static_cast<Move>(move);
                last += moves >> move & 1U;
            }
        }
        Child** kept = kept_.data();
        for (Child& child : std::span(children_.data(), last)) {
            const State& parent = *child.parent;
            child.slide = moves_.slide(parent.cells, parent.blank, child.move);
            child.sums = parent.sums;
            // The view with the larger sum is the likelier to cut the child off and spare reading the other.
            child.view = parent.sums[1] > parent.sums[0] ? 1 : 0;
            *kept++ = &child;
        }
        return generated_ = last - children_.data();
    }

    /// Those children, in order, whose estimate is at most `spare`. Call it once after generate().
    [[nodiscard]] std::span<Child*> keepWithin(int spare) {
        std::span<Child*> kept(kept_.data(), generated_);
        for (int view = 0; view < database_.views(); ++view) {
            kept = readNextView(kept, spare);
        }
        return kept;
    }

    /// Makes `state` that of a child that was kept.
    void take(const Child& child, State& state) const {
        state = *child.parent;
        for (int view = 0; view < database_.views(); ++view) {
            state.cursors[database_.partOf(child.slide.tile, view)] = child.cursors[view];
        }
        child.slide.applyTo(state.cells);
        state.sums = child.sums;
        state.blank = child.slide.from;
    }

private:
    [[nodiscard]] std::span<Child*> readNextView(std::span<Child*> children, int spare) {
        PatternTable::Probe* probe = probes_.data();
        for (Child* const child : children) {
            const std::size_t view = child->view;
            const std::size_t number = database_.partOf(child->slide.tile, view);
            const PatternDatabase::Part& part = database_.part(number);
            part.table->aim(*probe++, child->cursors[view], child->parent->cursors[number],
                            part.turn[child->slide.from], part.turn[child->slide.to]);
        }
        for (PatternTable::Probe& aimed : std::span(probes_.data(), probe)) {
            aimed.findEntry();
        }
        probe = probes_.data();
        std::size_t left = 0;
        for (Child* const child : children) {
            const std::size_t view = std::exchange(child->view, child->view ^ 1);
            const int sum = child->sums[view] + probe++->read(child->cursors[view]);
            child->sums[view] = static_cast<std::uint8_t>(sum);
            children[left] = child;
            left += sum <= spare ? 1 : 0;
        }
        return children.first(left);
    }

    const PatternDatabase& database_;
    MoveTable moves_;
    std::vector<Child> children_;
    std::vector<Child*> kept_;
    std::vector<PatternTable::Probe> probes_;
    std::size_t generated_ = 0;
};

} // namespace slidestar
