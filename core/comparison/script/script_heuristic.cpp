#include "core/comparison/script/script_heuristic.h"

#include "core/system/strings.h"

namespace slidestar {

Estimate ScriptHeuristic::estimate(Cells cells) const {
    // Added to a much larger number, g would be rounded away, and A* would wander depth-first.
    constexpr double largest = 1e12;
    const double value = std::min(runner_.value(cells), largest);
    if (certificate_ && certificate_->values[Certificate::placeOf(cells)] != Certificate::stored(value)) {
        certificate_.reset();
    }
    return {value};
}

HeuristicChoice scriptChoice(const Script& script, const std::string& title) {
    return std::make_shared<const HeuristicKind>(
        HeuristicKind{.name = script.name,
                      .title = title.empty() ? script.name : title,
                      .explanation = translatable("Your own heuristic, written in Lua."),
                      .admissible = Admissible::Unknown,
                      .make =
                          [script](const HeuristicContext& context) {
                              return std::make_unique<ScriptHeuristic>(script, context);
                          },
                      .wholeNumbers = false,
                      .scripted = true,
                      .takesCosts = true,
                      .source = std::make_shared<const std::string>(script.text)});
}

} // namespace slidestar
