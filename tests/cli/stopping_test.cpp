// Limits, signals and closed pipes. How soon they take effect is measured in benchmarks/.
#include <doctest/doctest.h>

#include <csignal>

#include "support/sandbox.h"

namespace margay {
namespace {

constexpr const char* kEndlessSearch = R"(exec margay "$EXAMPLES"/endless.p -t 600 )";
// Nobody ever writes to the pipe, so this never gets past reading.
constexpr const char* kEndlessReading = "mkfifo pipe; exec margay - <> pipe ";

bool runs_in_processes(const Sandbox& box, size_t count) {
  return eventually([&] { return box.processes().size() >= count; });
}

}  // namespace

TEST_CASE("the time limit holds while reading and while searching") {
  for (const std::string command : {kEndlessReading, kEndlessSearch}) {
    Sandbox box;
    const CommandResult result = box.run(command + "-t 0.2");
    CHECK(result.status() == "Timeout");
    CHECK(result.exit_code == 1);
    CHECK(eventually([&] { return box.processes().empty(); }));
  }
}

TEST_CASE("the memory limit holds while reading and while searching") {
  for (const std::string command : {kEndlessReading, kEndlessSearch}) {
    CHECK(Sandbox().run(command + "--memory 1").status() == "MemoryOut");
  }
}

#ifndef __SANITIZE_ADDRESS__  // AddressSanitizer cannot start without terabytes of addresses.
TEST_CASE("an allocation that the system refuses is a MemoryOut") {
  const CommandResult result = Sandbox().run("ulimit -v 200000; yes '% comment' | margay -");
  CHECK(result.status() == "MemoryOut");
  CHECK(result.exit_code == 1);
}
#endif

TEST_CASE("a signal, to the process or to its group, gives one status and leaves nothing") {
  for (const auto& [signal, status] : {std::pair{SIGTERM, "GaveUp"},
                                       {SIGINT, "GaveUp"},
                                       {SIGXCPU, "Timeout"},
                                       {SIGALRM, "Timeout"}}) {
    for (const int sign : {1, -1}) {
      Sandbox box;
      const pid_t prover =
          box.start(std::string(kEndlessSearch) + "--cores 2 --lp out --dot a.dot");
      REQUIRE(runs_in_processes(box, 3));
      kill(sign * prover, signal);
      const CommandResult result = box.finish();
      CHECK(result.status() == std::string(status));
      CHECK(result.exit_code == 1);
      CHECK(eventually([&] { return box.processes().empty(); }));
      CHECK(box.contents().empty());
    }
  }
}

TEST_CASE("a limit on CPU time that only a worker reaches is a Timeout") {
  Sandbox box;
  const std::string one_worker = std::string(kEndlessSearch) + "--strategy default";
  CHECK(box.run("ulimit -St 1; " + one_worker).status() == "Timeout");
  CHECK(box.contents().empty());
}

TEST_CASE("no worker outlives SIGKILL") {
  Sandbox box;
  const pid_t prover = box.start(std::string(kEndlessSearch) + "--cores 2");
  REQUIRE(runs_in_processes(box, 3));
  kill(prover, SIGKILL);
  CHECK(box.finish().exit_code == 128 + SIGKILL);
  CHECK(eventually([&] { return box.processes().empty(); }));
}

TEST_CASE("a crash of the reader or of the only worker is an Error") {
  for (const size_t victim : {1, 2}) {
    Sandbox box;
    box.start(std::string(kEndlessSearch) + "--strategy default");
    REQUIRE(runs_in_processes(box, 3));
    kill(box.processes().at(victim), SIGKILL);
    const CommandResult result = box.finish();
    CHECK(result.status() == "Error");
    CHECK(result.exit_code == 3);
    CHECK(result.says("% A worker died") == (victim == 2));
  }
}

TEST_CASE("a closed pipe ends a search quietly") {
  const CommandResult result =
      Sandbox().run(std::string(kEndlessSearch) + "| true; exit ${PIPESTATUS[0]}");
  CHECK(result.exit_code == 128 + SIGPIPE);
  CHECK(result.err == "");
}

TEST_CASE("standard streams may be closed, but a full one is an error") {
  Sandbox box;
  CHECK(box.run(R"(margay "$EXAMPLES"/trivial.p <&- >&- 2>&-)").exit_code == 0);
  CHECK(box.run(R"(margay "$EXAMPLES"/trivial.p > /dev/full)").exit_code == 3);
}

}  // namespace margay
