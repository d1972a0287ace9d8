# Turns the page's HTML, CSS and JavaScript into string constants in draw/assets.hpp:
# page.html becomes assets::page_html. Editing one of them makes the next build redo this.
file(GLOB assets CONFIGURE_DEPENDS "${CMAKE_CURRENT_LIST_DIR}/[!.#]*.html"
  "${CMAKE_CURRENT_LIST_DIR}/[!.#]*.css" "${CMAKE_CURRENT_LIST_DIR}/[!.#]*.js")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${assets})

set(constants "")
foreach(asset IN LISTS assets)
  get_filename_component(name "${asset}" NAME)
  string(MAKE_C_IDENTIFIER "${name}" name)
  file(READ "${asset}" content)
  string(APPEND constants
    "inline constexpr char ${name}[] = R\"asset(${content})asset\";\n")
endforeach()

set(generated "${CMAKE_CURRENT_BINARY_DIR}/generated")
file(CONFIGURE OUTPUT "${generated}/draw/assets.hpp" @ONLY CONTENT
  "#pragma once\nnamespace rx::drawing::assets {\n@constants@}\n")
target_include_directories(rx_command SYSTEM PRIVATE "${generated}")
