#pragma once

#include <QSpinBox>

/// Boxes for numbers. Qt's own drop the mark that the locale groups digits with, so that 1.5 becomes 15 in
/// German, and 1,5 in English.
namespace slidestar::ui {

/// A point or a comma must group thousands; with any other, the text is no number.
[[nodiscard]] QSpinBox* spinBox(const QString& name, int least, int most, int value);

/// A point and a comma are both the decimal mark. It shows no more decimals than it needs.
[[nodiscard]] QDoubleSpinBox* decimalBox(const QString& name, double least, double most, double value);

} // namespace slidestar::ui
