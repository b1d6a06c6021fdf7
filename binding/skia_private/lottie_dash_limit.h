// A limit on the dashes of one frame. The estimate in src/lottie covers dashes of a fixed length,
// but an animated one that starts from nothing passes through every size.
#pragma once

#include "support/binding.h"

namespace sd {

// What makes each dash of an animation more work to draw.
struct DashWeight {
  double copies = 1;    // from repeaters
  double capWidth = 0;  // of the widest stroke whose dashes have caps, which can overlap
};

template <>
inline constexpr auto kFields<DashWeight> =
    std::tuple{field("copies", &DashWeight::copies), field("capWidth", &DashWeight::capWidth)};

// Counts the dashes that Skottie makes during its life, and past the limit refuses the call.
class DashLimit {
 public:
  // Without a weight nothing is counted.
  explicit DashLimit(const DashWeight* weight);
  ~DashLimit();
  DashLimit(const DashLimit&) = delete;
  DashLimit& operator=(const DashLimit&) = delete;

  // Adds dashes that are `spacing` apart.
  void count(double dashes, double spacing);

 private:
  const DashWeight* weight_;
  DashLimit* outer_;
  double work_ = 0;
};

}  // namespace sd
