// The files are written to a hidden staging folder, which then trades places with the target in one
// system call: not even SIGKILL can leave half of one certificate with half of another.
//
// A folder that holds other things too, or that cannot be moved, has the files renamed into it one
// by one instead, with no proof.lp or model.lp in it until the last rename.
#include "prover/cli/certificate_folder.h"

#include <absl/strings/numbers.h>
#include <absl/strings/str_cat.h>
#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <cstdio>
#include <filesystem>

#include "prover/cli/options.h"
#include "prover/cli/output_file.h"
#include "prover/portfolio/descriptor.h"

namespace margay {
namespace {

namespace fs = std::filesystem;

constexpr std::array kLastFileNames = {"proof.lp", "model.lp"};
// Only some proofs have it, so it must not outlive the one that it belongs to.
constexpr const char* kOptionalFileName = "theorem.lp";
constexpr const char* kStagingPrefix = ".margay-staging-";

// Empty unless it is a regular file.
std::string start_of(const fs::path& path) {
  std::error_code ignored;
  if (!fs::is_regular_file(fs::symlink_status(path, ignored))) return "";
  const Descriptor file(open(path.c_str(), O_RDONLY | O_CLOEXEC));
  std::array<char, 512> start{};
  const ssize_t count = read(file.get(), start.data(), start.size());
  return {start.data(), static_cast<size_t>(std::max<ssize_t>(count, 0))};
}

bool is_file_of_ours(const fs::path& path) { return is_written_by_margay(start_of(path)); }

void refuse_foreign_files(const std::string& option, const fs::path& folder,
                          std::span<const PackageFile> files) {
  for (const PackageFile& file : files) {
    const fs::path path = folder / file.name;
    if (fs::exists(fs::symlink_status(path)) && !is_file_of_ours(path)) {
      throw UsageError(absl::StrCat(option, " would overwrite ", path.string(),
                                    ", which Margay did not write; choose another folder"));
    }
  }
}

// Whether all in `folder` is a certificate, with what Lambdapi has compiled from it.
bool holds_nothing_else(const fs::path& folder, std::span<const PackageFile> files) {
  for (const fs::directory_entry& entry : fs::directory_iterator(folder)) {
    const std::string name = entry.path().filename();
    const bool expected = std::any_of(files.begin(), files.end(), [&](const PackageFile& file) {
      return name == file.name || (name == file.name + "o" && is_file_of_ours(folder / file.name));
    });
    const bool is_optional =
        (name == kOptionalFileName || name == absl::StrCat(kOptionalFileName, "o")) &&
        is_file_of_ours(folder / kOptionalFileName);
    if (!(expected || is_optional) || !entry.is_regular_file()) return false;
  }
  return true;
}

// The last file goes first, so that what is left at any moment is no certificate.
void discard_staging(const fs::path& staging) {
  std::error_code ignored;
  for (const char* name : kLastFileNames) fs::remove(staging / name, ignored);
  fs::remove_all(staging, ignored);
}

// The name of a staging folder is this, then the id of its process. Hosts may share a disk.
std::string staging_prefix() {
  std::array<char, 256> host{};
  gethostname(host.data(), host.size() - 1);
  return absl::StrCat(kStagingPrefix, host.data(), "-");
}

// A run that was killed while writing leaves its staging folder behind.
void sweep_staging(const fs::path& parent) {
  const std::string prefix = staging_prefix();
  std::error_code ignored;
  for (const fs::directory_entry& entry : fs::directory_iterator(parent, ignored)) {
    const std::string name = entry.path().filename();
    pid_t owner = 0;
    if (name.starts_with(prefix) && absl::SimpleAtoi(name.substr(prefix.size()), &owner) &&
        !entry.is_symlink(ignored) &&
        (owner == getpid() || (kill(owner, 0) < 0 && errno == ESRCH))) {
      discard_staging(entry.path());
    }
  }
}

class StagingFolder {
 public:
  explicit StagingFolder(const fs::path& parent)
      : path_(parent / absl::StrCat(staging_prefix(), getpid())) {
    or_throw(mkdir(path_.c_str(), 0777), "cannot write in " + parent.string());
  }
  ~StagingFolder() { discard_staging(path_); }
  StagingFolder(const StagingFolder&) = delete;
  StagingFolder& operator=(const StagingFolder&) = delete;

  const fs::path& path() const { return path_; }

