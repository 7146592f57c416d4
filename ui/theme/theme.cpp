#include "ui/theme/theme.h"

#include <QApplication>
#include <QFile>
#include <QFontDatabase>
#include <QFontInfo>
#include <QFontMetrics>
#include <QPalette>
#include <QStyle>

#include <cmath>

namespace slidestar::ui {

namespace {

constexpr Colors lightColors{.window = {0xf3, 0xf4, 0xf8},
                             .surface = {0xff, 0xff, 0xff},
                             .hover = {0xe7, 0xea, 0xf2},
                             .border = {0xd8, 0xdc, 0xe6},
                             .text = {0x1b, 0x21, 0x30},
                             .muted = {0x5a, 0x64, 0x78},
                             .accent = {0x36, 0x5c, 0xdb},
                             .onAccent = {0xff, 0xff, 0xff},
                             .tray = {0xd9, 0xde, 0xea},
                             .tile = {0xff, 0xff, 0xff},
                             .good = {0x13, 0x7a, 0x4b},
                             .bad = {0xb9, 0x38, 0x1e}};

constexpr Colors darkColors{.window = {0x15, 0x18, 0x20},
                            .surface = {0x1f, 0x23, 0x2e},
                            .hover = {0x2c, 0x32, 0x41},
                            .border = {0x36, 0x3d, 0x4e},
                            .text = {0xe9, 0xec, 0xf3},
                            .muted = {0x9d, 0xa7, 0xbb},
                            .accent = {0x7c, 0x9c, 0xff},
                            .onAccent = {0x0e, 0x14, 0x29},
                            .tray = {0x0c, 0x0e, 0x14},
                            .tile = {0x37, 0x3f, 0x53},
                            .good = {0x5c, 0xd0, 0x97},
                            .bad = {0xff, 0x93, 0x78},
                            .dark = true};

const Colors*& currentColors() {
    static const Colors* current = &lightColors;
    return current;
}

const Colors*& threadColors() {
    thread_local const Colors* own = nullptr;
    return own;
}

QPalette paletteOf(const Colors& theme) {
    QPalette palette(theme.surface, theme.window);
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, theme.text);
        palette.setColor(QPalette::Disabled, role, mixed(theme.muted, theme.window, 0.45));
    }
    palette.setColor(QPalette::Base, theme.surface);
    palette.setColor(QPalette::AlternateBase, theme.window);
    palette.setColor(QPalette::ToolTipBase, theme.surface);
    palette.setColor(QPalette::PlaceholderText, theme.muted);
    palette.setColor(QPalette::Highlight, theme.accent);
    palette.setColor(QPalette::HighlightedText, theme.onAccent);
    palette.setColor(QPalette::Link, theme.accent);
    return palette;
}

QString styleSheetOf(const Colors& theme, double points) {
    QFile file(":/style.qss");
    QString sheet = file.open(QFile::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    const std::initializer_list<std::pair<const char*, QColor>> names{
        {"@window", theme.window},
        {"@surface", theme.surface},
        {"@hover", theme.hover},
        {"@border", theme.border},
        {"@text", theme.text},
        {"@muted", theme.muted},
        {"@accent", theme.accent},
        {"@onAccent", theme.onAccent},
        {"@good", theme.good},
        {"@bad", theme.bad},
        {"@faint", mixed(theme.muted, theme.window, 0.45)},
        {"@pressed", mixed(theme.accent, theme.text, 0.2)},
        {"@tintAccent", mixed(theme.surface, theme.accent, 0.14)},
        {"@tintGood", mixed(theme.surface, theme.good, 0.12)},
        {"@tintBad", mixed(theme.surface, theme.bad, 0.12)}};
    for (const auto& [name, color] : names) {
        sheet.replace(name, color.name());
    }
    return sheet.replace("@tick", theme.dark ? "tick-dark" : "tick-light")
        .replace("@body", QString::number(points) + "pt")
        .replace("@large", QString::number(points * 1.25) + "pt")
        .replace("@huge", QString::number(points * 1.8) + "pt")
        .replace("@glyph", QString::number(std::lround(points * 1.8)) + "px")
        .replace("@narrow", QString::number(std::lround(points * 23)) + "px")
        .replace("@side", QString::number(std::lround(points * 29)) + "px")
        .replace("@wide", QString::number(std::lround(points * 36)) + "px");
}

} // namespace

const Colors& colors() {
    return threadColors() != nullptr ? *threadColors() : *currentColors();
}

const Colors& paperColors() {
    return lightColors;
}

UsingColors::UsingColors(const Colors& wanted) : before_(std::exchange(threadColors(), &wanted)) {}

UsingColors::~UsingColors() {
    threadColors() = before_;
}

void prepareTheme(Theme theme, double zoom) {
    static const QFont desktopFont = [] { // remembered before the first theme replaces it
        QFont found = QApplication::font();
        QApplication::setStyle("Fusion");
        return found;
    }();
    currentColors() = theme == Theme::Dark ? &darkColors : &lightColors;

    QFont font = QFontDatabase::hasFamily("Inter") ? QFont("Inter") : desktopFont;
    // In this last resort of Linux, at its full width, the pages would not fit a projector.
    if (QFontInfo(font).family() == "DejaVu Sans") {
        font.setStretch(QFont::SemiCondensed);
    }
    font.setPointSizeF(std::max(10.0, desktopFont.pointSizeF()) * zoom);
    // Replacing one sheet by another would restyle each widget once for each of its ancestors.
    qApp->setStyleSheet({});
    QApplication::setFont(font);
    QApplication::setPalette(paletteOf(colors()));
}

void applyTheme(Theme theme, double zoom) {
    prepareTheme(theme, zoom);
    const QFont font = QApplication::font();
    qApp->setStyleSheet(
        styleSheetOf(colors(), font.pointSizeF()) +
        // Windows and macOS have fonts of their own for these.
        QString("QMenuBar, QMenu, QAbstractItemView, QHeaderView, QToolTip { font-family: \"%1\"; }")
            .arg(font.family()));
}

QColor mixed(const QColor& from, const QColor& to, double share) {
    const auto blend = [&](int a, int b) { return static_cast<int>(std::lround(std::lerp(a, b, share))); };
    return {blend(from.red(), to.red()), blend(from.green(), to.green()), blend(from.blue(), to.blue())};
}

QFont fontOfSize(double pixels, QFont::Weight weight) {
    QFont font = QApplication::font();
    font.setPixelSize(std::max(1, qRound(pixels)));
    font.setWeight(weight);
    font.setStyleStrategy(QFont::PreferNoShaping); // see Paper
    return font;
}

int lineHeight() {
    // Layouts are measured in it, so a font with tight lines must not shrink them.
    const QFont font = QApplication::font();
    return std::max(QFontMetrics(font).height(), (QFontInfo(font).pixelSize() * 6 + 4) / 5);
}

} // namespace slidestar::ui
