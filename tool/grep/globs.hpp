// The wildcards of --include, --exclude and --exclude-dir. They are not put to the
// engine, since the first stages have neither sets nor repeats.
#pragma once

#include <string_view>

namespace rx::tool {

/// Whether all of `name` fits `glob`, which may use `*`, `?`, `[…]` and `\` as a shell
/// does. A slash and a leading dot are ordinary characters.
bool fits_glob(std::string_view glob, std::string_view name);

}  // namespace rx::tool
