// Makes one of Skia's image filters of each step that src/svg/tree/filter-steps.ts writes.
#include "include/core/SkColorFilter.h"
#include "include/core/SkPoint3.h"
#include "include/effects/SkImageFilters.h"
#include "include/effects/SkPerlinNoiseShader.h"
#include "svg/scene/painter.h"

namespace sd::svg {
namespace {

using Filters = SkImageFilters;
using Result = sk_sp<SkImageFilter>;

enum class Op : uint32_t {
  Source,
  Empty,
  Picture,
  Flood,
  Turbulence,
  Crop,
  Tile,
  Offset,
  Blur,
  Shadow,
  Morphology,
  Convolve,
  Matrix,
  Table,
  ToLinear,
  ToSrgb,
  Light,
  Blend,
  Arithmetic,
  Displace,
  Merge,
};

// A step is its Op, the Ref of a node, a count and the Refs of its inputs, and a count and that
// many floats. These are the floats of the longer ones.

struct Turbulence {
  SkVector frequency;
  float octaves, seed, isFractal;
  SkSize stitchedTile;
};

struct Shadow {
  SkVector offset, sigma;
  SkColor4f color;
};

// Followed by its entries.
struct Kernel {
  SkSize size;
  SkPoint target;
  float gain, bias, convolvesAlpha;
};

struct Light {
  float kind;  // distant, point or spot
  SkPoint3 position, target;
  float falloff, coneAngle;
  float red, green, blue;
  float surfaceScale, strength, shininess;  // diffuse if the last is 0
  SkRect area;
};

Result turbulence(const Turbulence& t) {
  const SkISize tile = t.stitchedTile.toRound();
  const auto make = t.isFractal ? SkShaders::MakeFractalNoise : SkShaders::MakeTurbulence;
  const auto shader = make(t.frequency.x(), t.frequency.y(), int(t.octaves), t.seed,
                           tile.isEmpty() ? nullptr : &tile);
  return shader ? Filters::Shader(shader) : Filters::Empty();
}

Result table(Cursor numbers, Result input) {
  uint8_t tables[4][256];
  for (auto& channel : tables) {
    for (uint8_t& entry : channel) entry = std::clamp(numbers.read<float>(), 0.f, 1.f) * 255 + .5f;
  }
  return Filters::ColorFilter(SkColorFilters::TableARGB(tables[0], tables[1], tables[2], tables[3]),
                              input);
}

Result convolve(Cursor numbers, Result input) {
  const auto kernel = numbers.read<Kernel>();
  const SkISize size = kernel.size.toRound();
  const auto entries = numbers.readList<float>(size.area());
  return Filters::MatrixConvolution(size, entries.data(), kernel.gain, 255 * kernel.bias,
                                    {int(kernel.target.x()), int(kernel.target.y())},
                                    SkTileMode::kDecal, kernel.convolvesAlpha, input);
}

Result light(const Light& l, float scale, Result input) {
  const SkColor color = SkColor4f{l.red, l.green, l.blue, 1}.toSkColor();
  // The specification takes slopes between pixels as they are, and Skia would scale them.
  const float height = l.surfaceScale / scale;
  const auto [k, shine] = std::pair(l.strength, l.shininess);
  if (l.kind == 0) {
    return shine ? Filters::DistantLitSpecular(l.position, color, height, k, shine, input, l.area)
                 : Filters::DistantLitDiffuse(l.position, color, height, k, input, l.area);
  }
  if (l.kind == 1) {
    return shine ? Filters::PointLitSpecular(l.position, color, height, k, shine, input, l.area)
                 : Filters::PointLitDiffuse(l.position, color, height, k, input, l.area);
  }
  return shine ? Filters::SpotLitSpecular(l.position, l.target, l.falloff, l.coneAngle, color,
                                          height, k, shine, input, l.area)
               : Filters::SpotLitDiffuse(l.position, l.target, l.falloff, l.coneAngle, color,
                                         height, k, input, l.area);
}

class Builder {
 public:
  Builder(Session& session, float scale) : session_(session), scale_(scale) {}

