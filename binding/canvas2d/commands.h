// What a Canvas 2D context has drawn, kept until there is a need for the pixels.
//
// src/canvas2d/queue.ts writes commands as 32-bit words. The objects that they name are handed over
// by calls of their own, and are used in the order that they came.
#pragma once

#include <memory>
#include <variant>
#include <vector>

#include "canvas/target.h"
#include "include/core/SkPath.h"
#include "include/core/SkTextBlob.h"
#include "support/cancel.h"

namespace sd::canvas2d {

// Mirrors Op in src/canvas2d/queue.ts, which lists the operands.
enum class Op {
  Transform,
  Save,
  RestoreTo,
  Clip,
  Paint,
  Color,
  Path,
  KeptPath,
  DrawPath,
  DrawRect,
  DrawRRect,
  DrawText,
  DrawImage,
};

struct SampledImage {
  sk_sp<SkImage> image;
  SkSamplingOptions sampling;
};

struct Batch {
  std::vector<float> words;
  std::vector<std::variant<SkPaint, SkPath, sk_sp<SkTextBlob>, SampledImage>> objects;
};

// Batches never change, so a copy of the list can be played on another thread.
using Batches = std::vector<std::shared_ptr<const Batch>>;

// What a run of commands leaves for the next, beside the canvas's own state.
struct Leftovers {
  // For each save and then for now: the clip, if it is known to be an upright rectangle.
  std::vector<std::optional<SkRect>> clips;
};

void play(const Batches& batches, Target& target, Leftovers& leftovers, const Cancel& cancel);

// Draws part of an image, by a quick route if one applies.
void drawImage(Target& target, const SampledImage& source, const SkRect& src, const SkRect& dst,
               const SkPaint& paint);

}  // namespace sd::canvas2d
