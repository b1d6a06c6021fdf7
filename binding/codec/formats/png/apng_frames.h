#pragma once

#include "codec/formats/frame_reader.h"
#include "codec/formats/png_chunks.h"

namespace sd::codec {

// The frames of an APNG, each with the offset from which its data chunks are found; none for a
// plain PNG. The list ends at the first frame that is lost or not valid, which has no area.
std::vector<Frame> findApngFrames(Input& input, const PngInfo& info);

// Why a frame has no area.
Error apngFrameError(Input& input, const Frame& frame);

int apngRepetitions(const PngInfo& info);

}  // namespace sd::codec
