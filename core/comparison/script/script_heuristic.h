#pragma once

#include "core/comparison/script/certificate.h"
#include "core/comparison/script/script_runner.h"
#include "core/heuristics/choice.h"

namespace slidestar {

/// A script in the place of a built-in heuristic.
class ScriptHeuristic final : public Heuristic {
public:
    ScriptHeuristic(Script script, const HeuristicContext& context)
        : script_(std::move(script)), runner_(script_, context),
          certificate_(findCertificate(script_, context)) {}

    [[nodiscard]] Estimate estimate(Cells cells) const override;
    [[nodiscard]] bool certified() const override { return certificate_ != nullptr; }

    [[nodiscard]] const Script& script() const { return script_; }
    [[nodiscard]] std::uint64_t fingerprint() const { return runner_.fingerprint(); }

private:
    Script script_;
    mutable ScriptRunner runner_;
    /// Dropped when the script gives a value that the check did not see.
    mutable std::shared_ptr<const Certificate> certificate_;
};

/// Makes a script usable wherever a heuristic is. It does not run until a search or a check needs a value.
[[nodiscard]] HeuristicChoice scriptChoice(const Script& script, const std::string& title = {});

} // namespace slidestar
