// What Lambdapi and Rocq pay for is nesting, so a large proof must not nest more than a small one.
#include <absl/strings/match.h>
#include <absl/strings/str_cat.h>
#include <absl/strings/str_split.h>
#include <doctest/doctest.h>

#include <algorithm>
#include <string>
#include <vector>

#include "certify/rocq/proof_file.h"
#include "prover/cli/large_stack.h"
#include "support/family.h"
#include "support/proof_search.h"
#include "support/sandbox.h"

namespace margay {
namespace {

size_t deepest_parenthesis(std::string_view text) {
  size_t depth = 0;
  size_t deepest = 0;
  for (const char sign : text) {
    if (sign == '(') deepest = std::max(deepest, ++depth);
    if (sign == ')') --depth;
  }
  return deepest;
}

// The most times that any of `words` stands between two `separator`s.
size_t most_in_one(std::string_view text, const char* separator,
                   std::initializer_list<std::string_view> words) {
  size_t most = 0;
  for (const auto& piece : std::vector<std::string>(absl::StrSplit(std::string(text), separator))) {
    size_t count = 0;
    for (const std::string_view word : words) {
      for (size_t at = piece.find(word); at != piece.npos; at = piece.find(word, at + 1)) ++count;
    }
    most = std::max(most, count);
  }
  return most;
}

void expect_accepted_outside(ProofSearch& search) {
  search.expect_certified();
  if (can_run_lambdapi(LambdapiBase::kStdlib)) {
    expect_valid_certificate(search.script(), LambdapiBase::kStdlib);
  }
  if (!can_test_with("coqc")) return;
  const CertificateFolder folder({{"proof.v", write_rocq(search.elaboration())}});
  const CommandResult result =
      Sandbox().run("ulimit -s 8192; cd " + folder.path().string() + " && coqc proof.v");
  CHECK_MESSAGE(result.exit_code == 0, result.err);
}

// A ring of NAND gates, as in benchmarks/runner/circuits.py.
std::string oscillator(int steps, int cells) {
  const auto at = [&](int cell, int step) {
    return absl::StrCat("cell", cell % cells, "(s", step, ")");
  };
  std::string text;
  int count = 0;
  const auto add = [&](const auto&... parts) {
    absl::StrAppend(&text, "cnf(gate", count++, ",axiom,", parts..., ").\n");
  };
  for (int step = 0; step < steps; ++step) {
    for (int cell = 0; cell < cells; ++cell) {
      add("~", at(cell, step), "|~", at(cell + 1, step), "|~", at(cell, step + 1));
      add(at(cell, step), "|", at(cell, step + 1));
      add(at(cell + 1, step), "|", at(cell, step + 1));
    }
  }
  for (int cell = 0; cell < cells; ++cell) add("~", at(cell, 0), "|", at(cell + 1, 0));
  return absl::StrCat(text, "fof(g,conjecture,", at(0, steps), " <=> ", at(cells / 2, steps), ").");
}

TEST_CASE("a long chain of resolution is taken apart") {
  ProofSearch search(oscillator(50, 8), parse_strategy("split=all,input_first=on"), 5000);
  REQUIRE(search.proved());
  const Elaboration elaboration = search.elaboration();
  REQUIRE(std::ranges::any_of(elaboration.lemmas(), [](const StatedLemma& lemma) {
    return lemma.clause->step().rule == Rule::kResolve &&
           lemma.clause->step().premises.size() > 200;
  }));
  for (const LambdapiModules& modules : {search.certificate(), search.script()}) {
    CHECK(most_in_one(modules.proof, ";\n", {"λ"}) <= 128);
  }
  CHECK(deepest_parenthesis(write_rocq(elaboration)) <= 256);
  expect_accepted_outside(search);
}

TEST_CASE("no lemma binds hundreds of hypotheses") {
  constexpr int kWidth = 300;
  const auto premises = [](const char* sign, const char* argument) {
    return joined(kWidth, "", [&](int i) {
      return absl::StrCat("fof(a", i, ",axiom,![X]:", sign, "p", i, argument, ").");
    });
  };
  const auto atoms = [](const char* argument, const char* connective) {
    return joined(kWidth, connective, [&](int i) { return absl::StrCat("p", i, argument); });
  };
  for (const std::string& problem :
       {premises("", "") + "fof(g,conjecture," + atoms("", " & ") + ").",
        premises("~", "(X)") + "fof(b,axiom,![X]:(" + atoms("(X)", " | ") + "))."}) {
    ProofSearch search(problem, {}, 5000);
    REQUIRE(search.proved());
    for (const LambdapiModules& modules : {search.certificate(), search.script()}) {
      CHECK(most_in_one(modules.proof, ";\n", {"π"}) <= 100);
    }
    expect_accepted_outside(search);
  }
}

void expect_deep_normal_form_in_layers() {
  constexpr int kHalfExponent = 7;
  const auto power = [](const char* numeral, int exponent) {
    return joined(exponent, "", [&](int) { return absl::StrCat("(", numeral, "@"); }) + "F" +
           std::string(exponent, ')');
  };
  ProofSearch search(absl::StrCat("thf(t,type,two:($i>$i)>$i>$i). thf(f,type,four:($i>$i)>$i>$i).",
                                  "thf(two_def,definition,two = (^[F:$i>$i,X:$i]:(F@(F@X)))).",
                                  "thf(four_def,definition,four = (^[F:$i>$i]:(two@(two@F)))).",
                                  "thf(g,conjecture,![F:$i>$i]:(", power("four", kHalfExponent),
                                  " = ", power("two", 2 * kHalfExponent), "))."),
                     {}, 100);
  REQUIRE(search.proved());
  for (const std::string& text :
       {search.certificate().proof, search.script().proof, write_rocq(search.elaboration())}) {
    CHECK(text.size() > 1U << (2 * kHalfExponent));
    CHECK(deepest_parenthesis(text) <= 500);
  }
  expect_accepted_outside(search);
}

// On the prover's own stack: with the sanitizers' frames, the usual one is too small for this term.
TEST_CASE("a deep normal form is written in layers") {
  on_large_stack(expect_deep_normal_form_in_layers);
}

TEST_CASE("Lambdapi is left no type to infer above a deep block of quantifiers") {
  const auto proof_for = [](int count) {
    const std::string xs = numbered("X", count);
    ProofSearch search(absl::StrCat("fof(a,axiom,![", xs, "]:p(", xs, ")). fof(g,conjecture,![", xs,
                                    "]:(q|p(", xs, ")))."),
                       {}, 500);
    REQUIRE(search.proved());
    search.expect_certified();
    return search.script();
  };
  CHECK(absl::StrContains(proof_for(3).problem, "`∀"));
  const LambdapiModules deep = proof_for(40);
  CHECK_FALSE(absl::StrContains(deep.proof, "assume X0 X1 "));
  CHECK_FALSE(absl::StrContains(deep.problem, "`∀"));
  for (const auto& line : std::vector<std::string>(absl::StrSplit(deep.proof, '\n'))) {
    if (absl::StrContains(line, "`∀")) CHECK(most_in_one(line, "\n", {"∀"}) < 40);
  }
}

TEST_CASE("a witness is compared with its definition outside a deep predicate") {
  const auto transports = [](int count) {
    const std::string body =
        joined(count, " & ", [](int i) { return absl::StrCat("r(Y,X", i, ")"); });
    ProofSearch search(absl::StrCat("fof(a,axiom,![Y]:?[", numbered("X", count), "]:(", body,
                                    ")). fof(g,conjecture,![Y]:?[X]:r(Y,X))."),
                       {}, 500);
    REQUIRE(search.proved());
    expect_accepted_outside(search);
    CHECK(absl::StrContains(write_rocq(search.elaboration()), "@Logic.ex ") == (count > 16));
    return std::pair(most_in_one(search.certificate().proof, ";\n", {"(@eq_refl ι (sk"}),
                     most_in_one(search.script().proof, ";\n", {"(@eq_refl ι (sk"}));
  };
  CHECK(transports(5) == std::pair<size_t, size_t>(0, 0));
  CHECK(transports(50) == std::pair<size_t, size_t>(1, 1));
}

TEST_CASE("Rocq reads thousands of definitions in blocks") {
  const std::string numeral = joined(1200, "", [](int) { return "s("; });
  const std::string closing(1200, ')');
  ProofSearch search(
      absl::StrCat("fof(z,axiom,![X]:plus(z,X)=X). fof(s,axiom,![X,Y]:plus(s(X),Y)=s(plus(X,Y))).",
                   "fof(g,conjecture,plus(", numeral, "z", closing, ",c)=", numeral, "c", closing,
                   ")."),
      {}, 100);
  REQUIRE(search.proved());
  const std::string text = write_rocq(search.elaboration());
  CHECK(most_in_one(text, "Qed", {"\n    let "}) > 2000);
  CHECK(most_in_one(text, ".\n", {"\n    let "}) <= 2000);
  expect_accepted_outside(search);
}

}  // namespace
}  // namespace margay
