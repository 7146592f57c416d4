#include "ui/pages/tree/narration.h"

#include "ui/parts/widgets/wording.h"

#include <QObject>

namespace slidestar::ui {

namespace {

/// "g = 3", "f = g + h = 3 + 4 = 7".
QString priorityText(const AlgorithmInfo& algorithm, const SearchTree::State& state) {
    const QString formula = toQt(algorithm.formula);
    const QString value = numberText(state.f);
    return formula.size() == 1      ? formula + " = " + value
           : algorithm.usesWeight() ? QString("f = %1 = %2").arg(formula, value)
                                    : QString("f = %1 = %2 + %3 = %4")
                                          .arg(formula, numberText(state.g), numberText(state.h), value);
}

/// Why `next` goes before `rival`, with places for its name and its priority.
QString reasonFor(const SearchTree& tree, const SearchTree::State& next, const SearchTree::State& rival) {
    const Ordering& ordering = tree.ordering();
    if (info(tree.result().algorithm).openList != OpenList::ByPriority) {
        return ordering.oldestFirst() ? QObject::tr("%1 is next, because it has waited longest; it has %2.")
                                      : QObject::tr("%1 is next, because it came last; it has %2.");
    }
    if (rival.f != next.f) {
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

} // namespace

QString narrate(const SearchTree& tree, const SearchTree::Moment& moment) {
    const auto nameOf = [](std::uint32_t state) { return '#' + QString::number(state); };
    if (!moment.solution.empty()) {
        return (tree.testsChildren()
                    ? QObject::tr("%1 is the goal, and is tested as it is made, so the search ends: %2.")
                    : QObject::tr("%1 is next and is the goal, so the search ends: %2."))
            .arg(nameOf(moment.solution.front()), verdictText(tree.result()));
    }
    if (moment.open.empty()) {
        return QObject::tr("The open list is empty. %1.").arg(verdictText(tree.result()));
    }
    const SearchTree::State& next = moment.states[moment.open.front()];
    const QString reason = moment.open.size() == 1
                               ? QObject::tr("%1 is next, as the only open state; it has %2.")
                               : reasonFor(tree, next, moment.states[moment.open[1]]);
    return reason.arg(nameOf(moment.open.front()), priorityText(info(tree.result().algorithm), next));
}

} // namespace slidestar::ui
