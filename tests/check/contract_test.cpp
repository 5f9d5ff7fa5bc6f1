// What a certificate may assume and must prove, in a package and in one file.
#include <doctest/doctest.h>

#include <string>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "check/sample.h"
#include "support/parsed_problem.h"
#include "trusted/translate/read_problem.h"

namespace margay::sample {
namespace {

using check::Package;

struct Edit {
  std::string Package::*file;
  std::string from;
  std::string to;
  std::string reason;
};

void expect_refused_edits(std::initializer_list<Edit> edits,
                          check::ReferenceProblem reference = {}) {
  for (const Edit& edit : edits) {
    CAPTURE(edit.to);
    Package package = as_package(with_steps("// steps"));
    package.*edit.file = replaced(package.*edit.file, edit.from, edit.to);
    expect_mention(checker_refusal(package, reference), edit.reason);
  }
}

std::string message_of(const check::Verdict& verdict) {
  return verdict.accepted() ? "" : verdict.refusal->message();
}

std::string output_refusal(const std::string& text) {
  return message_of(check::check_single_file("out", text));
}

TEST_CASE("the proof and the rules assume nothing") {
  for (const auto file : {&Package::proof, &Package::rules}) {
    const auto adding = [&](const char* command, const char* reason) {
      return Edit{file, " on;", absl::StrCat(" on;", command), reason};
    };
    expect_refused_edits({
        adding("symbol cheat : π ⊥;", "only the problem may hold axioms"),
        adding("constant symbol cheat : π ⊥;", "only the problem may hold axioms"),
        adding("opaque symbol cheat : π ⊥ ≔ begin admit end;", "no `admit`"),
        adding("opaque symbol cheat : π ⊥ ≔ begin admitted;", "no `admit`"),
        adding("rule π ⊥ ↪ π ⊤;", "no command with `rule`"),
        adding("notation ∧ infix left 1;", "no command with `notation`"),
        adding("require open Stdlib.Nat;", "no import"),
        adding("flag \"eta_equality\" off;", "expected `on`"),
        adding("constant symbol s ≔ ⊤;", "cannot be `constant`"),
        adding("opaque ¬;", "can still seal"),
        adding("symbol ⊥ ≔ ⊤;", "declared already"),
        adding("symbol {|π|} ≔ ⊤;", "declared already"),
        adding("symbol conjecture ≔ ⊤;", "only the problem may state"),
        adding("symbol s (∧ : Prop) ≔ ⊤;", "may not hide `∧`"),
        adding("symbol s (π : Prop) ≔ ⊤;", "may not hide `π`"),
    });
  }
}

TEST_CASE("the problem holds only constants, premises and the conjecture") {
  const auto adding = [&](const char* command, const char* reason) {
    return Edit{&Package::problem, "τ ι;", absl::StrCat("τ ι;", command), reason};
  };
  expect_refused_edits({
      adding("symbol d ≔ c;", "problem.lp:6: `d` is not a `constant`"),
      adding("symbol d : τ ι;", "is not a `constant`"),
      adding("constant symbol d : τ ι → π ⊥;", "is not a `constant`"),
      adding("constant symbol theorem : π ⊥;", "only the proof may state"),
      adding("constant symbol conjecture : τ o;", "expected `symbol conjecture"),
      adding("symbol conjecture ≔ c;", "expected `symbol conjecture"),
      adding("constant symbol el : τ ι;", "declared already"),
      adding("symbol conjecture ≔ ⊤; opaque conjecture;", "can still seal"),
      adding("constant symbol d ≔ ≈¬⊤;", "is not declared"),
  });
}

TEST_CASE("the proof ends in the theorem") {
  const auto ending = [&](const std::string& commands, const char* reason) {
    return Edit{&Package::proof, kTheorem, commands, reason};
  };
  expect_refused_edits({
      ending("", "ends without `theorem`"),
      ending("opaque symbol theorem : π ⊤ ≔ ⊤ᵢ;", "state `π conjecture`"),
      ending("opaque symbol theorem (h : π conjecture) : π conjecture ≔ h;", "must be opaque and"),
      ending(replaced(kTheorem, "opaque", ""), "must be opaque"),
      ending(absl::StrCat(kTheorem, "symbol s ≔ c;"), "nothing may follow"),
      {&Package::problem, "symbol conjecture", "// symbol conjecture", "is not declared"},
  });
}

TEST_CASE("without a conjecture the theorem is ⊥") {
  const std::string problem =
      replaced(kProblem, "symbol conjecture", "constant symbol no : π (¬ P c); //");
  const auto proving = [&](const char* theorem) {
    return LambdapiModules{problem, absl::StrCat(kProofStart, "opaque symbol theorem : ", theorem)};
  };
  expect_valid_certificate(proving("π ⊥ ≔ no (everywhere c);"));
  expect_mention(checker_refusal(as_package(proving("π ⊤ ≔ ⊤ᵢ;"))), "state `π ⊥`");
  expect_mention(checker_refusal(as_package(proving("π ⊥ ≔ no (everywhere c);")),
                                 *parse_problem(std::string(kPremisesInThf) +
                                                "thf(no,axiom,~ ('P'@c)). thf(g,conjecture,p).")),
                 "conjecture is missing");
}

TEST_CASE("a truncated file is refused") {
  const Package whole = as_package(with_steps());
  for (const auto file : {&Package::base, &Package::problem, &Package::proof}) {
    const size_t last_semicolon = (whole.*file).rfind(';');
    for (size_t lost = 0; lost <= last_semicolon; lost += 37) {
      Package package = whole;
      (package.*file).resize(last_semicolon - lost);
      CHECK(checker_refusal(package) != "");
    }
  }
}

TEST_CASE("the base, the imports and the package settings are fixed") {
  expect_refused_edits({
      {&Package::base, "⊤ᵢ : π ⊤", "⊤ᵢ : π ⊥", "altered at `⊥`"},
      {&Package::base, "infix right 7", "infix right 4", "altered at `4`"},
      {&Package::base, "(@ε a p));", "(@ε a p)); symbol cheat : π ⊥;", "altered at `symbol`"},
      {&Package::base, "symbol εᵢ", "// symbol εᵢ", "ends early"},
      {&Package::proof, "Certificate.problem", "Certificate.other",
       "proof.lp:2: expected `require"},
      {&Package::proof, "Certificate.rules", "Certificate. rules", "expected `require"},
      {&Package::problem, "require open Certificate.base;", "", "expected `require"},
      {&Package::settings, "= Certificate", "= Other", "expected `require open Other.base;`"},
      {&Package::settings, "= Certificate", "= Stdlib", "lambdapi.pkg:3: expected"},
      {&Package::settings, "= Certificate", "= a;b", "lambdapi.pkg:3: expected"},
      {&Package::settings, "= certificate", "= a = b", "lambdapi.pkg:2: expected"},
      {&Package::settings, "package_name", "# package_name", "is missing"},
      {&Package::proof, "format 2", "format 4", "formats 1 to 3 only"},
  });

  Package package = as_package(with_steps(), LambdapiBase::kStdlib);
  package.base = replaced(package.base, "Stdlib.Set", "// Layout is free.\n  Stdlib.Set");
  CHECK(checker_refusal(package) == "");
  package.base = replaced(package.base, "Stdlib.Set", "Stdlib.Nat");
  expect_mention(checker_refusal(package), "altered at `Stdlib.Nat`");
}

TEST_CASE("the rules are checked, not compared with this release's") {
  Package package = as_package(with_steps("symbol s : π ⊤ ≔ ⊤₂;"));
  package.rules = "require open Certificate.base; opaque symbol ⊤₂ : π ⊤ ≔ ⊤ᵢ;";
  CHECK(checker_refusal(package) == "");
  package.rules = replaced(package.rules, "π ⊤", "π ⊥");
  expect_mention(checker_refusal(package), "rules.lp:1: ill-typed");
}

TEST_CASE("a reference confirms the problem up to α") {
  const auto problem = parse_problem(std::string(kPremisesInThf) + kConjectureInThf);
  const Statement reference(*problem);
  CHECK(checker_refusal(as_package(with_steps()), &reference) == "");
  expect_refused_edits(
      {
          {&Package::problem, "τ ι;", "τ ι; constant symbol cheat : π ⊥;",
           "problem.lp:6: `cheat` is not in"},
          {&Package::problem, "ι, P X)", "ι, P c)", "`everywhere` differs"},
          {&Package::problem, "q : τ o", "q : τ ι", "`q` differs"},
          {&Package::problem, "P (f X)", "P (f X) ∨ ⊤", "`conjecture` differs"},
          {&Package::problem, "symbol conjecture",
           "constant symbol goal : π (`∃ X : τ ι, P (f X));\nsymbol conjecture",
           "`goal` is not in"},
      },
      &reference);
  expect_mention(checker_refusal(as_package(with_steps()), *parse_problem(kPremisesInThf)),
                 "`conjecture` is not in");
}

TEST_CASE("the one-file form is read bare, from a prover's output and from StarExec's") {
  const std::string bare = single_file(with_steps("// steps"), LambdapiBase::kBundled);
  const auto as_output = [](const std::string& text) {
    return absl::StrCat(
        "% SZS status Theorem for a\n% SZS output start Refutation for a\nthf(a, plain, $false).\n",
        "% SZS output end Refutation for a\n% SZS output start Proof for a\n", text,
        "% SZS output end Proof for a\n");
  };
  CHECK(output_refusal(bare) == "");
  CHECK(output_refusal(as_output(bare)) == "");
  CHECK(output_refusal(absl::StrReplaceAll(as_output(bare), {{"\n", "\r\n0.01/0.12\t"}})) == "");

  const std::string spoilt = as_output(replaced(bare, "// steps", "symbol cheat : π ⊥;"));
  const auto line = 1 + std::count(spoilt.begin(), spoilt.begin() + spoilt.find("cheat"), '\n');
  expect_mention(output_refusal(spoilt), absl::StrCat("out:", line, ": `cheat` has no definition"));

  expect_mention(output_refusal(absl::StrCat("symbol cheat : TYPE;\n", bare)),
                 "only comments may precede");
  expect_mention(output_refusal(bare + "// ======== problem.lp\nconstant symbol cheat : π ⊥;"),
                 "nothing may follow");
  expect_mention(output_refusal(replaced(bare, "// ======== proof.lp", "")), "is missing");
  expect_mention(output_refusal(replaced(as_output(bare), "% SZS output end Proof", "")),
                 "no end line");
  expect_mention(output_refusal(as_output(bare) + as_output(bare)), "a second certificate");
  expect_mention(output_refusal(as_output("")), "holds no Lambdapi certificate");
  expect_mention(output_refusal(""), "is missing");
}

TEST_CASE("a path names a folder or a file") {
  std::vector<PackageFile> files = package_files(with_steps(), LambdapiBase::kBundled);
  files.push_back({"all.lp", single_file(with_steps(), LambdapiBase::kBundled)});
  const CertificateFolder folder(files);
  CHECK(message_of(check::check_path(folder.path())) == "");
  CHECK(message_of(check::check_path(
            folder.path() / "all.lp",
            &ParsedProblem(std::string(kPremisesInThf) + kConjectureInThf).statement())) == "");
  expect_mention(message_of(check::check_path(folder.path() / "absent")), "absent: cannot read");
  std::filesystem::remove(folder.path() / "rules.lp");
  expect_mention(message_of(check::check_path(folder.path())), "/rules.lp: cannot read");
}

TEST_CASE("stored certificates of format 1, which also seed the fuzzer, stay valid") {
  for (const std::string name : {"every_form.lp", "starexec.txt"}) {
    CHECK(message_of(check::check_path(MARGAY_SOURCE_DIR "/tests/fuzz/certificates/" + name)) ==
          "");
  }
}

}  // namespace
}  // namespace margay::sample
