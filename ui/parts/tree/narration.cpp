#include "ui/parts/tree/narration.h"

#include "ui/text/wording.h"

#include <QObject>

namespace slidestar::ui {

namespace {

/// "g = 3", "f = g + h = 3 + 4 = 7".
QString priorityText(const SearchTree& tree, const SearchTree::State& state) {
    const AlgorithmInfo& algorithm = tree.algorithm();
    const QString formula = toQt(algorithm.formulaUnder(tree.costs()));
    const QString value = numberText(state.f);
    const bool isSum = isTie(state.f, state.g + state.h);
    const bool roundedUp = state.f == state.g + std::ceil(state.h);
    return !formula.contains('+') ? formula + " = " + value
           : !isSum && !algorithm.usesWeight()
               ? (roundedUp ? QObject::tr("f = %1, rounded up") : QObject::tr("backed-up f = %1")).arg(value)
           : algorithm.usesWeight() ? QString("f = %1 = %2").arg(formula, value)
                                    : QString("f = %1 = %2 + %3 = %4")
                                          .arg(formula, numberText(state.g), numberText(state.h), value);
}

/// The moves from the start, which are g unless there are costs.
QString depthText(const SearchTree& tree, const SearchTree::State& state) {
    return (tree.costs().given() ? QObject::tr("depth = %1") : QString("g = %1"))
        .arg(numberText(state.depth));
}

/// Why `next` goes before `rival`, with places for its name and its priority.
QString reasonFor(const SearchTree& tree, const SearchTree::State& next, const SearchTree::State& rival) {
    const Ordering& ordering = tree.ordering();
    if (tree.keepsOnePath() && (!tree.goesByF() || isTie(rival.f, next.f))) {
        return rival.depth < next.depth
                   ? QObject::tr("%1 is next, because it is the deepest; it has %2.")
                   : QObject::tr("%1 is next: it is among the deepest, and was made first; it has %2.");
    }
    if (!tree.goesByF()) {
        return ordering.oldestFirst() ? QObject::tr("%1 is next, because it has waited longest; it has %2.")
                                      : QObject::tr("%1 is next, because it came last; it has %2.");
    }
    if (!isTie(rival.f, next.f)) {
        return QObject::tr("%1 is next, because its %2 is the lowest in the open list.");
    }
    if (!ordering.looksAtG()) {
        return ordering.oldestFirst()
                   ? QObject::tr("%1 is next: it shares the lowest %2, and the tie goes to the oldest.")
                   : QObject::tr("%1 is next: it shares the lowest %2, and the tie goes to the newest.");
    }
    return rival.g == next.g
               ? QObject::tr(
                     "%1 is next: it shares the lowest %2 and its g with others, and is the newest of them.")
           : rival.g < next.g
               ? QObject::tr("%1 is next: it shares the lowest %2, and the tie goes to the larger g.")
               : QObject::tr("%1 is next: it shares the lowest %2, and the tie goes to the smaller g.");
}

/// Of an iteration that has no open state left.
QString endOfIteration(const SearchTree& tree, int bound, int nextBound) {
    return (tree.algorithm().usesHeuristic
                ? QObject::tr("Nothing is left within the bound %1. The lowest f that was cut off, %2, is "
                              "the next bound, and the search begins again.")
                : QObject::tr("The goal is not within depth %1. The search begins again, down to depth %2."))
        .arg(numberText(bound), numberText(nextBound));
}

/// What an open state that may not be next has against it, with places for its name and the next one's.
QString objectionTo(const SearchTree& tree, const SearchTree::State& chosen, const SearchTree::State& next) {
    const QString words =
        tree.goesByF() ? QObject::tr("No: %1 has %3, but %2 has %4, which is lower.")
        : tree.algorithm().openList == OpenList::Queue
            ? QObject::tr("No: %1 has %3, but %2 has %4, and has waited longer.")
            : QObject::tr("No: %1 has %3, but %2 has %4, and is a child of a later expansion.");
    const auto numbers = [&](const SearchTree::State& state) {
        return tree.goesByF() ? priorityText(tree, state) : depthText(tree, state);
    };
    return words.arg("%1", "%2", numbers(chosen), numbers(next));
}

/// Of a student's trace that has not reached the goal.
QString narrateTrace(const SearchTree& tree, const SearchTree::Moment& moment) {
    const auto named = [&](std::uint32_t state) {
        return QObject::tr("%1, with %2").arg(nameOfState(state), priorityText(tree, moment.states[state]));
    };
    if (!moment.wrong) {
        return moment.taken
                   ? QObject::tr("The program takes %1, and that is right.").arg(named(*moment.taken))
                   : QObject::tr("The trace ends here.");
    }
    const QString taken = moment.taken ? QObject::tr("It goes wrong at %1.").arg(named(*moment.taken))
                                       : QObject::tr("It takes a board that is not in the tree.");
    return moment.due ? taken + ' ' + QObject::tr("The ringed %1, is due.").arg(named(*moment.due)) : taken;
}

} // namespace

QString nameOfState(std::uint32_t state) {
    return '#' + QString::number(state);
}

QString judgeChoice(const SearchTree& tree, const SearchTree::Moment& moment, std::uint32_t chosen) {
    const SearchTree::State& state = moment.states[chosen];
    const QString name = nameOfState(chosen);
    const std::uint32_t next = moment.open.front();
    if (chosen == next) {
        return QObject::tr("Right. %1").arg(narrate(tree, moment));
    }
    if (tree.mayBeNext(moment, chosen)) {
        return (tree.goesByF()
                    ? QObject::tr("Right: %1, with %2, ties for next. Here, %3")
                    : QObject::tr(
                          "Right: %1, with %2, is just as deep, so the order of moves decides. Here, %3"))
            .arg(name, priorityText(tree, state), narrate(tree, moment));
    }
    if (state.standing == SearchTree::Standing::Open) {
        return objectionTo(tree, state, moment.states[next]).arg(name, nameOfState(next));
    }
    if (state.standing == SearchTree::Standing::Closed) {
        return QObject::tr("No: %1, with %2, has been expanded already.")
            .arg(name, priorityText(tree, state));
    }
    return moment.bound && isBelow(*moment.bound, state.f)
               ? QObject::tr("No: %1 is cut off, because its %2 is above the bound %3.")
                     .arg(name, priorityText(tree, state), numberText(*moment.bound))
               : QObject::tr("No: %1, with %2, is cut off by the limit on depth.")
                     .arg(name, depthText(tree, state));
}

QString narrateStep(const SearchTree& tree, const SearchTree::Moment& moment) {
    QStringList twins;
    for (const auto& [child, twin] : moment.skipped) {
        if (child.parent == moment.latest) {
            twins << nameOfState(twin);
        }
    }
    const QString skipped =
        twins.size() == 1 ? QObject::tr("A child of %1 is skipped: its board is known already, as %2.")
                          : QObject::tr("Children of %1 are skipped: their boards are known already, as %2.");
    return (twins.empty() ? QString() : skipped.arg(nameOfState(moment.latest), twins.join(", ")) + ' ') +
           narrate(tree, moment);
}

QString narrate(const SearchTree& tree, const SearchTree::Moment& moment) {
    if (tree.isTrace()) {
        return moment.solution.empty() ? narrateTrace(tree, moment)
                                       : QObject::tr("The program takes %1, which is the goal.")
                                             .arg(nameOfState(moment.solution.front()));
    }
    if (!moment.solution.empty()) {
        return (tree.testsChildren()
                    ? QObject::tr("%1 is the goal, and is tested as it is made, so the search ends: %2.")
                    : QObject::tr("%1 is next and is the goal, so the search ends: %2."))
            .arg(nameOfState(moment.solution.front()), verdictText(tree.result()));
    }
    if (moment.open.empty() && moment.bound && moment.nextBound) {
        return endOfIteration(tree, *moment.bound, *moment.nextBound);
    }
    if (moment.open.empty()) {
        return QObject::tr("The open list is empty. %1.").arg(verdictText(tree.result()));
    }
    const SearchTree::State& next = moment.states[moment.open.front()];
    const QString reason = moment.open.size() == 1
                               ? QObject::tr("%1 is next, as the only open state; it has %2.")
                               : reasonFor(tree, next, moment.states[moment.open[1]]);
    return reason.arg(nameOfState(moment.open.front()), priorityText(tree, next));
}

} // namespace slidestar::ui
