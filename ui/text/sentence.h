#pragma once

#include <QRegularExpression>
#include <QString>

#include <exception>

namespace slidestar::ui {

[[nodiscard]] inline QString capitalised(const QString& text) {
    return text.left(1).toUpper() + text.mid(1);
}

/// An error's message, with a capital and a full stop.
[[nodiscard]] inline QString sentence(const std::exception& error) {
    const QString text = QString::fromUtf8(error.what());
    const bool beginsWithFile = text.section(' ', 0, 0).contains(QRegularExpression(R"(\.\w)"));
    return (beginsWithFile ? text : capitalised(text)) +
           (text.endsWith('.') || text.endsWith('?') ? "" : ".");
}

} // namespace slidestar::ui