  // Null is the source.
  Result build(Ref step) {
    if (const auto known = results_.find(step); known != results_.end()) return known->second;
    Cursor cursor = session_.scene.at(step);
    const auto op = cursor.read<Op>();
    const Ref node = cursor.read<Ref>();
    std::vector<Result> inputs;
    for (const Ref input : cursor.readList<Ref>(cursor.read<uint32_t>()))
      inputs.push_back(build(input));
    cursor.read<uint32_t>();
    return results_[step] = make(op, node, inputs, cursor);
  }

 private:
  Result make(Op op, Ref node, std::vector<Result>& inputs, Cursor numbers) {
    const Result first = inputs.empty() ? nullptr : inputs.front();
    const Result second = inputs.empty() ? nullptr : inputs.back();
    switch (op) {
      case Op::Source:
        return nullptr;
      case Op::Empty:
        break;
      case Op::Picture: {
        const auto area = numbers.read<SkRect>();
        if (area.isEmpty()) break;
        return Filters::Picture(record(session_, node, area), area);
      }
      case Op::Flood:
        return Filters::Shader(SkShaders::Color(numbers.read<SkColor4f>(), nullptr));
      case Op::Turbulence:
        return turbulence(numbers.read<Turbulence>());
      case Op::Crop: {
        const auto area = numbers.read<SkRect>();
        return Filters::Crop(area, SkTileMode(numbers.read<float>()), first);
      }
      case Op::Tile: {
        const auto [from, to] = numbers.read<std::array<SkRect, 2>>();
        if (from.isEmpty() || to.isEmpty()) break;
        return Filters::Tile(from, to, first);
      }
      case Op::Offset: {
        const auto [x, y] = numbers.read<SkVector>();
        return Filters::Offset(x, y, first);
      }
      case Op::Blur: {
        const auto [x, y] = numbers.read<SkVector>();
        return x > 0 || y > 0 ? Filters::Blur(x, y, first) : first;
      }
      case Op::Shadow: {
        const auto [offset, sigma, color] = numbers.read<Shadow>();
        return Filters::DropShadow(offset.x(), offset.y(), sigma.x(), sigma.y(), color, nullptr,
                                   first);
      }
      case Op::Morphology: {
        const auto [x, y, dilates] = numbers.read<std::array<float, 3>>();
        return dilates ? Filters::Dilate(x, y, first) : Filters::Erode(x, y, first);
      }
      case Op::Convolve:
        return convolve(numbers, first);
      case Op::Matrix:
        return Filters::ColorFilter(
            SkColorFilters::Matrix(numbers.read<std::array<float, 20>>().data()), first);
      case Op::Table:
        return table(numbers, first);
      case Op::ToLinear:
        return Filters::ColorFilter(SkColorFilters::SRGBToLinearGamma(), first);
      case Op::ToSrgb:
        return Filters::ColorFilter(SkColorFilters::LinearToSRGBGamma(), first);
      case Op::Light:
        return light(numbers.read<Light>(), scale_, first);
      case Op::Blend:
        return Filters::Blend(SkBlendMode(numbers.read<float>()), second, first);
      case Op::Arithmetic: {
        const auto [k1, k2, k3, k4] = numbers.read<std::array<float, 4>>();
        return Filters::Arithmetic(k1, k2, k3, k4, true, second, first);
      }
      case Op::Displace: {
        const auto [x, y, scale] = numbers.read<std::array<float, 3>>();
        return Filters::DisplacementMap(SkColorChannel(x), SkColorChannel(y), scale, second, first);
      }
      case Op::Merge:
        if (inputs.empty()) break;
        return Filters::Merge(inputs.data(), int(inputs.size()));
    }
    return Filters::Empty();
  }

  Session& session_;
  const float scale_;
  std::unordered_map<Ref, Result> results_;
};

}  // namespace

sk_sp<SkImageFilter> makeFilter(Session& session, Ref lastStep, float scale) {
  return Builder(session, scale).build(lastStep);
}

}  // namespace sd::svg
