#include "core/search/best_first/best_first.h"

#include "core/heuristics/tile_sum.h"
#include "core/search/best_first/node_store.h"
#include "core/search/best_first/open_list.h"
#include "core/system/compiler.h"

namespace slidestar {

namespace {

template <class Index, class OpenList>
class BestFirstSearch {
public:
    /// It adds its work to `outcome`.
    BestFirstSearch(SearchContext& context, Outcome& outcome)
        : context_(context), heuristic_(context.heuristic()),
          tileSum_(context.tracer == nullptr ? dynamic_cast<const TileSum*>(&heuristic_) : nullptr),
          ordering_{context.algorithm, context.method.weight}, moves_(context.puzzle.shape()),
          cellCount_(context.puzzle.shape().cells()), index_(static_cast<int>(cellCount_)), open_(ordering_),
          // Greedy search promises no length, so a second visit would be wasted, unless the depth is limited.
          reopens_(context.algorithm != Algorithm::Greedy ||
                   context.depthLimit < std::numeric_limits<int>::max()),
          outcome_(outcome) {}

    /// Returns nothing if `workLimit` states were generated before the search could end.
    std::optional<Status> run(std::uint64_t workLimit) {
        std::optional<Status> status;
        try {
            status = search(workLimit);
        } catch (const Interrupted&) {
            status = context_.interruption();
        } catch (const std::bad_alloc&) {
            status = Status::MemoryLimit;
        }
        outcome_.counters.stored = nodes_.size();
        return status;
    }

private:
    using Key = typename Index::Key;
    using Node = SearchNode<Key>;

    /// About what the processor's own caches hold. A read from a larger index waits for main memory.
    static constexpr std::size_t cacheBytes = std::size_t{1} << 20;

    std::optional<Status> search(std::uint64_t workLimit) {
        const Key goal(context_.puzzle.goal().cells());
        openStart();
        for (int untilPoll = 1; !open_.empty();) {
            const OpenEntry entry = open_.pop();
            Node& node = nodes_[entry.node];
            if (node.g != entry.g) {
                continue; // a shorter path to it was found while this entry waited
            }
            node.closed = true;
            --frontier_;
            raiseBound(entry);
            if (node.key == goal) {
                outcome_.moves = pathTo(node);
                return Status::Solved;
            }
            if (outcome_.bound > context_.depthLimit && context_.admissible()) {
                return Status::DepthLimit;
            }
            if (--untilPoll == 0) {
                untilPoll = context_.pollInterval();
                poll();
                if (outcome_.counters.generated > workLimit) {
                    return std::nullopt;
                }
            }
            if (entry.g < context_.depthLimit) {
                expand(node, entry);
            }
        }
        outcome_.bound = context_.depthLimit + 1;
        return Status::DepthLimit;
    }

    void openStart() {
        const Board& start = context_.puzzle.start();
        const Key key(start.cells());
        const std::uint32_t number = index_.findOrAdd(key, index_.prepare(key), nodes_);
        cells_ = toCellArray(start.cells());
        Node& node = nodes_[number] = {};
        node.key = key;
        node.blank = static_cast<std::uint8_t>(start.blank());
        frontier_ = 1;
        outcome_.counters.maxFrontier = std::max(outcome_.counters.maxFrontier, frontier_);
        push(number, heuristic_.estimate(start.cells()));
    }

    /// Some state of a shortest path is always open, and none is ahead of this one.
    void raiseBound(OpenEntry entry) {
        if (ordering_.algorithm == Algorithm::Greedy) {
            return;
        }
        const double priority = ordering_.priority(entry.g, entry.h);
        const double bound =
            ordering_.algorithm == Algorithm::Weighted ? priority / ordering_.weight : priority;
        if (bound > outcome_.bound) {
            // States at the depth limit are not expanded, so nothing is known of longer paths.
            outcome_.bound = std::min(movesAtLeast(bound) - 1, context_.depthLimit) + 1;
        }
    }

