#pragma once

#include "core/heuristics/choice.h"
#include "ui/session/data_file.h"

#include <QFileInfo>
#include <QObject>

namespace slidestar::ui {

/// Every heuristic that the user can choose: the built-in ones, the scripts in the data folder's scripts/,
/// and until the window closes, guests from lessons and files of values. Listing a script does not run it.
class AvailableHeuristics : public QObject {
    Q_OBJECT

public:
    explicit AvailableHeuristics(Warn warn);

    [[nodiscard]] const std::vector<HeuristicChoice>& all() const { return all_; }

    /// The one in the list that is the same. If there is none, it joins as a guest, under a name of its own.
    HeuristicChoice offer(const HeuristicChoice& heuristic);

    [[nodiscard]] static QFileInfoList files();

    /// Where the script of that name is kept. Throws InputError if no file can have the name.
    [[nodiscard]] static QString pathOf(const QString& name);

    /// Throws InputError or WriteError.
    void save(const QString& name, const QString& text);
    /// It replaces no other script.
    void rename(const QString& name, const QString& newName);
    void remove(const QString& name);

signals:
    /// By their names as heuristics. changed() follows.
    void renamed(const std::string& from, const std::string& to);
    void changed();

private:
    void reload();

    Warn warn_;
    std::vector<HeuristicChoice> all_;
    std::vector<HeuristicChoice> guests_;
};

} // namespace slidestar::ui
