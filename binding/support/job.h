// Work for another thread. A function returns job([captures](const Cancel&) { return result; }),
// and TypeScript turns that into a promise with runJob.
//
// The captures must be the job's own: copies, and sk_sps of immutable objects. No Bytes, no
// references, nothing of N-API.
#pragma once

#include <memory>
#include <optional>
#include <utility>

#include "support/args/arg.h"
#include "support/cancel.h"

namespace sd {

class Task {
 public:
  virtual ~Task() = default;
  virtual void run(const Cancel& cancel) = 0;       // on a pool thread
  virtual napi_value result(Runtime& runtime) = 0;  // on the JavaScript thread
  // The same for all the tasks of one function.
  virtual const void* kind() const = 0;
};

// Queues the task and returns the { promise, id } that stands for it.
napi_value startTask(Runtime& runtime, std::unique_ptr<Task> task);

// Asks a task to stop; its promise still settles.
void cancelTask(Runtime& runtime, uint64_t id);

template <class Result>
struct Job {
  std::unique_ptr<Task> task;
};

template <class Work>
auto job(Work work) {
  using Result = decltype(work(std::declval<const Cancel&>()));
  class WorkTask final : public Task {
   public:
    explicit WorkTask(Work work) : work_(std::move(work)) {}
    void run(const Cancel& cancel) override {
      result_.emplace((*work_)(cancel));
      work_.reset();
    }
    napi_value result(Runtime& runtime) override { return toJs(runtime, std::move(*result_)); }
    const void* kind() const override {
      static char tag;
      return &tag;
    }

   private:
    std::optional<Work> work_;
    std::optional<Result> result_;
  };
  return Job<Result>{std::make_unique<WorkTask>(std::move(work))};
}

template <class Result>
struct Js<Job<Result>> {
  static std::string out() { return "t.Job<" + Js<Result>::out() + ">"; }
  static napi_value write(Runtime& runtime, Job<Result> job) {
    return startTask(runtime, std::move(job.task));
  }
};

}  // namespace sd
