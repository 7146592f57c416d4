#pragma once

#include <QString>

namespace slidestar {

/// The flags of `slidestar --print-board`. Those that are not given are empty.
struct PrintRequest {
    QString picture;
    QString like;
    QString size;
    QString goal;
};

/// Prints each board in the picture on a line, and returns the exit code: 0 if it is sure, 1 if tiles are in
/// doubt or a board may be missing, and 2 if there is no board or the request is bad.
[[nodiscard]] int printBoards(const PrintRequest& request);

/// Names the cause on standard error, and returns the exit code.
[[nodiscard]] int refuse(const std::string& cause);

} // namespace slidestar
