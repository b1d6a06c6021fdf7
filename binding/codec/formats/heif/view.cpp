#include <cmath>
#include <utility>

#include "codec/formats/heif/picture.h"
#include "codec/upright.h"

namespace sd::codec::heif {
namespace {

// What shows along one stored axis.
struct Axis {
  int start;
  int size;
  bool mirrored = false;

  // To `length` pixels, whose middle is `offset` from the present middle, as they are shown.
  std::optional<Axis> cropped(double length, double offset) const {
    length = std::round(length);
    const double before = std::floor((size - length) / 2 + offset);
    if (!(length >= 1 && before >= 0 && before + length <= size)) return std::nullopt;
    const double skipped = mirrored ? size - before - length : before;
    return Axis{start + static_cast<int>(skipped), static_cast<int>(length), mirrored};
  }
};

// As in browsers, an aperture that is not within the picture counts for nothing.
void crop(ByteSpan aperture, Axis& across, Axis& down) {
  const auto fraction = [&](int i) {
    const uint32_t divisor = big32(aperture, 8 * i + 4);
    return divisor ? static_cast<int32_t>(big32(aperture, 8 * i)) / static_cast<double>(divisor)
                   : NAN;
  };
  const auto x = across.cropped(fraction(0), fraction(2));
  const auto y = down.cropped(fraction(1), fraction(3));
  if (!x || !y) return;
  across = *x;
  down = *y;
}

}  // namespace

View::View(int storedWidth, int storedHeight, const Boxes& properties) {
  Axis x = {0, storedWidth}, y = {0, storedHeight};
  Axis *across = &x, *down = &y;
  for (const auto& [type, content] : properties) {
    if (type == "clap") crop(content, *across, *down);
    if (type == "imir") (byteAt(content, 0) & 1 ? across : down)->mirrored ^= true;
    if (type != "irot") continue;
    for (int quarters = byteAt(content, 0) & 3; quarters > 0; quarters--) {
      std::swap(across, down);
      down->mirrored ^= true;
    }
  }
  left = x.start;
  top = y.start;
  width = x.size;
  height = y.size;
  const auto fits = [&](Turn turn) {
    return turn.mirrorsX == x.mirrored && turn.mirrorsY == y.mirrored &&
           turn.swapsAxes == (across == &y);
  };
  while (!fits(Turn(orientation))) orientation++;
}

}  // namespace sd::codec::heif
