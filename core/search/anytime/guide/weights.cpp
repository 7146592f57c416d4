#include "core/search/anytime/guide/weights.h"

#include <algorithm>
#include <stdexcept>

namespace slidestar {

const Weights& builtInWeights() {
    static constexpr std::int16_t file[] = {
#include "resources/guide-weights.inc"
    };
    static const Weights builtIn = [] {
        // Not a static_assert, as the trainer must still compile after the tables have changed.
        if (file[0] != weights::formatVersion || std::size(file) != 1 + weights::count) {
            throw std::logic_error(
                "the guide's weights are of another format; make new ones with ./run train");
        }
        Weights read{};
        std::ranges::copy(std::span(file).subspan(1), read.begin());
        return read;
    }();
    return builtIn;
}

} // namespace slidestar
