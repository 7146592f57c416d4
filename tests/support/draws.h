#pragma once

#include "core/search/shuffle/shuffle.h"

#include <initializer_list>

namespace slidestar::test {

/// A base for property tests that draw their cases from one seed.
template <std::uint64_t Seed>
class Draws {
protected:
    template <class Item>
    Item oneOf(std::initializer_list<Item> items) {
        return items.begin()[random_.below(items.size())];
    }

    Random random_{Seed};
};

} // namespace slidestar::test
