#include "core/comparison/check/heuristic_check.h"

#include "core/comparison/check/known_boards.h"
#include "core/comparison/script/script_heuristic.h"
#include "core/comparison/script/value_file.h"
#include "core/heuristics/catalog.h"
#include "core/heuristics/rounding.h"
#include "core/puzzle/notation.h"
#include "core/system/parallel.h"
#include "core/system/strings.h"

#include <atomic>

namespace slidestar {

namespace {

class HeuristicCheck {
public:
    HeuristicCheck(const Board& goal, const Costs& costs, const Method& method, const std::stop_token& stop)
        : kind_(resolve(method.heuristic, {goal.shape(), costs})),
          tables_(method.tables ? method.tables : openTableStore()),
          context_{goal, costs, *tables_, {tables_->threads(), Deadline(stop), {}}},
          threads_(threadCount(method.threads)), boards_(goal, costs, tables_, stop), values_(boards_.size()),
          report_{kind_.name, boards_.size(), boards_.exhaustive(), costs} {
        report_.spread = HeatMap(context_.rules());
    }

    CheckReport run(const std::function<void(double)>& progress) && {
        const std::unique_ptr<Heuristic> heuristic = kind_.make(context_);
        std::ignore = valueOf(*heuristic, 0); // a script that always fails does so on the goal
        evaluate(progress);
        const auto* const script = dynamic_cast<const ScriptHeuristic*>(heuristic.get());
        const bool repeatable = script == nullptr || repeats(*script);
        compareWithDistances();
        findDrop();
        findDominated();

        const auto verdict = [&](bool faultFound) {
            return faultFound                         ? std::optional(false)
                   : report_.exhaustive && repeatable ? std::optional(true)
                                                      : std::nullopt;
        };
        report_.admissible = verdict(report_.counterexample.has_value());
        report_.hAtGoal = isBelow(0, values_.front()) ? values_.front() : 0;
        report_.consistent = verdict(report_.drop || report_.hAtGoal > 0);
        if (script != nullptr && report_.admissible == true && report_.unrepeatable.empty()) {
            certify(script->script());
        }
        if (script != nullptr) {
            findWarnings(script->script());
        }
        return std::move(report_);
    }

private:
    /// Not a number for a board that a file of values lacks, so that no comparison finds fault with it.
    [[nodiscard]] double valueOf(const Heuristic& heuristic, std::size_t index) const {
        CellArray room; // NOLINT(*-member-init): it is filled before it is read
        const Cells cells = boards_.cells(index, room);
        const auto* const file = dynamic_cast<const ValueHeuristic*>(&heuristic);
        return file == nullptr || file->covers(cells) ? heuristic.estimate(cells).value : std::nan("");
    }

    void evaluate(const std::function<void(double)>& progress) {
        std::vector<std::unique_ptr<Heuristic>> heuristics(threads_);
        forEachPiece(threads_, values_.size(), 256, [&](std::size_t begin, std::size_t end, int worker) {
            context_.work.deadline.throwIfPassed();
            std::unique_ptr<Heuristic>& heuristic = heuristics[worker];
            heuristic = heuristic ? std::move(heuristic) : kind_.make(context_);
            for (std::size_t index = begin; index < end; ++index) {
                values_[index] = valueOf(*heuristic, index);
            }
            if (worker == 0 && progress) {
                progress(static_cast<double>(end) / static_cast<double>(values_.size()));
            }
        });
    }

    /// Asks another interpreter about some of the boards again, in another order. Returns whether it agrees.
    bool repeats(const ScriptHeuristic& script) {
        CellArray room{};
        const auto agrees = [&](std::size_t index) {
            const double again = script.estimate(boards_.cells(index, room)).value;
            if (again != values_[index]) {
                report_.unrepeatable = concat("It gave both ", values_[index], " and ", again,
                                              " for the board ", toText(boards_.board(index)), ".");
            }
            return again == values_[index];
        };
        // Variables that only serve within a call are the same after the same board, whatever came between.
        const std::size_t last = values_.size() - 1;
        std::optional<std::uint64_t> variables;
        bool remembers = false;
        const std::size_t stride = 1 + values_.size() / 8000;
        for (std::size_t done = 0; done * stride <= last; ++done) {
            context_.work.deadline.throwIfPassed();
            if (!agrees(last - done * stride) || (std::has_single_bit(done + 1) && !agrees(last))) {
                return false;
            }
            if (std::has_single_bit(done + 1)) {
                const std::uint64_t now = script.fingerprint();
                remembers = remembers || std::exchange(variables, now).value_or(now) != now;
            }
        }
        if (remembers) {
            report_.unrepeatable =
                "It keeps data from one call to the next, so it could give two values for one board.";
        }
        return true;
    }

