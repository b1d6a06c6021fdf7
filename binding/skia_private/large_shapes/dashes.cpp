#include "skia_private/large_shapes/dashes.h"

#include <cmath>
#include <vector>

#include "include/core/SkContourMeasure.h"
#include "include/core/SkPath.h"
#include "include/core/SkPathBuilder.h"
#include "include/core/SkStrokeRec.h"
#include "skia_private/intercept.h"
#include "support/guard.h"

namespace sd {
namespace {

thread_local int exactScopes = 0;

}  // namespace

ExactDashes::ExactDashes() { ++exactScopes; }
ExactDashes::~ExactDashes() { --exactScopes; }

#ifdef __ELF__

#define DASH_FILTER                                                                             \
  "_ZN10SkDashPath14InternalFilterEP13SkPathBuilderRK6SkPathP11SkStrokeRecPK6SkRect6SkSpanIKfE" \
  "fiffNS_20StrokeRecApplicationE"

using Intervals = SkSpan<const float>;

// Where in the pattern a phase lies.
void locatePhase(
    float phase, Intervals, float* firstLength, size_t* firstIndex, float* period,
    float* reducedPhase) asm("_ZN10SkDashPath18CalcDashParametersEf6SkSpanIKfEPfPmS3_S3_");

namespace {

// Stroking multiplies the points of each dash.
constexpr size_t kMaxStrokedDashes = 1 << 22;
constexpr size_t kMaxHairlineDashes = 1 << 23;

// Skia measures in floats, which place this many dashes to within a hundredth of one.
constexpr double kDashesInRun = 1 << 16;
constexpr double kDashesInSegment = 1 << 10;
constexpr int kMaxHalvings = 64;

// In pixels.
constexpr float kFinestPeriod = 0.25f;

using DashRun = bool (*)(SkPathBuilder*, const SkPath&, SkStrokeRec*, const SkRect*, Intervals,
                         float, int32_t, float, float, int);

// Follows a path, and has Skia dash each run of visible segments from the phase that it starts at.
class Dasher {
 public:
  Dasher(DashRun dashRun, Intervals intervals, double period, double phase, const SkStrokeRec& rec,
         const SkRect* cull)
      : dashRun_(dashRun),
        intervals_(intervals),
        period_(period),
        phase_(phase),
        resScale_(rec.getResScale()),
        limit_(rec.isHairlineStyle() ? kMaxHairlineDashes : kMaxStrokedDashes) {
    const float reach = rec.getInflationRadius() + 1 / resScale_;
    if (cull) visible_ = cull->makeOutset(reach, reach);
  }

  size_t limit() const { return limit_; }

  // Nothing if there are too many dashes. They are counted before any is made.
  std::optional<SkPath> dash(const SkPath& path) {
    if (!follow(path, 0)) return std::nullopt;
    endRun();
    SkPathBuilder dashes;
    for (const Run& run : runs_) {
      float firstLength, period, phase;
      size_t firstIndex;
      locatePhase(run.phase, intervals_, &firstLength, &firstIndex, &period, &phase);
      SkStrokeRec hairline(SkStrokeRec::kHairline_InitStyle);
      hairline.setResScale(resScale_);
      SkPathBuilder part;
      dashRun_(&part, run.path, &hairline, nullptr, intervals_, firstLength,
               static_cast<int32_t>(firstIndex), period, phase, 0);
      dashes.addPath(part.detach());
    }
    return dashes.detach();
  }

 private:
  struct Run {
    SkPath path;
    float phase;
  };

  double dashesIn(double length) const { return length / period_ * (intervals_.size() / 2); }

  static void append(SkPathBuilder& to, const SkPath::IterRec& segment) {
    const auto p = segment.fPoints;
    if (to.isEmpty()) to.moveTo(p[0]);
    if (segment.fVerb == SkPathVerb::kLine) to.lineTo(p[1]);
    if (segment.fVerb == SkPathVerb::kQuad) to.quadTo(p[1], p[2]);
    if (segment.fVerb == SkPathVerb::kConic) to.conicTo(p[1], p[2], segment.conicWeight());
    if (segment.fVerb == SkPathVerb::kCubic) to.cubicTo(p[1], p[2], p[3]);
  }

  sk_sp<SkContourMeasure> measure(const SkPath::IterRec& segment) const {
    SkPathBuilder alone;
    append(alone, segment);
    return SkContourMeasureIter(alone.detach(), false, resScale_).next();
  }

