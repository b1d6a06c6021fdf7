#include "support/thread_pool.h"

#include <algorithm>
#include <condition_variable>
#include <cstdlib>
#include <list>
#include <mutex>
#include <system_error>
#include <thread>

#if defined(__linux__)
#include <unistd.h>
#endif

namespace sd {
namespace {

// With every core busy, JavaScript goes first: it is what answers requests and supplies the next
// jobs. Only Linux gives each thread its own priority this way.
void yieldToJavaScript() {
#if defined(__linux__)
  constexpr int kNicer = 5;
  [[maybe_unused]] const int priority = nice(kNicer);
#endif
}

class ThreadPool {
 public:
  struct Item {
    std::function<void()> work;
    std::function<void()> stop;
  };

  // Never destroyed, since its threads outlive every load of the addon.
  static ThreadPool& instance() {
    static ThreadPool* pool = [] {
      std::atexit([] { instance().drain(); });
      return new ThreadPool;
    }();
    return *pool;
  }

  void add(const void* kind, Item item) {
    std::lock_guard lock(mutex_);
    const size_t cores = std::max(1u, std::thread::hardware_concurrency());
    if (threads_ < cores && (!queues_.empty() || threads_ <= running_.size())) {
      try {
        std::thread([this] { serve(); }).detach();
        ++threads_;
      } catch (const std::system_error&) {
        if (threads_ == 0) throw;
      }
    }
    auto queue = std::ranges::find(queues_, kind, &Queue::kind);
    if (queue == queues_.end()) {
      queues_.push_back({kind, {std::move(item)}});
    } else {
      queue->items.push_back(std::move(item));
    }
    wake_.notify_one();
  }

 private:
  struct Queue {
    const void* kind;
    std::list<Item> items;
  };

  // Takes from the first queue, which then goes to the back.
  std::list<Item>::iterator startNext() {
    std::list<Item>& items = queues_.front().items;
    running_.splice(running_.begin(), items, items.begin());
    if (items.empty()) {
      queues_.pop_front();
    } else {
      queues_.splice(queues_.end(), queues_, queues_.begin());
    }
    return running_.begin();
  }

  void serve() {
    yieldToJavaScript();
    std::unique_lock lock(mutex_);
    for (;;) {
      wake_.wait(lock, [this] { return !queues_.empty() && !exiting_; });
      const auto item = startNext();
      lock.unlock();
      item->work();
      lock.lock();
      running_.erase(item);
      idle_.notify_all();
    }
  }

  // No thread may be inside Skia while exit() destroys static objects.
  void drain() {
    std::unique_lock lock(mutex_);
    exiting_ = true;
    for (Item& item : running_) item.stop();
    idle_.wait(lock, [this] { return running_.empty(); });
  }

  std::mutex mutex_;
  std::condition_variable wake_;
  std::condition_variable idle_;
  std::list<Queue> queues_;  // none is empty
  std::list<Item> running_;
  size_t threads_ = 0;
  bool exiting_ = false;
};

}  // namespace

void runOnPool(const void* kind, std::function<void()> work, std::function<void()> stop) {
  ThreadPool::instance().add(kind, {std::move(work), std::move(stop)});
}

}  // namespace sd
