#include "core/search/anytime/guide/inputs.h"

#include "core/heuristics/patterns/partition.h"

namespace slidestar {

GuideInputs::GuideInputs(const Board& goal) : cells_(goal.shape().cells()), homes_(goal) {
    const Orientation orientation(goal);
    const Shape turned = orientation.shape;
    for (int cell = 0; cell < cells_; ++cell) {
        const int there = orientation.views.front()[cell];
        const Spot spot{turned.rowOf(there), turned.colOf(there), turned.distance(there, orientation.blank)};
        int place = 0;
        for (const int toEdge :
             {spot.row, turned.rows() - 1 - spot.row, spot.col, turned.cols() - 1 - spot.col}) {
            place = place * (sight + 1) + std::min(toEdge, sight);
        }
        spots_[cell] = spot;
        places_[cell] = static_cast<std::uint8_t>(place);
    }

    const auto seen = [](int distance) { return std::clamp(distance, -sight, sight) + sight; };
    const std::span<const Spot> spots = std::span(spots_).first(cells_);
    sectors_.reserve(spots.size() * spots.size());
    for (const Spot spot : spots) {
        for (const Spot viewer : spots) {
            sectors_.push_back(static_cast<std::uint8_t>(seen(spot.row - viewer.row) * sectorsPerSide +
                                                         seen(spot.col - viewer.col)));
        }
    }
}

} // namespace slidestar
