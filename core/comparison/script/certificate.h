#pragma once

#include "core/comparison/script/script.h"
#include "core/heuristics/heuristic.h"

namespace slidestar {

/// What a script gave for every board in a check that found it admissible, by perfectHash(). A search
/// compares each value it is given with these, so its proof holds even if the script then behaves
/// differently.
struct Certificate {
    std::vector<float> values;

    [[nodiscard]] static std::size_t placeOf(Cells cells) {
        return perfectHash(PackedBoard(cells), static_cast<int>(cells.size()));
    }

    /// A float is enough: costs are whole, so an error below 1 cannot change a proof.
    [[nodiscard]] static float stored(double value) { return static_cast<float>(std::min(value, 1e9)); }
    [[nodiscard]] std::size_t bytes() const { return values.size() * sizeof(float); }
};

/// Keeps a certificate for exactly this text, goal and costs: in the context's store, and in its directory if
/// that can be written.
void keepCertificate(const Script& script, const HeuristicContext& context, Certificate certificate);

/// Null if the check has not passed, or its record is gone or damaged.
[[nodiscard]] std::shared_ptr<const Certificate> findCertificate(const Script& script,
                                                                 const HeuristicContext& context);

} // namespace slidestar
