#include "core/classroom/marking/move_lists.h"

#include "core/reading/text/move_text.h"
#include "core/reading/text/words.h"
#include "core/system/checksum.h"
#include "core/system/numbers.h"
#include "core/system/strings.h"

#include <algorithm>
#include <map>
#include <utility>

namespace slidestar {

namespace {

using DirectionNames = std::array<std::string_view, 4>; // in the order of allMoves

/// The ways to name a direction. A list keeps to one of them.
constexpr std::array<DirectionNames, 7> alphabets{{{"up", "down", "left", "right"},
                                                   {"north", "south", "west", "east"},
                                                   {"u", "d", "l", "r"},
                                                   {"n", "s", "w", "e"},
                                                   {"↑", "↓", "←", "→"},
                                                   {"⬆", "⬇", "⬅", "➡"},
                                                   {"^", "v", "<", ">"}}};
constexpr std::size_t numbers = alphabets.size();

/// An item, and hashes of what stands between it and the one before it of its kind.
struct Placed {
    MoveItem item;
    /// The words; and those with the punctuation and the line ends.
    std::uint64_t words;
    std::uint64_t marks;
    /// For a number: the words before it on its line, and how many numbers.
    std::uint64_t column = 0;
    /// Dots follow it.
    bool breaksOff = false;
};

/// The directions that spell all of `word`, as in "left", "ULDR" or "UpLeft".
std::vector<int> spelling(std::string_view word, const DirectionNames& names) {
    std::vector<int> directions;
    while (!word.empty()) {
        const auto name =
            std::ranges::find_if(names, [&](std::string_view each) { return word.starts_with(each); });
        if (name == names.end()) {
            return {};
        }
        directions.push_back(static_cast<int>(name - names.begin()));
        word.remove_prefix(name->size());
    }
    return directions;
}

/// Sorts the words, numbers and marks of a text into a stream for each alphabet, and one for numbers.
class ItemScanner {
public:
    void scan(std::string_view text, std::size_t line) {
        line_ = static_cast<std::uint32_t>(line);
        while (!text.empty() && count_ < 4 * longestMoveList) {
            const std::string_view piece = text.substr(0, lengthOfPiece(text));
            if (latest_ && (text.starts_with("...") || piece == "…")) {
                streams[*latest_].back().breaksOff = true;
            }
            text.remove_prefix(piece.size());
            if (isDigit(piece.front())) {
                takeNumber(piece);
            } else if (piece == "\n") {
                ++line_;
                column_ = 0;
                pass(piece, false);
            } else if (piece != " ") {
                takeWord(piece);
            }
        }
    }

    std::array<std::vector<Placed>, numbers + 1> streams;

private:
    static std::size_t lengthOfPiece(std::string_view text) {
        const auto within = [&](std::size_t place, auto kind) { // as in 0.25 and I'd
            return place < text.size() &&
                   (kind(text[place]) || (text[place] == (kind('0') ? '.' : '\'') &&
                                          place + 1 < text.size() && kind(text[place + 1])));
        };
        std::size_t end = 1;
        while ((isDigit(text[0]) && within(end, isDigit)) || (isLetter(text[0]) && within(end, isLetter)) ||
               (end < text.size() && continuesLetter(text[end]))) {
            ++end;
        }
        return end;
    }

    /// The piece stands between the items of every stream but `own`.
    void pass(std::string_view piece, bool word, std::size_t own = SIZE_MAX) {
        const std::uint64_t hash = checksum(piece);
        for (std::size_t stream = 0; stream < streams.size(); ++stream) {
            if (stream != own) {
                between_[stream].words =
                    word ? scrambled(between_[stream].words + hash) : between_[stream].words;
                between_[stream].marks = scrambled(between_[stream].marks + hash);
            }
        }
        if (word || piece == "\n") {
            lastNumber_.reset();
            lastDirection_.reset();
            afterMeasure_ = false;
        }
        latest_ = word && own == SIZE_MAX ? std::nullopt : latest_;
    }

    void add(std::size_t stream, MoveItem item) {
        Placed& placed = streams[stream].emplace_back(std::exchange(between_[stream], {}));
        placed.item = item;
        placed.column = column_;
        latest_ = stream;
        ++count_;
    }

