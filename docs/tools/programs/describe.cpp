// For a view of a page's own code. It stands in for the stage's tool/machine.cpp, which
// suits only the finished stage.
#include "terms.hpp"
#include "watched.hpp"

rx::drawing::Description rx::tool::describe(std::string_view pattern,
                                            const Options& options) {
  return trial::watched(pattern, fitting::options_of(options), {});
}
