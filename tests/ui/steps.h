#pragma once

#include "tests/ui/desk.h"

namespace slidestar::test {

/// A count as the window shows it.
inline QString grouped(std::uint64_t count) {
    return QLocale().toString(static_cast<qulonglong>(count));
}

/// Races on Compare with these heuristics toggled, and goes to the end.
inline void race(Desk& desk, const QString& board, const QStringList& toggled) {
    desk.paste(board);
    desk.clickTab("Compare");
    for (const QString& title : toggled) {
        desk.click(title);
    }
    desk.click("Race");
    desk.settle();
    desk.click("To the end");
}

} // namespace slidestar::test
