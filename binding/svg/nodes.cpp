#include "svg/nodes.h"

#include <algorithm>
#include <optional>

#include "include/core/SkBBHFactory.h"
#include "include/core/SkCanvas.h"
#include "include/core/SkColorFilter.h"
#include "include/core/SkPicture.h"
#include "include/core/SkPictureRecorder.h"
#include "include/core/SkShader.h"
#include "modules/svg/include/SkSVGContainer.h"
#include "modules/svg/include/SkSVGRenderContext.h"
#include "svg/blend_modes.h"

namespace sd::svg {
namespace {

using Context = SkSVGRenderContext;

// One attribute, offered to each member in turn.
struct Attribute {
  const char* name;
  const char* value;

  template <class T>
  bool into(const char* wanted, T& member) const {
    const auto parsed = SkSVGAttributeParser::parse<T>(wanted, name, value);
    if (parsed) member = *parsed;
    return parsed.has_value();
  }

  bool sets(std::string_view wanted, bool& flag) const { return wanted == name && (flag = true); }

  template <class T>
  bool picks(const char* wanted, const std::vector<T>& list, T& member) const {
    SkSVGIntegerType index = 0;
    if (!into(wanted, index) || size_t(index) >= list.size()) return false;
    member = list[index];
    return true;
  }
};

struct Box {
  float x = 0, y = 0, width = 0, height = 0;
  bool read(Attribute a) {
    return a.into("x", x) || a.into("y", y) || a.into("width", width) || a.into("height", height);
  }
  SkRect rect() const { return SkRect::MakeXYWH(x, y, width, height); }
};

template <class Base>
class Own : public Base {
 public:
  explicit Own(const Assets& assets) : Base(SkSVGTag::kG), assets_(assets) {}

 protected:
  virtual bool read(Attribute attribute) = 0;
  const Assets& assets_;

 private:
  bool parseAndSetAttribute(const char* name, const char* value) final {
    return read({name, value}) || Base::parseAndSetAttribute(name, value);
  }
};

class Leaf : public Own<SkSVGTransformableNode> {
 public:
  using Own::Own;

 private:
  void appendChild(sk_sp<SkSVGNode>) final {}
  SkPath onAsPath(const Context&) const override { return {}; }
};

class Outline final : public Leaf {
 public:
  using Leaf::Leaf;

 private:
  bool read(Attribute a) override {
    return a.picks("path", assets_.paths, path_) || a.sets("crisp", crisp_) ||
           a.sets("unscaled", unscaled_);
  }

  SkPath onAsPath(const Context& context) const override {
    return path_.makeFillType(context.presentationContext().fInherited.fFillRule->asFillType());
  }

  SkRect onTransformableObjectBoundingBox(const Context&) const override {
    return path_.computeTightBounds();
  }

  void onRender(const Context& context) const override {
    SkCanvas& canvas = *context.canvas();
    if (auto fill = context.fillPaint()) {
      fill->setAntiAlias(!crisp_);
      canvas.drawPath(onAsPath(context), *fill);
    }
    auto stroke = context.strokePaint();
    if (!stroke) return;
    stroke->setAntiAlias(!crisp_);
    if (!unscaled_) return canvas.drawPath(path_, *stroke);
    const SkMatrix matrix = canvas.getTotalMatrix();
    if (stroke->getShader()) stroke->setShader(stroke->getShader()->makeWithLocalMatrix(matrix));
    const SkAutoCanvasRestore restore(&canvas, true);
    canvas.resetMatrix();
    canvas.drawPath(path_.makeTransform(matrix), *stroke);
  }

  SkPath path_;
  bool crisp_ = false;
  bool unscaled_ = false;
};

class Glyphs final : public Leaf {
 public:
  using Leaf::Leaf;

 private:
  bool read(Attribute a) override {
    return a.picks("blob", assets_.blobs, blob_) || a.into("left", left_) ||
           a.into("baseline", baseline_) || box_.read(a);
  }

  SkRect onTransformableObjectBoundingBox(const Context&) const override { return box_.rect(); }

  void onRender(const Context& context) const override {
    for (const auto& paint : {context.fillPaint(), context.strokePaint()}) {
      if (paint && blob_) context.canvas()->drawTextBlob(blob_, left_, baseline_, *paint);
    }
  }

  sk_sp<SkTextBlob> blob_;
  float left_ = 0, baseline_ = 0;
  Box box_;
};

class Bitmap final : public Leaf {
 public:
  using Leaf::Leaf;

 private:
  bool read(Attribute a) override {
    return a.picks("image", assets_.images, image_) || a.sets("crisp", crisp_);
  }

  SkRect onTransformableObjectBoundingBox(const Context&) const override {
    return image_ ? SkRect::Make(image_->bounds()) : SkRect::MakeEmpty();
  }

