#include "support/thread_pool.h"

#include <algorithm>
#include <condition_variable>
#include <cstdlib>
#include <deque>
#include <list>
#include <mutex>
#include <system_error>
#include <thread>

namespace sd {
namespace {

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

  void add(Item item) {
    std::lock_guard lock(mutex_);
    const size_t cores = std::max(1u, std::thread::hardware_concurrency());
    if (threads_ < cores && threads_ <= queue_.size() + running_.size()) {
      try {
        std::thread([this] { serve(); }).detach();
        ++threads_;
      } catch (const std::system_error&) {
        if (threads_ == 0) throw;
      }
    }
    queue_.push_back(std::move(item));
    wake_.notify_one();
  }

 private:
  void serve() {
    std::unique_lock lock(mutex_);
    for (;;) {
      wake_.wait(lock, [this] { return !queue_.empty() && !exiting_; });
      const auto item = running_.insert(running_.end(), std::move(queue_.front()));
      queue_.pop_front();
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
  std::deque<Item> queue_;
  std::list<Item> running_;
  size_t threads_ = 0;
  bool exiting_ = false;
};

}  // namespace

void runOnPool(std::function<void()> work, std::function<void()> stop) {
  ThreadPool::instance().add({std::move(work), std::move(stop)});
}

}  // namespace sd
