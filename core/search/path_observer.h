#pragma once

#include "core/search/solve.h"

namespace slidestar {

/// A tracer that can follow the searches that keep only one path. They call its opened() for the start, and
/// for all of a state's children as it is expanded; and IDA* takes one state at a time, even with tables.
class PathObserver : public Observer {
public:
    [[nodiscard]] bool tracing() const final { return true; }

    /// The search begins again from the start, within this bound on g + h, or on g if it uses no heuristic.
    virtual void iterating(int bound) = 0;
};

} // namespace slidestar
