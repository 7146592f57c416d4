#pragma once

#include "core/classroom/worksheet/worksheet.h"

#include <QString>

namespace slidestar::ui {

/// A page for each question: the sheets, or the key. `family` is the font's. Any thread may call it. Throws
/// Interrupted.
[[nodiscard]] std::string worksheetPdf(const Worksheet& sheet, bool key, const QString& family,
                                       const std::stop_token& stop = {});

} // namespace slidestar::ui
