// Goes from an operand to the files that it stands for: those under it with -r or -R,
// less those that --include, --exclude and --exclude-dir leave out.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "grep/settings.hpp"

namespace rx::tool {

/// Something that a walk has come to.
struct Stop {
  enum class Kind { operand, found_file, folder, loop, failure };

  Kind kind;
  std::string path;
  std::string cause = {};  ///< Of a failure.
};

/// Goes depth first, in the order that the system lists each folder.
class Walk {
 public:
  /// With no operand, it is the current folder, and the paths do not name that.
  Walk(const Settings& settings, const std::optional<std::string>& operand);

  /// The next file, or a folder that it could not go into. Nothing at the end.
  std::optional<Stop> next();

 private:
  void enter(const std::string& folder);
  bool is_within_itself(const std::string& folder) const;

  const Settings& settings_;
  std::string top_;  // Like every folder here, it is empty or ends in a slash.
  std::vector<Stop> waiting_;  // The next is last.
};

}  // namespace rx::tool
