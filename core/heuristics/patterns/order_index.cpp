#include "core/heuristics/patterns/order_index.h"

#include <algorithm>

namespace slidestar {

namespace {

using Labels = std::vector<std::uint8_t>;

/// The inverse of OrderIndex::of(), with block and lane as one number.
Labels labelsOf(std::size_t number, int tiles) {
    Labels labels;
    for (int label = 0; label < tiles; ++label) {
        const auto smallerAfter = static_cast<std::ptrdiff_t>(number % (label + 1));
        labels.insert(labels.end() - smallerAfter, static_cast<std::uint8_t>(label));
        number /= label + 1;
    }
    return labels;
}

Labels withMove(Labels labels, int from, int to) {
    const std::uint8_t label = labels[from];
    labels.erase(labels.begin() + from);
    labels.insert(labels.begin() + to, label);
    return labels;
}

int laneRank(const Labels& labels, int rank) {
    return static_cast<int>(std::count_if(labels.begin(), labels.begin() + rank,
                                          [](int label) { return label < OrderIndex::laneTiles; }));
}

} // namespace

OrderIndex::OrderIndex(int tiles) {
    for (int label = laneTiles; label < tiles; ++label) {
        blocks_ *= label + 1;
    }
    for (int lane = 0; lane < lanes; ++lane) {
        const Labels labels = labelsOf(lane, laneTiles);
        for (int map = 0; map < laneMapCount; ++map) {
            laneMaps_[map][lane] = of(withMove(labels, map / laneTiles, map % laneTiles)).lane;
        }
    }
    blockMoves_.resize(blocks_);
    for (std::size_t block = 0; block < blocks_; ++block) {
        const Labels before = labelsOf(block * lanes, tiles);
        for (int from = 0; from < tiles; ++from) {
            for (int to = 0; to < tiles; ++to) {
                const Labels after = withMove(before, from, to);
                const int laneFrom = laneRank(before, from);
                const int laneTo = laneRank(after, to);
                const bool permutes = before[from] < laneTiles && laneFrom != laneTo;
                blockMoves_[block][from][to] = {
                    of(after).block,
                    static_cast<std::uint16_t>(permutes ? laneFrom * laneTiles + laneTo : 0)};
            }
        }
    }
}

OrderIndex::Order OrderIndex::of(std::span<const std::uint8_t> labels) {
    // A number in the factorial base, whose digit for each label counts the smaller labels after it.
    static constexpr std::array<unsigned, maxPatternTiles> factorials{1, 1, 2, 6, 24, 120, 720, 5040};
    unsigned number = 0;
    for (std::size_t rank = 0; rank < labels.size(); ++rank) {
        for (std::size_t later = rank + 1; later < labels.size(); ++later) {
            number += labels[later] < labels[rank] ? factorials[labels[rank]] : 0;
        }
    }
    return {static_cast<std::uint16_t>(number / lanes), static_cast<std::uint8_t>(number % lanes)};
}

} // namespace slidestar
