#include "fast_paths.hpp"

#include <memory>

#include "pool.hpp"

namespace rx {

FastPath fast_path_for(const Machine& machine) {
  return [&machine, pool = std::make_shared<Pool>()](const Search& search) {
    return pool->run(machine, search);
  };
}

}  // namespace rx
