#include "ui/parts/dialogs/records_dialog.h"

#include "core/game/play_words.h"
#include "ui/parts/dialogs/dialog.h"
#include "ui/parts/widgets/data_table.h"
#include "ui/parts/widgets/layout.h"
#include "ui/text/wording.h"
#include "ui/theme/theme.h"

#include <QDateTime>

namespace slidestar::ui {

namespace {

TableCell timeCell(std::optional<double> seconds) {
    return seconds ? TableCell{toQt(exactClockText(*seconds, usersLanguage())), seconds}
                   : numberCell(std::nullopt);
}

TableCell sizeCell(const Category& category) {
    return {toQt(category.first).replace('x', "×")};
}

DataTable* recordsTable(const BestGames& games, const GameLog& log) {
    using Entry = std::pair<Category, Best>;
    const auto entries = std::make_shared<const std::vector<Entry>>(games.begin(), games.end());
    const auto cell = [entries](TableCell (*of)(const Entry&)) {
        return [entries, of](std::size_t index) { return of((*entries)[index]); };
    };
    const auto bestAverage = [&](std::size_t count) -> TableColumn {
        return {Dialog::tr("Best average of %1").arg(countText(count)),
                [entries, best = log.bestAverages(count)](std::size_t index) {
                    const auto found = best.find((*entries)[index].first);
                    return timeCell(found != best.end() ? std::optional(found->second) : std::nullopt);
                }};
    };
    auto* table = new DataTable(Dialog::tr("Records"));
    table->setContent(
        {{Dialog::tr("Size"), cell([](const Entry& entry) { return sizeCell(entry.first); }), false},
         {Dialog::tr("Difficulty"),
          cell([](const Entry& entry) { return TableCell{difficultyTitle(entry.first.second)}; }), false},
         {Dialog::tr("Best time"), cell([](const Entry& entry) { return timeCell(entry.second.seconds); })},
         bestAverage(5),
         bestAverage(12),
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
         {Dialog::tr("Time"), cell([](const Entry& entry) { return timeCell(entry.time()); })},
         {Dialog::tr("Moves"), cell([](const Entry& entry) { return numberCell(entry.moves); })},
         {Dialog::tr("Moves/s"), cell([](const Entry& entry) { return numberCell(entry.movesPerSecond()); })},
         average(5),
         average(12)},
        log->entries.size());
    table->allowSorting();
    return table;
}

} // namespace

void showRecords(QWidget* parent, Records records, std::function<void(const GameLog::Entry&)> replay) {
    auto* dialog = new Dialog(parent, Dialog::tr("Records"));
    const auto shared = std::make_shared<const GameLog>(std::move(records.history));
    DataTable* history = historyTable(shared);
    const auto chosen = [shared, history]() -> const GameLog::Entry* {
        const std::optional<std::size_t> place = history->currentRow();
        const GameLog::Entry* entry = place ? &shared->entries[shared->entries.size() - 1 - *place] : nullptr;
        return entry != nullptr && !entry->path.empty() ? entry : nullptr;
    };
    QPushButton* replayer = button(Dialog::tr("Replay this game"), dialog, [=, replay = std::move(replay)] {
        if (const GameLog::Entry* entry = chosen()) {
            dialog->accept();
            replay(*entry);
        }
    });
    replayer->setEnabled(false);
    QObject::connect(history->selectionModel(), &QItemSelectionModel::currentRowChanged, replayer,
                     [=] { replayer->setEnabled(chosen() != nullptr); });
    QObject::connect(history, &QTableView::activated, replayer, &QPushButton::click);
    const TabbedCard card =
        tabbedCard({{Dialog::tr("Best"), recordsTable(records.best, *shared)},
                    {Dialog::tr("History"), framed(column({{history, 1}, row({Stretch(), replayer})}))}},
                   Dialog::tr("Records"), row({Stretch()}));
    dialog->setBody(column(
        {{card.frame, 1},
         paragraph(Dialog::tr("A shuffled board counts when you finish it with no help: no hint, tutor, "
                              "coach, drawn heuristic or search. Its time counts only at the first try. One "
                              "that you give up counts as not finished in the averages."),
                   "muted")}));
    dialog->resize(lineHeight() * 56, lineHeight() * 26);
    dialog->open();
}

} // namespace slidestar::ui
