// What writing and reading a picture has to know of Skia's format, beyond its procs.
#pragma once

#include "include/core/SkData.h"
#include "include/core/SkStream.h"

namespace sd {

// Puts a frame around what a caller's proc gives for a picture or a typeface. Skia stores no length
// for the one, and loses its place after the other unless its length is a multiple of four.
sk_sp<SkData> framed(const sk_sp<SkData>& content);
bool startsWithFrame(const SkStream& stream);
sk_sp<SkData> readFramed(SkStream& stream);

// Whether a picture may grow to this size; if not, the call is refused. Skia stores an inner
// picture again for each picture or paint that uses it, so what takes little memory can take
// terabytes when written.
bool isStorable(size_t size);

// The least that a proc can give which keeps Skia from writing the object itself.
inline sk_sp<SkData> placeholder() { return SkData::MakeZeroInitialized(4); }

// After a typeface that could not be read, Skia would take the rest of it for the picture's tags.
inline void abandon(SkStream& stream) { stream.skip(SIZE_MAX); }

}  // namespace sd
