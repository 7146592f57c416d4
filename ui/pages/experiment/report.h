#pragma once

#include "ui/pages/experiment/findings.h"
#include "ui/parts/exports/export_button.h"

namespace slidestar::ui {

/// A PDF with the set-up, the definitions, the tables and charts of this metric and of the branching factor,
/// and the command that gives the same numbers.
[[nodiscard]] Contents reportOf(const SharedFindings& findings, const Metric& chosen, bool logarithmic);

} // namespace slidestar::ui