  double lengthOf(const SkPath::IterRec& segment) const {
    const auto p = segment.fPoints;
    if (segment.fVerb == SkPathVerb::kLine)
      return std::hypot(double{p[1].fX} - p[0].fX, double{p[1].fY} - p[0].fY);
    const auto measured = measure(segment);
    return measured ? measured->length() : 0;
  }

  bool isVisible(const SkPath::IterRec& segment) const {
    const SkRect box = SkRect::BoundsOrEmpty(segment.fPoints);
    return !visible_ || (box.fLeft <= visible_->fRight && box.fRight >= visible_->fLeft &&
                         box.fTop <= visible_->fBottom && box.fBottom >= visible_->fTop);
  }

  // With `halvings` above 0, the path is a part of the segment that has been reached.
  bool follow(const SkPath& path, int halvings) {
    SkPath::Iter iter(path, false);
    while (const auto segment = iter.next()) {
      if (segment->fVerb == SkPathVerb::kClose) {
        if (runStart_ == 0 && !run_.isEmpty()) run_.close();
      } else if (segment->fVerb != SkPathVerb::kMove) {
        if (!add(*segment, halvings)) return false;
      } else if (halvings == 0) {
        endRun();
        distance_ = 0;
      }
    }
    return true;
  }

  bool add(const SkPath::IterRec& segment, int halvings) {
    const double length = lengthOf(segment);
    if (!isVisible(segment)) {
      endRun();
    } else if (dashesIn(length) > kDashesInSegment) {
      return halvings < kMaxHalvings && addHalves(segment, halvings + 1);
    } else {
      if (dashesIn(distance_ - runStart_) > kDashesInRun) endRun();
      if (run_.isEmpty()) runStart_ = distance_;
      append(run_, segment);
      count_ += dashesIn(length);
    }
    distance_ += length;
    return count_ <= limit_;
  }

  bool addHalves(const SkPath::IterRec& segment, int halvings) {
    const auto whole = measure(segment);
    if (!whole) return true;
    const float half = whole->length() / 2;
    for (const float start : {0.0f, half}) {
      SkPathBuilder part;
      (void)whole->getSegment(start, start + half, &part, true);
      if (!follow(part.detach(), halvings)) return false;
    }
    return true;
  }

  void endRun() {
    if (run_.isEmpty()) return;
    runs_.push_back({run_.detach(), static_cast<float>(std::fmod(phase_ + runStart_, period_))});
  }

  const DashRun dashRun_;
  const Intervals intervals_;
  const double period_, phase_;
  const float resScale_;
  const size_t limit_;
  std::optional<SkRect> visible_;

  std::vector<Run> runs_;
  SkPathBuilder run_;
  double distance_ = 0, runStart_ = 0;  // along the contour
  double count_ = 0;
};

}  // namespace

INTERCEPT(dash, DASH_FILTER, bool, SkPathBuilder* dst, const SkPath& src, SkStrokeRec* rec,
          const SkRect* cull, Intervals intervals, float firstLength, int32_t firstIndex,
          float period, float phase, int mayStroke) {
  // When Skia gives up, it may have emptied the one and changed the other.
  const SkStrokeRec stroke = *rec;
  const auto earlier = dst->isEmpty() ? std::nullopt : std::optional(*dst);
  if (skias_dash(dst, src, rec, cull, intervals, firstLength, firstIndex, period, phase, mayStroke))
    return true;
  const bool isStroke = stroke.isHairlineStyle() || stroke.getStyle() == SkStrokeRec::kStroke_Style;
  if (!isStroke || !src.isFinite()) return false;
  *rec = stroke;
  if (earlier) *dst = *earlier;

  std::vector<float> pattern(intervals.begin(), intervals.end());
  const double pixels = double{period} * stroke.getResScale();
  const double widening = pixels < kFinestPeriod ? 1 / pixels : 1;
  // Caps close gaps as fine as that, so solid is right.
  if (widening > 1 && (exactScopes > 0 || stroke.getCap() != SkPaint::kButt_Cap)) return false;
  for (float& interval : pattern) interval = static_cast<float>(interval * widening);

  Dasher dasher(skias_dash, pattern, period * widening, phase * widening, stroke, cull);
  const auto dashes = dasher.dash(src);
  if (dashes) dst->addPath(*dashes);
  if (dashes || exactScopes > 0 || !Guard::current()) return dashes.has_value();
  Guard::current()->refuse(Code::Limit, "This shape has more than " +
                                            std::to_string(dasher.limit()) +
                                            " dashes; use a coarser pattern, or draw it in parts");
  return true;
}

#endif

}  // namespace sd
