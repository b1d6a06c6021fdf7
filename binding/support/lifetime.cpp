// The functions that all classes share: recognising, disposing and counting objects, and jobs.
#include "support/binding.h"
#include "support/cores.h"
#include "support/job.h"
#include "support/thread_pool.h"

namespace sd {
namespace {

struct AnyValue {
  napi_value value;
};

}  // namespace

template <>
struct Js<AnyValue> : Declared<"unknown"> {
  static AnyValue read(const Arg& arg) { return {arg.value}; }
};

namespace {

const Group lifetime("lifetime", [](Functions& f) {
  f.def("isHandle(value)",
        [](Runtime& runtime, AnyValue any) { return runtime.heap().find(any.value) != nullptr; });
  f.def("dispose(object)", [](Runtime& runtime, Cell& cell) { runtime.heap().dispose(cell); });
  f.def("isDisposed(object)", [](Cell& cell) { return cell.disposed; });
  f.def("freeBuffer(bytes)", [](const Bytes& bytes) { bytes.detach(); });
  f.def("cancelJob(id)", [](Runtime& runtime, uint64_t id) { cancelTask(runtime, id); });
  f.def("poolSize(wanted)", [](std::optional<size_t> wanted) { return poolSize(wanted); });
  f.def("coresWithinQuotas(cores, root)",
        [](size_t cores, std::string root) { return coresWithinQuotas(cores, root); });
  f.def("usage()", [](Runtime& runtime) {
    return std::tuple{runtime.heap().cellCount(), runtime.heap().cost()};
  });
});

}  // namespace
}  // namespace sd
