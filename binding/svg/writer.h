#pragma once

#include "vector/drawing.h"

namespace sd::svg {

std::string writeMarkup(const vector::Drawing& drawing, bool textAsPaths);

}  // namespace sd::svg
