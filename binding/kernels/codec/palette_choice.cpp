// Cuts the cloud of colours into groups, always halving the one with most error, and then refines
// their centres by a few rounds of k-means.

#include "kernels/codec/palette_choice.h"

#include <algorithm>
#include <cmath>

namespace sd::kernels {
namespace {

constexpr int kRounds = 3;

struct Point {
  Shade shade;
  float weight;
  const ColorCounts::Bin* bin;

  bool opaque() const { return isOpaque(bin->leader); }
};

// A weighted mean. Its sums are doubles because one bin can outweigh another a billion times.
class Mean {
 public:
  SD_LOOP void add(Shade shade, float weight) {
    sum_ += __builtin_convertvector(shade, Sums) * double{weight};
    weight_ += weight;
  }
  bool empty() const { return weight_ == 0; }
  Shade value() const { return __builtin_convertvector(sum_ / weight_, Shade); }

 private:
  using Sums = double __attribute__((vector_size(32)));
  Sums sum_ = {};
  double weight_ = 0;
};

struct Group {
  explicit Group(std::span<Point> members) : points(members) {
    Mean mean;
    for (const Point& point : points) mean.add(point.shade, point.weight);
    center = mean.value();
    for (const Point& point : points) {
      spread += (point.shade - center) * (point.shade - center) * point.weight;
    }
    error = points.size() > 1 ? dot(spread, Shade{1, 1, 1, 1}) : 0;
  }

  // Near the direction in which the points lie furthest apart: one step of the power method.
  Shade longAxis() const {
    int widest = 0;
    for (int c = 1; c < 4; c++) widest = spread[c] > spread[widest] ? c : widest;
    Shade axis = {};
    for (const Point& point : points) {
      const Shade offset = point.shade - center;
      axis += offset * (offset[widest] * point.weight);
    }
    return axis;
  }

  std::span<Point> points;
  Shade center;
  Shade spread = {};
  float error;
};

// Replaces a group by those of its points that pass a test and the rest, if there are both.
bool divide(std::vector<Group>& groups, Group& group, auto test) {
  const std::span<Point> points = group.points;
  const size_t passed = std::partition(points.begin(), points.end(), test) - points.begin();
  if (passed == 0 || passed == points.size()) return false;
  group = Group(points.first(passed));
  groups.emplace_back(points.subspan(passed));
  return true;
}

std::vector<Shade> cut(std::span<Point> points, size_t most) {
  std::vector<Group> groups = {Group(points)};
  if (most > 1) divide(groups, groups[0], [](const Point& point) { return point.opaque(); });
  while (groups.size() < most) {
    Group& worst = *std::ranges::max_element(groups, {}, &Group::error);
    if (worst.error == 0) break;
    const Shade axis = worst.longAxis(), center = worst.center;
    const auto isBelow = [&](const Point& point) { return dot(point.shade - center, axis) < 0; };
    if (!divide(groups, worst, isBelow)) worst.error = 0;
  }
  std::vector<Shade> centers;
  for (const Group& group : groups) {
    centers.push_back(group.center);
    if (std::ranges::any_of(group.points, &Point::opaque)) centers.back()[3] = 255;
  }
  return centers;
}

// The points that are nearest to one centre.
struct Cluster {
  Mean mean;
  uint64_t pixels = 0;
  const ColorCounts::Bin* flattest = nullptr;
};

SD_LOOP void gather(std::span<const Point> points, const PaletteSearch* search, Cluster* clusters) {
  for (const Point& point : points) {
    Cluster& cluster = clusters[search->find(point.shade, point.opaque())];
    cluster.mean.add(point.shade, point.weight);
    cluster.pixels += point.bin->count;
    if (!cluster.flattest || point.bin->lead > cluster.flattest->lead) cluster.flattest = point.bin;
  }
}

std::vector<Cluster> refine(std::span<const Point> points, std::vector<Shade>& centers) {
  std::vector<Cluster> clusters(centers.size());
  const PaletteSearch search(centers);
  dispatch<gather>(points, &search, clusters.data());
  for (size_t i = 0; i < centers.size(); i++) {
    if (clusters[i].mean.empty()) continue;
    const bool opaque = centers[i][3] == 255;
    centers[i] = clusters[i].mean.value();
    if (opaque) centers[i][3] = 255;
  }
  return clusters;
}

Rgba colorOf(Shade center, const Cluster& cluster) {
  // A background that is one level off would be speckled by dithering.
  const bool flat = cluster.flattest->lead > cluster.pixels / 2;
  if (flat && (center[3] < 255 || isOpaque(cluster.flattest->leader))) {
    return cluster.flattest->leader;
  }
  const float alpha = std::max(std::round(center[3]), 1.f);
  Shade straight = center * (255 / alpha);
  straight[3] = alpha;
  return packed(straight);
}

std::vector<Rgba> approximate(const ColorCounts& counts, size_t most) {
  std::vector<Point> points;
  points.reserve(counts.bins().size());
  for (const auto& bin : counts.bins()) {
    Shade shade;
    for (int c = 0; c < 4; c++) shade[c] = static_cast<float>(1.0 * bin.sums[c] / bin.count);
    points.push_back({shade, static_cast<float>(bin.count), &bin});
  }
  std::vector<Shade> centers = cut(points, most);
  std::vector<Cluster> clusters;
  for (int round = 0; round < kRounds; round++) clusters = refine(points, centers);

  std::vector<Rgba> palette;
  for (size_t i = 0; i < centers.size(); i++) {
    if (clusters[i].flattest) palette.push_back(colorOf(centers[i], clusters[i]));
  }
  return palette;
}

}  // namespace

std::vector<Rgba> choosePalette(const ColorCounts& counts, size_t most) {
  most -= counts.hasClear();
  std::vector<Rgba> palette;
  if (counts.isExact() && counts.bins().size() <= most) {
    for (const auto& bin : counts.bins()) palette.push_back(bin.leader);
  } else {
    palette = approximate(counts, most);
  }
  if (counts.hasClear()) palette.push_back(0);
  std::ranges::sort(palette);
  palette.erase(std::unique(palette.begin(), palette.end()), palette.end());
  return palette;
}

}  // namespace sd::kernels
