#include "core/puzzle/costs.h"

#include "core/system/numbers.h"
#include "core/system/strings.h"

#include <utility>
#include <vector>

namespace slidestar {

namespace {

constexpr std::string_view directionLetters = "UDLR";

InputError faultIn(std::string_view item, const std::string& fault) {
    return InputError{concat("the item ", excerpt(item), " of the costs ", fault)};
}

int priceIn(std::string_view item) {
    const std::optional<int> price = parseNumber<int>(trimmed(item.substr(item.find('=') + 1)));
    if (!price || *price < 1 || *price > Costs::highestPrice) {
        throw faultIn(item, concat("needs a price that is a whole number from 1 to ", Costs::highestPrice));
    }
    return *price;
}

} // namespace

Costs::Items Costs::read(std::string_view list) {
    Items items;
    for (std::size_t begin = 0; begin <= list.size();) {
        const std::size_t end = std::min(list.find(',', begin), list.size());
        const std::string_view item = trimmed(list.substr(begin, end - begin));
        begin = end + 1;
        const bool hasPrice = item.find('=') != std::string_view::npos;
        const std::string name = lowered(trimmed(item.substr(0, item.find('='))));
        const std::size_t direction =
            name.size() == 1 ? lowered(directionLetters).find(name) : std::string::npos;
        const std::optional<int> tile = parseNumber<int>(name);

        bool repeats = false;
        if (item.empty()) {
            throw InputError("the costs have an empty item; write them as in tile,5=30,U=3");
        }
        if (name == "tile" && !hasPrice) {
            repeats = std::exchange(items.byNumber, true);
        } else if (hasPrice && direction != std::string::npos) {
            repeats = std::exchange(items.directions[direction], priceIn(item)) != 0;
        } else if (hasPrice && tile && *tile > 0 && *tile < maxCells) {
            repeats = std::exchange(items.tiles[*tile], priceIn(item)) != 0;
        } else if (hasPrice && tile) {
            throw faultIn(item, *tile == 0 ? "names the blank, which has no price"
                                           : "names a tile that no board has");
        } else {
            throw faultIn(item,
                          "is not the word tile, a tile's price such as 5=30, or the price of U, D, L or "
                          "R such as U=3");
        }
        if (repeats) {
            throw faultIn(item, "sets what an earlier item has set");
        }
    }
    return items;
}

Costs::Costs(std::string_view list) : Costs(read(list)) {}

Costs::Costs(const Items& items) {
    if (items == Items()) {
        return;
    }
    Prices prices{items, {}, {}};
    for (int tile = 1; tile < maxCells; ++tile) {
        prices.tiles[tile] = items.tiles[tile] != 0 ? items.tiles[tile] : items.byNumber ? tile : 1;
    }
    std::ranges::transform(items.directions, prices.directions.begin(),
                           [](int price) { return std::max(price, 1); });
    prices_ = std::make_shared<const Prices>(prices);
}

int Costs::of(const Board& board, Move move) const {
    return of(board.after(move).at(board.blank()), move);
}

Cost Costs::of(Board board, std::span<const Move> moves) const {
    Cost sum = 0;
    for (const Move move : moves) {
        const int blank = board.blank();
        board = board.after(move);
        sum += of(board.at(blank), move);
    }
    return sum;
}

std::string Costs::text() const {
    const Items items = prices_ ? prices_->items : Items();
    std::vector<std::string> words(items.byNumber ? 1 : 0, "tile");
    for (int tile = 1; tile < maxCells; ++tile) {
        if (items.tiles[tile] != 0) {
            words.push_back(concat(tile, '=', items.tiles[tile]));
        }
    }
    for (std::size_t direction = 0; direction < items.directions.size(); ++direction) {
        if (items.directions[direction] != 0) {
            words.push_back(concat(directionLetters[direction], '=', items.directions[direction]));
        }
    }
    return join(words, ",", [](const std::string& word) { return word; });
}

void Costs::requireFit(Shape shape) const {
    for (int tile = shape.cells(); prices_ && tile < maxCells; ++tile) {
        if (const int price = prices_->items.tiles[tile]; price != 0) {
            throw faultIn(concat(tile, '=', price), concat("names a tile that a ", shape.rows(), 'x',
                                                           shape.cols(), " board does not have"));
        }
    }
}

Costs Costs::on(Shape shape) const {
    Items items = prices_ ? prices_->items : Items();
    std::fill(items.tiles.begin() + shape.cells(), items.tiles.end(), 0);
    return Costs(items);
}

Costs Costs::reversed() const {
    Items items = prices_ ? prices_->items : Items();
    std::swap(items.directions[0], items.directions[1]);
    std::swap(items.directions[2], items.directions[3]);
    return Costs(items);
}

bool Costs::operator==(const Costs& other) const {
    return prices_ == other.prices_ || (prices_ && other.prices_ && prices_->items == other.prices_->items);
}

} // namespace slidestar
