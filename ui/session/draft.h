#pragma once

#include "ui/session/save_queue.h"

#include <optional>

namespace slidestar::ui {

/// A text that a window keeps on disk while it is being changed: the editor's script, an unsaved lesson, or
/// the pages' set-ups. Each window has one of its own.
class Draft {
public:
    /// `check` throws for a file that is no such text.
    Draft(SaveQueue& saves, SharedFolder folder, SharedFolder::Parse check);

    /// The drafts that are not this window's, the latest first.
    [[nodiscard]] std::vector<SharedFolder::File> others() const;
    /// Goes on with one of them, and deletes the `outdated` ones. The text that this window had stays among
    /// the others. If that cannot be saved, this returns false and changes nothing.
    bool takeUp(const SharedFolder::File& file, const QStringList& outdated = {});

    void keep(const std::string& text);
    void drop();

private:
    void save(const SharedFolder::File& file);

    SaveQueue& saves_;
    std::shared_ptr<SharedFolder> folder_;
    SharedFolder::Parse check_;
    /// This window's draft; nothing before the first save() or drop(). After drop() its path is empty.
    std::optional<SharedFolder::File> own_;
};

} // namespace slidestar::ui
