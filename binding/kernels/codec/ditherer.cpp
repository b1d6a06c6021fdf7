#include "kernels/codec/ditherer.h"

#include <algorithm>

namespace sd::kernels {
namespace {

// The most of an error that is passed on. With all of it, errors pile up beyond the palette's edge.
constexpr float kCarried = 0.85f;
// Squared differences to its neighbours that hide a pixel's squared error of one.
constexpr float kHiding = 0.3f;
// A squared error that is too small to show.
constexpr float kUnseen = 3;
// How much further than the nearest colour the last one may be, and be repeated for a smaller file.
constexpr float kRepeated = 1.4f;

std::vector<Shade> shadesOf(std::span<const Rgba> palette) {
  std::vector<Shade> shades;
  for (const Rgba color : palette) shades.push_back(premultiplied(color));
  return shades;
}

SD_LOOP float distance(Shade a, Shade b) { return dot(a - b, a - b); }

SD_LOOP Shade clamped(Shade shade) {
  const Shade least = {}, most = least + 255;
  shade = shade < least ? least : shade;
  return shade > most ? most : shade;
}

}  // namespace

SD_LOOP size_t Ditherer::slotOf(Rgba color) const {
  size_t slot = hashOf(color) >> (32 - kSlotBits);
  while (slots_[slot] && palette_[slots_[slot] - 1] != color) slot = (slot + 1) % slots_.size();
  return slot;
}

Ditherer::Ditherer(std::span<const Rgba> palette, size_t width, float strength)
    : palette_(palette.begin(), palette.end()),
      shades_(shadesOf(palette)),
      search_(shades_),
      strength_(strength * kCarried),
      above_(width),
      errors_(width + 2) {
  for (size_t i = palette.size(); i > 0; i--) {
    slots_[slotOf(palette[i - 1])] = static_cast<uint16_t>(i);
  }
}

SD_LOOP void Ditherer::mapRow(Ditherer* self, const Rgba* row, uint8_t* indexes) {
  const ptrdiff_t width = std::ssize(self->above_);
  const Rgba* above = self->rows_ > 0 ? self->above_.data() : row;
  const Shade* shades = self->shades_.data();
  Shade* errors = &self->errors_[1];
  // Rows run in turn to the right and to the left, so that errors do not line up.
  const ptrdiff_t step = self->rows_ % 2 ? -1 : 1;
  const ptrdiff_t first = step > 0 ? 0 : width - 1, end = first + step * width;

  Shade last = {};  // The error of the pixel before.
  Rgba before = row[first];
  uint8_t index = 0;
  for (ptrdiff_t x = first; x != end; x += step) {
    const Rgba color = row[x];
    const int own = self->slots_[self->slotOf(isClear(color) ? 0 : color)];
    if (own || self->strength_ == 0 || isClear(color)) {
      // No error is passed on, so a whole run of this colour gets the same.
      index = own ? own - 1 : self->search_.find(premultiplied(color), isOpaque(color));
      errors[x] = last * (1.f / 16);
      last = Shade{};
      indexes[x] = index;
      while (x + step != end && row[x + step] == color) {
        x += step;
        indexes[x] = index;
        errors[x] = last;
      }
    } else {
      const Shade shade = premultiplied(color);
      const Shade owed = errors[x] + last * (7.f / 16);
      const float detail =
          distance(shade, premultiplied(before)) + distance(shade, premultiplied(above[x]));
      const float need = dot(owed, owed) + 1;
      const float share = self->strength_ * need / (need + kUnseen + detail * (1 / kHiding));
      const Shade wanted = clamped(shade + owed * share);
      const uint8_t nearest = self->search_.find(wanted, isOpaque(color));
      const bool repeats =
          shades[index][3] == shades[nearest][3] &&
          distance(wanted, shades[index]) < kRepeated * distance(wanted, shades[nearest]);
      indexes[x] = index = repeats ? index : nearest;
      const Shade error = wanted - shades[index];
      errors[x - step] += error * (3.f / 16);
      errors[x] = error * (5.f / 16) + last * (1.f / 16);
      last = error;
    }
    before = color;
  }
}

void Ditherer::map(const Rgba* row, uint8_t* indexes) {
  dispatch<mapRow>(this, row, indexes);
  std::copy_n(row, above_.size(), above_.begin());
  rows_++;
}

}  // namespace sd::kernels