  void fill(std::span<const PackageFile> files) const {
    const fs::path unfinished = path_ / "unfinished";
    for (const PackageFile& file : files) {
      write_in_place(unfinished, file.text);
      fs::rename(unfinished, path_ / file.name);
    }
  }

 private:
  fs::path path_;
};

// Two runs that write to one folder take turns. Not every file system has locks.
Descriptor lock_folder(const fs::path& folder) {
  constexpr int kTries = 100;
  constexpr useconds_t kPause = 1000;
  Descriptor lock(open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
  for (int i = 0; i < kTries; ++i) {
    if (flock(lock.get(), LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK) return lock;
    usleep(kPause);
  }
  throw std::runtime_error("another process has locked " + folder.string());
}

bool can_be_replaced(const fs::path& folder, std::span<const PackageFile> files) {
  struct stat own {};
  struct stat parent {};
  std::error_code ignored;
  return stat(folder.c_str(), &own) == 0 && stat(folder.parent_path().c_str(), &parent) == 0 &&
         own.st_dev == parent.st_dev && own.st_uid == geteuid() && own.st_gid == getegid() &&
         access(folder.parent_path().c_str(), W_OK) == 0 && !fs::equivalent(folder, ".", ignored) &&
         holds_nothing_else(folder, files);
}

bool move_folder_into_place(const fs::path& folder, std::span<const PackageFile> files) {
  const bool replacing = fs::exists(folder);
  if (replacing && !can_be_replaced(folder, files)) return false;
  fs::create_directories(folder.parent_path());
  const StagingFolder staging(folder.parent_path());
  staging.fill(files);
  if (!replacing) return std::rename(staging.path().c_str(), folder.c_str()) == 0;
  fs::permissions(staging.path(), fs::status(folder).permissions());
  return renameat2(AT_FDCWD, staging.path().c_str(), AT_FDCWD, folder.c_str(), RENAME_EXCHANGE) ==
         0;
}

// A proof and a model by definitions each have their own base.lp, so one folder cannot hold both.
void remove_users_of_base(const fs::path& folder) {
  for (const char* name : {"proof.lp", "model.lp", "problem.lp", kOptionalFileName}) {
    const std::string start = start_of(folder / name);
    const bool is_finite_model = start.find("require open Certificate.finite") != start.npos;
    if (is_written_by_margay(start) && !is_finite_model) fs::remove(folder / name);
  }
}

void move_files_into_place(const fs::path& folder, std::span<const PackageFile> files) {
  const Descriptor lock = lock_folder(folder);
  const StagingFolder staging(folder);
  staging.fill(files);
  fs::remove(folder / files.back().name);
  if (std::ranges::count(files, "base.lp", &PackageFile::name) > 0) remove_users_of_base(folder);
  for (const PackageFile& file : files) fs::rename(staging.path() / file.name, folder / file.name);
}

// Absolute, through symbolic links, and with the folder's own name as its last part.
fs::path resolved_folder(const std::string& folder) {
  const fs::path path = fs::weakly_canonical(fs::absolute(folder));
  return path.has_filename() ? path : path.parent_path();
}

}  // namespace

void check_certificate_folder(const std::string& option, const std::string& folder,
                              std::span<const PackageFile> files) {
  try {
    fs::path existing = resolved_folder(folder);
    if (fs::is_directory(existing)) {
      refuse_foreign_files(option, folder, files);
      sweep_staging(existing.parent_path());
    }
    while (!fs::exists(fs::symlink_status(existing))) existing = existing.parent_path();
    sweep_staging(existing);
    const StagingFolder trial(existing);
  } catch (const std::system_error& error) {
    throw UsageError(
        absl::StrCat(option, ": cannot write to ", folder, ": ", error.code().message()));
  }
}

void write_certificate(const std::string& option, const std::string& folder,
                       std::span<const PackageFile> files) {
  try {
    refuse_foreign_files(option, folder, files);
    const fs::path path = resolved_folder(folder);
    if (!move_folder_into_place(path, files)) move_files_into_place(path, files);
  } catch (const std::system_error& error) {
    throw std::system_error(error.code(), "cannot write the certificate to " + folder);
  }
}

bool holds_certificate(const std::string& folder, const std::string& last_file) {
  return is_file_of_ours(fs::path(folder) / last_file);
}

}  // namespace margay
