// Disproofs through the real binary: statuses, exit codes, and all that is printed and written.
#include <doctest/doctest.h>

#include <string>

#include "support/certificates.h"
#include "support/sandbox.h"

namespace margay {
namespace {

const std::string kDisprove = R"(margay "$EXAMPLES"/symmetry.p )";

TEST_CASE("a disproof exits with 0 only if nothing else was asked for") {
  Sandbox box;
  const CommandResult both = box.run(kDisprove);
  CHECK(both.status() == "CounterSatisfiable");
  CHECK(both.exit_code == 1);
  CHECK(box.run(kDisprove + "--mode disprove").exit_code == 0);

  const CommandResult only_proofs = box.run(kDisprove + "--mode prove -t 0.3");
  CHECK((only_proofs.status() == "GaveUp" || only_proofs.status() == "Timeout"));
  const CommandResult theorem =
      box.run("echo 'fof(a,conjecture,p => p).' | margay - --mode disprove");
  CHECK(theorem.status() == "GaveUp");
  CHECK(theorem.exit_code == 1);
}

TEST_CASE("the finder says why it cannot apply, and a mode must suit the strategy") {
  Sandbox box;
  const CommandResult word = box.run("echo 'fof(a,conjecture,$$p).' | margay - --mode disprove");
  CHECK(word.status() == "GaveUp");
  CHECK(word.says("The model finder does not handle"));
  CHECK(box.run(kDisprove + "--mode disprove --strategy default").status() == "UsageError");
  CHECK(box.run(kDisprove + "--strategy engine=models").status() == "CounterSatisfiable");
  CHECK(box.run(kDisprove + "--strategy engine=models,domain_size=2").status() == "GaveUp");
}

TEST_CASE("each check refuses the other's certificate, and names the right option") {
  Sandbox box;
  box.run(kDisprove + R"(--model model -p > log; margay "$EXAMPLES"/cantor.p --lp proof)");
  for (const std::string path : {"model", "model/model.lp", "log"}) {
    const CommandResult refused = box.run("margay --check " + path);
    CHECK(refused.status() == "FailedVerified");
    CHECK(refused.exit_code == 1);
    CHECK(refused.says("--check-model"));
  }
  const CommandResult refused = box.run("margay --check-model proof");
  CHECK(refused.status() == "FailedVerified");
  CHECK(refused.says("check it with --check"));
  CHECK(box.run("margay --check-model nowhere").status() == "InputError");
  CHECK(box.run(R"(margay --check-model model --problem "$EXAMPLES"/cantor.p)").exit_code == 1);
}

TEST_CASE("--model writes only a model, and never over a file of the user's") {
  Sandbox box;
  box.run(kDisprove + "--lp proof --model model");
  CHECK(box.run("ls . model | xargs").out == ".: model model: finite.lp lambdapi.pkg model.lp\n");

  const auto before = box.contents();
  CHECK(box.run(R"(margay "$EXAMPLES"/cantor.p --model model)").says("from an earlier run"));
  CHECK(box.contents() == before);

  const CommandResult refused =
      box.run("echo mine > model/model.lp;" + kDisprove + "--model model");
  CHECK(refused.status() == "UsageError");
  CHECK(refused.says("--model would overwrite"));
  CHECK(box.contents("model").size() == 3);
  CHECK(box.run("cat model/model.lp").out == "mine\n");
}

TEST_CASE("a stored model of format 1 is still accepted") {
  const std::string stored = "'" MARGAY_SOURCE_DIR "/tests/model/stored'";
  CHECK(Sandbox().run("margay --check-model " + stored + " --problem " + stored + ".p").status() ==
        "Success");
}

// The prover confirms that the printed text, taken as axioms, says what the model says.
TEST_CASE("an interpretation is read back, has a model, and refutes the conjecture") {
  for (const std::string problem :
       {"fof(a,axiom,![X]:f(X) != X). fof(b,axiom,p(\"x\")). fof(g,conjecture,p(f(\"x\"))).",
        "fof(a,axiom,![X]:(m(X,0) = 0 & m(-1,X) = X)). fof(g,conjecture,m(0,u) = -1).",
        "tff(n,type,n:$int). tff(i,type,id:!>[A:$tType]:(A>A)). tff(g,conjecture,p).",
        "tff(s,type,d_i:$tType). tff(c,type,'d2i':d_i). tff(g,conjecture,![X:d_i]:X = d2i & q(a)).",
        "thf(k,type,k:($i>$o)>$i). thf(g,conjecture,![P:$i>$o,Q:$i>$o]:((k@P) = (k@Q))).",
        "thf(p,type,p:$o). thf(q,type,q:$o). thf(d,definition,p = (~q)). thf(g,conjecture,p).",
        "thf(g,conjecture,(@+[X:$i]:$true) = (@-[X:$i]:$true))."}) {
    CAPTURE(problem);
    Sandbox box;
    const CommandResult printed =
        box.run("cat > problem.p <<'END'\n" + problem + "\nEND\nmargay problem.p -p | tee model.p");
    INFO(printed.out);
    CHECK(printed.says("% SZS output start FiniteModel for problem\n"));
    CHECK(printed.says("% SZS output end FiniteModel for problem\n"));
    CHECK(box.run("margay --parse-only model.p").status() == "Success");
    CHECK(box.run("cat problem.p model.p | margay - --mode disprove").exit_code == 0);
    const CommandResult asserted = box.run(
        "sed s/conjecture/axiom/ problem.p | cat - model.p | margay - --strategy "
        "engine=models,domain_size=3");
    CHECK(asserted.status() == "GaveUp");
  }
}

TEST_CASE("tables are for a terminal, or for whoever asks") {
  Sandbox box;
  CHECK_FALSE(box.run(kDisprove).says("Domains:"));
  const CommandResult asked = box.run(kDisprove + "--tables");
  CHECK(asked.says("%   person = {person#1, person#2, person#3}\n"));
  CHECK(asked.says("%   likes    | person#1  person#2  person#3\n"));
  CHECK(asked.says("% The conjecture fails for:\n%   X = person#1\n%   Y = person#2\n"));
  if (!can_test_with("script")) return;
  CHECK(box.run("script -qc '" + kDisprove + "' /dev/null").says("Domains:"));
}

TEST_CASE("a drawing has an arrow for each related pair, and keeps odd names as text") {
  Sandbox box;
  box.run(R"(cat > odd.p <<'END'
    fof(a,axiom,![X,Y]:('r"\\<&'(X,Y) <=> X != Y)). fof(b,axiom,p(c) & ~p(d) & t(c,c,c)).
END
    margay odd.p --dot odd.dot)");
  CHECK(box.run("grep -c -e '->' odd.dot").out == "2\n");
  if (!can_test_with("dot")) return;
  const CommandResult picture = box.run("dot -Tsvg odd.dot");
  CHECK(picture.err == "");
  CHECK(picture.says(R"(>r&quot;\&lt;&amp;<)"));
  CHECK(picture.says(">i#1 = c<"));
}

}  // namespace
}  // namespace margay
