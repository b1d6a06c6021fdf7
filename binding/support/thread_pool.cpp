#include "support/thread_pool.h"

#include <algorithm>
#include <cerrno>
#include <condition_variable>
#include <cstdlib>
#include <list>
#include <mutex>
#include <string>
#include <system_error>

#include "support/cores.h"
#include "support/error.h"

#if defined(_WIN32)
#include <process.h>
#else
#include <pthread.h>
#include <unistd.h>
#endif

namespace sd {
namespace {

// Skia and our SVG scenes draw by recursion, within limits that suit a stack like glibc's. musl
// would give a thread 128 KiB, macOS 512 KiB and Windows 1 MiB. Only pages that are used take
// memory.
constexpr unsigned kStackBytes = 8 << 20;

// Starts a thread that is never joined. Returns zero or an errno value.
int startThread(void (*body)()) {
  void* argument = reinterpret_cast<void*>(body);
#if defined(_WIN32)
  constexpr unsigned kReserveOnly = 0x10000;  // STACK_SIZE_PARAM_IS_A_RESERVATION
  auto run = [](void* start) -> unsigned { return reinterpret_cast<void (*)()>(start)(), 0; };
  return _beginthreadex(nullptr, kStackBytes, run, argument, kReserveOnly, nullptr) ? 0 : errno;
#else
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, kStackBytes);
  pthread_attr_setdetachstate(&attributes, PTHREAD_CREATE_DETACHED);
  pthread_t thread;
  auto run = [](void* start) -> void* { return reinterpret_cast<void (*)()>(start)(), nullptr; };
  const int error = pthread_create(&thread, &attributes, run, argument);
  pthread_attr_destroy(&attributes);
#if defined(__linux__)
  if (!error) pthread_setname_np(thread, "skia-direct");
#endif
  return error;
#endif
}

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
#if !defined(_WIN32)  // There the other threads are gone before a library's handlers run.
      std::atexit([] { instance().drain(); });
#endif
      return new ThreadPool;
    }();
    return *pool;
  }

  size_t fixSize(std::optional<size_t> wanted) {
    std::lock_guard lock(mutex_);
    if (size_ == 0) size_ = wanted ? *wanted : usableCores();
    return size_;
  }

  void add(const void* kind, Item item) {
    const size_t size = fixSize(std::nullopt);
    std::lock_guard lock(mutex_);
    if (threads_ < size && (!queues_.empty() || threads_ <= running_.size())) {
      const int error = startThread([] { instance().serve(); });
      if (!error) ++threads_;
      if (threads_ == 0) {
        throw Error(Code::OutOfMemory,
                    "Cannot start a thread: " + std::generic_category().message(error));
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
  size_t size_ = 0;
  size_t threads_ = 0;
  bool exiting_ = false;
};

}  // namespace

size_t poolSize(std::optional<size_t> wanted) { return ThreadPool::instance().fixSize(wanted); }

void runOnPool(const void* kind, std::function<void()> work, std::function<void()> stop) {
  ThreadPool::instance().add(kind, {std::move(work), std::move(stop)});
}

}  // namespace sd
