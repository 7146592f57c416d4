#pragma once

#include "core/search/solve.h"

namespace slidestar::test {

/// The boards that a search expands, in order.
struct Witness final : Observer {
    explicit Witness(Shape watched) : shape(watched) {}
    [[nodiscard]] bool tracing() const override { return true; }
    void expanding(const Visit& state, const Counters& /*counters*/) override {
        boards.emplace_back(shape, state.cells);
    }

    Shape shape;
    std::vector<Board> boards;
};

} // namespace slidestar::test