    void takeNumber(std::string_view digits) {
        const std::optional<int> number = parseNumber<int>(digits);
        if (!number || *number > maxCells) { // a time or a count, but it may number a line
            between_[numbers].words = scrambled(between_[numbers].words + 1);
            between_[numbers].marks = between_[numbers].words;
        } else {
            add(numbers, {.value = *number, .line = line_});
        }
        if (const auto stream = std::exchange(lastDirection_, std::nullopt)) {
            streams[*stream].back().item.after = number.value_or(1);
        }
        lastNumber_ = number;
        afterMeasure_ = !number;
        column_ = scrambled(column_ + 1);
    }

    void takeWord(std::string_view piece) {
        const std::string word = lowered(piece);
        std::string_view rest = word;
        for (const std::string_view verb : {"move", "slide", "go"}) {
            rest.remove_prefix(rest.starts_with(verb) && rest.size() > verb.size() + 1 ? verb.size() : 0);
        }
        const bool plain =
            piece.size() > 1 && piece[0] != word[0] && piece.substr(1) == word.substr(1); // "Dull"
        for (std::size_t stream = 0; stream < alphabets.size(); ++stream) {
            const bool letters = alphabets[stream][0].size() == 1;
            if (const std::vector<int> directions = spelling(letters ? word : rest, alphabets[stream]);
                !directions.empty() && !(letters && plain)) {
                for (const int direction : directions) {
                    add(stream, {direction, lastNumber_.value_or(1), 1, line_, afterMeasure_});
                }
                pass(word, isLetter(piece[0]), stream);
                lastNumber_.reset();
                lastDirection_ = stream;
                return;
            }
        }
        const bool isWord = isLetter(piece[0]) || piece.size() > 1;
        column_ = isWord ? scrambled(column_ + checksum(word)) : column_;
        if (word != "x") { // as in "Left x3"
            pass(word, isWord);
        }
    }

