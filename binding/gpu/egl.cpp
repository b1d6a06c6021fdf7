#include "gpu/egl.h"

#include <map>
#include <mutex>

#include "include/gpu/ganesh/gl/GrGLAssembleInterface.h"
#include "support/error.h"

#ifdef _WIN32
#include <windows.h>
#else
#include <dlfcn.h>
#endif

namespace sd {

struct EglLibrary {
  GrGLFuncPtr (*getProcAddress)(const char* name);
  void* (*getDisplay)(void* native);
  unsigned (*initialize)(void* display, int* major, int* minor);
  unsigned (*bindAPI)(unsigned api);
  unsigned (*chooseConfig)(void* display, const int* wanted, void** configs, int size, int* count);
  void* (*createContext)(void* display, void* config, void* share, const int* attributes);
  unsigned (*destroyContext)(void* display, void* context);
  unsigned (*makeCurrent)(void* display, void* draw, void* read, void* context);
  void* (*getCurrentContext)();
  unsigned (*releaseThread)();
};

namespace {

// Numbers from the EGL specification and its extensions.
constexpr int kNone = 0x3038;
constexpr int kSurfaceType = 0x3033;
constexpr int kRenderableType = 0x3040;
constexpr int kOpenGLES2Bit = 4;
constexpr int kClientVersion = 0x3098;
constexpr unsigned kOpenGLESApi = 0x30a0;
constexpr unsigned kPlatformDevice = 0x313f;
constexpr unsigned kPlatformSurfaceless = 0x31dd;

[[noreturn]] void fail(const std::string& cause) {
  throw Error(Code::Gpu, cause +
                             ". GPU surfaces need EGL and an OpenGL ES driver; on Debian or "
                             "Ubuntu, install libegl1, libegl-mesa0 and libgl1-mesa-dri");
}

#ifdef _WIN32
constexpr char kUsualName[] = "libEGL.dll";
void* openLibrary(const char* name) { return LoadLibraryA(name); }
auto findSymbol(void* library, const char* name) {
  return reinterpret_cast<void*>(GetProcAddress(static_cast<HMODULE>(library), name));
}
#else
#ifdef __APPLE__
constexpr char kUsualName[] = "libEGL.dylib";
#else
constexpr char kUsualName[] = "libEGL.so.1";
#endif
void* openLibrary(const char* name) { return dlopen(name, RTLD_NOW | RTLD_LOCAL); }
void* findSymbol(void* library, const char* name) { return dlsym(library, name); }
#endif

// Workers share a driver, and drivers set themselves up without much locking.
std::mutex& setUpLock() {
  static auto* lock = new std::mutex;
  return *lock;
}

// A library is never unloaded, nor a display closed: drivers leave threads running.
const EglLibrary& load(const std::string& name) {
  const std::lock_guard guard(setUpLock());
  static auto& loaded = *new std::map<std::string, EglLibrary>;
  if (const auto found = loaded.find(name); found != loaded.end()) return found->second;

  void* library = openLibrary(name.c_str());
  if (!library) fail("Cannot load " + name);
  const auto find = [&]<class Function>(Function& function, const char* symbol) {
    function = reinterpret_cast<Function>(findSymbol(library, symbol));
    if (!function) fail(name + " has no " + symbol);
  };
  EglLibrary egl;
  find(egl.getProcAddress, "eglGetProcAddress");
  find(egl.getDisplay, "eglGetDisplay");
  find(egl.initialize, "eglInitialize");
  find(egl.bindAPI, "eglBindAPI");
  find(egl.chooseConfig, "eglChooseConfig");
  find(egl.createContext, "eglCreateContext");
  find(egl.destroyContext, "eglDestroyContext");
  find(egl.makeCurrent, "eglMakeCurrent");
  find(egl.getCurrentContext, "eglGetCurrentContext");
  find(egl.releaseThread, "eglReleaseThread");
  return loaded[name] = egl;
}

}  // namespace

EglContext::EglContext(const std::string& name) : egl_(load(name.empty() ? kUsualName : name)) {
  const std::lock_guard guard(setUpLock());
  const auto platformDisplay = reinterpret_cast<void* (*)(unsigned, void*, const int*)>(
      egl_.getProcAddress("eglGetPlatformDisplayEXT"));
  const auto queryDevices =
      reinterpret_cast<unsigned (*)(int, void**, int*)>(egl_.getProcAddress("eglQueryDevicesEXT"));

  // Drivers list hardware before software.
  constexpr int kMaxDevices = 16;
  void* devices[kMaxDevices];
  int count = 0;
  if (!platformDisplay || !queryDevices || !queryDevices(kMaxDevices, devices, &count)) count = 0;
  for (int i = 0; i < count; ++i) {
    if (open(platformDisplay(kPlatformDevice, devices[i], nullptr))) return;
  }
  if (platformDisplay && open(platformDisplay(kPlatformSurfaceless, nullptr, nullptr))) return;
  if (!open(egl_.getDisplay(nullptr))) fail("EGL has no driver that works without a window");
}

bool EglContext::open(void* display) {
  constexpr int kWanted[] = {kSurfaceType, 0, kRenderableType, kOpenGLES2Bit, kNone};
  void* config = nullptr;
  int count = 0;
  if (!display || !egl_.initialize(display, nullptr, nullptr) || !egl_.bindAPI(kOpenGLESApi) ||
      !egl_.chooseConfig(display, kWanted, &config, 1, &count) || count == 0) {
    return false;
  }
  display_ = display;
  for (const int version : {3, 2}) {
    const int attributes[] = {kClientVersion, version, kNone};
    context_ = egl_.createContext(display, config, nullptr, attributes);
    if (!context_) continue;
    if (makeCurrent()) return true;
    egl_.destroyContext(display, context_);
  }
  return false;
}

EglContext::~EglContext() {
  const std::lock_guard guard(setUpLock());
  if (egl_.getCurrentContext() == context_) {
    egl_.makeCurrent(display_, nullptr, nullptr, nullptr);
  }
  egl_.destroyContext(display_, context_);
  if (!egl_.getCurrentContext()) egl_.releaseThread();
}

bool EglContext::makeCurrent() const noexcept {
  return egl_.getCurrentContext() == context_ ||
         egl_.makeCurrent(display_, nullptr, nullptr, context_);
}

sk_sp<const GrGLInterface> EglContext::makeInterface() const {
  return GrGLMakeAssembledInterface(const_cast<EglLibrary*>(&egl_),
                                    [](void* egl, const char* name) {
    return static_cast<EglLibrary*>(egl)->getProcAddress(name);
  });
}

}  // namespace sd