    void expand(const Node& node, OpenEntry entry) {
        if (tileSum_ == nullptr) {
            node.key.unpack(cells_);
        }
        if (context_.tracer != nullptr) {
            outcome_.counters.stored = nodes_.size();
            context_.tracer->expanding(visit(entry, frontier_), outcome_.counters);
        }
        if (index_.crowded(nodes_.size())) {
            ensureRoomFor(index_.bytes());
            index_.grow(nodes_, context_.deadline);
        }
        const bool prunesParent = context_.method.parentPruning && entry.g > 0;
        const MoveSet moves = prunesParent ? moves_.legal(node.blank).without(opposite(node.arrival))
                                           : moves_.legal(node.blank);

        // Hash every child before looking any up, so that their slots are fetched from memory together.
        std::array<std::uint64_t, 4> hashes{};
        for (const Move move : moves) {
            hashes[static_cast<int>(move)] =
                index_.prepare(node.key.after(slideOn(node.key, node.blank, move)));
        }
        if (std::is_same_v<Key, PackedBoard> && index_.bytes() > cacheBytes) {
            lookAhead(node, moves);
        }
        for (const Move move : moves) {
            generate(node, entry, move, hashes[static_cast<int>(move)]);
        }
        ++outcome_.counters.expanded;
        outcome_.counters.maxFrontier = std::max(outcome_.counters.maxFrontier, frontier_);
    }

    /// Starts to fetch what the next expansions will need, so that their waits for memory overlap this one's.
    /// It changes nothing but the speed.
    void lookAhead(const Node& node, MoveSet moves) {
        // A child that is nearer the goal mostly comes next.
        for (const Move move : moves) {
            const Slide slide = slideOn(node.key, node.blank, move);
            if (tileSum_ == nullptr || tileSum_->change(slide) < 0) {
                prepareChildren(node.key.after(slide), slide.from, move);
            }
        }
        // Otherwise it is a node that has waited, which must itself be fetched before its children's slots.
        if (const std::optional<std::uint32_t> later = open_.upcoming(6)) {
            prefetch(&nodes_[*later]);
        }
        if (const std::optional<std::uint32_t> soon = open_.upcoming(1)) {
            const Node& waiting = nodes_[*soon];
            prepareChildren(waiting.key, waiting.blank, waiting.arrival);
        }
    }

    void prepareChildren(const Key& key, std::uint8_t blank, Move arrival) const {
        for (const Move move : moves_.legal(blank).without(opposite(arrival))) {
            std::ignore = index_.prepare(key.after(slideOn(key, blank, move)));
        }
    }

    SLIDESTAR_ALWAYS_INLINE void generate(const Node& parent, OpenEntry entry, Move move,
                                          std::uint64_t hash) {
        ++outcome_.counters.generated;
        const Slide slide = slideOn(parent.key, parent.blank, move);
        const std::uint32_t known = nodes_.size();
        const std::uint32_t number = index_.findOrAdd(parent.key.after(slide), hash, nodes_);
        Node& child = nodes_[number];
        if (number == known) {
            ++frontier_;
        } else if (child.g <= entry.g + 1 || (child.closed && !reopens_)) {
            return;
        } else if (child.closed) {
            ++frontier_;
            ++outcome_.counters.reopened;
        }
        child.g = entry.g + 1;
        child.blank = slide.from;
        child.arrival = move;
        child.closed = false;
        if (tileSum_ != nullptr) {
            open_.push({number, child.g, entry.h + tileSum_->change(slide)});
            return;
        }
        slide.applyTo(cells_);
        push(number, heuristic_.afterSlide(cells(), slide, {entry.h, parent.memo}));
        slide.reversed().applyTo(cells_);
    }

