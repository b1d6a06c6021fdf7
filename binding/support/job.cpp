#include "support/job.h"

#include <atomic>
#include <condition_variable>
#include <mutex>
#include <unordered_map>

#include "support/guard.h"
#include "support/thread_pool.h"

namespace sd {
namespace {

struct Ticket {
  uint64_t id = 0;
  std::unique_ptr<Task> task;
  napi_deferred deferred = nullptr;
  Cancel cancel;
  // The process is exiting. Deno's workers run on meanwhile, and would report a rejection.
  std::atomic<bool> abandoned = false;
  std::exception_ptr failure;
};

// The jobs of one load. Pool threads hold it too, because a worker can end before its jobs do.
class Jobs : public std::enable_shared_from_this<Jobs> {
 public:
  napi_value start(Runtime& runtime, std::unique_ptr<Task> task) {
    if (!runtime_) open(runtime);
    auto ticket = std::make_shared<Ticket>();
    ticket->id = ++lastId_;
    ticket->task = std::move(task);

    napi_env env = runtime.env();
    napi_value job = runtime.get(napi_create_object);
    napi_value promise = runtime.get(napi_create_promise, &ticket->deferred);
    runtime.check(napi_set_named_property(env, job, "promise", promise));
    runtime.check(napi_set_named_property(env, job, "id", runtime.number(ticket->id)));

    runOnPool(ticket->task->kind(), [self = shared_from_this(), ticket] { self->run(*ticket); },
              [ticket] {
      ticket->abandoned = true;
      ticket->cancel.request();
    });
    // Only jobs in flight keep the event loop alive.
    if (tickets_.empty()) napi_ref_threadsafe_function(env, wakeUp_);
    tickets_.emplace(ticket->id, ticket);
    return job;
  }

  void cancel(uint64_t id) {
    if (const auto found = tickets_.find(id); found != tickets_.end()) {
      found->second->cancel.request();
    }
  }

 private:
  void open(Runtime& runtime) {
    auto onWakeUp = [](napi_env env, napi_value, void* self, void* ticket) {
      if (env) static_cast<Jobs*>(self)->finish(*static_cast<Ticket*>(ticket));
    };
    wakeUp_ = runtime.get<napi_threadsafe_function>(
        napi_create_threadsafe_function, nullptr, nullptr, runtime.string("skia-direct"), size_t{0},
        size_t{1}, nullptr, nullptr, this, +onWakeUp);
    napi_unref_threadsafe_function(runtime.env(), wakeUp_);
    // Hooks run last to first, so this one runs while wakeUp_ still exists.
    runtime.check(napi_add_env_cleanup_hook(
        runtime.env(), [](void* self) { static_cast<Jobs*>(self)->close(); }, this));
    runtime_ = &runtime;
    keepAlive_ = shared_from_this();
  }

  void run(Ticket& ticket) {
    {
      std::lock_guard lock(mutex_);
      if (closed_) return;
      ++running_;
    }
    try {
      ticket.cancel.check();
      Guard guard;
      ticket.task->run(ticket.cancel);
      guard.check();
    } catch (...) {
      ticket.failure = std::current_exception();
    }
    std::lock_guard lock(mutex_);
    if (!closed_ && !ticket.abandoned) {
      napi_call_threadsafe_function(wakeUp_, &ticket, napi_tsfn_nonblocking);
    }
    --running_;
    idle_.notify_all();
  }

  void finish(Ticket& ticket) noexcept {
    if (closed_) return;
    napi_env env = runtime_->env();
    try {
      if (ticket.failure) std::rethrow_exception(ticket.failure);
      napi_resolve_deferred(env, ticket.deferred, ticket.task->result(*runtime_));
    } catch (...) {
      runtime_->throwCurrent();
      napi_value error = nullptr;
      napi_get_and_clear_last_exception(env, &error);
      napi_reject_deferred(env, ticket.deferred, error);
    }
    ticket.task.reset();
    tickets_.erase(uint64_t{ticket.id});
    if (tickets_.empty()) napi_unref_threadsafe_function(env, wakeUp_);
  }

  void close() {
    const auto self = std::move(keepAlive_);
    for (auto& [id, ticket] : tickets_) ticket->cancel.request();
    std::unique_lock lock(mutex_);
    closed_ = true;
    idle_.wait(lock, [this] { return running_ == 0; });
    tickets_.clear();
  }

  Runtime* runtime_ = nullptr;
  std::shared_ptr<Jobs> keepAlive_;
  napi_threadsafe_function wakeUp_ = nullptr;
  std::unordered_map<uint64_t, std::shared_ptr<Ticket>> tickets_;
  uint64_t lastId_ = 0;

  std::mutex mutex_;
  std::condition_variable idle_;
  int running_ = 0;
  bool closed_ = false;
};

}  // namespace

napi_value startTask(Runtime& runtime, std::unique_ptr<Task> task) {
  return runtime.state<Jobs>().start(runtime, std::move(task));
}

void cancelTask(Runtime& runtime, uint64_t id) { runtime.state<Jobs>().cancel(id); }

}  // namespace sd
