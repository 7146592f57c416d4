#include "core/search/anytime/proof.h"

#include "core/search/table_growth.h"

#include <thread>

namespace slidestar {

void Proof::offer(Path solution) {
    if (const Cost cost = context_.costs.of(context_.puzzle.start(), solution);
        cost < toBeat() && std::ssize(solution) <= context_.depthLimit) {
        context_.progress.foundSolution(static_cast<int>(solution.size()), cost);
        best_ = std::move(solution);
        bestCost_ = cost;
    }
}

void Proof::offerOwnSolution() {
    if (ida_.hasSolution()) {
        offer(ida_.outcome().moves);
    }
}

int Proof::enough() const {
    // A shorter solution would be at least 2 moves shorter, so a bound of 51 proves a solution of 52 moves.
    // With an inadmissible heuristic, no bound is enough.
    const Cost bound = toBeat() - (best_ && !context_.costs.given() ? 1 : 0);
    return context_.heuristic.admissible() && bound < noBound ? static_cast<int>(bound) : noBound;
}

bool Proof::advance(std::uint64_t work) {
    const std::uint64_t untilChoice = workBeforeChoosingEnd();
    const Counters& counters = ida_.outcome().counters;
    std::optional<Status> status;
    if (untilChoice == 0) {
        chooseEnd();
    } else {
        leapIfWorthIt();
        const std::uint64_t before = counters.generated;
        const double began = context_.progress.searchSeconds();
        const int boundBefore = bound();
        status = ida_.iterate(std::min(work, untilChoice), enough());
        work_ += counters.generated - before;
        workOfThisIteration_ += static_cast<double>(counters.generated - before);
        seconds_ += context_.progress.searchSeconds() - began;
        if (bound() > boundBefore) {
            endIteration();
        }
    }
    offerOwnSolution();
    return status || isComplete();
}

void Proof::endIteration() {
    // The ratio is kept between 5 and 9, because it misleads after a short iteration or a change of tables.
    growth_ = std::clamp(workOfThisIteration_ / workOfLastIteration_, 5.0, 9.0);
    workOfLastIteration_ = std::max(1.0, std::exchange(workOfThisIteration_, 0));
}

double Proof::workNeeded() const {
    // All solutions have the same parity, so an iteration raises the bound by two moves.
    const double iterations =
        std::floor(static_cast<double>(toBeat() - bound()) / Rules(context_.puzzle).meanCost() / 2);
    const double work = workOfLastIteration_ * std::pow(growth_, iterations);
    return std::max(work - workOfThisIteration_, work / 8);
}

double Proof::secondsNeeded() const {
    constexpr double inLongIterations = 0.7; // they keep all threads busy, with full batches
    return workNeeded() * inLongIterations * seconds_ / static_cast<double>(work_ + 1);
}

/// Skips the last iteration but one, since the last repeats all of its work. With a solution of 52 moves and
/// a bound of 48, the iteration to 50 settles the matter alone. The one to 48 would only give a better bound
/// to show if time ran out, so it is kept when that is likely.
void Proof::leapIfWorthIt() {
    const bool lastButOne = best_ && !context_.costs.given() && context_.tracer == nullptr &&
                            bound() + 3 == enough() && workOfThisIteration_ == 0;
    if (const std::optional<double> left = context_.deadline.remaining();
        lastButOne && (!left || secondsNeeded() < *left)) {
        ida_.leapTo(bound() + 2, growth_);
    }
}

std::uint64_t Proof::workBeforeChoosingEnd() {
    if (const Heuristic* const current = &context_.heuristic.current();
        std::exchange(heuristic_, current) != current) {
        workBeforeHeuristic_ = work_;
        endChosen_ = false;
        if (backward_) {
            ida_.searchFrom(nullptr);
            backward_.reset();
        }
    }
    if (endChosen_) {
        return UINT64_MAX;
    }
    const std::uint64_t done = work_ - workBeforeHeuristic_;
    const std::uint64_t due = done < fewestForBackward
                                  ? fewestForBackward
                                  : context_.heuristic.workBeforeBackward().value_or(UINT64_MAX);
    return due - std::min(due, done);
}

/// Runs one short iteration from each end, and goes on from the end that generated fewer states. The long
/// iterations differ by nearly the same factor.
void Proof::chooseEnd() {
    constexpr std::uint64_t fewestToCompare = 20'000;
    endChosen_ = true;
    std::unique_ptr<Heuristic> backward = context_.heuristic.makeForBackward();
    int trial = costAtLeast(context_.heuristic.startEstimate().value_or(0)) - 2;
    std::uint64_t fromStart = 0;
    while (fromStart < fewestToCompare && trial + 2 < bound()) {
        fromStart = ida_.measure(nullptr, trial += 2, fewestForBackward * 2);
    }
    if (fromStart == 0) {
        return;
    }
    const std::uint64_t fromGoal = backward ? ida_.measure(backward.get(), trial, fromStart) : fromStart;
    if (fromGoal < fromStart) {
        backward_ = std::move(backward);
        ida_.searchFrom(backward_.get());
        workOfThisIteration_ = 0;
    }
    workOfLastIteration_ =
        static_cast<double>(std::min(fromStart, fromGoal)) * std::pow(growth_, (bound() - trial) / 2.0 - 1);
}

BeamTask Proof::beamTask(std::size_t width) {
    // Beams count moves and not costs. With costs a longer path may be cheaper, so they may return one that
    // is about an eighth longer than the best.
    const int allowed = std::min(context_.depthLimit, 1'000'000) + 1;
    const int moves = best_ ? static_cast<int>(best_->size()) : allowed;
    const auto count = [this, solvingThread = std::this_thread::get_id()](std::size_t expanded,
                                                                          std::size_t generated) {
        context_.deadline.throwIfPassed();
        const std::scoped_lock lock(counting_);
        addWork(ida_.outcome(), {.expanded = expanded, .generated = generated});
        if (std::this_thread::get_id() == solvingThread) {
            context_.report(ida_.outcome().counters, bound());
        }
    };
    return {.width = width,
            .toBeat = context_.costs.given() ? std::min(moves + moves / 8 + 3, allowed) : moves,
            .variant = beams_++,
            .threads = context_.threads,
            .workDone = count};
}

Outcome Proof::outcome(Status ending) {
    offerOwnSolution();
    Outcome outcome = ida_.outcome();
    outcome.status = best_ ? Status::Solved : ending;
    outcome.moves = best_.value_or(Path());
    outcome.maxDepth = std::max(outcome.maxDepth, static_cast<int>(outcome.moves.size()));
    return outcome;
}

} // namespace slidestar
