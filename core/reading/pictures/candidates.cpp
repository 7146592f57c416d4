#include "core/reading/pictures/candidates.h"

#include "core/system/parallel.h"

#include <algorithm>
#include <cstring>
#include <map>

namespace slidestar::vision {

namespace {

using Plane = std::vector<std::uint8_t>;

/// A connected component: pixels that touch, and are all on one side of a threshold.
struct Blob {
    Box box;
    int area;
    bool light;
};

/// Finds the blobs of a plane in one pass: each run of pixels joins those that it touches in the row above,
/// by union-find.
class BlobFinder {
public:
    BlobFinder(int width, int height)
        : width_(width), height_(height), sides_(width + sizeof(std::uint64_t) + 1) {}

    /// The blobs that could be a digit, or two that touch: from 6 pixels to half of the picture high, from
    /// 1/14 to 2.5 times as wide as high, and filling at least an eighth of their boxes.
    std::vector<Blob> find(const Plane& plane, std::uint8_t threshold) {
        blobs_.clear();
        parents_.clear();
        above_.clear();
        for (int y = 0; y < height_; ++y) {
            std::transform(&plane[static_cast<std::size_t>(y) * width_],
                           &plane[static_cast<std::size_t>(y) * width_] + width_, sides_.begin(),
                           [threshold](std::uint8_t value) { return value > threshold; });
            sides_[width_] = 2;
            addRow(y);
        }
        std::vector<Blob> found;
        for (std::size_t index = 0; index < blobs_.size(); ++index) {
            const auto& [box, area, light] = blobs_[index];
            if (parents_[index] == index && box.height() >= 6 && 2 * box.height() <= height_ &&
                2 * box.width() <= 5 * box.height() && 14 * box.width() >= box.height() &&
                8 * area >= box.width() * box.height()) {
                found.push_back(blobs_[index]);
            }
        }
        return found;
    }

private:
    struct Run {
        int begin;
        int end;
        std::uint32_t blob;
    };

    /// Most runs are long, so it compares eight pixels at a time.
    [[nodiscard]] int endOfRun(int begin) const {
        const std::uint64_t eightAlike = 0x0101010101010101ULL * sides_[begin];
        int end = begin + 1;
        for (std::uint64_t eight = 0; std::memcpy(&eight, &sides_[end], sizeof eight), eight == eightAlike;) {
            end += sizeof eight;
        }
        while (sides_[end] == sides_[begin]) {
            ++end;
        }
        return end;
    }

    std::uint32_t rootOf(std::uint32_t blob) {
        while (parents_[blob] != blob) {
            blob = parents_[blob] = parents_[parents_[blob]];
        }
        return blob;
    }

    void addRow(int y) {
        constexpr std::uint32_t alone = UINT32_MAX;
        runs_.clear();
        std::size_t first = 0;
        for (int begin = 0; begin < width_; begin = runs_.back().end) {
            const int end = endOfRun(begin);
            const Blob run{{begin, y, end, y + 1}, end - begin, sides_[begin] != 0};
            std::uint32_t own = alone;
            while (first < above_.size() && above_[first].end < begin) {
                ++first;
            }
            for (std::size_t other = first; other < above_.size() && above_[other].begin <= end; ++other) {
                if (blobs_[above_[other].blob].light != run.light) {
                    continue;
                }
                if (const std::uint32_t root = rootOf(above_[other].blob); own == alone) {
                    own = root;
                    absorb(own, run);
                } else if (root != own) {
                    parents_[root] = own;
                    absorb(own, blobs_[root]);
                }
            }
            if (own == alone) {
                own = parents_.emplace_back(static_cast<std::uint32_t>(blobs_.size()));
                blobs_.push_back(run);
            }
            runs_.push_back({begin, end, own});
        }
        std::swap(runs_, above_);
    }

    void absorb(std::uint32_t blob, const Blob& other) {
        blobs_[blob].box.include(other.box);
        blobs_[blob].area += other.area;
    }

