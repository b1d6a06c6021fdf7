// A way out for a refusal that is made below a frame of Skia, where nothing may be thrown.
//
// Each native call and each job has a Guard. The code that refuses tells the Guard and gives Skia
// an empty result; once Skia has returned, the refusal is thrown in place of whatever came of that.
#pragma once

#include <memory>

#include "support/error.h"

namespace sd {

class Guard {
 public:
  Guard();
  ~Guard();
  Guard(const Guard&) = delete;
  Guard& operator=(const Guard&) = delete;

  // That of the innermost call or job on this thread, if there is one.
  static Guard* current();

  // Only the first refusal counts.
  void refuse(Code code, const std::string& message) noexcept;
  bool hasRefused() const { return bool(refusal_); }

  void check() const {
    if (refusal_) throw Error(*refusal_);
  }

  // What skia_private/working_memory.h keeps for the length of a call.
  size_t surfaceBytes = 0;
  std::shared_ptr<struct WorkingMemory> workingMemory;

  // The processor time that boolean operations on paths have taken so far.
  double pathOpMilliseconds = 0;

 private:
  Guard* const outer_;
  std::unique_ptr<Error> refusal_;
};

}  // namespace sd
