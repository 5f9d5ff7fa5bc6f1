// Runs shell commands as a user would, in an empty folder of their own. `margay` is on the PATH,
// and $EXAMPLES and $CASES are the folders of our problems.
#pragma once

#include <absl/functional/function_ref.h>
#include <sys/types.h>

#include <filesystem>
#include <map>
#include <string>
#include <vector>

namespace margay {

struct CommandResult {
  int exit_code = 0;  // 128 more than the signal, if one killed it.
  std::string out;
  std::string err;

  // The SZS status; or a complaint, if there is not exactly one.
  std::string status() const;
  bool says(const std::string& text) const { return out.find(text) != std::string::npos; }
};

class Sandbox {
 public:
  Sandbox();
  ~Sandbox();
  Sandbox(const Sandbox&) = delete;
  Sandbox& operator=(const Sandbox&) = delete;

  CommandResult run(const std::string& command);

  // One command at a time may run in the background. Start it with `exec` to signal it by this id.
  pid_t start(const std::string& command);
  CommandResult finish();
  // The live processes that the latest command has started, oldest first.
  std::vector<pid_t> processes() const;

  // Each file below `folder` with its text, and each folder with none.
  std::map<std::string, std::string> contents(const std::string& folder = ".") const;

 private:
  std::filesystem::path root_;
  pid_t group_ = 0;
};

// Waits for `condition`, far longer than it should need.
bool eventually(absl::FunctionRef<bool()> condition);

// If `program` is not on the PATH, says loudly that what needs it is skipped.
bool can_test_with(const std::string& program);

}  // namespace margay
