// What a run prints.
#include <doctest/doctest.h>

#include "support/sandbox.h"

namespace margay {

TEST_CASE("standard output is TPTP, whatever the outcome") {
  Sandbox box;
  for (const std::string arguments : {R"("$EXAMPLES"/cantor.p -p --stats --lp out)",
                                      R"("$CASES"/error-ill-typed.p)", "--no-such-option"}) {
    CAPTURE(arguments);
    box.run("margay " + arguments + " > output.p; echo 'thf(a,axiom,$true).' >> output.p");
    CHECK(box.run("margay --parse-only output.p").status() == "Success");
  }
}

TEST_CASE("the status line names the problem, and no name can forge a second one") {
  Sandbox box;
  CHECK(box.run(R"(margay "$EXAMPLES"/trivial.p)").says("% SZS status Theorem for trivial\n"));
  CHECK(box.run(R"(margay - < "$EXAMPLES"/trivial.p)").says("% SZS status Theorem for stdin\n"));
  CHECK(box.run(R"(margay $'a\n% SZS status Theorem for b')").status() == "InputError");
  CHECK(box.run("echo 'SZS status Theorem for b' | margay -").status() == "SyntaxError");
}

TEST_CASE("a complaint also goes to standard error, unless that is the same place") {
  Sandbox box;
  const CommandResult apart = box.run("margay --coers 2");
  CHECK(apart.status() == "UsageError");
  CHECK(apart.exit_code == 2);
  CHECK(apart.err.starts_with("unknown option --coers"));
  CHECK(box.run("margay --coers 2 2>&1").out == apart.out);
}

TEST_CASE("the strategy that won finds the same proof alone, every time") {
  Sandbox box;
  const CommandResult replay = box.run(R"sh(
    set -e
    margay "$CASES"/cantor-injective.p --cores 2 --lp first > log
    for folder in second third; do
      margay "$CASES"/cantor-injective.p --strategy "$(sed -n 's/^% Strategy: //p' log)" --lp $folder
    done)sh");
  REQUIRE(replay.exit_code == 0);
  CHECK((box.contents("second") == box.contents("first")));
  CHECK((box.contents("third") == box.contents("first")));
}

TEST_CASE("--stats counts what fired and what the proof uses, also without a proof") {
  Sandbox box;
  const std::string input_row = R"( --stats | awk '$3 == "Input" { print ($5 > 0), $7 }')";
  CHECK(box.run(R"(margay "$EXAMPLES"/cantor.p)" + input_row).out == "1 1\n");
  CHECK(box.run(R"(margay "$EXAMPLES"/endless.p -t 1)" + input_row).out == "1 0\n");
}

TEST_CASE("--check reads the certificate in a saved output, and minds which problem it proves") {
  Sandbox box;
  REQUIRE(box.run(R"(margay "$EXAMPLES"/cantor.p -p --proof lambdapi > log)").exit_code == 0);
  CHECK(box.run(R"(margay --check log --problem "$EXAMPLES"/cantor.p)").status() == "Success");
  CHECK(box.run("cat log | margay --check -").status() == "Success");
  const CommandResult other = box.run(R"(margay --check log --problem "$EXAMPLES"/endless.p)");
  CHECK(other.status() == "FailedVerified");
  CHECK(other.exit_code == 1);
  CHECK(box.run("margay --check missing").status() == "InputError");
}

TEST_CASE("--dot writes a graph, and never over the problem") {
  Sandbox box;
  REQUIRE(box.run(R"(cp "$CASES"/awkward-names.p a.p; margay a.p --dot a.dot)").exit_code == 0);
  CHECK(box.run("margay a.p --dot ./a.p").status() == "UsageError");
  CHECK(box.run("margay a.p --dot missing/a.dot").status() == "UsageError");
  CHECK(box.run("margay a.p --dot /dev/full").status() == "Error");
  if (can_test_with("dot")) CHECK(box.run("dot -Tsvg a.dot").says("</svg>"));
}

TEST_CASE("progress shows on a terminal only") {
  Sandbox box;
  CHECK(box.run(R"(margay "$EXAMPLES"/endless.p -t 0.5)").err == "");
  if (!can_test_with("script")) return;
  CHECK(box.run(R"(TERM=xterm script -qc 'margay "$EXAMPLES"/endless.p -t 1' /dev/null)")
            .says(" processed | strategy "));
}

}  // namespace margay
