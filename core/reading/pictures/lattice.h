#pragma once

#include "core/reading/pictures/number_reader.h"

#include <map>
#include <optional>

namespace slidestar::vision {

/// A place of a lattice.
struct Site {
    int row;
    int col;

    [[nodiscard]] Point place() const { return {static_cast<double>(col), static_cast<double>(row)}; }
    auto operator<=>(const Site&) const = default;
};

/// Numbers of like size in even rows and columns, seen in perspective. It needs no edges of tiles or lines.
class Lattice {
public:
    /// From a number at the site 0, 0, with the steps to the sites right of it and below it.
    Lattice(const Sighting& first, Point right, Point down);
    /// With no numbers yet. `size` is a digit's pitch and height, in steps from site to site.
    Lattice(const Homography& view, Point size) : view_(view), size_(size) {}

    [[nodiscard]] const std::map<Site, Sighting>& numbers() const { return numbers_; }
    [[nodiscard]] const Homography& view() const { return view_; }

    /// Where the site's number would be.
    [[nodiscard]] Frame frameAt(Site site) const;
    /// Whether a number is near enough to that, of about that height, and leaves room for its neighbours.
    [[nodiscard]] bool fits(Site site, const Sighting& number) const;

    /// Takes a number in, and bends to it.
    void add(Site site, const Sighting& number);
    /// Asks `find(site)` for a number at each site next to those that have one, as far as a board could
    /// reach.
    template <class Find>
    void spread(Find find) {
        std::map<Site, std::size_t> asked; // with how many numbers the lattice had then
        while (const std::optional<Site> site = nextSite(asked)) {
            asked[*site] = numbers_.size();
            if (const std::optional<Sighting> number = find(*site)) {
                add(*site, *number);
            }
        }
    }

private:
    [[nodiscard]] std::optional<Site> nextSite(const std::map<Site, std::size_t>& asked) const;

    Homography view_;
    Point size_;
    /// The view that it began with, which holds it while the numbers are few or all in one line.
    Homography first_ = view_;
    std::map<Site, Sighting> numbers_;
};

} // namespace slidestar::vision
