#include "skia_private/path_op_limit.h"

#include <chrono>
#include <csetjmp>
#include <ctime>

#include "include/core/SkPath.h"
#include "include/pathops/SkPathOps.h"
#include "skia_private/intercept.h"
#include "src/core/SkArenaAlloc.h"
#include "support/guard.h"

namespace sd {

std::atomic<double> pathOpTimeLimit = 10'000;

#ifdef __ELF__
namespace {

// Skia takes some 400 bytes for each, and more would take it an hour.
constexpr size_t kMaxPoints = 1 << 20;

double wallTime() {
  using namespace std::chrono;
  return duration<double, std::milli>(steady_clock::now().time_since_epoch()).count();
}

double processorTime() {
  timespec time{};
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
  return time.tv_sec * 1e3 + time.tv_nsec / 1e6;
}

// One operation. Skia has no way to be stopped, so it is left with a jump. That is safe here, and
// would not be in general: an operation holds no lock and changes nothing outside itself, and but
// for a few lists its memory is in one arena, which is freed first.
class Operation {
 public:
  static inline thread_local Operation* current = nullptr;

  template <class Work>
  static std::optional<SkPath> run(size_t points, Work work) {
    Guard* guard = Guard::current();
    if (!guard || current) return work();
    if (guard->hasRefused()) return std::nullopt;
    Operation operation(*guard, points);
    if (setjmp(operation.exit_)) return std::nullopt;
    return work();
  }

  // The simple cases have been answered by now.
  void begin(SkArenaAlloc* arena) {
    arena_ = arena;
    if (points_ <= kMaxPoints) return;
    guard_.refuse(Code::Limit, "A boolean operation takes paths of at most " +
                                   std::to_string(kMaxPoints) + " points in all");
    leave();
  }

  void checkpoint() {
    if (checkpoints_++ % kCheckpointsPerLook != 0) return;
    if (wallTime() - countedUntil_ >= kStep) countTime();
    const double limit = pathOpTimeLimit;
    if (guard_.pathOpMilliseconds <= limit) return;
    guard_.refuse(Code::Limit,
                  "Boolean operations on paths took more than " + std::to_string(int64_t(limit)) +
                      " ms; they are slow where many edges cross or coincide. Combine fewer shapes "
                      "at a time, or see Graphics.SetPathOpTimeLimit");
    leave();
  }

 private:
  static constexpr unsigned kCheckpointsPerLook = 16;
  // Processor time takes a system call to read, so shorter stretches go by the wall clock.
  static constexpr double kStep = 1;

  Operation(Guard& guard, size_t points) : guard_(guard), points_(points) { current = this; }
  ~Operation() {
    current = nullptr;
    guard_.pathOpMilliseconds += std::min(wallTime() - countedUntil_, kStep);
  }

  void countTime() {
    const double now = processorTime();
    guard_.pathOpMilliseconds += processorTime_ ? now - *processorTime_ : kStep;
    processorTime_ = now;
    countedUntil_ = wallTime();
  }

  [[noreturn]] void leave() {
    if (arena_) arena_->~SkArenaAlloc();
    std::longjmp(exit_, 1);
  }

