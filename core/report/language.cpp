#include "core/report/language.h"

namespace slidestar {

std::string Language::say(const char* pattern, std::initializer_list<std::string> parts) const {
    const std::string words = translate(pattern);
    std::string text;
    for (std::size_t place = 0; place < words.size(); ++place) {
        const auto part = static_cast<std::size_t>(words[place + 1] - '1');
        if (words[place] == '%' && part < parts.size()) {
            text += std::data(parts)[part];
            ++place;
        } else {
            text += words[place];
        }
    }
    return text;
}

std::string Language::moves(double count) const {
    return say(count == 1 ? translatable("core", "1 move") : translatable("core", "%1 moves"),
               {number(count)});
}

} // namespace slidestar
