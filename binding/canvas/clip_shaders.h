// Skia joins the shaders of a clip into one chain, which it walks by recursion.
#pragma once

#include <vector>

namespace sd {

// Counts the shaders in a canvas's clip.
class ClipShaders {
 public:
  static constexpr size_t kMax = 1024;

  void add(int saveCount) { saveCounts_.push_back(saveCount); }

  // Forgets those that a restore has taken away.
  void restoredTo(int saveCount) {
    while (!saveCounts_.empty() && saveCounts_.back() > saveCount) saveCounts_.pop_back();
  }

  size_t count() const { return saveCounts_.size(); }

  // A picture's own clip lengthens the chain, so they count as levels above it. A link takes far
  // less of the stack than a level does.
  int levels() const { return static_cast<int>(count() / 32); }

 private:
  std::vector<int> saveCounts_;
};

}  // namespace sd
