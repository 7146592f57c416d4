#pragma once

#include "core/study/search_tree.h"

#include <QString>

namespace slidestar::ui {

/// One sentence on why the first state of the open list is next, or on why the search is over.
[[nodiscard]] QString narrate(const SearchTree& tree, const SearchTree::Moment& moment);

} // namespace slidestar::ui
