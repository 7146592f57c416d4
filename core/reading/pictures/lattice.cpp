#include "core/reading/pictures/lattice.h"

namespace slidestar::vision {

namespace {

double median(std::vector<double> values) {
    const auto middle = values.begin() + std::ssize(values) / 2;
    std::ranges::nth_element(values, middle);
    return *middle;
}

} // namespace

Lattice::Lattice(const Detection& first, Point right, Point down) : view_(first.frame.middle, right, down) {
    add({0, 0}, first);
}

Frame Lattice::frameAt(Site site) const {
    return {view_(site.place()), view_.rightAt(site.place()) * size_.x, view_.downAt(site.place()) * size_.y};
}

bool Lattice::fits(Site site, const Detection& number) const {
    const Frame& frame = number.frame;
    const Point right = view_.rightAt(site.place());
    const Point down = view_.downAt(site.place());
    const Point off = (frame.middle - view_(site.place())).inSteps(right, down);
    const double height = frame.down.length() / (down.length() * size_.y);
    return right.cross(down) > 1 && std::abs(off.x) < 0.3 && std::abs(off.y) < 0.25 && height > 0.68 &&
           height < 1.45 && (frame.across.length() < 0.62 * right.length() || number.likeliest() < 10);
}

void Lattice::add(Site site, const Detection& number) {
    numbers_.insert_or_assign(site, number);
    refit();
}

Lattice Lattice::fittedTo(const Window& window) const {
    Lattice part = *this;
    std::erase_if(part.numbers_, [&](const auto& entry) { return !window.holds(entry.first); });
    part.firstView_ = view_;
    part.refit();
    for (const auto& [site, number] : numbers_) {
        if (part.fits(site, number)) {
            part.numbers_.emplace(site, number);
        }
    }
    return part;
}

void Lattice::refit() {
    // Three faint matches with the first view keep the fit defined while the numbers are all in one line.
    std::vector<Homography::Match> matches;
    for (const Point place : {Point{0, 0}, Point{1, 0}, Point{0, 1}}) {
        matches.push_back({place, firstView_(place), 0.02});
    }
    for (const auto& [each, detection] : numbers_) {
        matches.push_back({each.place(), detection.frame.middle});
    }
    const double stiffness = numbers_.size() < 5 ? 100 : 0.3; // so few numbers cannot tell a perspective
    view_ = Homography::fit(matches, stiffness);

    std::vector<double> widths;
    std::vector<double> heights;
    for (const auto& [each, detection] : numbers_) {
        widths.push_back(detection.frame.across.length() /
                         std::max(1.0, view_.rightAt(each.place()).length()));
        heights.push_back(detection.frame.down.length() / std::max(1.0, view_.downAt(each.place()).length()));
    }
    size_ = {median(widths), median(heights)};
}

/// The site to ask for next is the one with the most neighbours, since its place is the best known. One that
/// was asked for early, when the lattice was far from right, is asked for again.
std::optional<Site> Lattice::nextSite(const std::map<Site, std::size_t>& asked) const {
    constexpr std::size_t mostNumbers = 2 * maxCells + 2 * maxSide;
    std::map<Site, int> neighbours;
    for (const auto& [site, number] : numbers_) {
        for (int row = site.row - 1; row <= site.row + 1; ++row) {
            for (int col = site.col - 1; col <= site.col + 1; ++col) {
                const auto earlier = asked.find({row, col});
                if ((earlier == asked.end() || 2 * earlier->second < numbers_.size()) &&
                    !numbers_.contains({row, col}) && std::max(std::abs(row), std::abs(col)) <= maxSide) {
                    neighbours[{row, col}] += row == site.row || col == site.col ? 2 : 1;
                }
            }
        }
    }
    const auto best = std::ranges::max_element(neighbours, {}, [](const auto& entry) {
        return 100 * entry.second - std::abs(entry.first.row) - std::abs(entry.first.col);
    });
    return best == neighbours.end() || numbers_.size() >= mostNumbers ? std::nullopt
                                                                      : std::optional(best->first);
}

} // namespace slidestar::vision
