#include "skia_private/pictures/nesting.h"

#include <algorithm>
#include <queue>
#include <span>
#include <string_view>
#include <vector>

#include "canvas/clip_shaders.h"
#include "include/core/SkBlender.h"
#include "include/core/SkColorFilter.h"
#include "include/core/SkData.h"
#include "include/core/SkImageFilter.h"
#include "include/core/SkMaskFilter.h"
#include "include/core/SkSerialProcs.h"
#include "include/core/SkShader.h"
#include "include/utils/SkNoDrawCanvas.h"
#include "include/utils/SkPaintFilterCanvas.h"
#include "skia_private/intercept.h"
#include "skia_private/pictures/format.h"
#include "support/guard.h"

namespace sd {
namespace {

// How far past the limits a stored picture may be.
constexpr int kDepthAllowance = 2;
constexpr int kCommandsAllowance = 16;

// The most of Skia's objects that one factory nests: a cropped drop shadow.
constexpr int kObjectsPerLevel = 5;

// How deeply the objects of a serialized effect nest. Each starts with its type, as a name or as
// the number of an earlier name, and then its size. Only an object's own reader knows which of its
// words start another, so all that look the part are taken to: the answer can only be too high.
int depthOf(std::span<const uint32_t> words) {
  constexpr size_t kLongestName = 64;
  std::priority_queue<size_t, std::vector<size_t>, std::greater<>> ends;
  size_t names = 0;
  size_t deepest = 0;
  for (size_t at = 0; at + 1 < words.size(); ++at) {
    const size_t first = words[at];
    size_t sizeAt = at + 1;
    if (first % 256 != 0) {
      sizeAt += first / 4 + 1;
      if (first > kLongestName || sizeAt >= words.size()) continue;
      const std::string_view name(reinterpret_cast<const char*>(&words[at + 1]), first);
      if (!std::ranges::all_of(name, [](char c) { return c > ' '; })) continue;
      ++names;
    } else if (first == 0 || first / 256 > names) {
      continue;
    }
    const size_t end = sizeAt + 1 + words[sizeAt] / 4;
    if (words[sizeAt] % 4 != 0 || end > words.size()) continue;
    while (!ends.empty() && ends.top() <= at) ends.pop();
    ends.push(end);
    deepest = std::max(deepest, ends.size());
  }
  return static_cast<int>(deepest);
}

// The pictures that one picture uses, once for each use, and under how many levels of effects.
class Uses final : public SkPaintFilterCanvas {
 public:
  struct Use {
    sk_sp<const SkPicture> picture;  // null for an effect by itself
    int levels;
  };

  static std::vector<Use> in(const SkPicture& picture) {
    SkNoDrawCanvas everywhere(SkIRect::MakeLTRB(-(1 << 29), -(1 << 29), 1 << 29, 1 << 29));
    Uses uses(everywhere);
    picture.playback(&uses);
    return std::move(uses.list_);
  }

 private:
  explicit Uses(SkCanvas& base) : SkPaintFilterCanvas(&base) {}

  bool onFilter(SkPaint& paint) const override {
    add(&paint);
    return false;
  }
  SaveLayerStrategy getSaveLayerStrategy(const SaveLayerRec& layer) override {
    add(layer.fPaint);
    add(layer.fBackdrop);
    for (const auto& filter : layer.fFilters) add(filter.get());
    return SkPaintFilterCanvas::getSaveLayerStrategy({});
  }
  void onClipShader(sk_sp<SkShader> shader, SkClipOp) override {
    add(shader.get());
    clipShaders_.add(getSaveCount());
    list_.push_back({nullptr, clipShaders_.levels()});
  }
  void didRestore() override { clipShaders_.restoredTo(getSaveCount()); }
  void onDrawPicture(const SkPicture* picture, const SkMatrix*, const SkPaint* paint) override {
    add(paint);
    list_.push_back({sk_ref_sp(picture), clipShaders_.levels()});
  }

  void add(const SkPaint* paint) const {
    if (!paint) return;
    const SkFlattenable* effects[] = {paint->getShader(), paint->getColorFilter(),
                                      paint->getImageFilter(), paint->getMaskFilter(),
                                      paint->getBlender()};
    for (const SkFlattenable* effect : effects) add(effect);
  }

