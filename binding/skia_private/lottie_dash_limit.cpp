#include "skia_private/lottie_dash_limit.h"

#include <numeric>

#include "skia_private/intercept.h"
#include "skia_private/limited_path_effect.h"
#include "support/guard.h"

namespace sd {
namespace {

constexpr int kMaxWork = 4'000'000;

thread_local DashLimit* current = nullptr;

}  // namespace

DashLimit::DashLimit(const DashWeight* weight)
    : weight_(weight), outer_(std::exchange(current, weight ? this : nullptr)) {}

DashLimit::~DashLimit() { current = outer_; }

void DashLimit::count(double dashes, double spacing) {
  work_ += dashes * weight_->copies * std::clamp(weight_->capWidth / spacing, 1.0, dashes + 1);
  if (work_ <= kMaxWork) return;
  Guard::current()->refuse(Code::Limit, "The Lottie file draws more than " +
                                            std::to_string(kMaxWork) + " dashes in one frame");
}

#ifdef __ELF__

// Skottie applies each dash as soon as it has made it, and keeps only the result.
INTERCEPT(makeDash, "_ZN16SkDashPathEffect4MakeE6SkSpanIKfEf", sk_sp<SkPathEffect>,
          SkSpan<const float> intervals, float phase) {
  auto dash = skias_makeDash(intervals, phase);
  if (!dash || !current) return dash;
  const double spacing =
      std::accumulate(intervals.begin(), intervals.end(), 0.0) / (intervals.size() / 2.0);
  return metered(std::move(dash), [spacing](size_t points) {
    if (current) current->count(points / 2.0, spacing);
  });
}

#endif

}  // namespace sd
