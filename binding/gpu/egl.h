// A headless OpenGL ES context. EGL is loaded on first use, so the addon links no GL library.
#pragma once

#include <string>

#include "include/gpu/ganesh/gl/GrGLInterface.h"

namespace sd {

struct EglLibrary;

class EglContext {
 public:
  // Throws an error that says what to install if there is no library or no driver.
  explicit EglContext(const std::string& libraryName);
  ~EglContext();
  EglContext(const EglContext&) = delete;
  EglContext& operator=(const EglContext&) = delete;

  bool makeCurrent() const noexcept;

  // The context must be current.
  sk_sp<const GrGLInterface> makeInterface() const;

 private:
  bool open(void* display);

  const EglLibrary& egl_;
  void* display_ = nullptr;
  void* context_ = nullptr;
};

}  // namespace sd