    int width_;
    int height_;
    /// For each pixel of a row, 1 if it is above the threshold, or else 0. A 2 after them ends the last run.
    Plane sides_;
    std::vector<Blob> blobs_;
    /// The forest of union-find: for each blob, one that it has been joined to, or itself.
    std::vector<std::uint32_t> parents_;
    std::vector<Run> runs_;
    std::vector<Run> above_;
};

/// Chains blobs of like height that stand side by side, no more than `gap` of their height apart, and adds
/// the chains of one or two. The blobs are in order from the left.
void addShortWords(std::span<const Blob> blobs, double gap, std::vector<Box>& words) {
    std::vector<bool> taken(blobs.size());
    for (std::size_t first = 0; first < blobs.size(); ++first) {
        if (taken[first]) {
            continue;
        }
        Box word = blobs[first].box;
        int length = 1;
        for (std::size_t next = first + 1;
             next < blobs.size() && blobs[next].box.left <= word.right + gap * word.height(); ++next) {
            const Box& box = blobs[next].box;
            const int shared = std::min(box.bottom, word.bottom) - std::max(box.top, word.top);
            if (5 * shared >= 3 * std::max(box.height(), word.height()) &&
                blobs[next].light == blobs[first].light && box.right > word.right && !taken[next]) {
                taken[next] = true;
                word.include(box);
                ++length;
            }
        }
        if (length <= 2 && word.width() <= 3 * word.height()) {
            words.push_back(word);
        }
    }
}

/// The picture in grey, and for a coloured one also its red and its blue. Ink that is as bright as its
/// background vanishes in grey, but may show in those.
std::vector<Plane> planesOf(const Image& image) {
    std::vector<Plane> planes(3, Plane(image.bytes.size() / 3));
    for (std::size_t pixel = 0; pixel < planes[0].size(); ++pixel) {
        const std::uint8_t* const color = &image.bytes[3 * pixel];
        planes[0][pixel] = static_cast<std::uint8_t>((5 * color[0] + 9 * color[1] + 2 * color[2]) / 16);
        planes[1][pixel] = color[0];
        planes[2][pixel] = color[2];
    }
    planes.resize(planes[0] == planes[1] && planes[0] == planes[2] ? 1 : 3);
    return planes;
}

/// Boxes that are nearly the same count as one candidate, which is as strong as they are many.
std::vector<Box> strongestFirst(std::vector<Box> boxes) {
    struct Candidate {
        Box box;
        int strength;
    };
    std::vector<Candidate> candidates;
    std::ranges::stable_sort(boxes, {}, [](const Box& box) { return box.left + box.right; });
    // The candidates that are not far to the left of the box, by twice the y of their middles.
    std::multimap<int, std::size_t> byMiddle;
    for (const Box& box : boxes) {
        const int slack = std::max(2, box.height() / 4);
        const int middle = box.top + box.bottom;
        bool known = false;
        for (auto near = byMiddle.lower_bound(middle - slack);
             !known && near != byMiddle.end() && near->first <= middle + slack;) {
            Candidate& candidate = candidates[near->second];
            const int behind = box.left + box.right - candidate.box.left - candidate.box.right;
            known = behind <= 2 * slack && std::abs(candidate.box.height() - box.height()) <= slack &&
                    std::abs(candidate.box.width() - box.width()) <= 2 * slack;
            candidate.strength += known ? 1 : 0;
            near = behind > candidate.box.height() ? byMiddle.erase(near) : std::next(near);
        }
        if (!known) {
            byMiddle.emplace(middle, candidates.size());
            candidates.push_back({box, 1});
        }
    }
    // Grain and noise make many small candidates.
    std::ranges::stable_sort(candidates, std::greater(), [](const Candidate& candidate) {
        return std::min(candidate.strength, 8) * std::min(candidate.box.height(), 20);
    });
    boxes.resize(candidates.size());
    std::ranges::transform(candidates, boxes.begin(), &Candidate::box);
    return boxes;
}

} // namespace

void Box::include(const Box& other) {
    *this = {std::min(left, other.left), std::min(top, other.top), std::max(right, other.right),
             std::max(bottom, other.bottom)};
}

std::vector<Box> findCandidates(const Image& image, const Deadline& deadline) {
    const std::vector<Plane> planes = planesOf(image);
    std::vector<std::pair<const Plane*, std::uint8_t>> cuts;
    for (const Plane& plane : planes) {
        const int step = &plane == planes.data() ? 16 : 32;
        for (int threshold = step * 3 / 4; threshold < 250; threshold += step) {
            cuts.emplace_back(&plane, static_cast<std::uint8_t>(threshold));
        }
    }
    std::vector<std::vector<Box>> words(cuts.size());
    std::vector finders(static_cast<std::size_t>(std::min(threadCount(0), 4)),
                        BlobFinder(image.width, image.height));
    forEachPiece(static_cast<int>(finders.size()), cuts.size(), 1,
                 [&](std::size_t cut, std::size_t /*end*/, int worker) {
                     deadline.throwIfPassed();
                     std::vector<Blob> blobs = finders[worker].find(*cuts[cut].first, cuts[cut].second);
                     std::ranges::stable_sort(blobs, {}, [](const Blob& blob) { return blob.box.left; });
                     // Both gaps are tried, since a gap inside 11 in one font parts two numbers in another.
                     for (const double gap : {0.28, 0.62}) {
                         addShortWords(blobs, gap, words[cut]);
                     }
                 });
    std::vector<Box> all;
    for (const std::vector<Box>& each : words) {
        all.insert(all.end(), each.begin(), each.end());
    }
    return strongestFirst(std::move(all));
}

} // namespace slidestar::vision
