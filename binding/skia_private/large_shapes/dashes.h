// Dashes for shapes that have more than a million, which Skia would stroke solid.
//
// The visible parts of such a shape are dashed a piece at a time. A pattern that is too fine to see
// is widened to a pixel, which gives the same shade. With too many dashes left, the call is
// refused.
#pragma once

namespace sd {

// While there is one on this thread, a dash that cannot be made as it is says that it does not
// apply, instead of being widened or refused.
class ExactDashes {
 public:
  ExactDashes();
  ~ExactDashes();
  ExactDashes(const ExactDashes&) = delete;
  ExactDashes& operator=(const ExactDashes&) = delete;
};

}  // namespace sd
