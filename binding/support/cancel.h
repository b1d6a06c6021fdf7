#pragma once

#include <atomic>

namespace sd {

// Thrown to leave a job whose result nobody wants any more.
struct Cancelled {};

// The flag that long work polls. Synchronous callers pass a fresh one, which never fires.
class Cancel {
 public:
  void request() { requested_.store(true, std::memory_order_relaxed); }
  bool requested() const { return requested_.load(std::memory_order_relaxed); }
  void check() const {
    if (requested()) throw Cancelled{};
  }

 private:
  std::atomic<bool> requested_{false};
};

}  // namespace sd
