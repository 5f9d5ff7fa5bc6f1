// What --rocq writes, with coqc for the judge. Starting it is what costs time, so many proofs go to
// it at once, each as a module.
#include "certify/rocq/proof_file.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_replace.h>
#include <doctest/doctest.h>

#include "certify/rocq/library.h"
#include "support/proof_search.h"
#include "support/sandbox.h"

namespace margay {
namespace {

std::string rocq_proof_of(const std::string& problem) {
  ProofSearch search(problem, {}, 300);
  REQUIRE(search.proved());
  return write_rocq(search.elaboration());
}

CommandResult run_coqc(const std::string& text) {
  const CertificateFolder folder({{"proof.v", text}});
  return Sandbox().run("cd " + folder.path().string() + " && coqc -w -require-in-module proof.v");
}

void expect_accepted_by_rocq(const std::string& text) {
  if (!can_test_with("coqc")) return;
  const CommandResult result = run_coqc(text);
  CHECK_MESSAGE(result.exit_code == 0, result.err);
}

void expect_lines(const std::string& text, std::initializer_list<std::string> lines) {
  for (const std::string& line : lines) {
    CHECK_MESSAGE(text.find("\n" + line + "\n") != std::string::npos, line, " in\n", text);
  }
}

TEST_CASE("Rocq accepts the proof of every case, and of every rule's and technique's problem") {
  const CommandResult proofs = Sandbox().run(R"sh(
    for problem in $(grep -lE '^% Status *: (Theorem|Unsat)' "$CASES"/*.p) \
                   "$CASES"/../rules/*.p "$CASES"/../techniques/*.p; do
      strategy=$(sed -n 's/^% Strategy *: /--strategy /p' "$problem")
      margay "$problem" $strategy --rocq one.v >&2 || exit
      name=m_$((++count))_$(basename "$problem" .p | tr - _)
      echo "Module $name."; cat one.v; echo "End $name."
    done)sh");
  REQUIRE_MESSAGE(proofs.exit_code == 0, proofs.err);
  REQUIRE(proofs.says("Theorem "));
  expect_accepted_by_rocq(proofs.out);
}

TEST_CASE("Rocq accepts long blocks of quantifiers") {
  std::string variables = "X0";
  for (int i = 1; i < 40; ++i) absl::StrAppend(&variables, ",X", i);
  const std::string block = absl::StrCat("?[", variables, "]:(q|p(", variables, "))");
  expect_accepted_by_rocq(
      rocq_proof_of(absl::StrCat("fof(a,axiom,", block, "). fof(g,conjecture,r|", block, ").")));
}

TEST_CASE("Rocq proves every lemma of the library") {
  ParsedProblem parsed("fof(p,axiom,q).");
  const RocqSignature signature(parsed.terms().signature());
  RocqLibrary library(signature);
  for (size_t i = 0; i < kLibraryParameters.size(); ++i) library.cite(static_cast<Library>(i));
  library.cite_counterexample();
  using enum Operands;
  for (const Logic sign : {Logic::kAnd, Logic::kOr, Logic::kImplies, Logic::kIff, Logic::kEquals}) {
    for (const Operands operands :
         {kTrueFirst, kTrueLast, kFalseFirst, kFalseLast, kSame, kNegatedFirst, kNegatedLast}) {
      library.cite(Law{sign, operands});
    }
  }
  for (const Operands operands : {kTrueLast, kFalseLast, kNegatedLast}) {
    library.cite(Law{Logic::kNot, operands});
  }
  for (const Logic sign : {Logic::kForall, Logic::kExists}) library.cite(Law{sign, kVacuous});
  const std::string header = rocq_proof_of("fof(p,conjecture,$true).");
  expect_accepted_by_rocq(header.substr(0, header.find("Section")) +
                          "Section S. Variables p q A x : Prop. Goal True.\n" + library.script() +
                          "exact I. Qed. End S.\n");
}

TEST_CASE("the statement is in Rocq's own words, and applies to a user's types") {
  const std::string text = rocq_proof_of(R"(
    thf(t,type,num: $tType). thf(z,type,zero: num). thf(s,type,succ: num > num).
    thf(u,type,unused: num). thf(spare,axiom,unused = zero | unused != zero).
    thf(first,axiom,! [X: num] : ((succ @ X) != zero)).
    thf(two,conjecture,? [X: num,Y: num,P: num > $o] : ((P @ X) & ~ (P @ Y) & (X = zero | $false))).)");
  expect_lines(
      text,
      {"Variable num : Type.", "Variable succ : num -> num.",
       "Hypothesis first : forall X : num, succ X <> zero.",
       R"(Theorem two : exists (X Y : num) (P : num -> Prop), P X /\ ~ P Y /\ (X = zero \/ False).)"});
  CHECK(text.find("unused") == std::string::npos);
  const std::string inhabited =
      text.find("num_inhabited") == std::string::npos ? "" : "(inhabits 0)";
  expect_accepted_by_rocq(text + "Check (two nat " + inhabited +
                          " 0 S (fun n => not_eq_sym (O_S n))).\n");
}

TEST_CASE("a polymorphic premise is assumed of inhabited types only") {
  const std::string text = rocq_proof_of(R"(
    thf(l,type,list: $tType > $tType). thf(n,type,nil: !>[A: $tType] : (list @ A)).
    thf(h,type,hd: !>[A: $tType] : ((list @ A) > A)). thf(p,type,p: !>[A: $tType] : (A > $o)).
    thf(a,axiom,! [A: $tType] : (p @ A @ (hd @ A @ (nil @ A)))).
    thf(g,conjecture,? [F: $i > (list @ $o)] : (p @ ($i > (list @ $o)) @ F)).)");
  expect_lines(text, {"Variable nil : forall A : Type, list A.",
                      "Variable hd : forall (A : Type) (A_inhabited : inhabited A), list A -> A.",
                      "Hypothesis a : forall (A : Type) (A_inhabited : inhabited A), "
                      "p A (hd A A_inhabited (nil A))."});
  expect_accepted_by_rocq(text);
}

TEST_CASE("names that Rocq reserves, or that would end a comment, stay text") {
  std::string chain = "'start'";
  std::string problem = "fof('Proof',axiom,'start').";
  for (const char* name : {"in",        "fun",
                           "at",        "Set",
                           "True",      "False",
                           "inhabited", "eq",
                           "not",       "and",
                           "I",         "nc",
                           "c1",        "h1",
                           "tauto",     "clear",
                           "exact",     "by_contradiction",
                           "_",         "*) Axiom bad : False. (*",
                           "\"",        "mod",
                           "Qed",       "Logic",
                           "Problem"}) {
    absl::StrAppend(&problem, "fof('", name, "',axiom,", chain, " => '", name, "').");
    chain = absl::StrCat("'", name, "'");
  }
  const std::string text = rocq_proof_of(problem + "fof(end,conjecture," + chain + " & $true).");
  expect_lines(text, {"Variable in_ : Prop. (* 'in' *)", "Variable eq : Prop.",
                      R"(Theorem end_thm : Problem /\ True.)"});
  if (!can_test_with("coqc")) return;
  const CommandResult result = run_coqc(text + "Fail Check bad.\nPrint Assumptions end_thm.\n");
  CHECK_MESSAGE(result.exit_code == 0, result.err);
  CHECK(result.says("classic"));
}

TEST_CASE("Rocq refuses the proof for another statement") {
  if (!can_test_with("coqc")) return;
  const std::string text = rocq_proof_of("fof(a,axiom,p). fof(g,conjecture,p | q).");
  CHECK(run_coqc(text).exit_code == 0);
  CHECK(run_coqc(absl::StrReplaceAll(text, {{R"(: p \/ q.)", R"(: p /\ q.)"}})).exit_code == 1);
}

TEST_CASE("--proof rocq prints what --rocq writes, and no file is written twice") {
  Sandbox box;
  CHECK(box.run(R"(margay "$EXAMPLES"/cantor.p --proof rocq --rocq a.v > log &&
                   sed '1,/SZS output start/d; /SZS output end/,$d' log | cmp - a.v)")
            .exit_code == 0);
  CHECK(box.run(R"(margay "$EXAMPLES"/cantor.p --rocq a.v --dot ./a.v)").status() == "UsageError");
}

}  // namespace
}  // namespace margay
