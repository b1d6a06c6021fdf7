// Deferred display lists and surface characterizations, which Skia keeps for Chromium alone and may
// change or drop in any milestone. gpu/surfaces.cpp uses them.
#pragma once

#include "include/private/chromium/GrDeferredDisplayList.h"
#include "include/private/chromium/GrDeferredDisplayListRecorder.h"
#include "include/private/chromium/GrSurfaceCharacterization.h"
