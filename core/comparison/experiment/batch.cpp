#include "core/comparison/experiment/batch.h"

#include "core/heuristics/catalog.h"
#include "core/search/conventions.h"
#include "core/search/table_growth.h"
#include "core/system/parallel.h"

#include <atomic>

namespace slidestar {

namespace {

class BatchRunner {
public:
    BatchRunner(const Batch& batch, std::stop_token stop, const std::function<void(Run)>& deliver,
                Observer* observer)
        : batch_(batch), method_(batch.method), stop_(std::move(stop)), deliver_(deliver),
          observer_(observer), contenders_(batch.contenders()), runs_(batch.boards * contenders_.size()),
          workers_(threadCount(method_.threads)) {
        method_.tables = method_.tables ? method_.tables : openTableStore();
        method_.threads = runs_ == 1 && !batch.reproducible ? method_.threads : 1;
        if (observer != nullptr && observer->tracing()) {
            workers_ = 1;
        }
    }

    void run() && {
        survey();
        prepareLargeTables();
        const std::stop_callback forward(stop_, [this] { ending_.request_stop(); });
        runOnThreads(static_cast<int>(std::min<std::size_t>(workers_, runs_)), [this](int worker) {
            try {
                work(worker == 0 ? observer_ : nullptr);
            } catch (...) {
                failed_ = true;
                ending_.request_stop();
                throw;
            }
        });
    }

private:
    /// Boards that can share tables: the same shape, and the blank's goal in the same cell.
    using Family = std::array<int, 3>;
    struct FamilyPlan {
        Board goal;
        std::size_t farBoards = 0;
        bool mayUseLarge = false;
        /// Most of the searches will want the tables for their starts too.
        bool bothEnds = false;
        TableSize tableSize = TableSize::Auto;
    };

    static Family familyOf(const Puzzle& puzzle) {
        return {puzzle.shape().rows(), puzzle.shape().cols(), puzzle.goal().blank()};
    }

    void survey() {
        for (std::size_t index = 0; index < batch_.boards && !stop_.stop_requested(); ++index) {
            const Puzzle puzzle = batch_.puzzleAt(index);
            const auto [entry, isNew] = families_.try_emplace(familyOf(puzzle), FamilyPlan{puzzle.goal()});
            if (isNew) {
                plan(entry->second, puzzle);
            }
            if (entry->second.mayUseLarge && isFarFromGoal(puzzle)) {
                ++entry->second.farBoards;
            }
        }
        if (!stop_.stop_requested() && !algorithms_.empty()) {
            requireApplicable(algorithms_, method_.conventions);
        }
    }

    void plan(FamilyPlan& family, const Rules& rules) {
        const Shape shape = family.goal.shape();
        family.tableSize = method_.tableSize;
        for (const Contender& contender : contenders_) {
            Method method = method_;
            Limits limits = batch_.limits;
            contender.adapt(method, limits, rules, batch_.comparing);
            validate(method, limits, rules);
            const AlgorithmInfo& algorithm = info(resolve(method.algorithm, rules));
            if (std::ranges::count(algorithms_, algorithm.algorithm) == 0) {
                algorithms_.push_back(algorithm.algorithm);
            }
            family.mayUseLarge |=
                algorithm.usesHeuristic &&
                mayUseLargeTables(resolve(method.heuristic, rules), shape, method.tableSize);
            family.bothEnds |= algorithm.algorithm == Algorithm::Anytime;
            const bool fillsMemory =
                algorithm.openList != OpenList::None || algorithm.algorithm == Algorithm::Anytime;
            if (fillsMemory && (shape.cells() > maxEnumerableCells || method.conventions.treeSearch)) {
                workers_ = searchesThatFit(limits, workers_);
            }
        }
    }

    /// Many boards repay the large tables where no single one would. They are fetched before any board's time
    /// limit begins.
    void prepareLargeTables() {
        for (auto& [key, family] : families_) {
            if (!family.mayUseLarge || runs_ == 1) {
                continue;
            }
            const std::vector<Pattern> patterns = family.bothEnds ? largePatternsForBothEnds(family.goal)
                                                                  : patternsOf(family.goal, TableSize::Large);
            const auto cost = tablesCost(*method_.tables, patterns, batch_.reproducible);
            if (family.tableSize == TableSize::Large ||
                family.farBoards >= farBoardsThatRepay(cost, family.goal.shape())) {
                family.tableSize = fetchLargeTables(patterns) ? TableSize::Large : TableSize::Small;
            }
        }
    }

