// The rest of the command is a library, so that the tests can call it.
#include "process.hpp"

int main(int count, char** arguments) {
  return rx::tool::run_process(count, arguments);
}
