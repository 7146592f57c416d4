#include "ui/theme/icons.h"

#include "ui/theme/theme.h"

#include <QIconEngine>
#include <QPainter>
#include <QSvgRenderer>

namespace slidestar::ui {

namespace {

class TintedIcon final : public QIconEngine {
public:
    explicit TintedIcon(QString path) : path_(std::move(path)) {}

    [[nodiscard]] QIconEngine* clone() const override { return new TintedIcon(path_); }

    void paint(QPainter* painter, const QRect& area, QIcon::Mode mode, QIcon::State state) override {
        painter->drawPixmap(area, pixmap(area.size() * painter->device()->devicePixelRatio(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override {
        if (size.isEmpty()) {
            return {};
        }
        QPixmap result(size);
        result.fill(Qt::transparent);
        QPainter painter(&result);
        QSvgRenderer(path_).render(&painter);
        painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
        painter.fillRect(result.rect(), mode == QIcon::Disabled ? mixed(colors().muted, colors().window, 0.45)
                                                                : colors().text);
        return result;
    }

private:
    QString path_;
};

} // namespace

QIcon themedIcon(const QString& name) {
    return QIcon(new TintedIcon(":/icons/" + name + ".svg"));
}

} // namespace slidestar::ui
