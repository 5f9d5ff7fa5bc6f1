#include "prover/cli/output_file.h"

#include <absl/strings/ascii.h>
#include <absl/strings/str_cat.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cstring>
#include <filesystem>

#include "prover/portfolio/descriptor.h"
#include "trusted/tptp/reader.h"

namespace margay {
namespace {

bool is_same_regular_file(const std::filesystem::path& first, const std::filesystem::path& second) {
  std::error_code ignored;
  return std::filesystem::is_regular_file(first, ignored) &&
         std::filesystem::equivalent(first, second, ignored);
}

// A device, a pipe, or a file that somebody holds open for us. Renaming would miss the reader.
bool is_stream(const std::string& path) {
  std::error_code ignored;
  return path.starts_with("/dev/fd/") || path.starts_with("/proc/") ||
         (std::filesystem::exists(path, ignored) &&
          !std::filesystem::is_regular_file(path, ignored));
}

std::optional<int> standard_stream_at(const std::string& path) {
  if (is_same_regular_file(path, "/dev/stdout")) return STDOUT_FILENO;
  if (is_same_regular_file(path, "/dev/stderr")) return STDERR_FILENO;
  return std::nullopt;
}

// The link stays, even if what it points to does not exist yet.
std::filesystem::path through_links(std::filesystem::path path) {
  constexpr int kMostLinks = 40;
  std::error_code ignored;
  for (int i = 0; i < kMostLinks && std::filesystem::is_symlink(path, ignored); ++i) {
    path = path.parent_path() / std::filesystem::read_symlink(path);
  }
  return path;
}

// False if the folder takes no new file, or the old one cannot be moved.
bool rename_into_place(const std::filesystem::path& target, std::string_view text,
                       const std::string& failure) {
  std::string draft = target.parent_path() / ".margay-XXXXXX";
  Descriptor file(mkostemp(draft.data(), O_CLOEXEC));
  if (!file.is_open() && (errno == EACCES || errno == EROFS)) return false;
  or_throw(file.get(), failure);
  try {
    struct stat earlier {};
    const mode_t mask = umask(0);
    umask(mask);
    fchmod(file.get(), stat(target.c_str(), &earlier) == 0 ? earlier.st_mode & 0777 : 0666 & ~mask);
    or_throw(write_fully(file.get(), text) ? close(file.release()) : -1, failure);
    if (std::rename(draft.c_str(), target.c_str()) == 0) return true;
    if (errno != EBUSY && errno != EPERM) or_throw(-1, failure);
  } catch (const std::system_error&) {
    unlink(draft.c_str());
    throw;
  }
  unlink(draft.c_str());
  return false;
}

void check_output_file(const std::string& option, const std::string& file, const Options& options) {
  const std::filesystem::path path = file;
  std::error_code ignored;
  if (std::filesystem::equivalent(path, options.problem, ignored)) {
    throw UsageError(option + " would overwrite the problem");
  }
  for (const auto& [name, other] : options.files) {
    if ("--" + name != option && std::filesystem::weakly_canonical(other, ignored) ==
                                     std::filesystem::weakly_canonical(path, ignored)) {
      throw UsageError(absl::StrCat(option, " and --", name, " name the same file"));
    }
  }
  if (std::filesystem::is_directory(path, ignored)) {
    throw UsageError(absl::StrCat(option, ": ", file, " is a folder"));
  }
  const auto needed = std::filesystem::exists(path, ignored) ? path : path.parent_path() / ".";
  if (access(needed.c_str(), W_OK) != 0) {
    throw UsageError(absl::StrCat(option, ": cannot write ", file, ": ", strerror(errno)));
  }
}

}  // namespace

void check_output_files(const Options& options) {
  for (const auto& [name, file] : options.files) check_output_file("--" + name, file, options);
}

void expect_outputs_to_spare(const Problem& problem, const Options& options) {
  for (const auto& [name, file] : options.files) {
    for (const std::string_view input : problem.files) {
      const bool is_redirected = input == kStandardInputName;
      if (!is_same_regular_file(file, is_redirected ? "/dev/stdin" : input)) continue;
      throw UsageError(absl::StrCat(
          "--", name, " would overwrite ", file,
          is_redirected ? ", which is the standard input" : ", which the problem includes"));
    }
  }
}

// Rocq also takes letters beyond ASCII, and it is left to say which.
std::optional<std::string> rocq_name_warning(const std::string& path) {
  if (is_stream(path) || standard_stream_at(path)) return std::nullopt;
  const std::filesystem::path file = path;
  const std::string stem = file.stem();
  const auto is_allowed = [](char c) {
    return absl::ascii_isalnum(c) || c == '_' || c == '\'' || !absl::ascii_isascii(c);
  };
  if (file.extension() == ".v" && std::ranges::all_of(stem, is_allowed) &&
      !absl::ascii_isdigit(stem[0]) && stem[0] != '\'') {
    return std::nullopt;
  }
  return absl::StrCat("coqc will refuse the name ", file.filename().string(),
                      ": it wants letters, digits and _, with no digit first, and then .v");
}

void replace_output_file(const std::string& path, std::string_view text) {
  const std::string failure = "cannot write " + path;
  if (const std::optional<int> stream = standard_stream_at(path)) {
    or_throw(write_fully(*stream, text) ? 0 : -1, failure);
  } else if (is_stream(path) || !rename_into_place(through_links(path), text, failure)) {
    write_in_place(path, text);
  }
}

void write_in_place(const std::string& path, std::string_view text) {
  const std::string failure = "cannot write " + path;
  // Without O_NONBLOCK, a named pipe that nobody reads would hold us past every limit.
  constexpr int kFlags = O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC | O_NONBLOCK;
  Descriptor file(or_throw(open(path.c_str(), kFlags, 0666), failure));
  fcntl(file.get(), F_SETFL, 0);
  or_throw(write_fully(file.get(), text) ? close(file.release()) : -1, failure);
}

bool holds_earlier_output(const std::string& path) {
  std::error_code error;
  return !is_stream(path) && !standard_stream_at(path) &&
         std::filesystem::file_size(path, error) > 0 && !error;
}

}  // namespace margay
