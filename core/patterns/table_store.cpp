#include "core/patterns/table_store.h"

#include "core/patterns/table_file.h"
#include "core/system/files.h"
#include "core/system/strings.h"

namespace slidestar {

namespace {

std::string patternsKey(const Orientation& orientation, TableSize tableSize) {
    return concat("patterns ", orientation.shape.rows(), 'x', orientation.shape.cols(), ' ',
                  orientation.blank, tableSize == TableSize::Large ? " large" : " small");
}

} // namespace

std::size_t PatternSet::bytes() const {
    std::size_t sum = 0;
    for (const PatternTable& table : tables) {
        sum += table.bits().size();
    }
    return sum;
}

std::shared_ptr<const PatternSet> TableStore::patterns(const Orientation& orientation, TableSize tableSize,
                                                       const TableWork& work, std::size_t memoryLimit) {
    auto set = remember<PatternSet>(patternsKey(orientation, tableSize), work.deadline,
                                    [&] { return makePatterns(orientation, tableSize, work, memoryLimit); });
    if (set->bytes() > memoryLimit) {
        throw std::bad_alloc();
    }
    return set;
}

PatternSet TableStore::makePatterns(const Orientation& orientation, TableSize tableSize,
                                    const TableWork& work, std::size_t memoryLimit) const {
    const std::vector<Pattern> patterns = partition(orientation, tableSize);
    std::map<int, std::shared_ptr<const PatternIndex>> indexes;
    std::size_t total = 0;
    for (const Pattern& pattern : patterns) {
        auto& index = indexes[pattern.tiles()];
        index = index ? index : std::make_shared<const PatternIndex>(pattern.shape, pattern.tiles());
        total += index->tableBytes();
    }
    if (total > memoryLimit) {
        throw std::bad_alloc();
    }

    const bool onDisk = tableSize == TableSize::Large && !directory_.empty();
    PatternSet set;
    for (const Pattern& pattern : patterns) {
        const auto& index = indexes[pattern.tiles()];
        const std::filesystem::path path = tablePath(directory_, pattern);
        if (std::optional<PatternTable> table =
                onDisk ? loadTable(path, pattern, index, work) : std::nullopt) {
            set.tables.push_back(std::move(*table));
            continue;
        }
        if (set.bytes() + buildingBytes(*index) > memoryLimit) {
            throw std::bad_alloc();
        }
        const auto overall = [&](double done) {
            work.report((static_cast<double>(set.bytes()) + done * static_cast<double>(index->tableBytes())) /
                        static_cast<double>(total));
        };
        set.tables.push_back(buildTable(pattern, index, {work.threads, work.deadline, overall}));
        try {
            if (onDisk) {
                saveTable(path, set.tables.back(), work.deadline.stopToken());
            }
        } catch (const WriteError& error) {
            if (work.deadline.stopRequested()) {
                throw Interrupted();
            }
            set.saveError = error.what();
        }
    }
    return set;
}

std::shared_ptr<const DistanceTable> TableStore::distances(const Board& goal, const Deadline& deadline) {
    const std::string key = concat("distances ", goal.shape().rows(), ' ', PackedBoard(goal.cells()).word());
    return remember<DistanceTable>(key, deadline, [&] { return DistanceTable(goal, deadline); });
}

std::shared_ptr<const CostTable> TableStore::leastCosts(const Board& goal, const Costs& costs,
                                                        const Deadline& deadline) {
    const std::string key =
        concat("costs ", goal.shape().rows(), ' ', PackedBoard(goal.cells()).word(), ' ', costs.text());
    return remember<CostTable>(key, deadline, [&] {
        return costs.given() ? CostTable(goal, costs, deadline) : CostTable(*distances(goal, deadline));
    });
}

TableStore::Readiness TableStore::largeTables(const Orientation& orientation) {
    {
        const std::scoped_lock lock(mutex_);
        if (const auto slot = slots_.find(patternsKey(orientation, TableSize::Large));
            slot != slots_.end() && slot->second.made.value) {
            return Readiness::InMemory;
        }
    }
    const auto saved = [&](const Pattern& pattern) {
        std::error_code error;
        return !directory_.empty() && std::filesystem::exists(tablePath(directory_, pattern), error);
    };
    return std::ranges::all_of(partition(orientation, TableSize::Large), saved) ? Readiness::OnDisk
                                                                                : Readiness::Unbuilt;
}

void TableStore::forget() {
    const std::scoped_lock lock(mutex_);
    std::erase_if(slots_, [](const auto& entry) { return !entry.second.beingMade; });
}

std::shared_ptr<const void> TableStore::rememberAny(const std::string& key, const Deadline& deadline,
                                                    const std::function<Made()>& make) {
    std::unique_lock lock(mutex_);
    while (slots_[key].beingMade) {
        deadline.throwIfPassed();
        finished_.wait_for(lock, std::chrono::milliseconds(10));
    }
    Slot& slot = slots_[key];
    if (!slot.made.value) {
        // Made without the lock, so that other tables stay available. A slot being made is never erased.
        slot.beingMade = true;
        lock.unlock();
        Made made;
        std::exception_ptr failure;
        try {
            made = make();
        } catch (...) {
            failure = std::current_exception();
        }
        lock.lock();
        slot.made = made;
        slot.beingMade = false;
        finished_.notify_all();
        if (failure) {
            std::rethrow_exception(failure);
        }
    }
    slot.lastUse = ++uses_;
    std::shared_ptr<const void> value = slot.made.value;
    evictOldest();
    return value;
}

void TableStore::evictOldest() {
    constexpr std::size_t keptBytes = 512 * megabyte;
    while (true) {
        std::size_t total = 0;
        auto oldest = slots_.end();
        for (auto slot = slots_.begin(); slot != slots_.end(); ++slot) {
            total += slot->second.made.bytes;
            if (slot->second.made.value &&
                (oldest == slots_.end() || slot->second.lastUse < oldest->second.lastUse)) {
                oldest = slot;
            }
        }
        if (total <= keptBytes || oldest->second.lastUse == uses_) {
            return;
        }
        slots_.erase(oldest);
    }
}

} // namespace slidestar
