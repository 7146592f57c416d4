#include "app/cli/commands.h"
#include "app/cli/inputs.h"
#include "app/cli/layout.h"
#include "core/comparison/report/result_rows.h"
#include "core/reading/text/goal_text.h"
#include "core/system/strings.h"

#include <atomic>

namespace slidestar::cli {

namespace {

class BatchWatcher final : public Observer {
public:
    BatchWatcher(const Batch& batch, const Options& options, Console& console)
        : batch_(batch), options_(options), console_(console), runsPerBoard_(batch.contenders().size()),
          runs_(batch.boards * runsPerBoard_) {}

    [[nodiscard]] bool tracing() const override { return options_.trace; }

    void progressed(const Progress& progress) override {
        if (progress.tablesBuilt) {
            console_.progress(
                concat("building tables: ", static_cast<int>(100 * *progress.tablesBuilt), "%"));
        } else if (progress.circling &&
                   std::exchange(boundNoted_, progress.lowerBound) != progress.lowerBound) {
            console_.note(std::exchange(circlingExplained_, true)
                              ? concat("No solution costs less than ", progress.lowerBound, '.')
                              : circlingText(progress, english()));
        } else {
            console_.progress(concat(share(), grouped(static_cast<double>(progress.counters.expanded)),
                                     " expanded", progress.best ? concat(", best ", progress.best->cost) : "",
                                     ", at least ", progress.lowerBound));
        }
    }

    void expanding(const Visit& state, const Counters& counters) override {
        const Board board(batch_.puzzleAt(finished_ / runsPerBoard_).shape(), state.cells);
        const std::string line = concat("expand ", counters.expanded + 1, ": ", toText(board),
                                        "  g=", state.g, " h=", state.h, " f=", state.f, '\n');
        // In the other formats, standard output holds only results.
        console_.print(line, options_.format == Format::Text ? os::Stream::Output : os::Stream::Errors);
    }

    void runFinished() {
        ++finished_;
        console_.progress(share());
    }

private:
    [[nodiscard]] std::string share() const {
        return runs_ > 1 ? concat(finished_.load(), " of ", runs_, " done  ") : "";
    }

    const Batch& batch_;
    const Options& options_;
    Console& console_;
    std::size_t runsPerBoard_;
    std::size_t runs_;
    std::atomic<std::size_t> finished_ = 0;
    int boundNoted_ = 0;
    bool circlingExplained_ = false;
};

} // namespace

Exit runWatched(const Batch& batch, const Options& options, Console& console,
                const std::function<void(const Run&)>& show) {
    constexpr int mostExplained = 5;
    noteIdleFlags(options, batch, console);
    BatchWatcher watcher(batch, options, console);
    Exit exit = Exit::Done;
    int explained = 0;
    bool metDefaultLimit = false;
    const auto deliver = [&](const Run& run) {
        exit = run.result.solved() ? exit : Exit::NotAllSolved;
        metDefaultLimit |= batch.lineup.seconds && run.result.status == Status::TimeLimit;
        show(run);
        if (!options.log.empty()) {
            console.log(formatRow(resultRow(run.puzzle, run.result), Format::Json));
        }
        if (run.result.status == Status::Unsolvable && run.contender == 0 && explained++ < mostExplained) {
            const std::string why = concat(toText(run.puzzle.start()), " is unsolvable for the goal ",
                                           goalText(run.puzzle.goal()), ". ", explainUnsolvable(run.puzzle));
            if (options.format == Format::Text && batch.boards == 1) {
                console.print(why + '\n');
            } else {
                console.note(why);
            }
        }
        watcher.runFinished();
    };
    runBatch(batch, console.stopToken(), deliver, &watcher);
    if (metDefaultLimit) {
        console.note(
            concat("A heuristic that you did not choose gets ", *batch.lineup.seconds,
                   " seconds for each board. For more, name it with --heuristics, or give --time-limit."));
    }
    return exit;
}

} // namespace slidestar::cli
