#include "grep/walk.hpp"

#include <system_error>
#include <utility>

#include "grep/globs.hpp"
#include "system/files.hpp"

namespace rx::tool {
namespace {

// An operand may be a path. Then a glob may fit all of it, or what follows any slash.
bool fits_an_end(std::string_view glob, std::string_view path) {
  while (!fits_glob(glob, path)) {
    const std::size_t slash = path.find('/');
    if (slash == std::string_view::npos) return false;
    path.remove_prefix(slash + 1);
  }
  return true;
}

// The last glob that fits decides. If none does, it is the opposite of the first.
bool is_wanted(const std::vector<Settings::Glob>& globs, std::string_view path) {
  bool wanted = globs.empty() || !globs[0].includes;
  for (const Settings::Glob& glob : globs) {
    if (fits_an_end(glob.text, path)) wanted = glob.includes;
  }
  return wanted;
}

}  // namespace

Walk::Walk(const Settings& settings, const std::optional<std::string>& operand)
    : settings_(settings) {
  if (!operand) {
    waiting_.push_back({Stop::Kind::folder, ""});
    return;
  }
  const std::string& path = *operand;
  std::error_code missing;  // Opening it will give the cause, whatever its name.
  const bool is_folder = path != "-" && is_directory(to_path(path), missing);
  const auto& globs = is_folder ? settings.folder_globs : settings.file_globs;
  if (path != "-" && !missing && !is_wanted(globs, path)) return;
  if (is_folder && settings.recursive) {
    top_ = path.substr(0, path.find_last_not_of('/') + 1) + "/";
    waiting_.push_back({Stop::Kind::folder, top_});
  } else {
    waiting_.push_back({Stop::Kind::operand, path});
  }
}

std::optional<Stop> Walk::next() {
  while (!waiting_.empty()) {
    Stop stop = std::move(waiting_.back());
    waiting_.pop_back();
    if (stop.kind != Stop::Kind::folder) return stop;
    if (settings_.follows_links && is_within_itself(stop.path)) {
      return Stop{Stop::Kind::loop, stop.path.substr(0, stop.path.size() - 1)};
    }
    enter(stop.path);
  }
  return std::nullopt;
}

// Pipes and devices are passed over, since they may never end.
void Walk::enter(const std::string& folder) {
  std::vector<Stop> stops;
  std::error_code error;
  std::filesystem::directory_iterator entry(to_path(folder + "."), error);
  for (; !error && entry != end(entry); entry.increment(error)) {
    const std::string name = to_utf8(entry->path().filename());
    std::error_code unknown;  // Opening such an entry will give the cause.
    if (!settings_.follows_links && entry->is_symlink(unknown)) continue;
    if (entry->is_directory(unknown)) {
      if (!is_wanted(settings_.folder_globs, name)) continue;
      stops.push_back({Stop::Kind::folder, folder + name + "/"});
    } else if (entry->is_regular_file(unknown) || unknown) {
      if (!is_wanted(settings_.file_globs, name)) continue;
      stops.push_back({Stop::Kind::found_file, folder + name});
    }
  }
  waiting_.insert(waiting_.end(), stops.rbegin(), stops.rend());
  if (error) {
    waiting_.push_back(
        {Stop::Kind::failure, folder.empty() ? "." : folder, error.message()});
  }
}

// Whether links have led to a folder that we are already in.
bool Walk::is_within_itself(const std::string& folder) const {
  for (std::size_t size = top_.size(); size < folder.size();
       size = folder.find('/', size) + 1) {
    std::error_code ignored;
    if (equivalent(to_path(folder.substr(0, size) + "."), to_path(folder + "."),
                   ignored)) {
      return true;
    }
  }
  return false;
}

}  // namespace rx::tool
