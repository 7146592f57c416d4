#pragma once

#include "core/puzzle/board.h"
#include "core/reading/pictures/number_reader.h"

#include <map>
#include <optional>

namespace slidestar::vision {

/// A row and a column of a lattice, counted from the number that it grew from. Either may be negative.
struct Site {
    int row;
    int col;

    [[nodiscard]] Point place() const { return {static_cast<double>(col), static_cast<double>(row)}; }
    auto operator<=>(const Site&) const = default;
};

/// A rectangle of a lattice's sites, which may be a board.
struct Window {
    Site first;
    Shape shape;

    [[nodiscard]] Site siteOf(int cell) const {
        return {first.row + shape.rowOf(cell), first.col + shape.colOf(cell)};
    }
    /// Its columns as x, and its rows as y.
    [[nodiscard]] Point size() const { return Site{shape.rows(), shape.cols()}.place(); }
    /// A small board has few tiles to vouch for each other, and its numbers can come together by chance.
    [[nodiscard]] bool isSmall() const { return shape.cells() < 9; }
    [[nodiscard]] bool holds(Site site) const {
        return site.row >= first.row && site.row < first.row + shape.rows() && site.col >= first.col &&
               site.col < first.col + shape.cols();
    }
};

/// Numbers of like size in even rows and columns, seen in perspective. It needs no edges of tiles or lines.
class Lattice {
public:
    /// From a number at the site 0, 0, with the steps to the sites right of it and below it.
    Lattice(const Detection& first, Point right, Point down);
    /// With no numbers yet. `size` is a digit's pitch and height, in steps from site to site.
    Lattice(const Homography& view, Point size) : view_(view), size_(size) {}

    [[nodiscard]] const std::map<Site, Detection>& numbers() const { return numbers_; }
    [[nodiscard]] const Homography& view() const { return view_; }

    /// Where the site's number would be.
    [[nodiscard]] Frame frameAt(Site site) const;
    /// Whether a number is near enough to that, of about that height, and leaves room for its neighbours.
    [[nodiscard]] bool fits(Site site, const Detection& number) const;

    /// Takes a number in, and fits the view to all of them again.
    void add(Site site, const Detection& number);
    /// Asks `find(site)` for a number at each site next to those that have one, as far as a board could
    /// reach.
    template <class Find>
    void spread(Find find) {
        std::map<Site, std::size_t> asked; // with how many numbers the lattice had then
        while (const std::optional<Site> site = nextSite(asked)) {
            asked[*site] = numbers_.size();
            if (const std::optional<Detection> number = find(*site)) {
                add(*site, *number);
            }
        }
    }

    /// A copy whose view is fitted only to the numbers in the window, which must have some. The others stay
    /// if they fit that view. This undoes the stretching of a lattice that grew across a gap between boards.
    [[nodiscard]] Lattice fittedTo(const Window& window) const;

private:
    void refit();
    [[nodiscard]] std::optional<Site> nextSite(const std::map<Site, std::size_t>& asked) const;

    Homography view_;
    Point size_;
    /// The view that it began with.
    Homography firstView_ = view_;
    std::map<Site, Detection> numbers_;
};

} // namespace slidestar::vision
