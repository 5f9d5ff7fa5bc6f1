// --virtual-memory through the real binary, watched as StarExec's runsolver watches it.
#include <doctest/doctest.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <fstream>
#include <string>
#include <vector>

#include "support/sandbox.h"

namespace margay {
namespace {

#ifdef __SANITIZE_ADDRESS__
TEST_CASE("the limit on virtual memory") {
  MESSAGE("SKIPPED the limit on virtual memory: AddressSanitizer takes terabytes of addresses");
}
#else

struct WatchedRun {
  CommandResult result;
  size_t peak_megabytes = 0;  // Of the sum of all virtual sizes.
  size_t most_processes = 0;
};

bool has_ended(pid_t child) {
  siginfo_t news{};
  return waitid(P_PID, child, &news, WEXITED | WNOHANG | WNOWAIT) != 0 || news.si_pid == child;
}

WatchedRun watch_virtual_memory(Sandbox& box, const std::string& command) {
  WatchedRun run;
  const pid_t prover = box.start("exec " + command);
  for (; !has_ended(prover); usleep(2000)) {
    size_t pages = 0;
    const std::vector<pid_t> processes = box.processes();
    for (const pid_t process : processes) {
      size_t own = 0;
      std::ifstream("/proc/" + std::to_string(process) + "/statm") >> own;
      pages += own;
    }
    run.peak_megabytes = std::max(run.peak_megabytes, pages * sysconf(_SC_PAGESIZE) >> 20);
    run.most_processes = std::max(run.most_processes, processes.size());
  }
  run.result = box.finish();
  return run;
}

TEST_CASE("eight workers fit in StarExec's 2 GB, with room for their searches") {
  Sandbox box;
  const WatchedRun run = watch_virtual_memory(
      box, "margay $EXAMPLES/endless.p --cores 8 --virtual-memory 2048 -t 0.5");
  CHECK(run.result.status() == "Timeout");
  CHECK(run.most_processes > 4);
  CHECK(run.peak_megabytes <= 2048);
}

TEST_CASE("reading stays within the limit on virtual memory") {
  Sandbox box;
  const WatchedRun run =
      watch_virtual_memory(box, "margay --virtual-memory 200 - < <(yes '% comment')");
  CHECK(run.result.status() == "MemoryOut");
  CHECK(run.peak_megabytes <= 200);
}

TEST_CASE("a large problem is proved by fewer workers") {
  Sandbox box;
  box.run(R"sh(seq 20000 | sed 's/.*/fof(a&,axiom,p&(f(c&)))./' > large.p
               echo 'fof(goal,conjecture,?[X]:p7(X)).' >> large.p)sh");
  const WatchedRun run = watch_virtual_memory(box, "margay large.p --cores 8 --virtual-memory 400");
  CHECK(run.result.status() == "Theorem");
  CHECK(run.peak_megabytes <= 400);
  CHECK(run.most_processes < 10);
}

TEST_CASE("the stack grows as far as the limit allows, whatever `ulimit -s` says") {
  Sandbox box;
  box.run(R"sh(deep=$(printf 'f(%.0s' {1..90000})a$(printf ')%.0s' {1..90000})
               echo "fof(all,axiom,![X]:p(X)). fof(goal,conjecture,p($deep))." > deep.p)sh");
  const WatchedRun run =
      watch_virtual_memory(box, "margay deep.p --strategy default --virtual-memory 2048");
  CHECK(run.result.status() == "Theorem");
  CHECK(run.peak_megabytes <= 2048);
  CHECK(box.run("ulimit -s 1024; margay deep.p --parse-only").status() == "Success");
  CHECK(box.run("margay deep.p --virtual-memory 100").status() == "MemoryOut");
}

#endif

}  // namespace
}  // namespace margay