  void onRender(const Context& context) const override {
    const SkSamplingOptions smooth(SkFilterMode::kLinear, SkMipmapMode::kLinear);
    context.canvas()->drawImage(image_, 0, 0, crisp_ ? SkSamplingOptions() : smooth);
  }

  sk_sp<SkImage> image_;
  bool crisp_ = false;
};

class Crop final : public Own<SkSVGContainer> {
 public:
  using Own::Own;

 private:
  bool read(Attribute a) override { return box_.read(a); }

  void onRender(const Context& context) const override {
    const SkAutoCanvasRestore restore(context.canvas(), true);
    context.canvas()->clipRect(box_.rect(), true);
    SkSVGContainer::onRender(context);
  }

  Box box_;
};

class Layer final : public Own<SkSVGContainer> {
 public:
  using Own::Own;

 private:
  bool read(Attribute a) override {
    if (std::string_view(a.name) != "blend")
      return a.into("alpha", alpha_) || a.sets("whiten", whiten_);
    for (const auto& [name, mode] : kBlendModes) {
      if (name == a.value) mode_ = mode;
    }
    return true;
  }

  void onRender(const Context& context) const override {
    SkPaint paint;
    paint.setAlphaf(alpha_);
    paint.setBlendMode(mode_);
    // Skia's masks go by luminance, and that of white content is its alpha.
    if (whiten_) paint.setColorFilter(SkColorFilters::Blend(SK_ColorWHITE, SkBlendMode::kSrcIn));

    // Recording finds the content's bounds; without them a layer is as large as the output.
    SkPictureRecorder recorder;
    constexpr float kFar = 1e7;
    SkRTreeFactory bounds;
    SkCanvas& canvas = *context.canvas();
    SkCanvas* inner = recorder.beginRecording({-kFar, -kFar, kFar, kFar}, &bounds);
    inner->setMatrix(canvas.getLocalToDevice());
    SkSVGContainer::onRender(Context(context, inner));
    const SkAutoCanvasRestore restore(&canvas, true);
    canvas.resetMatrix();
    canvas.drawPicture(recorder.finishRecordingAsPicture(), nullptr, &paint);
  }

  float alpha_ = 1;
  bool whiten_ = false;
  SkBlendMode mode_ = SkBlendMode::kSrcOver;
};

// Skia's pattern knows only user-space units, and no view box.
class Pattern final : public Own<SkSVGContainer> {
 public:
  using Own::Own;

 private:
  using Units = SkSVGObjectBoundingBoxUnits;

  bool read(Attribute a) override {
    if (std::string_view(a.name) == "viewBox")
      return SkSVGAttributeParser(a.value).parseViewBox(&viewBox_.emplace());
    return tile_.read(a) || a.into("patternUnits", units_) ||
           a.into("patternContentUnits", contentUnits_) || a.into("patternTransform", transform_) ||
           a.into("preserveAspectRatio", aspect_);
  }

  bool onAsPaint(const Context& context, SkPaint* paint) const override {
    const auto [offset, scale] = context.transformForCurrentOBB(units_);
    const SkRect tile = SkRect::MakeWH(tile_.width * scale.x, tile_.height * scale.y);
    paint->setShader(SkShaders::Empty());
    if (tile.isEmpty() || !tile.isFinite()) return true;

    SkPictureRecorder recorder;
    SkCanvas* canvas = recorder.beginRecording(tile);
    const SkV2 contentScale = context.transformForCurrentOBB(contentUnits_).scale;
    canvas->concat(viewBox_ ? ComputeViewboxMatrix(*viewBox_, tile, aspect_)
                            : SkMatrix::Scale(contentScale.x, contentScale.y));
    SkSVGContainer::onRender(Context(context, canvas));
    const SkMatrix matrix = transform_ * SkMatrix::Translate(offset.x + tile_.x * scale.x,
                                                             offset.y + tile_.y * scale.y);
    paint->setShader(recorder.finishRecordingAsPicture()->makeShader(
        SkTileMode::kRepeat, SkTileMode::kRepeat, SkFilterMode::kLinear, &matrix, &tile));
    return true;
  }

  Box tile_;
  Units units_{Units::Type::kObjectBoundingBox};
  Units contentUnits_{Units::Type::kUserSpaceOnUse};
  SkMatrix transform_;
  std::optional<SkRect> viewBox_;
  SkSVGPreserveAspectRatio aspect_;
};

}  // namespace

sk_sp<SkSVGNode> makeOwnNode(std::string_view tag, const Assets& assets) {
  if (tag == "outline") return sk_make_sp<Outline>(assets);
  if (tag == "glyphs") return sk_make_sp<Glyphs>(assets);
  if (tag == "bitmap") return sk_make_sp<Bitmap>(assets);
  if (tag == "crop") return sk_make_sp<Crop>(assets);
  if (tag == "layer") return sk_make_sp<Layer>(assets);
  if (tag == "pattern") return sk_make_sp<Pattern>(assets);
  return nullptr;
}

}  // namespace sd::svg