    std::array<Placed, numbers + 1> between_{};
    std::uint32_t line_ = 1;
    std::uint64_t column_ = 0;
    std::size_t count_ = 0;
    std::optional<int> lastNumber_;
    bool afterMeasure_ = false;
    /// The stream of the direction that came last, if nothing but marks came since.
    std::optional<std::size_t> lastDirection_;
    /// The stream of the last item of any kind, if no word came since.
    std::optional<std::size_t> latest_;
};

std::vector<MoveItem> itemsOf(std::span<const Placed> placed) {
    std::vector<MoveItem> items(placed.size());
    std::ranges::transform(placed, items.begin(), &Placed::item);
    // Numbers that count up from 1 name the steps, and repeat no move.
    if (int step = 0;
        std::ranges::all_of(items, [&](const MoveItem& item) { return item.before == ++step; })) {
        std::ranges::for_each(items, [](MoveItem& item) { item.before = 1; });
    }
    return items;
}

/// The longest stretches in which the same thing stands between each item and the next.
std::vector<std::span<const Placed>> runsOf(std::span<const Placed> stream, std::uint64_t Placed::* between) {
    std::vector<std::span<const Placed>> runs;
    for (std::size_t first = 0, last = 0; first + 1 < stream.size(); first = last) {
        for (last = first + 1;
             last + 1 < stream.size() && stream[last + 1].*between == stream[last].*between;) {
            ++last;
        }
        runs.push_back(stream.subspan(first, last - first + 1));
    }
    return runs;
}

/// "Up, down, left, right" is a legend, or the order of a state's children.
bool isLegend(std::span<const Placed> run) {
    return run.size() == 4 && std::ranges::is_permutation(run, std::array{0, 1, 2, 3}, {},
                                                          [](const Placed& each) { return each.item.value; });
}

/// Whether dots stand for items that are left out. After every item, they are only a manner.
bool isAbridged(std::span<const Placed> items) {
    const auto cuts = std::ranges::count_if(items, &Placed::breaksOff);
    return cuts > 0 && cuts < std::ssize(items);
}

void addDirectionLists(std::span<const Placed> stream, std::vector<MoveList>& lists) {
    const bool abridged = isAbridged(stream);
    for (const auto between : {&Placed::marks, &Placed::words}) {
        std::size_t meant = stream.size();
        const std::size_t first = lists.size();
        for (const std::span<const Placed> run : runsOf(stream, between)) {
            lists.push_back({MoveList::Of::Directions, itemsOf(run), !isLegend(run) && !abridged});
            meant -= isLegend(run) ? std::min(meant, run.size()) : 0;
        }
        const std::span runs = std::span(lists).subspan(first);
        for (MoveList& list : runs) {
            list.regular = list.regular && list.items.size() * 8 >= meant;
            const std::size_t copies =
                list.regular ? std::ranges::count(runs, list.items, &MoveList::items) : 1;
            list.others = meant - std::min(meant, copies * list.items.size());
        }
    }
    // All of them, with and without a legend that stands apart before them.
    const bool hasLegend =
        stream.size() > 4 && isLegend(stream.first(4)) && stream[4].marks != stream[3].marks;
    lists.push_back({MoveList::Of::Directions, itemsOf(stream.subspan(hasLegend ? 4 : 0))});
    lists.push_back({MoveList::Of::Directions, itemsOf(stream)});
    // Every second one, if each move is named twice: as the way of the tile and of the blank, or in two
    // spellings.
    const auto isTwin = [&](std::size_t index) {
        return (stream[index].item.value == stream[index + 1].item.value) ==
                   (stream[0].item.value == stream[1].item.value) &&
               stream[index].item.value / 2 == stream[index + 1].item.value / 2;
    };
    std::vector<MoveItem> halved;
    for (std::size_t index = 0; index + 1 < stream.size() && isTwin(index); index += 2) {
        halved.push_back(stream[index].item);
    }
    if (2 * halved.size() == stream.size()) {
        lists.push_back({MoveList::Of::Directions, halved});
    }
}

/// Each pair of numbers as a cell, counted from `first`.
std::vector<MoveItem> asCells(std::span<const Placed> run, Shape shape, int first) {
    std::vector<MoveItem> cells;
    for (; run.size() > 1; run = run.subspan(2)) {
        cells.push_back({.value = (run[0].item.value - first) * shape.cols() + run[1].item.value,
                         .line = run[0].item.line});
    }
    return cells;
}

void addNumberLists(std::span<const Placed> stream, Shape shape, std::vector<MoveList>& lists) {
    const auto add = [&](std::span<const Placed> run) {
        lists.push_back({MoveList::Of::Numbers, itemsOf(run), !isAbridged(run)});
    };
    for (const auto between : {&Placed::marks, &Placed::words}) {
        for (const std::span<const Placed> run : runsOf(stream, between)) {
            add(run);
            for (const int first : {0, 1}) {
                lists.push_back({MoveList::Of::Numbers, asCells(run, shape, first)});
            }
            // A count or a statistic may stand next to the moves.
            const auto apart = [&](std::size_t end, std::size_t outer, std::size_t inner) {
                return run.size() > 2 && (run[outer].marks != run[inner].marks ||
                                          std::cmp_equal(run[end].item.value, run.size() - 1));
            };
            const std::size_t last = run.size() - 1;
            const std::size_t head = apart(0, 1, 2) ? 1 : 0;
            const std::size_t tail = apart(last, last, last - 1) ? 1 : 0;
            for (const auto& [front, back] : {std::pair(head, tail), {head, 0}, {0, tail}}) {
                if (front + back > 0) {
                    add(run.subspan(front, run.size() - front - back));
                }
            }
        }
    }
    std::map<std::uint64_t, std::vector<Placed>> columns;
    for (const Placed& placed : stream) {
        columns[placed.column].push_back(placed);
    }
    for (const auto& [key, column] : columns) {
        add(column);
    }
}

} // namespace

std::vector<MoveList> moveListsIn(const Printout& printout, std::size_t skipped) {
    ItemScanner scanner;
    std::size_t line = 1;
    const char* counted = printout.text().data();
    for (std::size_t index = skipped; index <= printout.boards().size(); ++index) {
        const std::string_view gap = printout.gap(index);
        line += std::count(std::exchange(counted, gap.data()), gap.data(), '\n');
        scanner.scan(gap, line);
    }
    std::vector<MoveList> lists;
    for (std::size_t stream = 0; stream < numbers; ++stream) {
        addDirectionLists(scanner.streams[stream], lists);
    }
    addNumberLists(scanner.streams[numbers], printout.states.shape(), lists);
    const bool manyBoards =
        printout.boards().size() > skipped + 3; // the numbers between them are their g and h
    for (MoveList& list : lists) {
        list.regular = list.regular && (!manyBoards || list.of != MoveList::Of::Numbers);
    }
    std::erase_if(lists, [](const MoveList& list) { return list.items.empty(); });
    return lists;
}

} // namespace slidestar
