#include "codec/metadata.h"

#include "fuzz.h"

void fuzz(sd::codec::ByteSpan bytes) {
  // A whole file is a useful seed, from where its EXIF block starts.
  const size_t start = sd::codec::asText(bytes).find("Exif");
  const int orientation =
      sd::codec::exifOrientation(start < bytes.size() ? bytes.subspan(start) : bytes);
  require(orientation >= 1 && orientation <= 8, "the orientation is one of the eight");
  require(sd::codec::iccDescription(bytes).size() < 256, "a profile's name is short");
}
