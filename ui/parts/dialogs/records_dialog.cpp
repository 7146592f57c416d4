#include "ui/parts/dialogs/records_dialog.h"

#include "ui/parts/dialogs/dialog.h"
#include "ui/parts/widgets/data_table.h"
#include "ui/parts/widgets/layout.h"
#include "ui/text/wording.h"
#include "ui/theme/theme.h"

#include <QDateTime>

namespace slidestar::ui {

namespace {

TableCell timeCell(std::optional<double> seconds) {
    return seconds ? TableCell{exactClockText(*seconds), seconds} : numberCell(std::nullopt);
}

TableCell sizeCell(const BestGames::Category& category) {
    return {toQt(category.first).replace('x', "×")};
}

DataTable* recordsTable(const BestGames& games) {
    using Entry = std::pair<BestGames::Category, BestGames::Best>;
    const auto entries = std::make_shared<const std::vector<Entry>>(games.best.begin(), games.best.end());
    const auto cell = [entries](TableCell (*of)(const Entry&)) {
        return [entries, of](std::size_t index) { return of((*entries)[index]); };
    };
    auto* table = new DataTable(Dialog::tr("Records"));
    table->setContent(
        {{Dialog::tr("Size"), cell([](const Entry& entry) { return sizeCell(entry.first); }), false},
         {Dialog::tr("Difficulty"),
          cell([](const Entry& entry) { return TableCell{difficultyTitle(entry.first.second)}; }), false},
         {Dialog::tr("Best time"), cell([](const Entry& entry) { return timeCell(entry.second.seconds); })},
         {Dialog::tr("Fewest moves"),
          cell([](const Entry& entry) { return numberCell(entry.second.moves); })},
         {Dialog::tr("Games"), cell([](const Entry& entry) { return numberCell(entry.second.games); })}},
        entries->size());
    table->allowSorting();
    return table;
}

/// The latest first.
DataTable* historyTable(const std::shared_ptr<const GameLog>& log) {
    using Entry = GameLog::Entry;
    const auto cell = [log](TableCell (*of)(const Entry&)) {
        return [log, of](std::size_t row) { return of(log->entries[log->entries.size() - 1 - row]); };
    };
    const auto average = [&log](std::size_t count) -> TableColumn {
        return {Dialog::tr("Average of %1").arg(countText(count)),
                [averages = log->averages(count)](std::size_t row) {
                    return timeCell(averages[averages.size() - 1 - row]);
                },
                true,
                Dialog::tr("Of the last games of this size and difficulty, without the best and the worst.")};
    };
    auto* table = new DataTable(Dialog::tr("History"));
    table->setContent(
        {{Dialog::tr("Date"), cell([](const Entry& entry) {
              const QDateTime date = QDateTime::fromString(toQt(entry.date), Qt::ISODate).toLocalTime();
              return TableCell{QLocale().toString(date, QLocale::ShortFormat),
                               static_cast<double>(date.toSecsSinceEpoch())};
          }),
          false},
         {Dialog::tr("Size"), cell([](const Entry& entry) { return sizeCell(entry.category); }), false},
         {Dialog::tr("Difficulty"),
          cell([](const Entry& entry) { return TableCell{difficultyTitle(entry.category.second)}; }), false},
         {Dialog::tr("Time"), cell([](const Entry& entry) { return timeCell(entry.seconds); })},
         {Dialog::tr("Moves"), cell([](const Entry& entry) { return numberCell(entry.moves); })},
         {Dialog::tr("Moves/s"), cell([](const Entry& entry) { return numberCell(entry.movesPerSecond()); })},
         average(5),
         average(12)},
        log->entries.size());
    table->allowSorting();
    return table;
}

} // namespace

void showRecords(QWidget* parent, const BestGames& games, GameLog log) {
    auto* dialog = new Dialog(parent, Dialog::tr("Records"));
    QWidget* card =
        tabbedCard({{Dialog::tr("Best"), recordsTable(games)},
                    {Dialog::tr("History"), historyTable(std::make_shared<const GameLog>(std::move(log)))}},
                   Dialog::tr("Records"), row({Stretch()}));
    dialog->setBody(column(
        {{card, 1},
         paragraph(Dialog::tr("A shuffled board counts when you finish it with no help: no hint, tutor, "
                              "coach, drawn heuristic or search. Its time counts only at the first try."),
                   "muted")}));
    dialog->resize(lineHeight() * 52, lineHeight() * 26);
    dialog->open();
}

} // namespace slidestar::ui
