#include "ui/theme/series_color.h"

#include "core/heuristics/catalog.h"
#include "ui/theme/theme.h"

#include <QHash>

namespace slidestar::ui {

QColor seriesColor(const HeuristicChoice& heuristic) {
    // In the order of builtinHeuristics(). The ones that are raced most often are furthest apart in the kinds
    // of colour blindness, too: grey, orange, blue, green, purple. Scripts share the last three.
    constexpr std::array<QRgb, 14> palette{0x7a8394, 0xe09600, 0x999933, 0x8c5a3c, 0xcc79a7,
                                           0x0072b2, 0x009e73, 0x3fa9e0, 0x6a4fc9, 0xd55e00,
                                           0x882255, 0x2a9d9f, 0xb04fc0, 0x5f7f1e};
    constexpr std::size_t forScripts = 3;
    const auto& kinds = builtinHeuristics();
    const auto found = std::ranges::find(kinds, heuristic.kind());
    const QColor color =
        palette[found != kinds.end()
                    ? (found - kinds.begin()) % palette.size()
                    : palette.size() - 1 - qHash(QByteArrayView(heuristic.name())) % forScripts];
    return colors().dark ? mixed(color, Qt::white, 0.25) : color;
}

} // namespace slidestar::ui
