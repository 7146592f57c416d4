#include "ui/text/wording.h"

#include "core/comparison/report/verdicts.h"
#include "core/game/play_words.h"
#include "core/heuristics/heuristic.h"
#include "core/search/algorithms.h"

#include <QCoreApplication>
#include <QLocale>
#include <QRegularExpression>

#include <cmath>

namespace slidestar::ui {

/// The C locale leaves separators out unless it is asked for them.
QString withPlaces(double number, int places) {
    QLocale locale;
    locale.setNumberOptions(QLocale::DefaultNumberOptions);
    return locale.toString(number, 'f', places);
}

QString toQt(std::string_view text) {
    return QString::fromUtf8(text.data(), std::ssize(text));
}

QString translated(const std::string& text) {
    return QCoreApplication::translate("core", text.c_str());
}

QString plainTip(const QString& text) {
    return "<qt>" + text.toHtmlEscaped() + "</qt>";
}

QString withRowsWhole(std::string_view words) {
    return toQt(words).replace(QRegularExpression(R"((?<=\d) (?=\d))"), QString(QChar::Nbsp));
}

QString plainLabel(QString text) {
    return text.replace('&', "&&");
}

QString numberText(double number) {
    return withPlaces(number, number == std::floor(number) ? 0 : number < 1000 ? 2 : 1);
}

QString countText(std::uint64_t count) {
    return numberText(static_cast<double>(count));
}

QString metricText(std::optional<double> value, Metric::Unit unit) {
    if (!value) {
        return "–";
    }
    if (unit != Metric::Unit::Seconds) {
        return numberText(*value);
    }
    if (*value >= 1) {
        return QObject::tr("%1 s").arg(withPlaces(*value, 2));
    }
    return *value >= 1e-3 ? QObject::tr("%1 ms").arg(withPlaces(*value * 1e3, 1))
                          : QObject::tr("%1 µs").arg(withPlaces(*value * 1e6, 0));
}

QString tickText(double value, Metric::Unit unit) {
    const auto shortest = [](double number) {
        return number >= 1000 ? numberText(std::round(number)) : QLocale().toString(number, 'g', 6);
    };
    if (unit != Metric::Unit::Seconds) {
        return shortest(value);
    }
    return value >= 1      ? QObject::tr("%1 s").arg(shortest(value))
           : value >= 1e-3 ? QObject::tr("%1 ms").arg(shortest(value * 1e3))
                           : QObject::tr("%1 µs").arg(shortest(value * 1e6));
}

QString movesText(std::size_t moves) {
    return toQt(usersLanguage().moves(static_cast<double>(moves)));
}

QString tileText(Tile tile) {
    return QString::number(tile);
}

QString moveText(const Board& before, Move move) {
    return toQt(slidestar::moveText(before, move, usersLanguage()));
}

QString shapeText(Shape shape) {
    return QString("%1×%2").arg(shape.rows()).arg(shape.cols());
}

QString titleOf(const HeuristicChoice& heuristic) {
    if (!heuristic.kind()) {
        return QObject::tr("Auto");
    }
    return heuristic.kind()->source ? toQt(heuristic.kind()->title) : translated(heuristic.kind()->title);
}

QString titleOf(Algorithm algorithm) {
    return translated(info(algorithm).title);
}

QString titleOf(const Contender& contender) {
    if (!contender.place) {
        return titleOf(*contender.heuristic);
    }
    const QString algorithm =
        info(contender.algorithm).usesWeight()
            ? QObject::tr("%1 (%2)").arg(titleOf(contender.algorithm), QLocale().toString(contender.weight))
            : titleOf(contender.algorithm);
    return contender.heuristic ? QObject::tr("%1, %2").arg(algorithm, titleOf(*contender.heuristic))
                               : algorithm;
}

QString markedTitleOf(const Contender& contender) {
    return contender.knownInadmissible() ? QObject::tr("%1 (not admissible)").arg(titleOf(contender))
                                         : titleOf(contender);
}

QString headingFor(const Contender& contender) {
    return contender.place ? QObject::tr("Search") : QObject::tr("Heuristic");
}

QString titleOf(Goal goal) {
    return toQt(goalTitle(goal, usersLanguage()));
}

QString titleOf(PageKind page) {
    return std::array{QObject::tr("Play"), QObject::tr("Compare"), QObject::tr("Search tree"),
                      QObject::tr("Experiment"), QObject::tr("My heuristic")}[static_cast<std::size_t>(page)];
}

QString difficultyTitle(const std::string& difficulty) {
    const std::map<std::string, QString> titles{{"easy", QObject::tr("Easy")},
                                                {"medium", QObject::tr("Medium")},
                                                {"hard", QObject::tr("Hard")},
                                                {"full", QObject::tr("Full shuffle")}};
    return titles.contains(difficulty) ? titles.at(difficulty) : movesText(toQt(difficulty).toUInt());
}

std::vector<const Metric*> metricsByInterest(bool withCost) {
    std::vector<const Metric*> list;
    for (const char* name : {"length", "expanded", "generated", "max_frontier", "b_effective", "seconds"}) {
        list.push_back(&metric(name));
    }
    if (withCost) {
        list.insert(list.begin() + 1, &metric("cost"));
    }
    for (const Metric& each : metrics(withCost)) {
        if (std::ranges::count(list, &each) == 0) {
            list.push_back(&each);
        }
    }
    return list;
}

const Language& usersLanguage() {
    static const Language language{[](const char* text) { return translated(text).toStdString(); },
                                   [](double number) { return numberText(number).toStdString(); }};
    return language;
}

QString pathText(const Puzzle& puzzle, std::span<const Move> moves) {
    return toQt(slidestar::pathText(static_cast<int>(moves.size()), puzzle.costs().of(puzzle.start(), moves),
                                    puzzle.costs(), usersLanguage()));
}

QString costsText(const Costs& costs) {
    return costs.given() ? QObject::tr("Costs: %1").arg(toQt(costs.text())) : QString();
}

QString verdictText(const Result& result) {
    return capitalised(toQt(verdict(result, usersLanguage())));
}

QString conventionsText(const Method& method, std::span<const Algorithm> algorithms) {
    const std::string conventions = conventionsInForce(method, algorithms, usersLanguage());
    return conventions.empty() ? QString() : QObject::tr("Conventions: %1").arg(toQt(conventions));
}

} // namespace slidestar::ui
