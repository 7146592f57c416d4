#include "core/game/deal.h"

#include "core/system/numbers.h"
#include "core/system/strings.h"

namespace slidestar {

namespace {

std::array<int, difficultyNames.size()> depthsOn(Shape shape) {
    const int cells = shape.cells();
    return cells == 4    ? std::array{2, 4, 6}
           : cells == 6  ? std::array{6, 12, 18}
           : cells <= 10 ? std::array{8, 16, 24}
           : cells < 16  ? std::array{10, 22, 36}
           : cells == 16 ? std::array{12, 26, 44}
                         : std::array{14, 32, 60};
}

} // namespace

Deal dealOf(std::string_view recipe, Shape shape) {
    using enum ShuffleKind::Type;
    const std::string_view word = recipe.substr(0, recipe.find(' '));
    const int amount = parseNumber<int>(trimmed(recipe.substr(word.size()))).value_or(0);
    if (word == "full") {
        return {{Uniform}, "full"};
    }
    if (word == "depth") {
        return {{Depth, amount}, std::to_string(amount)};
    }
    if (word == "walk" || word == "misplaced") {
        return {{word == "walk" ? Walk : Misplaced, amount}, ""};
    }
    const std::size_t level = word == "easy" ? 0 : word == "hard" ? 2 : 1;
    return {{Depth, depthsOn(shape)[level]}, difficultyNames[level]};
}

} // namespace slidestar
