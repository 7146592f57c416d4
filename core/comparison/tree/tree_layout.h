#pragma once

#include "core/comparison/tree/search_tree.h"

namespace slidestar {

/// Where the states of a tree stand: every leaf has a column, and a parent stands over its children.
struct TreeLayout {
    /// In columns and rows, from the top left corner to the middle of a state.
    struct Place {
        double x = 0;
        double y = 0;
    };

    explicit TreeLayout(const SearchTree::Moment& moment);

    /// In the order of the moment's own. A forgotten state has no place.
    std::vector<Place> states;
    std::vector<Place> skipped;
    int columns = 0;
    int rows = 0;
};

} // namespace slidestar
