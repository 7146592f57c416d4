#pragma once

#include "ui/session/data_file.h"

#include <QSettings>

#include <memory>

namespace slidestar::ui {

/// A key and the type of its value. Until the user changes it, a setting is false or empty.
template <class Value>
struct Setting {
    const char* key;
};

namespace setting {
/// "light" or "dark"; empty follows the desktop.
inline constexpr Setting<QString> theme{"theme"};
inline constexpr Setting<bool> reducedMotion{"reduced-motion"};
inline constexpr Setting<bool> arrowsMoveBlank{"arrows-move-blank"};
inline constexpr Setting<bool> hoverSlides{"hover-slides"};
/// What has a colour of its own: "rows", "fringes", or with none, the tiles that are home.
inline constexpr Setting<QString> tileColors{"tile-colors"};
/// For the next window to begin with.
inline constexpr Setting<bool> coach{"coach"};
/// The help that was on when an earlier release closed, "teach" or "follow". It is taken up once.
inline constexpr Setting<QString> guidance{"guidance"};
/// A file's path, which starts with a colon for the built-in pictures.
inline constexpr Setting<QString> picture{"picture"};
inline constexpr Setting<bool> numbersOverPicture{"numbers-over-picture"};
/// What Shuffle deals: a recipe of dealOf().
inline constexpr Setting<QString> shuffle{"shuffle"};
inline constexpr Setting<QString> heuristic{"heuristic"};
/// The name beside the editor's draft.
inline constexpr Setting<QString> draftName{"draft-name"};
inline constexpr Setting<QByteArray> geometry{"geometry"};
inline constexpr Setting<int> page{"page"};
} // namespace setting

/// settings.ini.
class Settings : public QObject {
    Q_OBJECT

public:
    explicit Settings(const Warn& warn);

    template <class Value>
    [[nodiscard]] Value get(Setting<Value> setting) const {
        return store_->value(setting.key).template value<Value>();
    }

    template <class Value>
    void set(Setting<Value> setting, const std::type_identity_t<Value>& value) {
        if (get(setting) != value) {
            store_->setValue(setting.key, value);
            emit changed();
        }
    }

signals:
    void changed();

private:
    std::unique_ptr<QSettings> store_;
};

} // namespace slidestar::ui
