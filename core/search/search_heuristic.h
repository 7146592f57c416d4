#pragma once

#include "core/search/search_progress.h"
#include "core/search/search_task.h"

namespace slidestar {

/// The heuristic of one solve. It is made when first needed, and may change to the large pattern tables: see
/// table_growth.h.
class SearchHeuristic {
public:
    SearchHeuristic(const SearchTask& task, SearchProgress& progress);

    /// Throws Interrupted or std::bad_alloc if the first call cannot make it.
    [[nodiscard]] const Heuristic& current();
    [[nodiscard]] bool admissible() const {
        return task_.kind.admissible == Admissible::Yes || (heuristic_ && heuristic_->certified());
    }
    [[nodiscard]] std::optional<double> startEstimate() const { return startEstimate_; }

    /// The pattern tables that current() uses, if any.
    [[nodiscard]] std::optional<TableSize> tableSize() const;

    /// How many states to generate with small tables before large ones are worth their cost, if ever.
    [[nodiscard]] std::optional<std::uint64_t> workBeforeLargeTables() const;

    /// Whether the large tables are neither in memory nor on disk.
    [[nodiscard]] bool mustBuildLargeTables() const;

    /// Changes current() to the large tables. Returns false if there is no room or no time for them. Throws
    /// Interrupted.
    bool useLargeTables();

    /// Calls `search(work)` until it gives a status. It gives none once it has generated `work` states, and
    /// is then called again with the large tables. Every ending is a status, so the caller keeps its
    /// counters.
    [[nodiscard]] Status
    runWithGrowingTables(const std::function<std::optional<Status>(std::uint64_t work)>& search);

    /// How many states to generate before a search from the goal is worth a try, if it is allowed at all.
    [[nodiscard]] std::optional<std::uint64_t> workBeforeBackward() const;

    /// Makes a heuristic of the same kind as current() that estimates the way to the start. Returns null if
    /// there is no room or no time for its tables. Throws Interrupted.
    [[nodiscard]] std::unique_ptr<Heuristic> makeForBackward();

    /// For building tables within the solve's deadline, with progress. Optional ones are given up if they
    /// would leave too little time to use them.
    [[nodiscard]] TableWork tableWork(bool optional = false) const;

private:
    void make(TableSize size);
    [[nodiscard]] std::vector<Pattern> largePatterns() const;
    [[nodiscard]] std::vector<Pattern> patternsForBackward() const;
    [[nodiscard]] bool tooLateToBuild(std::span<const Pattern> patterns) const;

    const SearchTask& task_;
    SearchProgress& progress_;
    std::unique_ptr<Heuristic> heuristic_;
    TableSize inUse_ = TableSize::Small;
    /// Whether the large tables are allowed, and have not been tried yet.
    bool mayGrow_;
    std::optional<double> startEstimate_;
};

} // namespace slidestar
