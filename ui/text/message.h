#pragma once

#include <QString>

#include <functional>
#include <vector>

namespace slidestar::ui {

/// Something to tell the user in place, and what they can do about it.
struct Message {
    enum class Kind : std::uint8_t { Info, Success, Problem };
    struct Offer {
        QString title;
        std::function<void()> act;
    };

    Kind kind = Kind::Info;
    QString text;
    std::vector<Offer> offers = {};
};

} // namespace slidestar::ui
