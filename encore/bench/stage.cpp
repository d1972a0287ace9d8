// Enters one earlier stage, under the name RX_NAME.
#include "rx_worker.hpp"

[[maybe_unused]] static const bool entered =
    bench::enter(RX_NAME, [](const bench::Job& job) {
      return bench::rx_worker<rx::Regex>(job, rx::Options{});
    });
