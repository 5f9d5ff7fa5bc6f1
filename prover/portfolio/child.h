// A function call in a forked process. Whatever the function does (loop, crash, eat memory), the
// caller stays in control, so no code below this layer ever has to look at a clock.
#pragma once

#include <absl/functional/function_ref.h>
#include <sys/types.h>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "prover/portfolio/descriptor.h"

namespace margay {

struct Fate {
  enum class Kind : uint8_t { kAnswered, kGaveUp, kOutOfMemory, kOutOfCpuTime, kDied };

  Kind kind = Kind::kDied;
  std::string text;  // The answer, or the cause of death.
};

// The child's end of the call.
class Reply {
 public:
  explicit Reply(int descriptor) : descriptor_(descriptor) {}

  // Ends the process, so that no answer waits for destructors.
  [[noreturn]] void send(std::string_view text, Fate::Kind kind = Fate::Kind::kAnswered) const;
  [[noreturn]] void give_up() const { send({}, Fate::Kind::kGaveUp); }
  // Hands over a part of the answer, or one that will do should no better one come.
  void offer(std::string_view text) const;

 private:
  int descriptor_;
};

class Child {
 public:
  // A body that returns has given up. The child dies with the calling thread, and
  // what it prints goes to standard error. Throws std::system_error if there can be no child.
  explicit Child(absl::FunctionRef<void(const Reply&)> body);
  ~Child();  // Kills the child and waits until it is gone.
  Child(const Child&) = delete;
  Child& operator=(const Child&) = delete;

  // When this is readable, call receive(), which gives the fate once it is known.
  int descriptor() const { return pipe_.get(); }
  std::optional<Fate> receive();
  std::vector<std::string> take_offers() { return std::exchange(offers_, {}); }

  void kill() const;  // Does not wait.
  void abandon();     // Likewise, and leaves it to the caller to reap the child.

  pid_t pid() const { return pid_; }

 private:
  int reap();

  pid_t pid_ = 0;  // 0 once reaped.
  Descriptor pipe_;
  std::string received_;
  std::vector<std::string> offers_;
};

// The addresses and the physical memory that a process occupies; 0 if it is gone.
size_t virtual_bytes(pid_t pid);
size_t resident_bytes(pid_t pid);

// How often to compare the latter with a limit. A search grows by some tens of MB at most in
// between.
inline constexpr double kMemoryWatchSeconds = 0.01;

}  // namespace margay
