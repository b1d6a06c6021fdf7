// The images of a document, each stored once.
#pragma once

#include "include/core/SkImage.h"
#include "pdf/file.h"
#include "support/cancel.h"

namespace sd::pdf {

class Images {
 public:
  // Readers are told with an image whether to smooth it, so one that is enlarged in both ways is
  // stored twice.
  struct Smoothing {
    bool isOn = true;
    bool matters = false;
  };

  // The operators that draw it. `matrix` takes its pixels to the page.
  std::string draw(File& file, const SkImage& image, const SkMatrix& matrix, Smoothing smoothing,
                   const Cancel& cancel);

 private:
  struct Stored {
    // By whether it is smoothed.
    Ref objects[2] = {};
    // From the unit square that PDF draws it in to that of the upright picture.
    SkMatrix turn;
  };

  // An image's ID spares reading its pixels again.
  std::map<uint32_t, Digest> digests_;
  std::map<Digest, Stored> stored_;
};

}  // namespace sd::pdf
