# The benchmark, built from the top of the repository with -DRX_BUILD_BENCH=ON.
find_package(benchmark REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(RIVALS REQUIRED IMPORTED_TARGET re2 libpcre2-8)
# Some releases of RE2 ask for -std=c++11, which would override our C++20.
set_property(TARGET PkgConfig::RIVALS PROPERTY INTERFACE_COMPILE_OPTIONS "")
add_compile_options(-Wall -Wextra -Wpedantic)

add_executable(rx_corpus corpus.cpp corpus_main.cpp modes.cpp re2.cpp)
target_link_libraries(rx_corpus PRIVATE rx_encore PkgConfig::RIVALS)

add_executable(rx_bench
  main.cpp modes.cpp promises.cpp re2.cpp rivals.cpp texts.cpp workloads.cpp)
target_link_libraries(rx_bench
  PRIVATE rx_encore benchmark::benchmark PkgConfig::RIVALS)

# All stages use the same names, so each earlier one is compiled again in a namespace of
# its own. Linking it in is what enters it.
foreach(stage IN LISTS RX_EARLIER_STAGES)
  get_target_property(sources rx_${stage} SOURCES)
  get_target_property(includes rx_${stage} INCLUDE_DIRECTORIES)
  add_library(rx_bench_${stage} OBJECT stage.cpp ${sources})
  target_include_directories(rx_bench_${stage} PRIVATE ${includes})
  target_compile_features(rx_bench_${stage} PRIVATE cxx_std_20)
  target_compile_definitions(rx_bench_${stage} PRIVATE rx=rx_${stage} RX_NAME="${stage}")
  target_link_libraries(rx_bench PRIVATE rx_bench_${stage})
endforeach()
