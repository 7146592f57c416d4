#pragma once

#include "core/reading/pictures/window.h"
#include "core/system/deadline.h"

namespace slidestar::vision {

/// Grows lattices from the numbers of a picture, and returns the windows in them that look like boards. No
/// two of those overlap. Throws Interrupted.
[[nodiscard]] std::vector<WindowReading>
searchBoards(const Pyramid& picture, std::span<const Detection> numbers, const Deadline& deadline);

} // namespace slidestar::vision
