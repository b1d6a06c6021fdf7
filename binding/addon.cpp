// The addon's entry point. Everything else is reached through the groups (see support/group.h).
#include <napi.h>

#include "include/core/SkGraphics.h"
#include "support/group.h"

namespace sd {
namespace {

template <napi_value (*Body)(Runtime&, Napi::Value)>
Napi::Value entry(const Napi::CallbackInfo& info) {
  Runtime& runtime = *info.Env().GetInstanceData<Runtime>();
  try {
    return {info.Env(), Body(runtime, info[0])};
  } catch (...) {
    runtime.throwCurrent();
    return {};
  }
}

napi_value connect(Runtime& runtime, Napi::Value hooks) {
  runtime.connect(hooks);
  return nullptr;
}

napi_value group(Runtime& runtime, Napi::Value name) {
  return Group::load(runtime, Js<std::string>::read({runtime, name, "name"}));
}

napi_value declarations(Runtime& runtime, Napi::Value) { return Group::declarations(runtime); }

// Skia's npm archives take Android's x86-64 baseline for granted, and would die of an illegal
// instruction on anything older.
bool processorSuffices() {
#if defined(SK_BUILD_FOR_ANDROID) && defined(__x86_64__)
  return __builtin_cpu_supports("ssse3") && __builtin_cpu_supports("sse4.1") &&
         __builtin_cpu_supports("sse4.2") && __builtin_cpu_supports("popcnt");
#else
  return true;
#endif
}

Napi::Object init(Napi::Env env, Napi::Object exports) {
  if (!processorSuffices()) {
    napi_throw_error(env, nullptr, "this processor lacks SSE4.2 or POPCNT (x86-64-v2)");
    return exports;
  }
  // Without this, Skia never switches to the widest instructions that the processor has.
  SkGraphics::Init();
  env.SetInstanceData(new Runtime(env));
  exports["connect"] = Napi::Function::New<entry<connect>>(env);
  exports["group"] = Napi::Function::New<entry<group>>(env);
  exports["declarations"] = Napi::Function::New<entry<declarations>>(env);
  return exports;
}

}  // namespace
}  // namespace sd

using sd::init;
NODE_API_MODULE(skia_direct, init)