    /// The node's board must be in cells_.
    void push(std::uint32_t number, Estimate estimate) {
        Node& node = nodes_[number];
        node.memo = estimate.memo;
        const OpenEntry entry{number, node.g, estimate.value};
        open_.push(entry);
        if (context_.tracer != nullptr) {
            context_.tracer->opened(visit(entry, frontier_ - 1));
        }
    }

    Path pathTo(Node node) {
        Path path;
        while (node.g > 0) {
            path.push_back(node.arrival);
            const Key parent = node.key.after(slideOn(node.key, node.blank, opposite(node.arrival)));
            node = nodes_[index_.findOrAdd(parent, index_.prepare(parent), nodes_)];
        }
        std::ranges::reverse(path);
        return path;
    }

    void poll() {
        context_.deadline.throwIfPassed();
        ensureRoomFor(0);
        outcome_.counters.stored = nodes_.size();
        context_.report(outcome_.counters, outcome_.bound);
    }

    void ensureRoomFor(std::size_t more) const {
        if (nodes_.bytes() + index_.bytes() + open_.bytes() + more > context_.memoryLimit) {
            throw std::bad_alloc();
        }
    }

    [[nodiscard]] Slide slideOn(const Key& key, std::uint8_t blank, Move move) const {
        const int from = moves_.source(blank, move);
        return {key.at(from), static_cast<std::uint8_t>(from), blank};
    }
    [[nodiscard]] Cells cells() const { return {cells_.data(), cellCount_}; }
    [[nodiscard]] Visit visit(OpenEntry entry, std::uint64_t frontier) const {
        return {cells(), entry.g, entry.h, ordering_.priority(entry.g, entry.h), entry.node, frontier};
    }

    SearchContext& context_;
    const Heuristic& heuristic_;
    /// The heuristic again, if a slide alone gives its change and nobody watches: no board need be unpacked.
    const TileSum* tileSum_;
    Ordering ordering_;
    MoveTable moves_;
    std::size_t cellCount_;
    NodeList<Key> nodes_;
    Index index_;
    OpenList open_;
    bool reopens_;
    CellArray cells_{};
    std::uint64_t frontier_ = 0;
    Outcome& outcome_;
};

template <class Index>
std::optional<Status> searchWithIndex(SearchContext& context, Outcome& outcome, std::uint64_t workLimit) {
    if (context.algorithm == Algorithm::BreadthFirst) {
        return BestFirstSearch<Index, FifoQueue>(context, outcome).run(workLimit);
    }
    if (context.kind.wholeNumbers &&
        (context.algorithm == Algorithm::AStar || context.algorithm == Algorithm::UniformCost)) {
        return BestFirstSearch<Index, BucketQueue>(context, outcome).run(workLimit);
    }
    return BestFirstSearch<Index, HeapQueue>(context, outcome).run(workLimit);
}

std::optional<Status> searchWithin(SearchContext& context, Outcome& outcome, std::uint64_t workLimit) {
    using MediumBoard = WideBoard<28>;
    const int cells = context.puzzle.shape().cells();
    if (cells <= maxEnumerableCells &&
        solvableBoardCount(cells) * sizeof(std::uint32_t) < context.memoryLimit / 2) {
        return searchWithIndex<PerfectIndex>(context, outcome, workLimit);
    }
    if (cells <= PackedBoard::capacity) {
        return searchWithIndex<HashIndex<PackedBoard>>(context, outcome, workLimit);
    }
    if (cells <= MediumBoard::capacity) {
        return searchWithIndex<HashIndex<MediumBoard>>(context, outcome, workLimit);
    }
    return searchWithIndex<HashIndex<WideBoard<maxCells>>>(context, outcome, workLimit);
}

} // namespace

Outcome searchBestFirst(SearchContext& context) {
    Outcome outcome;
    outcome.status = context.runWithGrowingTables(
        [&](std::uint64_t work) { return searchWithin(context, outcome, work); });
    return outcome;
}

} // namespace slidestar
