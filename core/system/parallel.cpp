#include "core/system/parallel.h"

#include "core/system/os.h"

#include <algorithm>
#include <atomic>
#include <exception>
#include <list>
#include <mutex>
#include <system_error>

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
    std::list<os::Thread> helpers;
    for (int worker = 1; worker < threads; ++worker) {
        try {
            helpers.emplace_back([&guarded, worker] { guarded(worker); });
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

void withLargeStack(const std::function<void()>& work) {
    // A thread's own data comes out of its stack, so one that asked for a large stack may have a little less.
    thread_local const bool enough = os::stackSize() >= os::largeStack / 2;
    bool done = false;
    if (!enough) {
        runOnThreads(2, [&](int worker) {
            if (worker == 1) {
                work();
                done = true;
            }
        });
    }
    if (!done) {
        work();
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
