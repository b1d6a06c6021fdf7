#include "raster/routes.h"

namespace sd {

using raster::RouteCounts;

template <>
inline constexpr auto kFields<RouteCounts> =
    std::tuple{field("frames", &RouteCounts::frames), field("gradients", &RouteCounts::gradients),
               field("blurs", &RouteCounts::blurs),   field("paths", &RouteCounts::paths),
               field("stamps", &RouteCounts::stamps), field("tangles", &RouteCounts::tangles),
               field("masks", &RouteCounts::masks)};

namespace {

const Group routes("routes",
                   [](Functions& f) { f.def("counts()", [] { return raster::routeCounts; }); });

}  // namespace
}  // namespace sd
