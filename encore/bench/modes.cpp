// Enters the encore. With its fast paths off it is v6, so it stands for those modes too.
#include "rx_worker.hpp"

namespace bench {
namespace {

Contender mode(rx::Options options) {
  return [options](const Job& job) { return rx_worker<rx::Regex>(job, options); };
}

[[maybe_unused]] const bool modes_entered =
    enter("encore", mode({})) && enter("v6-reduced", mode({.fast_paths = false})) &&
    enter("v6-unreduced", mode({.reduce_epsilons = false, .fast_paths = false}));

}  // namespace
}  // namespace bench
