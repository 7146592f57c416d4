#include "core/report/language.h"

namespace slidestar {

std::string Language::say(const char* pattern, std::initializer_list<std::string> parts) const {
    return filledIn(translate(pattern), {parts.begin(), parts.size()});
}

std::string Language::moves(double count) const {
    return say(count == 1 ? translatable("core", "1 move") : translatable("core", "%1 moves"),
               {number(count)});
}

} // namespace slidestar
