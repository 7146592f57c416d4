#include "core/search/brief_search.h"

#include "core/puzzle/packing.h"

namespace slidestar {

Result solveBriefly(const Puzzle& puzzle, const std::shared_ptr<TableStore>& tables,
                    const std::stop_token& stop) {
    const int cells = puzzle.shape().cells();
    return solve(
        puzzle,
        {.algorithm = cells <= maxEnumerableCells ? Algorithm::Auto : Algorithm::Anytime, .tables = tables},
        {.seconds = cells <= 16 ? 3 : 1}, stop);
}

} // namespace slidestar
