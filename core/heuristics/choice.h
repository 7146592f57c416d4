#pragma once

#include <memory>
#include <string>
#include <string_view>

namespace slidestar {

struct HeuristicKind;

/// Names a heuristic: `method.heuristic = "manhattan"`. The default, "auto", is the strongest admissible one
/// for the board. An unknown name throws InputError.
class HeuristicChoice {
public:
    HeuristicChoice() = default;
    HeuristicChoice(std::string_view name);
    HeuristicChoice(const std::string& name) : HeuristicChoice(std::string_view(name)) {}
    HeuristicChoice(const char* name) : HeuristicChoice(std::string_view(name)) {}
    HeuristicChoice(std::shared_ptr<const HeuristicKind> kind) : kind_(std::move(kind)) {}

    [[nodiscard]] std::string name() const;

    /// Null for "auto". HeuristicKind is internal.
    [[nodiscard]] const std::shared_ptr<const HeuristicKind>& kind() const { return kind_; }

private:
    std::shared_ptr<const HeuristicKind> kind_;
};

} // namespace slidestar
