#include "ui/window/view_menu.h"

#include "ui/parts/board/picture.h"
#include "ui/parts/widgets/layout.h"

namespace slidestar::ui {

namespace {

void addValue(QMenu& menu, const QString& title, Settings& settings, Setting<QString> setting,
              const QString& value) {
    addChoice(
        &menu, title, [&settings, setting, value] { return settings.get(setting) == value; },
        [&settings, setting, value] { settings.set(setting, value); });
}

} // namespace

QAction* addSwitch(QMenu& menu, const QString& title, Settings& settings, Setting<bool> setting) {
    QAction* action = menu.addAction(title);
    action->setCheckable(true);
    const auto refresh = [action, &settings, setting] { action->setChecked(settings.get(setting)); };
    QObject::connect(action, &QAction::triggered, action,
                     [&settings, setting](bool on) { settings.set(setting, on); });
    QObject::connect(&settings, &Settings::changed, action, refresh);
    refresh();
    return action;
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
    addChoice(&tiles, QObject::tr("&My own picture…"), own, choosePicture);
    tiles.addSeparator();
    addSwitch(tiles, QObject::tr("Numbers &over the picture"), settings, setting::numbersOverPicture);

    QMenu& tints = *menu.addMenu(QObject::tr("&Colours"));
    addValue(tints, QObject::tr("Tiles that are &home"), settings, setting::tileColors, {});
    addValue(tints, QObject::tr("By &row"), settings, setting::tileColors, "rows");
    addValue(tints, QObject::tr("By &fringe"), settings, setting::tileColors, "fringes");

    addSwitch(menu, QObject::tr("&Reduced motion"), settings, setting::reducedMotion);
}

} // namespace slidestar::ui
