#include "app/cli/commands.h"
#include "app/cli/inputs.h"
#include "app/cli/layout.h"
#include "core/comparison/report/result_rows.h"
#include "core/heuristics/catalog.h"
#include "core/search/algorithms.h"

namespace slidestar::cli {

namespace {

/// One board's table. A row is printed as soon as its search ends, so the names and the widths are settled
/// first.
class ComparisonText {
public:
    ComparisonText(const Batch& batch, const Puzzle& puzzle)
        : puzzle_(puzzle), contenders_(batch.contenders()),
          algorithms_(batch.lineup.algorithmsOn(puzzle, batch.method)),
          conventions_(conventionsLine(batch.method, algorithms_)) {
        const bool named = contenders_.front().place.has_value(); // each name includes its algorithm
        const bool alike = algorithms_.size() == 1;
        titles_ = {named ? "Search" : alike ? withAlgorithm("Heuristic", algorithms_.front()) : "Heuristic"};
        widths_ = {titles_.front().size()};
        for (const Contender& contender : contenders_) {
            Method method = batch.method;
            Limits limits;
            contender.adapt(method, limits, puzzle);
            const Algorithm algorithm = resolve(method.algorithm, puzzle);
            const bool informed = info(algorithm).usesHeuristic;
            names_.push_back(
                nameOf(contender, {.algorithm = algorithm,
                                   .heuristic = informed ? resolve(method.heuristic, puzzle).name : ""}));
            labels_.push_back(named || alike ? names_.back() : withAlgorithm(names_.back(), algorithm));
            widths_.front() = std::max(widths_.front(), labels_.back().size());
        }
        for (const auto& [name, widest] : columnsShown) {
            if (puzzle.costs().given() || name != "cost") {
                metrics_.push_back(&metric(name));
                titles_.emplace_back(metric(name).title);
                widths_.push_back(std::max(titles_.back().size(), widest.size()));
            }
        }
    }

    [[nodiscard]] std::string head() const {
        return drawn(std::vector<std::pair<std::string, Board>>{{"Start", puzzle_.start()},
                                                                {"Goal", puzzle_.goal()}}) +
               '\n' + columns(std::array{titles_}, widths_);
    }

    /// The runs come in the contenders' order.
    [[nodiscard]] std::string row(const Result& result) {
        std::vector cells{labels_[results_.size()]};
        for (const Metric* each : metrics_) {
            cells.push_back(shown(each->of(result), each->unit));
        }
        results_.push_back(result);
        return columns(std::array{cells}, widths_);
    }

    /// What is not proven, and the rules in force.
    [[nodiscard]] std::string foot() const {
        Cost least = std::numeric_limits<Cost>::max();
        for (const Result& result : results_) {
            least = result.solved() ? std::min(least, result.cost) : least;
        }
        std::string notes;
        for (std::size_t index = 0; index < results_.size(); ++index) {
            const Result& result = results_[index];
            if (!result.provenOptimal && result.status != Status::Unsolvable) {
                const Cost extra = result.solved() ? result.cost - least : 0;
                notes += concat(
                    names_[index], contenders_[index].knownInadmissible() ? " (not admissible)" : "", ": ",
                    verdict(result, english()),
                    extra > 0 ? concat("; ", grouped(static_cast<double>(extra)), " more than the best here")
                              : "",
                    '\n');
            }
        }
        return notes + costsLine(puzzle_.costs()) + conventions_;
    }

    [[nodiscard]] bool complete() const { return results_.size() == contenders_.size(); }

private:
    /// Each metric, with the widest value that its column has room for.
    static constexpr std::array<std::pair<std::string_view, std::string_view>, 8> columnsShown{
        {{"length", "9,999"},
         {"cost", "999,999"},
         {"h_start", ""},
         {"expanded", "9,999,999,999"},
         {"generated", "9,999,999,999"},
         {"max_frontier", ""},
         {"b_effective", ""},
         {"seconds", "999.9 ms"}}};

    static std::string withAlgorithm(const std::string& name, Algorithm algorithm) {
        return concat(name, " (", info(algorithm).name, ')');
    }

    Puzzle puzzle_;
    std::vector<Contender> contenders_;
    std::vector<Algorithm> algorithms_;
    std::string conventions_;
    /// For each contender: its name in a sentence, and at the head of its row.
    std::vector<std::string> names_;
    std::vector<std::string> labels_;
    std::vector<const Metric*> metrics_;
    std::vector<std::string> titles_;
    std::vector<std::size_t> widths_;
    std::vector<Result> results_;
};

} // namespace

Exit runCompare(const Options& options, Console& console) {
    Batch batch = batchFromText(options, console);
    chooseLineup(options, batch);
    if (options.summary) {
        return runSummarised(batch, options, console);
    }
    std::optional<ComparisonText> table;
    const Exit exit = runWatched(batch, options, console, [&](const Run& run) {
        if (options.format != Format::Text) {
            console.print(resultRow(run.puzzle, run.result), options.format);
            return;
        }
        if (!table) {
            console.print((run.board > 0 ? "\n" : "") + table.emplace(batch, run.puzzle).head());
        }
        console.print(table->row(run.result));
        if (table->complete()) {
            console.print(std::exchange(table, std::nullopt)->foot());
        }
    });
    console.print(table ? table->foot() : "");
    return exit;
}

} // namespace slidestar::cli