  // Serializing is the one way to see inside an effect.
  void add(const SkFlattenable* effect) const {
    if (!effect) return;
    const size_t first = list_.size();
    list_.push_back({nullptr, 0});
    SkSerialProcs procs;
    procs.fPictureCtx = &list_;
    procs.fPictureProc = [](SkPicture* picture, void* list) -> sk_sp<const SkData> {
      static_cast<std::vector<Use>*>(list)->push_back({sk_ref_sp(picture), 0});
      return placeholder();
    };
    procs.fImageProc = [](SkImage*, void*) -> sk_sp<const SkData> { return placeholder(); };
    const auto data = effect->serialize(&procs);
    const int objects = depthOf({static_cast<const uint32_t*>(data->data()), data->size() / 4});
    for (Use& use : std::span(list_).subspan(first)) {
      use.levels = (objects + kObjectsPerLevel - 1) / kObjectsPerLevel;
    }
  }

  mutable std::vector<Use> list_;
  ClipShaders clipShaders_;
};

class Measure {
 public:
  explicit Measure(NestingTable& table) : table_(table) {}

  Nesting contentOf(const SkPicture& picture, int outerDepth) {
    checkAllowed({outerDepth, 0, 0});
    Nesting sum;
    for (const auto& [inner, levels] : Uses::in(picture)) {
      const Nesting nesting = inner ? wholeOf(*inner, outerDepth + levels + 1) : Nesting{};
      sum.add({nesting.depth + levels, 0, nesting.commands});
    }
    checkAllowed(sum);
    return sum;
  }

 private:
  static void checkAllowed(const Nesting& nesting) {
    Nesting{nesting.depth / kDepthAllowance, 0, nesting.commands / kCommandsAllowance}.check();
  }

  Nesting wholeOf(const SkPicture& picture, int outerDepth) {
    if (const auto found = known_.find(&picture); found != known_.end()) return found->second;
    const Nesting content = contentOf(picture, outerDepth);
    const Nesting whole{content.depth + 1, 1, content.commands + picture.approximateOpCount()};
    // A caller's serializing proc is handed the inner pictures.
    table_.set(&picture, whole);
    return known_[&picture] = whole;
  }

  NestingTable& table_;
  std::unordered_map<const SkPicture*, Nesting> known_;
};

}  // namespace

Nesting measureNesting(NestingTable& table, const SkPicture& picture) {
  const Nesting content = Measure(table).contentOf(picture, 0);
  return {std::min(content.depth, Nesting::kMaxDepth - 1), 0,
          std::min<double>(content.commands, Nesting::kMaxCommands)};
}

#ifdef __ELF__

// SkReadBuffer::setInvalid, whose header Skia does not ship.
void stopReading(void* buffer) asm("_ZN12SkReadBuffer10setInvalidEv");

namespace {

// Skia reads by recursion, so bytes could overflow the stack before there is anything to measure.
template <class Read>
auto oneLevelDown(void* buffer, Read read) -> decltype(read()) {
  static thread_local int depth = 0;
  if (depth == Nesting::kMaxDepth * kDepthAllowance * kObjectsPerLevel) {
    if (Guard* guard = Guard::current()) {
      guard->refuse(Code::Limit, "The stored pictures and effects are nested too deeply");
    }
    stopReading(buffer);
    return nullptr;
  }
  ++depth;
  auto result = read();
  --depth;
  return result;
}

}  // namespace

INTERCEPT(readEffect, "_ZN12SkReadBuffer15readFlattenableEN13SkFlattenable4TypeE", SkFlattenable*,
          void* buffer, SkFlattenable::Type type) {
  return oneLevelDown(buffer, [&] { return skias_readEffect(buffer, type); });
}

INTERCEPT(readPicture, "_ZN13SkPicturePriv14MakeFromBufferER12SkReadBuffer", sk_sp<SkPicture>,
          void* buffer) {
  return oneLevelDown(buffer, [&] { return skias_readPicture(buffer); });
}

#endif

}  // namespace sd
