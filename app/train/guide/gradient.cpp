#include "app/train/guide/gradient.h"

#include "core/system/fast_bits.h"

namespace slidestar::training {

namespace {

template <std::size_t size>
void addTo(float* row, const std::array<float, size>& amounts, float sign = 1) {
    for (std::size_t index = 0; index < size; ++index) {
        row[index] += sign * amounts[index];
    }
}

/// Most tiles stay where they are for a whole segment, and their rows of weights get the same gradient from
/// each board. So it keeps running totals: a tile's rows are debited with those when it comes to a cell, and
/// credited when it leaves.
class Backpropagation {
public:
    Backpropagation(const Guide& guide, std::span<float> gradient)
        : inputs_(guide.inputs()), weights_(guide.weights()), gradient_(gradient), totals_(inputs_.cells()) {}

    void addBoard(std::span<const CellSums> cells, int blank, float factor) {
        factors_ += factor;
        for (const int cost : inputs_.costsOf(0, blank)) {
            gradient_[cost] += factor;
        }
        for (std::size_t cell = 0; cell < cells.size(); ++cell) {
            const int sector = inputs_.sectorsOf(blank)[cell];
            const CellGradient own = ofCell(cells[cell], sector, factor);
            addTo(totals_[cell].sums.data(), own.sums);
            addTo(totals_[cell].outputs.data(), own.outputs);
            addTo(&gradient_[weights::blank.row(sector)], own.sums);
            addTo(&gradient_[weights::blankOutput.row(sector)], own.outputs);
        }
    }

    void addSlide(Slide slide) {
        settle(slide.tile, slide.from, 1);
        settle(slide.tile, slide.to, -1);
    }

    void finish(Cells cells) {
        for (int cell = 0; cell < inputs_.cells(); ++cell) {
            if (cells[cell] != 0) {
                settle(cells[cell], cell, 1);
            }
            const CellGradient total = totals_[cell];
            const int blankHome = inputs_.sectorsOfHome(0)[cell];
            addTo(&gradient_[weights::blankHome.row(blankHome)], total.sums);
            addTo(&gradient_[weights::place.row(inputs_.placeOf(cell))], total.sums);
            addTo(&gradient_[weights::blankHomeOutput.row(blankHome)], total.outputs);
            addTo(&gradient_[weights::placeOutput.row(inputs_.placeOf(cell))], total.outputs);
        }
    }

private:
    struct alignas(32) CellGradient {
        std::array<float, sumsPerCell> sums;
        std::array<float, gatesPerCell> outputs;
    };

    [[nodiscard]] CellGradient ofCell(const CellSums& cell, int blankSector, float factor) const {
        const std::int16_t* const blank = &weights_[weights::blank.row(blankSector)];
        const std::int16_t* const blankOutput = &weights_[weights::blankOutput.row(blankSector)];
        CellGradient own;
        for (int index = 0; index < gatesPerCell; ++index) {
            const int other = gatesPerCell + index;
            const int open = std::max(cell.sums[index] + blank[index], 0);
            const float gate = static_cast<float>(open) / sumUnit;
            const float partner = static_cast<float>(cell.sums[other] + blank[other]) / sumUnit;
            const float output = static_cast<float>(cell.outputs[index] + blankOutput[index]) / outputUnit;
            own.sums[index] = factor * output * partner * static_cast<float>(std::min(open, 1));
            own.sums[other] = factor * output * gate;
            own.outputs[index] = factor * gate * partner;
        }
        return own;
    }

    void settle(Tile tile, int cell, float sign) {
        for (const int cost : inputs_.costsOf(tile, cell)) {
            gradient_[cost] += sign * factors_;
        }
        const std::uint8_t* const sector = inputs_.sectorsOf(cell);
        const std::uint8_t* const home = inputs_.sectorsOfHome(tile);
        for (std::size_t viewer = 0; viewer < totals_.size(); ++viewer) {
            addTo(&gradient_[tileRow(sector[viewer], home[viewer])], totals_[viewer].sums, sign);
        }
    }

    const GuideInputs& inputs_;
    const Weights& weights_;
    std::span<float> gradient_;
    std::vector<CellGradient> totals_;
    float factors_ = 0;
};

} // namespace

std::vector<float> valuesAlong(const Guide& guide, const Segment& segment) {
    Board board = segment.first;
    Guide::Reader reader(guide, board);
    const MoveTable moves(board.shape());
    int bound = guide.bound(board.cells());
    std::vector<float> values;
    values.reserve(segment.moves.size());
    for (const Move move : segment.moves) {
        values.push_back(static_cast<float>(reader.value(bound)) / Guide::move);
        bound = reader.boundAfter(moves.slide(board.cells(), board.blank(), move), bound);
        board = board.after(move);
        reader.moveTo(board.cells());
    }
    return values;
}

void addGradient(const Guide& guide, const Segment& segment, std::span<const float> factors,
                 std::span<float> gradient) {
    Board board = segment.first;
    Guide::Reader reader(guide, board);
    const MoveTable moves(board.shape());
    Backpropagation backpropagation(guide, gradient);
    for (std::size_t step = 0; step < segment.moves.size(); ++step) {
        withFastBits([&] {
            backpropagation.addBoard(reader.sums(), board.blank(), factors[step]);
            backpropagation.addSlide(moves.slide(board.cells(), board.blank(), segment.moves[step]));
        });
        board = board.after(segment.moves[step]);
        reader.moveTo(board.cells());
    }
    withFastBits([&] { backpropagation.finish(board.cells()); });
}

} // namespace slidestar::training
