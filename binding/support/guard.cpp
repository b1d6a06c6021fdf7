#include "support/guard.h"

#include "include/core/SkData.h"
#include "include/core/SkGraphics.h"
#include "include/core/SkImage.h"
#include "include/effects/SkImageFilters.h"

namespace sd {
namespace {

thread_local Guard* innermost = nullptr;

// Skia may have cached what it made of an empty result, and would use that next time unasked.
void forgetResults() {
  // It purges filters' results from the oldest on, until no bytes are left. That spares empty ones
  // unless something newer has pixels.
  const auto info = SkImageInfo::MakeN32Premul(1, 1);
  const auto pixel = SkImages::RasterFromData(info, SkData::MakeZeroInitialized(4), 4);
  const auto filter = SkImageFilters::Offset(0, 0, nullptr);
  SkIRect subset;
  SkIPoint offset;
  SkImages::MakeWithFilter(pixel, filter.get(), info.bounds(), info.bounds(), &subset, &offset);
  SkGraphics::PurgeAllCaches();
}

}  // namespace

Guard::Guard() : outer_(std::exchange(innermost, this)) {}

Guard::~Guard() {
  innermost = outer_;
  if (refusal_) forgetResults();
}

Guard* Guard::current() { return innermost; }

void Guard::refuse(Code code, const std::string& message) noexcept {
  if (!refusal_) refusal_ = std::make_unique<Error>(code, message);
}

}  // namespace sd
