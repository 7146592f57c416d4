#include "core/comparison/report/board_drawing.h"

#include "core/system/strings.h"

#include <iomanip>

namespace slidestar {

std::string drawn(std::span<const std::pair<std::string, Board>> boards) {
    const Shape shape = boards.front().second.shape();
    const int cellWidth = shape.cells() > 10 ? 3 : 2;
    std::string text;
    for (int row = -1; row < shape.rows(); ++row) {
        std::string line;
        for (const auto& [caption, board] : boards) {
            std::string part = row < 0 ? " " + caption : "";
            for (int col = 0; row >= 0 && col < shape.cols(); ++col) {
                const Tile tile = board.at(shape.cellAt(row, col));
                part += concat(std::setw(cellWidth), tile == 0 ? "." : std::to_string(tile));
            }
            part.resize(std::max<std::size_t>(part.size(), std::max(cellWidth * shape.cols(), 10) + 3), ' ');
            line += part;
        }
        text += line.erase(line.find_last_not_of(' ') + 1) + '\n';
    }
    return text;
}

} // namespace slidestar
