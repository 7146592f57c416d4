#include "ui/pages/tree/narration.h"

#include "ui/parts/widgets/wording.h"

#include <QObject>

namespace slidestar::ui {

namespace {

QString priorityText(Algorithm algorithm, const SearchTree::State& state) {
    const QString g = numberText(state.g);
    const QString h = numberText(state.h);
    switch (algorithm) {
    case Algorithm::Greedy: return "h = " + h;
    case Algorithm::UniformCost:
    case Algorithm::BreadthFirst: return "g = " + g;
    case Algorithm::Weighted: return "f = g + w·h = " + numberText(state.f);
    default: return QString("f = g + h = %1 + %2 = %3").arg(g, h, numberText(state.f));
    }
}

} // namespace

QString narrate(const SearchTree& tree, const SearchTree::Moment& moment) {
    if (moment.open.empty()) {
        return QObject::tr("The open list is empty. %1.").arg(verdictText(tree.result()));
    }
    const SearchTree::State& next = moment.states[moment.open.front()];
    const QString name = '#' + QString::number(moment.open.front());
    if (!moment.solution.empty()) {
        return QObject::tr("%1 is next and is the goal, so the search ends: %2.")
            .arg(name, verdictText(tree.result()));
    }
    const Algorithm algorithm = tree.result().algorithm;
    const QString priority = priorityText(algorithm, next);
    if (moment.open.size() == 1) {
        return QObject::tr("%1 is next, as the only open state; it has %2.").arg(name, priority);
    }
    if (algorithm == Algorithm::BreadthFirst) {
        return QObject::tr("%1 is next, because it has waited longest; it has %2.").arg(name, priority);
    }
    const SearchTree::State& rival = moment.states[moment.open[1]];
    const QString reason =
        rival.f != next.f ? QObject::tr("%1 is next, because its %2 is the lowest in the open list.")
        : rival.g == next.g
            ? QObject::tr(
                  "%1 is next: it shares the lowest %2 and its g with others, and is the newest of them.")
        : rival.g < next.g
            ? QObject::tr("%1 is next: it shares the lowest %2, and the tie goes to the larger g.")
            : QObject::tr("%1 is next: it shares the lowest %2, and the tie goes to the smaller g.");
    return reason.arg(name, priority);
}

} // namespace slidestar::ui
