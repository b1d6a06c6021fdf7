#include "support/group.h"

#include <list>

namespace sd {
namespace {

struct LoadedGroups {
  std::list<Functions> groups;
};

std::string declare(const Function& function) {
  std::string text = function.name + "(";
  for (size_t i = 0; i < function.parameters.size(); ++i) {
    // "this" reads well in an error message but is reserved in a declaration.
    const std::string& name = function.parameters[i];
    text += (name == "this" ? "self" : name) + ": " + function.types[i + 1]() + ", ";
  }
  return text + "): " + function.types[0]() + ";\n";
}

const Function& beginCall(napi_env env, napi_callback_info info, size_t count, napi_value* values) {
  void* function = nullptr;
  napi_get_cb_info(env, info, &count, values, nullptr, &function);
  return *static_cast<const Function*>(function);
}

}  // namespace

Call::Call(napi_env env, napi_callback_info info, size_t count, napi_value* values)
    : function(beginCall(env, info, count, values)),
      outerNesting_(std::exchange(function.runtime->argumentNesting, {})) {}

Call::~Call() { function.runtime->argumentNesting = outerNesting_; }

void Call::fail() const noexcept {
  try {
    guard.check();
    throw;
  } catch (...) {
    function.runtime->throwCurrent();
  }
}

void Functions::add(std::string_view signature, napi_callback invoke,
                    const Function::TypeName* types) {
  std::vector<std::string> words;
  constexpr std::string_view kSeparators = "(, )";
  for (size_t start = 0; start != signature.npos;) {
    const size_t end = signature.find_first_of(kSeparators, start);
    words.emplace_back(signature.substr(start, end - start));
    start = signature.find_first_not_of(kSeparators, end);
  }
  list.push_back({nullptr, words.front(), {words.begin() + 1, words.end()}, invoke, types});
}

Group::Group(const char* name, Define define) : previous_(last_), name_(name), define_(define) {
  last_ = this;
}

napi_value Group::load(Runtime& runtime, std::string_view name) {
  const Group* group = last_;
  while (group && group->name_ != name) group = group->previous_;
  if (!group) {
    throw Error(Code::Internal,
                "The native binary is from another version of skia-direct: it has "
                "no \"" +
                    std::string(name) + "\" functions. Reinstall or rebuild.");
  }
  Functions& functions = runtime.state<LoadedGroups>().groups.emplace_back();
  group->define_(functions);

  std::vector<napi_property_descriptor> properties;
  for (Function& function : functions.list) {
    function.runtime = &runtime;
    properties.push_back({function.name.c_str(), nullptr, function.invoke, nullptr, nullptr,
                          nullptr, napi_enumerable, &function});
  }
  napi_value object = runtime.get(napi_create_object);
  runtime.check(
      napi_define_properties(runtime.env(), object, properties.size(), properties.data()));
  return object;
}

napi_value Group::declarations(Runtime& runtime) {
  napi_value object = runtime.get(napi_create_object);
  for (const Group* group = last_; group; group = group->previous_) {
    Functions functions;
    group->define_(functions);
    std::string text;
    for (const Function& function : functions.list) text += declare(function);
    runtime.check(
        napi_set_named_property(runtime.env(), object, group->name_, runtime.string(text)));
  }
  return object;
}

}  // namespace sd
