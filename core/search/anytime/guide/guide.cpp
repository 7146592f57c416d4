#include "core/search/anytime/guide/guide.h"

#include "core/heuristics/patterns/partition.h"
#include "core/system/fast_bits.h"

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

namespace {

template <std::size_t size>
void addRow(std::array<std::int16_t, size>& sums, const std::int16_t* row) {
    for (std::size_t index = 0; index < size; ++index) {
        sums[index] = static_cast<std::int16_t>(sums[index] + row[index]);
    }
}

CellSums sumsAfresh(const GuideInputs& inputs, const Weights& weights, Cells cells, int viewer) {
    CellSums sums{};
    const int blankHome = inputs.sectorsOfHome(0)[viewer];
    addRow(sums.sums, &weights[weights::blankHome.row(blankHome)]);
    addRow(sums.sums, &weights[weights::place.row(inputs.placeOf(viewer))]);
    addRow(sums.outputs, &weights[weights::blankHomeOutput.row(blankHome)]);
    addRow(sums.outputs, &weights[weights::placeOutput.row(inputs.placeOf(viewer))]);
    for (int cell = 0; cell < inputs.cells(); ++cell) {
        if (const Tile tile = cells[cell]; tile != 0) {
            addRow(sums.sums,
                   &weights[tileRow(inputs.sectorsOf(cell)[viewer], inputs.sectorsOfHome(tile)[viewer])]);
        }
    }
    return sums;
}

} // namespace

Guide::Reader::Reader(const Guide& guide, const Board& board)
    : guide_(&guide), cells_(toCellArray(board.cells())), sums_(board.cells().size()) {
    for (int cell = 0; cell < std::ssize(sums_); ++cell) {
        const Tile tile = cells_[cell];
        places_[tile] = static_cast<std::uint8_t>(cell);
        costs_ += tile == 0 ? 0 : guide.cost(tile, cell);
        withFastBits([&] { sums_[cell] = sumsAfresh(guide.inputs_, guide.weights_, board.cells(), cell); });
    }
}

void Guide::Reader::moveTo(Cells cells) {
    std::array<std::uint8_t, maxCells + 1> changed;
    std::size_t count = 0;
    for (std::size_t cell = 0; cell < cells.size(); ++cell) { // counts where it could jump, which is faster
        changed[count] = static_cast<std::uint8_t>(cell);
        count += cells[cell] != cells_[cell] ? 1 : 0;
    }
    for (const std::uint8_t cell : std::span(changed).first(count)) {
        const Tile tile = cells_[cell] = cells[cell];
        if (const Slide leap{tile, std::exchange(places_[tile], cell), cell}; tile != 0) {
            costs_ += guide_->costOf(leap);
            guide_->layer_.apply(guide_->weights_, sums_, guide_->changeOf(leap));
        }
    }
}

int Guide::Reader::boundAfter(Slide slide, int boundHere) {
    slide.applyTo(cells_);
    const Estimate after = guide_->conflicts_.afterSlide(cells_, slide, {static_cast<double>(boundHere)});
    slide.reversed().applyTo(cells_);
    return static_cast<int>(after.value);
}

int Guide::Reader::valueAfter(Slide slide, int boundThere) const {
    const std::int32_t network = guide_->layer_.valueAfter(guide_->weights_, sums_, guide_->changeOf(slide));
    return boundThere * move / 4 + costs_ + guide_->costOf(slide) + guide_->cost(0, slide.from) +
           network / (layerUnit / move);
}

int Guide::Reader::value(int boundHere) const {
    return valueAfter({0, places_[0], places_[0]}, boundHere);
}

} // namespace slidestar
