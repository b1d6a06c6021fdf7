// A limit on the processor time that boolean operations on paths take in one call.
//
// Their time cannot be told beforehand: it grows with the square of the segments, faster with the
// crossings, and with the fifth power of the edges that coincide, so that a hundred copies of one
// rectangle take minutes. So every operation is timed as it goes, those of SVG and Lottie too.
#pragma once

#include <atomic>

namespace sd {

// In milliseconds, for the whole process.
extern std::atomic<double> pathOpTimeLimit;

}  // namespace sd
