#pragma once

#include "core/comparison/tree/search_tree.h"

#include <QString>

namespace slidestar::ui {

/// "#7".
[[nodiscard]] QString nameOfState(std::uint32_t state);

/// Why the first state of the open list is next; or why the iteration or the search is over.
[[nodiscard]] QString narrate(const SearchTree& tree, const SearchTree::Moment& moment);

/// The same, after which children of the latest expansion were skipped.
[[nodiscard]] QString narrateStep(const SearchTree& tree, const SearchTree::Moment& moment);
/// Why a student who takes this state for the next is right, or wrong.
[[nodiscard]] QString judgeChoice(const SearchTree& tree, const SearchTree::Moment& moment,
                                  std::uint32_t chosen);

} // namespace slidestar::ui
