#pragma once

#include "core/comparison/tree/search_tree.h"
#include "ui/parts/exports/drawing.h"

namespace slidestar::ui {

/// The tree after so many steps, with a legend.
[[nodiscard]] Drawing treeDrawing(const std::shared_ptr<const SearchTree>& tree, std::size_t steps);

/// The same from step 0 to `last`, each with its sentence. States keep their places from one page to the
/// next.
[[nodiscard]] Slides treeSlides(const std::shared_ptr<const SearchTree>& tree, std::size_t last);

} // namespace slidestar::ui
