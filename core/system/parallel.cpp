#include "core/system/parallel.h"

#include "core/system/os.h"

#include <algorithm>
#include <atomic>
#include <exception>
#include <mutex>
#include <system_error>
#include <thread>
#include <vector>

namespace slidestar {

int threadCount(int requested) {
    return requested > 0 ? requested : os::coreCount();
}

void runOnThreads(int threads, const std::function<void(int)>& work) {
    std::mutex mutex;
    std::exception_ptr failure;
    const auto guarded = [&](int worker) {
        try {
            work(worker);
        } catch (...) {
            const std::scoped_lock lock(mutex);
            failure = failure ? failure : std::current_exception();
        }
    };
    std::vector<std::jthread> helpers;
    for (int worker = 1; worker < threads; ++worker) {
        try {
            helpers.emplace_back(guarded, worker);
        } catch (const std::system_error&) {
            break;
        }
    }
    guarded(0);
    helpers.clear();
    if (failure) {
        std::rethrow_exception(failure);
    }
}

void forEachPiece(int threads, std::size_t count, std::size_t piece,
                  const std::function<void(std::size_t, std::size_t, int)>& work) {
    const std::size_t pieces = (count + piece - 1) / piece;
    std::atomic<std::size_t> next = 0;
    runOnThreads(static_cast<int>(std::min<std::size_t>(threads, pieces)), [&](int worker) {
        try {
            for (std::size_t index = next++; index < pieces; index = next++) {
                work(index * piece, std::min(count, (index + 1) * piece), worker);
            }
        } catch (...) {
            next = pieces;
            throw;
        }
    });
}

} // namespace slidestar
