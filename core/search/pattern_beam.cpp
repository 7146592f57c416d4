#include "core/search/pattern_beam.h"

namespace slidestar {

namespace {

class PatternBeam {
public:
    PatternBeam(const Puzzle& puzzle, const PatternDatabase& database, const BeamTask& task)
        : database_(database), task_(task), moves_(puzzle.shape()), recent_(task.width * 8) {
        const Cells start = puzzle.start().cells();
        State state{database.locate(start),
                    scrambled(task.variant),
                    {},
                    database.sums(start),
                    static_cast<std::uint8_t>(puzzle.start().blank())};
        std::ranges::copy(start, state.cells.begin());
        level_.push_back(state);
    }

    std::optional<Path> search() && {
        while (!level_.empty()) {
            // The tables cover every tile, so only the goal has a sum of 0.
            const auto goal =
                std::ranges::find_if(level_, [](const State& state) { return state.sums[0] == 0; });
            if (goal != level_.end()) {
                return trail_.pathTo(goal - level_.begin(), trail_.depth());
            }
            candidates_.clear();
            for (std::size_t first = 0; first < level_.size(); first += batch) {
                expand(first, std::min(first + batch, level_.size()));
            }
            task_.levelDone(level_.size(), std::exchange(generated_, 0));
            keepBest(candidates_, task_.width);
            descend();
        }
        return std::nullopt;
    }

private:
    /// States whose children's entries are fetched from memory together.
    static constexpr std::size_t batch = 16;

    struct State {
        PatternDatabase::Position position;
        std::uint64_t hash;
        std::array<Tile, maxPatternCells> cells;
        PatternDatabase::Sums sums;
        std::uint8_t blank;
    };
    struct Candidate {
        PatternDatabase::Step step;
        std::uint64_t hash;
        Trail::Link link;
        PatternDatabase::Sums sums;
        std::int16_t score;
    };

    void expand(std::size_t first, std::size_t end) {
        std::size_t count = 0;
        for (std::size_t index = first; index < end; ++index) {
            const State& state = level_[index];
            for (const Move move : moves_.legal(state.blank) & trail_.onward(index)) {
                const Slide slide = moves_.slide(state.cells, state.blank, move);
                Candidate& child = children_[count++];
                child.hash = state.hash ^ slideHash(slide);
                child.link = Trail::Link(index, move);
                recent_.prefetch(child.hash);
                database_.prepare(child.step, state.position, slide);
            }
        }
        generated_ += count;
        for (Candidate& child : std::span(children_).first(count)) {
            child.sums = database_.read(child.step, level_[child.link.parent()].sums);
            const int tieBreak = static_cast<int>(child.hash >> 62);
            child.score = static_cast<std::int16_t>(4 * (child.sums[0] + child.sums[1]) + tieBreak);
            if (trail_.depth() + 1 + std::max(child.sums[0], child.sums[1]) < task_.toBeat &&
                recent_.insert(child.hash)) {
                candidates_.push_back(child);
            }
        }
    }

    void descend() {
        next_.clear();
        trail_.beginLevel(candidates_.size());
        for (Candidate& candidate : candidates_) {
            State& state = next_.emplace_back(level_[candidate.link.parent()]);
            const Slide slide = moves_.slide(state.cells, state.blank, candidate.link.move());
            slide.applyTo(state.cells);
            database_.exchange(candidate.step, state.position, slide.tile);
            state.hash = candidate.hash;
            state.sums = candidate.sums;
            state.blank = slide.from;
            trail_.add(candidate.link);
        }
        std::swap(level_, next_);
    }

    const PatternDatabase& database_;
    const BeamTask& task_;
    MoveTable moves_;
    RecentStates recent_;
    Trail trail_;
    std::vector<State> level_;
    std::vector<State> next_;
    std::vector<Candidate> candidates_;
    std::array<Candidate, 4 * batch> children_{};
    std::size_t generated_ = 0;
};

} // namespace

std::optional<Path> searchPatternBeam(const Puzzle& puzzle, const PatternDatabase& database,
                                      const BeamTask& task) {
    return PatternBeam(puzzle, database, task).search();
}

} // namespace slidestar
