#pragma once

#include "core/heuristics/patterns/distance_table.h"
#include "core/heuristics/patterns/partition.h"
#include "core/heuristics/patterns/table_builder.h"
#include "core/system/parallel.h"

#include <condition_variable>
#include <filesystem>
#include <map>
#include <mutex>
#include <string>

namespace slidestar {

/// The tables of some patterns, in their order.
struct PatternSet {
    std::vector<std::shared_ptr<const PatternTable>> tables;
    /// Why they could not be kept on disk, if they could not.
    std::string saveError;

    [[nodiscard]] std::size_t bytes() const;
};

/// Makes each table once and shares it between searches and threads. Large pattern tables also go to disk.
class TableStore {
public:
    /// With an empty `directory`, nothing is read from disk or written to it.
    explicit TableStore(std::filesystem::path directory, int threads = 0)
        : directory_(std::move(directory)), threads_(threadCount(threads)) {}

    /// How many threads should build a table for this store.
    [[nodiscard]] int threads() const { return threads_; }
    [[nodiscard]] const std::filesystem::path& directory() const { return directory_; }

    /// From memory, from disk, or newly built. Throws Interrupted, or std::bad_alloc if they would take more
    /// than `memoryLimit` bytes.
    [[nodiscard]] PatternSet patterns(std::span<const Pattern> patterns, TableSize tableSize,
                                      const TableWork& work, std::size_t memoryLimit = SIZE_MAX);

    [[nodiscard]] std::shared_ptr<const DistanceTable> distances(const Board& goal, const Deadline& deadline,
                                                                 const Costs& costs = {});

    enum class Readiness : std::uint8_t { Unbuilt, OnDisk, InMemory };
    /// The readiness of the least ready of these patterns' tables: Unbuilt if even one is unbuilt.
    [[nodiscard]] Readiness readiness(std::span<const Pattern> patterns);

    /// Lets go of everything in memory. Searches keep what they are using.
    void forget();

    /// The value that `make` returned for this key, calling it if no one has. `Value` has a bytes() member.
    template <class Value, class Make>
    [[nodiscard]] std::shared_ptr<const Value> remember(const std::string& key, const Deadline& deadline,
                                                        Make make) {
        return std::static_pointer_cast<const Value>(rememberAny(key, deadline, [&] {
            const auto value = std::make_shared<const Value>(make());
            return Made{value, value->bytes()};
        }));
    }

private:
    struct Made {
        std::shared_ptr<const void> value;
        std::size_t bytes = 0;
    };
    struct Slot {
        Made made;
        bool beingMade = false;
        std::uint64_t lastUse = 0;
    };

    std::shared_ptr<const void> rememberAny(const std::string& key, const Deadline& deadline,
                                            const std::function<Made()>& make);
    void evictOldest();
    [[nodiscard]] bool inMemory(const Pattern& pattern);

    struct StoredTable {
        PatternTable table;
        std::string saveError = {};

        [[nodiscard]] std::size_t bytes() const { return table.bits().size(); }
    };
    [[nodiscard]] StoredTable makeTable(const Pattern& pattern, std::shared_ptr<const PatternIndex> index,
                                        bool onDisk, const TableWork& work, std::size_t memoryLimit) const;

    std::filesystem::path directory_;
    int threads_;
    std::mutex mutex_;
    std::condition_variable finished_;
    std::map<std::string, Slot> slots_;
    std::uint64_t uses_ = 0;
};

} // namespace slidestar