  Guard& guard_;
  const size_t points_;
  SkArenaAlloc* arena_ = nullptr;
  unsigned checkpoints_ = 0;
  double countedUntil_ = wallTime();
  std::optional<double> processorTime_;
  std::jmp_buf exit_;
};

}  // namespace

INTERCEPT(op, "_Z2OpRK6SkPathS1_8SkPathOp", std::optional<SkPath>, const SkPath& one,
          const SkPath& two, SkPathOp kind) {
  return Operation::run(one.points().size() + two.points().size(),
                        [&] { return skias_op(one, two, kind); });
}

INTERCEPT(simplify, "_Z8SimplifyRK6SkPath", std::optional<SkPath>, const SkPath& path) {
  return Operation::run(path.points().size(), [&] { return skias_simplify(path); });
}

INTERCEPT(makeState, "_ZN15SkOpGlobalStateC1EP15SkOpContourHeadP12SkArenaAlloc", void, void* self,
          void* contours, SkArenaAlloc* arena) {
  skias_makeState(self, contours, arena);
  if (Operation::current) Operation::current->begin(arena);
}

// Functions that Skia calls from each of its long loops. `Ref` stands for a pointer or a reference
// to any of its private classes.
using Ref = void*;
#define CHECKPOINT(name, symbol, arguments, Result, ...)      \
  INTERCEPT(name, symbol, Result, __VA_ARGS__) {              \
    if (Operation::current) Operation::current->checkpoint(); \
    return skias_##name arguments;                            \
  }

// Reading the paths, and finding the crossings.
CHECKPOINT(addSegment, "_ZN11SkOpSegment4initEP7SkPointfP11SkOpContourN6SkPath4VerbE",
           (self, points, weight, contour, verb), void, Ref self, SkPoint* points, float weight,
           Ref contour, SkPath::Verb verb)
CHECKPOINT(intersectContours, "_Z14AddIntersectTsP11SkOpContourS0_P15SkOpCoincidence",
           (a, b, coincidence), bool, Ref a, Ref b, Ref coincidence)
CHECKPOINT(addCrossing, "_ZN11SkOpSegment4addTEd", (self, t), Ref, Ref self, double t)
CHECKPOINT(addCrossingAt, "_ZN11SkOpSegment4addTEdRK7SkPoint", (self, t, point), Ref, Ref self,
           double t, const SkPoint& point)
// Merging what coincides.
CHECKPOINT(moveMultiples, "_ZN11SkOpSegment13moveMultiplesEv", (self), bool, Ref self)
CHECKPOINT(moveNearby, "_ZN11SkOpSegment10moveNearbyEv", (self), bool, Ref self)
CHECKPOINT(spansNearby, "_ZNK11SkOpSegment11spansNearbyEPK12SkOpSpanBaseS2_Pb", (self, a, b, found),
           bool, Ref self, Ref a, Ref b, bool* found)
CHECKPOINT(findMissing, "_ZN11SkOpSegment18missingCoincidenceEv", (self), bool, Ref self)
CHECKPOINT(hasCoincidence, "_ZNK15SkOpCoincidence8containsEPK7SkOpPtTS2_S2_S2_", (self, a, b, c, d),
           bool, Ref self, Ref a, Ref b, Ref c, Ref d)
CHECKPOINT(addIfMissing, "_ZN15SkOpCoincidence12addIfMissingEPK7SkOpPtTS2_ddP11SkOpSegmentS4_Pb",
           (self, a, b, start, end, one, two, added), bool, Ref self, Ref a, Ref b, double start,
           double end, Ref one, Ref two, bool* added)
CHECKPOINT(addOrOverlap, "_ZN15SkOpCoincidence12addOrOverlapEP11SkOpSegmentS1_ddddPb",
           (self, one, two, s, t, u, v, added), bool, Ref self, Ref one, Ref two, double s,
           double t, double u, double v, bool* added)
CHECKPOINT(addOverlap, "_ZN15SkOpCoincidence10addOverlapEPK11SkOpSegmentS2_S2_S2_PK7SkOpPtTS5_",
           (self, a, b, c, d, start, end), bool, Ref self, Ref a, Ref b, Ref c, Ref d, Ref start,
           Ref end)
// Walking the result.
CHECKPOINT(sortAngles, "_ZN11SkOpSegment10sortAnglesEv", (self), bool, Ref self)
CHECKPOINT(castRay, "_ZN8SkOpSpan11sortableTopEP11SkOpContour", (self, contours), bool, Ref self,
           Ref contours)
CHECKPOINT(findTop, "_Z15FindSortableTopP15SkOpContourHead", (contours), Ref, Ref contours)
CHECKPOINT(addCurve, "_ZNK11SkOpSegment10addCurveToEPK12SkOpSpanBaseS2_P12SkPathWriter",
           (self, start, end, writer), bool, Ref self, Ref start, Ref end, Ref writer)

#endif

}  // namespace sd
