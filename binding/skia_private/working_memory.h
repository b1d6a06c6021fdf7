// A limit on the pixels that Skia allocates for itself during one call: layers, and the steps of
// image filters.
//
// Their size follows from the filter, the matrix and the clip together, wherever those came from:
// a paint, a picture, SVG or Lottie. So it is checked where Skia allocates them. Left alone, Skia
// takes whatever the system gives, and where that is too little it silently leaves the draw out.
#pragma once

#include "include/core/SkImageInfo.h"

namespace sd {

// Tells the current call of a surface that it draws on, which entitles it to layers of that size.
void drawingOn(size_t surfaceBytes);

// What each full-size layer of such a surface takes.
size_t layerBytes(const SkImageInfo& surface);

// Zeroed and tightly packed, to be freed by `release(pixels, context)`.
struct WorkingPixels {
  void* pixels = nullptr;
  void (*release)(void* pixels, void* context) = nullptr;
  void* context = nullptr;
};

// Past the limit it gives no pixels, and the call's Guard has the reason.
WorkingPixels allocateWorkingPixels(const SkImageInfo& info) noexcept;

// Refuses the current call, for a layer or a step of a filter that is too large.
void refuseWorkingArea(int64_t width, int64_t height);

// How much of what the current call has allocated is still in use.
size_t workingBytes();

}  // namespace sd
