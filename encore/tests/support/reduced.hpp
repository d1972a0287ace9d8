// Reduced machines, for testing the fast paths one at a time.
#pragma once

#include <string>

#include <gtest/gtest.h>

#include "machine/compiler.hpp"
#include "machine/reducers.hpp"
#include "syntax/parser.hpp"

inline rx::Machine machine_for(std::string_view pattern) {
  return rx::reduce_epsilons(rx::compile(rx::parse(pattern)));
}
