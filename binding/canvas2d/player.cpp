// Carries out the commands of a Canvas 2D context.
#include <cstring>

#include "canvas2d/commands.h"
#include "raster/figures.h"

namespace sd::canvas2d {
namespace {

// Takes the operands and objects of a batch in turn.
class Operands {
 public:
  explicit Operands(const Batch& batch) : batch_(batch) {}

  bool isDone() const { return word_ == batch_.words.size(); }

  template <class T>
  SkSpan<const T> list(size_t count) {
    const size_t words = (count * sizeof(T) + sizeof(float) - 1) / sizeof(float);
    if (words > batch_.words.size() - word_) fail();
    word_ += words;
    return {reinterpret_cast<const T*>(batch_.words.data() + word_ - words), count};
  }

  template <class T>
  T value() {
    return list<T>(1)[0];
  }

  size_t count() {
    const float number = value<float>();
    if (!(number >= 0 && number <= 1 << 30)) fail();
    return number;
  }

  template <class T>
  const T& object() {
    const T* found =
        object_ < batch_.objects.size() ? std::get_if<T>(&batch_.objects[object_++]) : nullptr;
    if (!found) fail();
    return *found;
  }

  [[noreturn]] static void fail() { throw Error(Code::Internal, "A drawing command is malformed"); }

 private:
  const Batch& batch_;
  size_t word_ = 0, object_ = 0;
};

class Player {
 public:
  Player(Target& target, Leftovers& leftovers)
      : target_(target), canvas_(target.canvas()), clips_(leftovers.clips), figures_(target) {
    figures_.clipChanged(clips_.back());
  }

  void perform(Operands& in) {
    switch (static_cast<Op>(in.count())) {
      case Op::Transform: {
        const auto m = in.list<float>(6);
        return canvas_.setMatrix(SkMatrix::MakeAll(m[0], m[2], m[4], m[1], m[3], m[5], 0, 0, 1));
      }
      case Op::Save:
        canvas_.save();
        return clips_.push_back(clips_.back());
      case Op::RestoreTo:
        return restoreTo(in.count());
      case Op::Clip:
        return clip(in);
      case Op::Paint:
        paint_ = &paints_[in.count() % paints_.size()];
        if (in.count()) *paint_ = in.object<SkPaint>();
        return;
      case Op::Color:
        return paint_->setColor(in.value<SkColor4f>());
      case Op::Path:
        return readPath(in);
      case Op::KeptPath:
        path_ = in.object<SkPath>();
        return;
      case Op::DrawPath:
        path_.setFillType(fillType(in));
        return figures_.draw({&path_}, *paint_, in.value<float>());
      case Op::DrawRect:
        return drawRect(in);
      case Op::DrawRRect: {
        raster::Figure figure;
        const auto rect = in.value<SkRect>();
        figure.rrect.setRectRadii(rect, in.list<SkVector>(4).data());
        return figures_.draw(figure, *paint_, in.value<float>());
      }
      case Op::DrawText: {
        const auto [x, y] = in.value<SkPoint>();
        return canvas_.drawTextBlob(in.object<sk_sp<SkTextBlob>>(), x, y, *paint_);
      }
      case Op::DrawImage: {
        const auto boxes = in.list<SkRect>(2);
        return drawImage(target_, in.object<SampledImage>(), boxes[0], boxes[1], *paint_);
      }
    }
    Operands::fail();
  }

 private:
  static SkPathFillType fillType(Operands& in) {
    return static_cast<SkPathFillType>(in.count() % 4);
  }

  void restoreTo(size_t saveCount) {
    target_.restoreToCount(saveCount);
    clips_.resize(canvas_.getSaveCount());
    figures_.clipChanged(clips_.back());
  }

  void clip(Operands& in) {
    path_.setFillType(fillType(in));
    figures_.clip(path_, in.count());
    clips_.back() = figures_.uprightClip();
  }

  void readPath(Operands& in) {
    const size_t verbCount = in.count(), pointCount = in.count(), weightCount = in.count();
    const auto verbs = in.list<SkPathVerb>(verbCount);
    const auto points = in.list<SkPoint>(pointCount);
    path_ = SkPath::Raw(points, verbs, in.list<float>(weightCount), SkPathFillType::kWinding);
  }

  void drawRect(Operands& in) {
    const auto rect = in.value<SkRect>();
    const auto sigma = in.value<float>();
    // A round rectangle has no way to be a line, which a stroke can still show.
    if (rect.isEmpty() || (sigma == 0 && !paint_->getShader()))
      return canvas_.drawRect(rect, *paint_);
    figures_.draw({.rrect = SkRRect::MakeRect(rect)}, *paint_, sigma);
  }

  Target& target_;
  SkCanvas& canvas_;
  std::vector<std::optional<SkRect>>& clips_;
  raster::Figures figures_;
  SkPath path_;
  // For fills, strokes and images.
  std::array<SkPaint, 3> paints_;
  SkPaint* paint_ = paints_.data();
};

}  // namespace

void play(const Batches& batches, Target& target, Leftovers& leftovers, const Cancel& cancel) {
  // Nothing is known of the clip in saves that were not made here.
  leftovers.clips.resize(target.canvas().getSaveCount());
  Player player(target, leftovers);
  for (const auto& batch : batches) {
    for (Operands in(*batch); !in.isDone();) {
      cancel.check();
      player.perform(in);
    }
  }
}

}  // namespace sd::canvas2d