    void compareWithDistances() {
        report_.states -= std::ranges::count_if(values_, [](double value) { return std::isnan(value); });
        report_.exhaustive = report_.exhaustive && report_.states == values_.size();
        if (report_.states == 0) {
            throw InputError(concat(kind_.name, " has no board that can reach this goal"));
        }
        for (std::size_t index = 0; index < values_.size(); ++index) {
            if (std::isnan(values_[index])) {
                continue;
            }
            const int distance = boards_.distance(index);
            report_.spread.add(distance, values_[index]);
            report_.meanEstimate += values_[index];
            report_.meanDistance += distance;
            if (isBelow(distance, values_[index])) {
                report_.largestOverestimate =
                    std::max(report_.largestOverestimate, values_[index] - distance);
                if (report_.overestimated++ == 0) {
                    report_.counterexample = {boards_.board(index), values_[index], distance};
                }
            }
        }
        report_.meanEstimate /= static_cast<double>(report_.states);
        report_.meanDistance /= static_cast<double>(report_.states);
    }

    void findDrop() {
        boards_.forEachMove([&](std::size_t from, std::size_t to, int cost) {
            if (!report_.drop && isBelow(values_[to] + cost, values_[from])) {
                report_.drop = {boards_.board(from), boards_.board(to), values_[from], values_[to], cost};
            }
        });
    }

    void findDominated() {
        for (const auto& other : builtinHeuristics()) {
            if (other->admissible != Admissible::Yes || other.get() == &kind_ ||
                !other->suits(context_.rules())) {
                continue;
            }
            const std::unique_ptr<Heuristic> rival = other->make(context_);
            std::atomic<bool> beaten = false;
            forEachPiece(
                threads_, values_.size(), 8192, [&](std::size_t begin, std::size_t end, int /*worker*/) {
                    context_.work.deadline.throwIfPassed();
                    CellArray room{};
                    for (std::size_t index = begin; index < end && !beaten; ++index) {
                        if (isBelow(values_[index], rival->estimate(boards_.cells(index, room)).value)) {
                            beaten = true;
                        }
                    }
                });
            if (!beaten) {
                report_.dominates.push_back(other->name);
            }
        }
    }

    void findWarnings(const Script& script) {
        const Puzzle farthest(boards_.board(values_.size() - 1), context_.goal, context_.costs);
        report_.warnings = dryRun(script, farthest, *tables_, context_.work.deadline.stopToken()).warnings;
        std::erase_if(report_.warnings, [&](const ScriptWarning& warning) { // the check has seen more boards
            return warning.kind == ScriptWarning::Kind::AlwaysZero && report_.meanEstimate > 0;
        });
    }

    void certify(const Script& script) {
        Certificate certificate{std::vector<float>(values_.size())};
        CellArray room{};
        for (std::size_t index = 0; index < values_.size(); ++index) {
            certificate.values[Certificate::placeOf(boards_.cells(index, room))] =
                Certificate::stored(values_[index]);
        }
        keepCertificate(script, context_, std::move(certificate));
    }

    const HeuristicKind& kind_;
    std::shared_ptr<TableStore> tables_;
    HeuristicContext context_;
    int threads_;
    KnownBoards boards_;
    std::vector<double> values_;
    CheckReport report_;
};

} // namespace

CheckReport checkHeuristic(const Board& goal, const Costs& costs, const Method& method,
                           const std::stop_token& stop, const std::function<void(double)>& progress) {
    costs.requireFit(goal.shape());
    return HeuristicCheck(goal, costs, method, stop).run(progress);
}

} // namespace slidestar
