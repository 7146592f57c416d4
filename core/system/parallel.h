#pragma once

#include <cstddef>
#include <functional>

namespace slidestar {

/// The threads to use when `requested` were asked for; 0 asks for one on every core.
[[nodiscard]] int threadCount(int requested);

/// Calls `work(worker)` on up to `threads` threads and waits for all. Worker 0 is the calling thread.
/// Fewer run if the system refuses a thread, so workers must take their work from a shared supply.
/// The first exception is thrown again here.
void runOnThreads(int threads, const std::function<void(int worker)>& work);

/// Calls `work` where it has stack for the deepest search: on this thread if that has enough, or if the
/// system refuses another. The helpers of runOnThreads() always have enough.
void withLargeStack(const std::function<void()>& work);

/// Calls `work(begin, end, worker)` for consecutive pieces of [0, count), each at most `piece` long.
/// After an exception no further piece is begun.
void forEachPiece(int threads, std::size_t count, std::size_t piece,
                  const std::function<void(std::size_t begin, std::size_t end, int worker)>& work);

} // namespace slidestar