    bool fetchLargeTables(std::span<const Pattern> patterns) {
        const Stopwatch watch;
        const auto building = [&](double done) {
            if (observer_ != nullptr) {
                observer_->progressed({.seconds = watch.seconds(), .tablesBuilt = done});
            }
        };
        bool fetched = false;
        try {
            const TableWork work{method_.tables->threads(), Deadline(stop_), building};
            std::ignore = method_.tables->patterns(patterns, TableSize::Large, work,
                                                   batch_.limits.memoryBytes.value_or(defaultMemoryLimit()));
            fetched = true;
        } catch (const Interrupted&) {
            fetched = false;
        } catch (const std::bad_alloc&) {
            fetched = false;
        }
        sharedSetupSeconds_ += watch.seconds();
        return fetched;
    }

    void work(Observer* observer) {
        while (const std::optional<std::size_t> index = takeIndex()) {
            const std::size_t contender = *index % contenders_.size();
            const std::size_t board = *index / contenders_.size();
            const Puzzle puzzle = batch_.puzzleAt(board);
            Method method = method_;
            Limits limits = batch_.limits;
            contenders_[contender].adapt(method, limits, puzzle, batch_.comparing);
            method.tableSize = families_.at(familyOf(puzzle)).tableSize;
            Result result = solve(puzzle, method, limits, ending_.get_token(), observer);
            result.setupSeconds += *index == 0 ? sharedSetupSeconds_ : 0;
            handIn(*index, {board, contender, puzzle, std::move(result)});
        }
    }

    std::optional<std::size_t> takeIndex() {
        // Finished runs wait for the earlier ones, so one slow board must not let the others run far ahead.
        constexpr std::size_t mostWaiting = 20'000;
        std::unique_lock lock(mutex_);
        delivered_.wait(lock, ending_.get_token(), [&] { return waiting_.size() < mostWaiting; });
        return taken_ < runs_ && !ending_.stop_requested() ? std::optional(taken_++) : std::nullopt;
    }

    void handIn(std::size_t index, Run run) {
        const std::scoped_lock lock(mutex_);
        waiting_.emplace(index, std::move(run));
        for (; !failed_ && !waiting_.empty() && waiting_.begin()->first == nextToDeliver_; ++nextToDeliver_) {
            deliver_(std::move(waiting_.extract(waiting_.begin()).mapped()));
        }
        delivered_.notify_all();
    }

    const Batch& batch_;
    Method method_;
    std::stop_token stop_;
    const std::function<void(Run)>& deliver_;
    Observer* observer_;
    std::vector<Contender> contenders_;
    /// The algorithms that run on any of the boards, with Auto resolved.
    std::vector<Algorithm> algorithms_;
    std::size_t runs_;
    int workers_;
    std::map<Family, FamilyPlan> families_;
    double sharedSetupSeconds_ = 0;

    std::stop_source ending_;
    std::atomic<bool> failed_ = false;
    std::mutex mutex_;
    std::condition_variable_any delivered_;
    std::size_t taken_ = 0;
    std::size_t nextToDeliver_ = 0;
    std::map<std::size_t, Run> waiting_;
};

} // namespace

void Batch::setPuzzles(std::vector<Puzzle> puzzles) {
    boards = puzzles.size();
    puzzleAt = [shared = std::make_shared<const std::vector<Puzzle>>(std::move(puzzles))](std::size_t index) {
        return (*shared)[index];
    };
}

void runBatch(const Batch& batch, const std::stop_token& stop, const std::function<void(Run)>& deliver,
              Observer* observer) {
    BatchRunner(batch, stop, deliver, observer).run();
}

RepeatCounter repeatsIn(const Batch& batch) {
    RepeatCounter counter;
    for (std::size_t index = 0; index < batch.boards; ++index) {
        counter.add(batch.puzzleAt(index).start());
    }
    return counter;
}

} // namespace slidestar
