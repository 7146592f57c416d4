#pragma once

#include "ui/session/data_file.h"

#include <QFileInfo>

#include <optional>

namespace slidestar::ui {

/// The editor's text on disk: draft.lua, or where windows have typed side by side, draft-2.lua and so on. A
/// window replaces only the text that it read or wrote itself, and none that another open window wrote.
class Drafts {
public:
    explicit Drafts(Warn warn);

    /// The text of a draft, which is this window's from now on; nothing if it cannot be read.
    std::optional<QString> open(const QString& fileName);
    /// The one that was written last.
    std::optional<QString> openLatest();
    /// Returns true if the text had to go to a new file, since another window has this one's.
    bool write(const std::string& text);

    /// All but this window's, the latest first.
    [[nodiscard]] QFileInfoList others() const;

private:
    /// Whether no other open window has written this window's file.
    [[nodiscard]] bool claim();

    Warn warn_;
    DataFile file_;
    std::unique_ptr<QLockFile> claim_;
    /// What the file held when this window last read or wrote it.
    std::optional<std::string> own_;
};

} // namespace slidestar::ui
