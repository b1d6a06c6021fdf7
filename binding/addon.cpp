// The addon's entry point. Everything else is reached through the groups (see support/group.h).
#include <napi.h>

#include "include/core/SkGraphics.h"
#include "support/group.h"

#if defined(_WIN32)
#include <windows.h>
#endif

namespace sd {
namespace {

// Node unloads an addon with the last worker that used it, while the pool's threads still wait in
// its code. On Linux the link forbids that, and macOS keeps a library that has thread-local data.
void stayLoaded() {
#if defined(_WIN32)
  HMODULE self;
  GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_PIN,
                     reinterpret_cast<LPCWSTR>(&stayLoaded), &self);
#endif
}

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

Napi::Object init(Napi::Env env, Napi::Object exports) {
  stayLoaded();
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
