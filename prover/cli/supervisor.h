// The process that the user started does none of the work. It only waits, so it can always answer
// at once: at the deadline, on a signal, or when the process that does the work crashes.
#pragma once

#include <absl/functional/function_ref.h>
#include <poll.h>

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "prover/cli/report.h"
#include "prover/portfolio/board.h"
#include "prover/portfolio/child.h"

namespace margay {

// Nobody reads standard output any more.
struct OutputClosed {};

class Supervisor {
 public:
  // One of a batch's problems has a supervisor of its own, which leaves the terminal alone.
  enum class Place : uint8_t { kTop, kWithinBatch };

  explicit Supervisor(
      Place place = Place::kTop);  // Takes over the signals of the process, for good.
  ~Supervisor();                   // Waits, briefly, until the processes that it killed are gone.
  Supervisor(const Supervisor&) = delete;
  Supervisor& operator=(const Supervisor&) = delete;

  // Lets signals end the process in the usual way again.
  static void release_signals();

  // Runs `job`, which replies with an encoded report, in a child, within the limits of `request`.
  // Throws OutputClosed.
  Report run(absl::FunctionRef<void(const Reply&)> job, const Request& request, const Board& board);

  // Waits until one of `children` has an event, or until `wake_up`. Returns the signal that has
  // come, or else 0. Throws OutputClosed.
  int wait(std::span<pollfd> children, double wake_up);
  // Whether a signal has asked for all work to end.
  bool is_stopped() const { return signalled_; }

  // Writes to standard output. Waits for a slow reader, but not beyond a signal.
  // Throws OutputClosed or std::system_error.
  void print(std::string_view text);

 private:
  // Keeps the child's latest offer in `offer`.
  Report watch(Child& child, const Request& request, const Board& board, std::string& offer);

  Place place_;
  Descriptor signals_;
  bool signalled_ = false;
};

}  // namespace margay
