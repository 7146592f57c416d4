#include "core/heuristics/patterns/table_store.h"

#include "core/heuristics/patterns/table_file.h"
#include "core/system/files.h"
#include "core/system/strings.h"

namespace slidestar {

namespace {

std::string tableKey(const Pattern& pattern) {
    return concat("table ", pattern.shape.rows(), 'x', pattern.shape.cols(), ' ', pattern.blank, ' ',
                  pattern.cells);
}

} // namespace

std::size_t PatternSet::bytes() const {
    std::size_t sum = 0;
    for (const auto& table : tables) {
        sum += table->bits().size();
    }
    return sum;
}

PatternSet TableStore::patterns(std::span<const Pattern> patterns, TableSize tableSize, const TableWork& work,
                                std::size_t memoryLimit) {
    const auto indexOf = [&](const Pattern& pattern) {
        return remember<PatternIndex>(
            concat("index ", pattern.shape.rows(), 'x', pattern.shape.cols(), ' ', pattern.tiles()),
            work.deadline, [&] { return PatternIndex(pattern.shape, pattern.tiles()); });
    };
    std::size_t total = 0;
    std::size_t missing = 0;
    for (const Pattern& pattern : patterns) {
        const std::size_t bytes = indexOf(pattern)->tableBytes();
        total += bytes;
        missing += inMemory(pattern) ? 0 : bytes;
    }
    if (total > memoryLimit) {
        throw std::bad_alloc();
    }

    const bool onDisk = tableSize == TableSize::Large && !directory_.empty();
    PatternSet set;
    double shareDone = 0;
    for (const Pattern& pattern : patterns) {
        const auto stored = remember<StoredTable>(tableKey(pattern), work.deadline, [&] {
            const auto index = indexOf(pattern);
            const double share = static_cast<double>(index->tableBytes()) /
                                 static_cast<double>(std::max(missing, index->tableBytes()));
            const auto overall = [&work, share, before = shareDone](double done) {
                work.report(std::min(before + done * share, 1.0));
            };
            shareDone += share;
            return makeTable(pattern, index, onDisk, {work.threads, work.deadline, overall},
                             memoryLimit - set.bytes());
        });
        set.tables.emplace_back(stored, &stored->table);
        set.saveError = stored->saveError.empty() ? set.saveError : stored->saveError;
    }
    return set;
}

TableStore::StoredTable TableStore::makeTable(const Pattern& pattern,
                                              std::shared_ptr<const PatternIndex> index, bool onDisk,
                                              const TableWork& work, std::size_t memoryLimit) const {
    const std::filesystem::path path = tablePath(directory_, pattern);
    if (std::optional<PatternTable> table = onDisk ? loadTable(path, pattern, index, work) : std::nullopt) {
        return {std::move(*table)};
    }
    if (buildingBytes(*index) > memoryLimit) {
        throw std::bad_alloc();
    }
    StoredTable built{buildTable(pattern, std::move(index), work)};
    try {
        if (onDisk) {
            saveTable(path, built.table, work.deadline.stopToken());
        }
    } catch (const WriteError& error) {
        if (work.deadline.stopRequested()) {
            throw Interrupted();
        }
        built.saveError = error.what();
    }
    return built;
}

std::shared_ptr<const DistanceTable> TableStore::distances(const Board& goal, const Deadline& deadline,
                                                           const Costs& costs) {
    const std::string key =
        concat("distances ", goal.shape().rows(), ' ', PackedBoard(goal.cells()).word(), ' ', costs.text());
    return remember<DistanceTable>(key, deadline, [&] { return DistanceTable(goal, costs, deadline); });
}

bool TableStore::inMemory(const Pattern& pattern) {
    const std::scoped_lock lock(mutex_);
    const auto slot = slots_.find(tableKey(pattern));
    return slot != slots_.end() && slot->second.made.value;
}

TableStore::Readiness TableStore::readiness(std::span<const Pattern> patterns) {
    Readiness least = Readiness::InMemory;
    for (const Pattern& pattern : patterns) {
        if (std::error_code error; !inMemory(pattern)) {
            const bool saved =
                !directory_.empty() && std::filesystem::exists(tablePath(directory_, pattern), error);
            least = std::min(least, saved ? Readiness::OnDisk : Readiness::Unbuilt);
        }
    }
    return least;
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
