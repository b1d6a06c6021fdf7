#include "skia_private/inspect.h"

#include <algorithm>
#include <cstring>
#include <string_view>

#include "include/core/SkColorFilter.h"
#include "include/core/SkColorSpace.h"
#include "include/core/SkData.h"
#include "include/core/SkRSXform.h"
#include "include/core/SkSerialProcs.h"

namespace sd::vector {
namespace {

// Fields are padded to four bytes. Past the end everything reads as empty, and `ok` turns false.
class Fields {
 public:
  explicit Fields(sk_sp<SkData> data) : data_(std::move(data)) {
    if (data_) rest_ = {static_cast<const char*>(data_->data()), data_->size()};
  }

  std::string_view bytes(size_t count) {
    const size_t padded = (count + 3) & ~size_t(3);
    if (!(ok = ok && padded <= rest_.size())) return {};
    return std::exchange(rest_, rest_.substr(padded)).substr(0, count);
  }

  template <class T = uint32_t>
  T value() {
    const auto values = list<T>(sizeof(T));
    return ok ? values[0] : T{};
  }

  template <class T>
  std::vector<T> list(size_t byteCount) {
    const auto source = bytes(byteCount);
    std::vector<T> values(source.size() / sizeof(T));
    if (!values.empty()) std::memcpy(values.data(), source.data(), values.size() * sizeof(T));
    return values;
  }

  // Moves to just after the next array that holds these bytes.
  void skipPast(const void* content, uint32_t size) {
    std::string array(reinterpret_cast<const char*>(&size), sizeof size);
    array.append(static_cast<const char*>(content), size);
    const size_t at = rest_.find(array);
    ok = ok && at != rest_.npos;
    if (ok) bytes(at + array.size());
  }

  // The class name and size that start a nested object.
  std::string_view className() {
    const auto name = bytes(size_t(value()) + 1);
    value();
    return name.substr(0, name.size() - 1);
  }

  bool ok = true;

