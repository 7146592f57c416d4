#include "core/comparison/tree/tree_layout.h"

#include <algorithm>

namespace slidestar {

TreeLayout::TreeLayout(const SearchTree::Moment& moment) {
    // The skipped children are numbered after the states.
    const std::size_t count = moment.states.size();
    std::vector<std::vector<std::size_t>> children(count + moment.skipped.size());
    for (std::size_t node = 1; node < children.size(); ++node) {
        const SearchTree::State& state =
            node < count ? moment.states[node] : moment.skipped[node - count].child;
        if (state.standing != SearchTree::Standing::Forgotten) {
            children[state.parent].push_back(node);
        }
    }
    states.resize(children.size());
    // Each node on the path from the root, with how many of its children have their places.
    std::vector<std::pair<std::size_t, std::size_t>> path(count > 0 ? 1 : 0);
    while (!path.empty()) {
        const std::size_t node = path.back().first;
        const std::vector<std::size_t>& below = children[node];
        if (path.back().second < below.size()) {
            path.emplace_back(below[path.back().second++], 0);
            continue;
        }
        states[node] = {below.empty() ? columns++ + 0.5
                                      : (states[below.front()].x + states[below.back()].x) / 2,
                        static_cast<double>(path.size()) - 0.5};
        rows = std::max(rows, static_cast<int>(path.size()));
        path.pop_back();
    }
    skipped.assign(states.begin() + static_cast<std::ptrdiff_t>(count), states.end());
    states.resize(count);
}

} // namespace slidestar
