#include "fast_paths.hpp"

#include "pool.hpp"

namespace rx {

FastPath fast_path_for(const Machine& machine) {
  if (machine.has_epsilons) return nullptr;
  const auto pool = std::make_shared<Pool>(machine);
  return [pool](const Search& search) { return pool->run(search); };
}

}  // namespace rx