 private:
  sk_sp<SkData> data_;
  std::string_view rest_;
};

constexpr uint32_t kHasOffsets = 0x80000000;
constexpr uint32_t kHasColorSpace = 0x20000000;
constexpr uint32_t kInterpolatesPremultiplied = 0x1;
constexpr uint32_t kInterpolationSpace = 0xf0;
constexpr uint32_t kInterpolatesSrgb = 0x80;
constexpr int kTileModeShift = 8;

// Leaves out what takes long to serialize.
SkSerialProcs withoutContent() {
  constexpr auto kDash = [](auto*, void*) -> sk_sp<const SkData> {
    return SkData::MakeWithCString("-");
  };
  return {kDash, nullptr, kDash, nullptr, kDash, nullptr};
}

// The class of a shader, or of the one that it gives a matrix.
std::string_view shaderName(Fields& fields, SkMatrix& matrix) {
  const auto name = fields.className();
  if (name != "SkLocalMatrixShader") return name;
  const auto values = fields.list<float>(9 * sizeof(float));
  if (fields.ok) matrix.set9(values.data());
  return fields.className();
}

}  // namespace

std::optional<Gradient> inspectGradient(const SkShader& shader) {
  const SkSerialProcs procs = withoutContent();
  Fields fields(shader.serialize(&procs));
  Gradient gradient;
  const auto name = shaderName(fields, gradient.matrix);
  gradient.isLinear = name == "SkLinearGradient";
  const bool isConical = name.ends_with("ConicalGradient");
  if (!gradient.isLinear && !isConical && name != "SkRadialGradient") return {};

  const uint32_t flags = fields.value();
  gradient.tileMode = SkTileMode((flags >> kTileModeShift) & 3);
  gradient.colors = fields.list<SkColor4f>(fields.value() * sizeof(SkColor4f));
  if (flags & kHasColorSpace) {
    const auto stored = fields.bytes(fields.value());
    const auto space = SkColorSpace::Deserialize(stored.data(), stored.size());
    if (!space || !space->isSRGB()) return {};
  }
  const size_t count = gradient.colors.size();
  if (flags & kHasOffsets) gradient.offsets = fields.list<float>(fields.value() * sizeof(float));
  for (size_t i = gradient.offsets.size(); i < count; ++i)
    gradient.offsets.push_back(float(i) / std::max<size_t>(1, count - 1));

  gradient.start = gradient.end = fields.value<SkPoint>();
  if (gradient.isLinear || isConical) gradient.end = fields.value<SkPoint>();
  if (isConical) gradient.startRadius = fields.value<float>();
  if (!gradient.isLinear) gradient.endRadius = fields.value<float>();

  const auto differsInAlpha = [&](const SkColor4f& color) {
    return color.fA != gradient.colors[0].fA;
  };
  const uint32_t space = flags & kInterpolationSpace;
  const bool blendsOtherwise = (space && space != kInterpolatesSrgb) ||
                               ((flags & kInterpolatesPremultiplied) &&
                                std::ranges::any_of(gradient.colors, differsInAlpha));
  if (!fields.ok || blendsOtherwise || gradient.matrix.hasPerspective()) return {};
  return gradient;
}

std::optional<PictureTiles> inspectPictureShader(const SkShader& shader) {
  PictureTiles tiles;
  SkSerialProcs procs = withoutContent();
  procs.fPictureCtx = &tiles;
  procs.fPictureProc = [](SkPicture* picture, void* context) -> sk_sp<const SkData> {
    static_cast<PictureTiles*>(context)->picture = sk_ref_sp(picture);
    return SkData::MakeWithCString("-");
  };
  Fields fields(shader.serialize(&procs));
  if (shaderName(fields, tiles.matrix) != "SkPictureShader") return {};
  for (SkTileMode& mode : tiles.tileModes) mode = SkTileMode(fields.value() & 3);
  tiles.tile = fields.value<SkRect>();
  return fields.ok && tiles.picture ? std::optional(tiles) : std::nullopt;
}

bool ignoresMatrix(const SkMaskFilter& filter) {
  Fields fields(filter.serialize());
  if (!fields.className().starts_with("SkBlurMaskFilter")) return false;
  fields.value<float>();  // The sigma.
  fields.value();         // The style.
  return fields.value() & 1;
}

float finalBlurOf(const SkImageFilter& filter) {
  const SkImageFilter* input = filter.countInputs() == 1 ? filter.getInput(0) : nullptr;
  const SkRect unit = SkRect::MakeWH(1, 1), after = filter.computeFastBounds(unit);
  const SkRect before = input ? input->computeFastBounds(unit) : unit;
  const float growth = std::min(after.width() - before.width(), after.height() - before.height());
  const std::string_view name = filter.getTypeName();
  // A blur reaches three sigmas to each side.
  if (name.starts_with("SkBlurImageFilter")) return growth / 6;

  SkColorFilter* tint = nullptr;
  filter.isColorFilterNode(&tint);
  const bool keepsBlur = tint ? sk_sp(tint)->asAColorMode(nullptr, nullptr)
                              : name.starts_with("SkMatrixTransform") && std::abs(growth) < 0.01f;
  return input && keepsBlur ? finalBlurOf(*input) : 0;
}

std::optional<std::vector<GlyphRun>> inspectBlob(const SkTextBlob& blob) {
  Fields fields(blob.serialize(withoutContent()));
  fields.value<SkRect>();

  std::vector<GlyphRun> runs;
  SkTextBlob::Iter::ExperimentalRun stored;
  for (SkTextBlob::Iter iterator(blob); iterator.experimentalNext(&stored);) {
    GlyphRun& run = runs.emplace_back();
    run.font = stored.font;
    run.glyphs.assign(stored.glyphs, stored.glyphs + stored.count);
    const size_t count = fields.value();
    const bool hasText = fields.value() & 0xff00;
    if (hasText) fields.value();
    const auto offset = fields.value<SkPoint>();
    fields.skipPast(stored.glyphs, stored.count * sizeof(SkGlyphID));
    auto numbers = fields.list<float>(fields.value());
    if (hasText) {
      run.clusters = fields.list<uint32_t>(fields.value());
      run.text = fields.bytes(fields.value());
    }
    if (!fields.ok || count != run.glyphs.size() || count == 0) return {};

    if (numbers.empty()) {
      numbers.resize(count);
      run.font.getXPos(run.glyphs, numbers);
    }
    const size_t each = numbers.size() / count;
    for (size_t i = 0; i < count; ++i) {
      const float* n = &numbers[i * each];
      SkMatrix placement = SkMatrix::Translate(n[0], each == 2 ? n[1] : 0);
      if (each == 4) placement.setRSXform(SkRSXform::Make(n[0], n[1], n[2], n[3]));
      run.placements.push_back(placement.postTranslate(offset.fX, offset.fY));
    }
  }
  return runs;
}

}  // namespace sd::vector
