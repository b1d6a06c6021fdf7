#pragma once

#include <cstddef>
#include <functional>
#include <optional>

namespace sd {

// The most threads that the pool runs. The process's first call fixes that, at `wanted` or else at
// one for each usable core.
size_t poolSize(std::optional<size_t> wanted);

// Runs `work` on the process's pool, which starts threads as it needs them. libuv's pool is not
// used: it has four threads whatever the machine, and file and DNS requests would queue behind
// ours. When the process exits, `stop` is called for work in progress, and the exit waits for it.
// Kinds of work take turns, so that a backlog of thumbnails does not hold up one quick encoding.
void runOnPool(const void* kind, std::function<void()> work, std::function<void()> stop);

}  // namespace sd
