#include "ui/session/record_book.h"

#include "core/game/storage/saved_records.h"
#include "ui/session/shared_folder.h"

namespace slidestar::ui {

namespace {

/// All that is on disk.
struct RecordBook {
    explicit RecordBook(const Warn& warn) : folder("records/*.json", {"records.json", "history.json"}, warn) {
        QStringList paths;
        folder.read([&](const SharedFolder::File& file) {
            if (file.path == dataPath("records.json")) {
                records.best = readBestGames(file.bytes);
            } else if (file.path == dataPath("history.json")) {
                records.history = readGameLog(file.bytes);
            } else {
                attempts.merge(readAttempts(file.bytes));
                paths << file.path;
            }
        });
        folder.hold(paths);
    }

    SharedFolder folder;
    /// Those of earlier releases. They cannot be turned back into attempts, so their files stay as they are.
    Records records;
    Attempts attempts;
};

} // namespace

Records readRecords(const Warn& warn) {
    RecordBook book(warn);
    book.records.add(book.attempts);
    return book.records;
}

Achievement addToRecords(const std::string& name, const DatedAttempt& attempt, const Warn& warn) {
    RecordBook book(warn);
    // The other attempts are counted first, so that the last line tells what this one alone achieves.
    book.attempts.erase(name);
    book.records.add(book.attempts);
    book.attempts.emplace(name, attempt);
    book.folder.keep({{book.folder.newPath(), [&] { return toJson(book.attempts); }}});
    return book.records.add({{name, attempt}});
}

} // namespace slidestar::ui
