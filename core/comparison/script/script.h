#pragma once

#include "core/system/errors.h"
#include "core/system/files.h"

#include <optional>
#include <string>

namespace slidestar {

inline constexpr SizeLimit scriptLimit{64 * kilobyte, "a script"};

/// A user's heuristic in Lua, as text. Having one runs nothing.
struct Script {
    std::string name;
    std::string text;

    bool operator==(const Script&) const = default;
};

/// Reads a file as any editor saves it. Throws InputError.
[[nodiscard]] Script readScript(const std::filesystem::path& path);

/// A script failed to load, to run, or to return a usable number.
class ScriptError : public InputError {
public:
    ScriptError(const std::string& message, std::optional<int> line) : InputError(message), line_(line) {}

    [[nodiscard]] std::optional<int> line() const { return line_; }

private:
    std::optional<int> line_;
};

} // namespace slidestar
