// Tactics as notation for terms, and the arguments that a script may leave out.
#include <doctest/doctest.h>

#include <string>
#include <utility>

#include "check/sample.h"

namespace margay::sample {
namespace {

using Refusals = std::initializer_list<std::pair<const char*, const char*>>;

void expect_refused_lemmas(Refusals cases) {
  for (const auto& [lemma, reason] : cases) {
    const std::string steps = std::string("opaque symbol s ") + lemma + ";";
    CAPTURE(steps);
    expect_mention(checker_refusal(as_package(with_steps(steps))), reason);
  }
}

TEST_CASE("the checker reads assume, have and refine as Lambdapi does") {
  expect_valid_certificate(with_steps(R"lp(
    opaque symbol s1 : π (p ⇒ q ⇒ p) ≔ begin assume h k; refine h end;
    opaque symbol s2 : Π X : τ ι, π (P X ∨ q) ≔ begin
      assume Y; have h : π (P Y) { refine everywhere Y }; refine @∨ᵢ₁ (P Y) q h;
    end;
    opaque symbol s3 (h : π p) : π (¬ q ∨ p) ≔ begin assume h; refine or⁻ _; assume k; refine h end;
    opaque symbol s4 : π (`∀ X : τ ι, P X) ≔ begin
      have all : Π X : τ ι, π (P (f X)) { assume X; have h : π ⊤ { refine ⊤ᵢ }; refine everywhere (f X) };
      refine everywhere
    end;
    opaque symbol same_again [a : Prop] (h : π a) : π a ≔ h;
    opaque symbol s5 : π (P c ∧ P c) ≔ ∧ᵢ (same_again (everywhere c)) (everywhere c);
  )lp"));
}

TEST_CASE("a script leaves no goal open, and uses no other tactic") {
  expect_refused_lemmas({
      {": π ⊥ ≔ begin end", "a goal is left open"},
      {": π (p ⇒ ⊥) ≔ begin assume h end", "a goal is left open"},
      {": π ⊥ ≔ begin have h : π ⊥ { }; refine h end", "a goal is left open"},
      {": π ⊥ ≔ begin have h : π ⊥ { admit }; refine h end", "no `admit`"},
      {": π ⊥ ≔ begin refine contra¬ _ end", "a goal is left open"},
      {": π ⊥ ≔ begin refine _ end", "expected"},
      {": π ⊥ ≔ begin refine contra¬ _; admit end", "no `admit`"},
      {": π ⊤ ≔ begin refine ⊤ᵢ admitted", "expected"},
      {": π ⊤ ≔ begin refine ⊤ᵢ abort", "ends inside a command"},
      {": π ⊤ ≔ begin apply ⊤ᵢ end", "no other tactic"},
      {": π (c = c) ≔ begin reflexivity end", "no other tactic"},
      {": π ⊤ ≔ begin why3 end", "no other tactic"},
      {": π ⊤ ≔ begin refine ⊤ᵢ; refine ⊤ᵢ end", "expected `end`"},
  });
}

TEST_CASE("a step of a script proves what it states, from what precedes it") {
  expect_refused_lemmas({
      {": π ⊥ ≔ begin have h : π ⊥ { refine h }; refine h end", "`h` is not declared"},
      {": π ⊥ ≔ begin have h : π ⊥ { refine ⊤ᵢ }; refine h end", "ill-typed"},
      {": π ⊥ ≔ begin have h : π (¬ ⊥) { assume k; refine k }; refine k end",
       "`k` is not declared"},
      {": π ⊥ ≔ begin refine s end", "`s` is not declared"},
      {": π ⊥ ≔ begin assume h; refine h end", "found a λ"},
      {": π (p ⇒ q) ≔ begin assume h; refine h end", "ill-typed"},
      {": π ⊤ ≔ begin have x : τ ι { refine c }; refine ⊤ᵢ end", "a type of proofs"},
  });
}

TEST_CASE("an inferred argument has one value, and must be found") {
  expect_refused_lemmas({
      {"(h : π (p ∨ q)) (n : π (¬ q)) : π q ≔ cutₗ h n", "ill-typed"},
      {"(h : π (p ∨ q)) (n : π (¬ p)) : π p ≔ cutₗ h n", "ill-typed"},
      {"(h : π p) : π q ≔ ∧ₑ₁ h", "cannot infer"},
      {"≔ ∨ᵢ₁ ⊤ᵢ", "cannot infer"},
  });
}

}  // namespace
}  // namespace margay::sample
