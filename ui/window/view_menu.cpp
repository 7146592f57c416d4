#include "ui/window/view_menu.h"

#include "ui/board/picture.h"

namespace slidestar::ui {

namespace {

/// Its tick follows the settings, whoever changes them.
QAction* addTicked(QMenu& menu, const QString& title, Settings& settings, const std::function<bool()>& ticked,
                   const std::function<void()>& choose) {
    QAction* action = menu.addAction(title);
    action->setCheckable(true);
    const auto refresh = [action, ticked] { action->setChecked(ticked()); };
    QObject::connect(action, &QAction::triggered, action, [choose, refresh] {
        choose();
        refresh();
    });
    QObject::connect(&settings, &Settings::changed, action, refresh);
    refresh();
    return action;
}

void addValue(QMenu& menu, const QString& title, Settings& settings, Setting<QString> setting,
              const QString& value) {
    addTicked(
        menu, title, settings, [&settings, setting, value] { return settings.get(setting) == value; },
        [&settings, setting, value] { settings.set(setting, value); });
}

} // namespace

QAction* addSwitch(QMenu& menu, const QString& title, Settings& settings, Setting<bool> setting) {
    return addTicked(
        menu, title, settings, [&settings, setting] { return settings.get(setting); },
        [&settings, setting] { settings.set(setting, !settings.get(setting)); });
}

void addLookEntries(QMenu& menu, Settings& settings, const std::function<void()>& choosePicture) {
    QMenu& themes = *menu.addMenu(QObject::tr("&Theme"));
    addValue(themes, QObject::tr("As the &desktop"), settings, setting::theme, {});
    addValue(themes, QObject::tr("&Light"), settings, setting::theme, "light");
    addValue(themes, QObject::tr("Dar&k"), settings, setting::theme, "dark");

    QMenu& tiles = *menu.addMenu(QObject::tr("T&iles"));
    addValue(tiles, QObject::tr("&Numbers"), settings, setting::picture, {});
    for (const BuiltinPicture& picture : builtinPictures()) {
        addValue(tiles, picture.title, settings, setting::picture, picture.path);
    }
    const auto own = [&settings] {
        const QString path = settings.get(setting::picture);
        return !path.isEmpty() && !path.startsWith(':');
    };
    addTicked(tiles, QObject::tr("&My own picture…"), settings, own, choosePicture);
    tiles.addSeparator();
    addSwitch(tiles, QObject::tr("Numbers &over the picture"), settings, setting::numbersOverPicture);

    addSwitch(menu, QObject::tr("&Reduced motion"), settings, setting::reducedMotion);
}

} // namespace slidestar::ui
