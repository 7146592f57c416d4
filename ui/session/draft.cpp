#include "ui/session/draft.h"

namespace slidestar::ui {

Draft::Draft(SaveQueue& saves, SharedFolder folder, SharedFolder::Parse check)
    : saves_(saves), folder_(std::make_shared<SharedFolder>(std::move(folder))), check_(std::move(check)) {}

std::vector<SharedFolder::File> Draft::others() const {
    std::vector<SharedFolder::File> files;
    folder_->read([&](const SharedFolder::File& file) {
        if (!own_ || file.path != own_->path) {
            check_(file);
            files.insert(files.begin(), file);
        }
    });
    return files;
}

bool Draft::takeUp(const SharedFolder::File& file, const QStringList& outdated) {
    if (own_ && !saves_.flush()) {
        return false;
    }
    folder_->hold(outdated + QStringList{file.path});
    save(file);
    return true;
}

void Draft::keep(const std::string& text) {
    if (!own_ || own_->path.isEmpty() || own_->bytes != text) {
        save({folder_->newPath(), text});
    }
}

void Draft::drop() {
    own_.emplace();
    saves_.keep(folder_, {});
}

void Draft::save(const SharedFolder::File& file) {
    own_ = file;
    saves_.keep(folder_, {{file.path, [bytes = file.bytes] { return bytes; }}});
}

} // namespace slidestar::ui
