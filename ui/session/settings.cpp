#include "ui/session/settings.h"

#include <QFileInfo>

namespace slidestar::ui {

Settings::Settings(const Warn& warn) {
    constexpr int version = 1;
    QString path = userPath(os::Folder::Settings, "settings.ini");

    QString fault;
    if (QFileInfo(path).size() > 0) {
        const QSettings found(path, QSettings::IniFormat);
        const int written = found.value("version").toInt();
        if (written > version) {
            fault = tr("comes from a newer Slidestar (its format is version %1)").arg(written);
        } else if (written < 1 || found.status() != QSettings::NoError) {
            fault = tr("is damaged");
        }
    }
    if (!fault.isEmpty() && !setAside(path, fault, warn)) {
        path.clear(); // settings then last until the window closes
    }
    store_ = std::make_unique<QSettings>(path, QSettings::IniFormat);
    store_->setValue("version", version);
}

} // namespace slidestar::ui
