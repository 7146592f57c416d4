#include "ui/theme/series_color.h"

#include "core/heuristics/catalog.h"
#include "ui/theme/theme.h"

#include <QHash>

namespace slidestar::ui {

namespace {

QColor paletteColor(std::size_t index) {
    // In the order of builtinHeuristics(). The ones that are raced most often are furthest apart in the kinds
    // of colour blindness, too: grey, orange, blue, green, purple. Scripts share the last three.
    constexpr std::array<QRgb, 14> palette{0x7a8394, 0xe09600, 0x999933, 0x8c5a3c, 0xcc79a7,
                                           0x0072b2, 0x009e73, 0x3fa9e0, 0x6a4fc9, 0xd55e00,
                                           0x882255, 0x2a9d9f, 0xb04fc0, 0x5f7f1e};
    const QColor color = palette[index % palette.size()];
    return colors().dark ? mixed(color, Qt::white, 0.25) : color;
}

} // namespace

QColor distinctColor(std::size_t index) {
    constexpr std::array<std::size_t, 10> order{9, 6, 8, 1, 7, 4, 13, 3, 12, 0};
    return paletteColor(order[index % order.size()]);
}

QColor seriesColor(const HeuristicChoice& heuristic) {
    constexpr std::array<std::size_t, 3> forScripts{13, 12, 11};
    const auto& kinds = builtinHeuristics();
    const auto found = std::ranges::find(kinds, heuristic.kind());
    return paletteColor(found != kinds.end()
                            ? found - kinds.begin()
                            : forScripts[qHash(QByteArrayView(heuristic.name())) % forScripts.size()]);
}

QColor seriesColor(const Contender& contender) {
    constexpr std::array<std::size_t, 9> seldomRaced{9, 7, 4, 3, 2, 10, 11, 12, 13};
    return contender.place && !contender.firstWithHeuristic
               ? paletteColor(seldomRaced[*contender.place % seldomRaced.size()])
               : seriesColor(*contender.heuristic);
}

} // namespace slidestar::ui
