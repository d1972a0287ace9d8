// Stands in for the drawings' adapter.cpp, which suits only a finished stage.
#include "watched.hpp"

namespace rx {

drawing::Description drawing::describe(std::string_view pattern, const Options& options) {
  return trial::watched(pattern, options, {});
}

}  // namespace rx
