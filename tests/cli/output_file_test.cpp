#include <doctest/doctest.h>

#include <string>

#include "support/sandbox.h"

namespace margay {
namespace {

constexpr const char* kSmallFiles = R"END(echo 'fof(a,axiom,p).' > a.ax
echo "include('a.ax'). fof(g,conjecture,p)." > true.p
echo "include('a.ax'). fof(g,conjecture,q)." > false.p)END";

TEST_CASE("no output is written over a file that the run reads") {
  Sandbox box;
  box.run(std::string(kSmallFiles) + "; ln -s a.ax link.v; ln a.ax hard.v");
  const auto before = box.contents();
  for (const char* rest :
       {"true.p --dot a.ax", "true.p --rocq link.v", "true.p --rocq hard.v", "false.p --dot ./a.ax",
        "- --dot true.p < true.p", "/dev/stdin --rocq true.p < true.p"}) {
    CAPTURE(rest);
    const CommandResult result = box.run(std::string("margay ") + rest);
    CHECK(result.status() == "UsageError");
    CHECK(result.says("would overwrite"));
    CHECK(box.contents() == before);
  }
}

TEST_CASE("a failed write leaves the earlier file whole") {
  Sandbox box;
  box.run("echo earlier > a.v");
  const auto before = box.contents();
  const CommandResult result =
      box.run(R"((ulimit -f 1; margay "$CASES"/cantor.p --rocq a.v) | cat)");
  CHECK(result.status() == "Error");
  CHECK(result.says("cannot write a.v"));
  CHECK(box.contents() == before);
}

TEST_CASE("a file that is replaced keeps its permissions and the links to it") {
  Sandbox box;
  box.run(std::string(kSmallFiles) +
          "; mkdir d; echo old > d/a.v; chmod 640 d/a.v; ln -s d/a.v a.v; ln -s d/new.dot b.dot");
  CHECK(box.run("umask 022; margay true.p --rocq a.v --dot b.dot").exit_code == 0);
  CHECK(box.run("stat -c '%a %F' a.v d/a.v b.dot d/new.dot").out ==
        "777 symbolic link\n640 regular file\n777 symbolic link\n644 regular file\n");
  CHECK(box.run("cat d/a.v").says("Qed."));
}

TEST_CASE("output to a stream goes to whoever holds it") {
  Sandbox box;
  box.run(kSmallFiles);
  for (const char* command :
       {"margay true.p --dot /dev/stdout | cat", "margay true.p --dot /dev/stdout > all; cat all",
        "margay true.p --dot all > all; cat all"}) {
    CAPTURE(command);
    const CommandResult result = box.run(command);
    CHECK(result.says("digraph"));
    CHECK(result.status() == "Theorem");
  }
}

TEST_CASE("a proof from an earlier run gets a warning") {
  Sandbox box;
  box.run(kSmallFiles);
  const std::string warning = "% Warning: a.v is from an earlier run, not from this one.";
  CHECK_FALSE(box.run("margay false.p --rocq a.v").says(warning));
  CHECK_FALSE(box.run("margay true.p --rocq a.v").says(warning));
  const CommandResult disproof = box.run("margay false.p --rocq a.v --dot a.dot");
  CHECK(disproof.says(warning));
  CHECK_FALSE(disproof.says("a.dot is from"));
  CHECK(box.run("margay missing.p --rocq a.v").says(warning));
}

TEST_CASE("a file name gets a warning just if coqc refuses it") {
  Sandbox box;
  box.run(kSmallFiles);
  for (const std::string name :
       {"my-proof.v", "1st.v", "a.b.v", "proof.txt", "SYO001^1.v", "_a1'.v", "é.v"}) {
    const bool is_good = name[0] == '_' || name == "é.v";
    CAPTURE(name);
    CHECK(box.run("margay true.p --rocq \"" + name + "\"").says("coqc will refuse") != is_good);
    if (can_test_with("coqc")) CHECK((box.run("coqc \"" + name + "\"").exit_code == 0) == is_good);
  }
}

}  // namespace

}  // namespace margay
