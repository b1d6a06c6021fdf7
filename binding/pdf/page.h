// From a Drawing to the operators of a page.
#pragma once

#include "pdf/resources.h"
#include "vector/drawing.h"

namespace sd::pdf {

// `toPage` may only move and flip. Every coordinate is written through it, and the matrix is never
// changed around a piece: a pattern is placed by the page or form that it is in, and a piece does
// not know which of them that will be.
std::string writeContent(Resources& resources, const vector::Drawing& drawing,
                         const SkMatrix& toPage, const Cancel& cancel);

}  // namespace sd::pdf
