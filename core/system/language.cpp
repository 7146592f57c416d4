#include "core/system/language.h"

#include <cmath>
#include <iomanip>

namespace slidestar {

std::string grouped(double number) {
    if (number >= 1e15) { // only a script gives values this large, and they are not exact
        return concat(number);
    }
    std::string text = concat(std::fixed,
                              std::setprecision(number == std::floor(number) ? 0
                                                : number < 1000              ? 2
                                                                             : 1),
                              number);
    for (std::size_t place = std::min(text.find('.'), text.size()); place > 3; place -= 3) {
        text.insert(place - 3, ",");
    }
    return text;
}

const Language& english() {
    static const Language language{[](const char* text) { return std::string(text); }, grouped};
    return language;
}

std::string Language::moves(double count) const {
    return say(count == 1 ? "1 move" : "%1 moves", count);
}

} // namespace slidestar
