#include "core/heuristics/heuristic.h"

#include "core/system/strings.h"

namespace slidestar {

std::vector<HeuristicPart> Heuristic::parts(Cells cells) const {
    return {{tilesWhere(cells, [](Tile /*tile*/, int /*cell*/) { return true; }), estimate(cells).value,
             HeuristicPart::Sketch::None, translatable("one value for the whole board")}};
}

std::vector<Tile> tilesWhere(Cells cells, const std::function<bool(Tile, int)>& wanted) {
    std::vector<Tile> tiles;
    for (int cell = 0; cell < std::ssize(cells); ++cell) {
        if (cells[cell] != 0 && wanted(cells[cell], cell)) {
            tiles.push_back(cells[cell]);
        }
    }
    std::ranges::sort(tiles);
    return tiles;
}

} // namespace slidestar
