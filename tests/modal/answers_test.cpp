// Modal problems from the command line: their statuses, certificates and embeddings.
#include <doctest/doctest.h>

#include <string>

#include "support/sandbox.h"

namespace margay {
namespace {

// A command that writes problem.p.
std::string writing(const std::string& entries, const std::string& formulas) {
  return "cat > problem.p <<'END'\ntff(s,logic,$modal == [" + entries + "]).\n" + formulas +
         "\nEND\n";
}

std::string barcan_in(const std::string& domains) {
  return writing("$domains == " + domains + ", $modalities == $modal_system_K",
                 "tff(barcan,conjecture,(! [X] : [.] f(X)) => [.] ! [X] : f(X)).");
}

TEST_CASE("the certificate of a modal theorem reads like its input, and proves that logic alone") {
  Sandbox sandbox;
  REQUIRE(sandbox.run(barcan_in("$decreasing") + "margay problem.p --lp out").status() ==
          "Theorem");
  const CommandResult module = sandbox.run("cat out/problem.lp");
  CHECK(module.says("constant symbol box_definition : π (box = "));
  CHECK(module.says("constant symbol decreasing_i : π "));
  CHECK(module.says("actually (λ W : τ world, every_i (λ X : τ ι, box (f X)) W ⇒ box (every_i "));
  CHECK(sandbox.run("margay --check out --problem problem.p").status() == "Success");
  if (can_test_with("lambdapi")) CHECK(sandbox.run("lambdapi check out/proof.lp").exit_code == 0);
  for (const char* domains : {"$varying", "$cumulative", "$constant"}) {
    CHECK(sandbox.run(barcan_in(domains) + "margay --check out --problem problem.p").status() ==
          "FailedVerified");
  }
}

TEST_CASE("a countermodel is certified, and shown as a Kripke structure") {
  Sandbox sandbox;
  const CommandResult run = sandbox.run(barcan_in("$cumulative") +
                                        "margay problem.p --model out --tables --dot model.dot");
  REQUIRE(run.status() == "CounterSatisfiable");
  // The smallest has a second world, with a newcomer who lacks f.
  for (const char* part : {"$i = {i#1, i#2}", ", the actual one:", "sees world#",
                           "domain of $i = {i#1, i#2}", "f = {"}) {
    CHECK_MESSAGE(run.says(part), run.out);
  }
  CHECK_FALSE(run.says("box"));
  CHECK(sandbox.run("cat model.dot").says("(actual)\\ndomain of $i = {i#"));
  if (can_test_with("dot")) CHECK(sandbox.run("dot -Tsvg model.dot").exit_code == 0);
  CHECK(sandbox.run("margay --check-model out --problem problem.p").status() == "Success");
  CHECK(sandbox.run(barcan_in("$decreasing") + "margay --check-model out --problem problem.p")
            .status() == "FailedVerified");
}

TEST_CASE("every back end takes a proof by the tableau") {
  Sandbox sandbox;
  const CommandResult run = sandbox.run(
      writing("$modalities == $modal_system_S4",
              "tff(g,conjecture,[.] (p | q) => [.] <.> [.] (q | p)).") +
      "margay problem.p --strategy engine=tableau -p --lp out --rocq proof.v --dot proof.dot");
  REQUIRE(run.status() == "Theorem");
  CHECK(run.says("inference(resolve"));
  if (can_test_with("lambdapi")) CHECK(sandbox.run("lambdapi check out/proof.lp").exit_code == 0);
  if (can_test_with("coqc")) CHECK(sandbox.run("coqc proof.v").exit_code == 0);
}

TEST_CASE("--embed prints a classical problem with the same status, which -p then quotes") {
  Sandbox sandbox;
  const std::string problem = writing(
      "$domains == $varying, $designation == $flexible, $terms == $local, "
      "$modalities == [$modal_system_M, {$box(#'the judge')} == $modal_system_D]",
      "tff(box,hypothesis,[.] ! [X] : box(X)). tff(reflexive,axiom,world(c) | $ite(world,p,q))."
      "tff(goal,conjecture,box(actual_world) & box(\"Ann\") & <#'the judge'> $true).");
  CHECK(sandbox.run(problem + "margay problem.p --embed | tee embedded.p").status() == "Success");
  CHECK(sandbox.run("margay embedded.p").status() == "Theorem");
  const CommandResult proof = sandbox.run("margay problem.p -p");
  CHECK(proof.status() == "Theorem");
  CHECK(proof.says("file('problem.p, embedded', goal)"));
  CHECK(sandbox.run("margay embedded.p --embed").status() == "UsageError");
}

TEST_CASE("a selective include keeps the logic") {
  Sandbox sandbox;
  sandbox.run(writing("$modalities == $modal_system_K", "tff(a,axiom,p). tff(b,axiom,q).") +
              "echo \"include('problem.p',[a]). tff(g,conjecture,[.] p).\" > main.p");
  CHECK(sandbox.run("margay main.p").status() == "Theorem");
}

}  // namespace
}  // namespace margay
