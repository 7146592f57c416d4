#pragma once

namespace slidestar::bench {

/// Marking traces and folders of solutions, and making worksheets.
void registerClasswork();

} // namespace slidestar::bench
