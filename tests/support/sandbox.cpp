#include "support/sandbox.h"

#include <fcntl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <sstream>
#include <stdexcept>

namespace margay {
namespace {

std::string sandbox_file_text(const std::filesystem::path& path) {
  std::ostringstream text;
  text << std::ifstream(path, std::ios::binary).rdbuf();
  return text.str();
}

void redirect_stream(int stream, const std::filesystem::path& path, int flags) {
  const int file = open(path.c_str(), flags, 0666);
  dup2(file, stream);
  close(file);
}

}  // namespace

std::string CommandResult::status() const {
  const std::string marker = "SZS status ";
  const size_t found = out.find(marker);
  if (found == std::string::npos) return "no status in: " + out + err;
  if (found != out.rfind(marker)) return "several statuses in: " + out;
  const size_t word = found + marker.size();
  return out.substr(word, out.find(' ', word) - word);
}

Sandbox::Sandbox() {
  std::string name = std::filesystem::temp_directory_path() / "margay-test-XXXXXX";
  if (mkdtemp(name.data()) == nullptr) throw std::runtime_error("cannot make " + name);
  root_ = name;
  std::filesystem::create_directory(root_ / "work");
}

Sandbox::~Sandbox() {
  for (const pid_t process : processes()) kill(process, SIGKILL);
  std::error_code ignored;
  std::filesystem::remove_all(root_, ignored);
}

CommandResult Sandbox::run(const std::string& command) {
  start(command);
  return finish();
}

pid_t Sandbox::start(const std::string& command) {
  group_ = fork();
  if (group_ < 0) throw std::runtime_error("cannot fork");
  if (group_ != 0) return group_;

  setsid();
  std::filesystem::current_path(root_ / "work");
  redirect_stream(STDIN_FILENO, "/dev/null", O_RDONLY);
  redirect_stream(STDOUT_FILENO, root_ / "out", O_WRONLY | O_CREAT | O_TRUNC);
  redirect_stream(STDERR_FILENO, root_ / "err", O_WRONLY | O_CREAT | O_TRUNC);
  setenv("MARGAY_FOLDER", std::filesystem::path(MARGAY_BINARY).parent_path().c_str(), 1);
  setenv("EXAMPLES", MARGAY_SOURCE_DIR "/benchmarks/examples", 1);
  setenv("CASES", MARGAY_SOURCE_DIR "/tests/cases", 1);
  unsetenv("TPTP");
  const std::string script = "PATH=$MARGAY_FOLDER:$PATH; " + command;
  execlp("bash", "bash", "-c", script.c_str(), nullptr);
  _exit(127);
}

CommandResult Sandbox::finish() {
  int status = 0;
  waitpid(group_, &status, 0);
  return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status),
          sandbox_file_text(root_ / "out"), sandbox_file_text(root_ / "err")};
}

std::vector<pid_t> Sandbox::processes() const {
  std::vector<std::pair<pid_t, pid_t>> members;  // Each with its parent.
  for (const auto& entry : std::filesystem::directory_iterator("/proc")) {
    const auto process = static_cast<pid_t>(strtol(entry.path().filename().c_str(), nullptr, 10));
    if (process == 0 || group_ == 0) continue;
    const std::string stat = sandbox_file_text(entry.path() / "stat");
    std::istringstream fields(stat.substr(stat.rfind(')') + 1));
    char state = 'Z';
    pid_t parent = 0;
    pid_t group = 0;
    fields >> state >> parent >> group;
    if (group == group_ && state != 'Z') members.emplace_back(process, parent);
  }
  // Ids wrap around, so age is told by descent.
  std::vector<pid_t> found;
  while (!members.empty()) {
    const auto eldest = std::find_if(members.begin(), members.end(), [&](const auto& member) {
      return std::none_of(members.begin(), members.end(),
                          [&](const auto& other) { return other.first == member.second; });
    });
    found.push_back(eldest->first);
    members.erase(eldest);
  }
  return found;
}

std::map<std::string, std::string> Sandbox::contents(const std::string& folder) const {
  const std::filesystem::path base = root_ / "work" / folder;
  std::map<std::string, std::string> files;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(base)) {
    files[entry.path().lexically_relative(base)] =
        entry.is_regular_file() ? sandbox_file_text(entry.path()) : "";
  }
  return files;
}

bool eventually(absl::FunctionRef<bool()> condition) {
  for (int tries = 0; tries < 4000; ++tries) {
    if (condition()) return true;
    usleep(5000);
  }
  return false;
}

bool can_test_with(const std::string& program) {
  if (Sandbox().run("command -v " + program).exit_code == 0) return true;
  std::fprintf(stderr, "*** SKIPPED: checks that need %s, which is not on the PATH\n",
               program.c_str());
  return false;
}

}  // namespace margay
