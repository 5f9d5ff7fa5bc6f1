// Proves one step: from the refutations of the conclusion's literals, ⊥. The rules' elaborations
// are in the files step_*.cpp.
#pragma once

#include <absl/functional/function_ref.h>

#include <span>
#include <vector>

#include "certify/elaborate/facts.h"

namespace margay {

// Π variables, Π hypotheses, π ⊥
struct Lemma {
  const Clause* clause = nullptr;
  TermList variables;
  std::vector<Proof> hypotheses;  // One for each literal of Clauses::statement().
  Proof body = nullptr;
};

class StepProver {
 public:
  // Gives ⊥ from an earlier clause, at terms for its variables and refutations of its literals.
  using Cite = absl::FunctionRef<Proof(const Clause*, TermSpan, std::span<const Proof>)>;

  StepProver(Proofs& proofs, const Clauses& clauses, const Clause* clause, Cite cite);

  Lemma prove();

 private:
  class Replay;

  // A premise with one literal left to refute: `absurdity` proves ⊥ from `refutation`.
  struct Pivot {
    Literal literal;
    Proof refutation;
    Proof absurdity;
  };

  Proof prove_body();
  LiteralList instance_literals(const Premise& premise);
  // ⊥ from a premise. Its first literals may be refuted by `given`, where that is not null.
  Proof use(const Premise& premise, std::vector<Proof> given = {});
  Proof use_refuting(const Premise& premise, uint32_t index, Proof refutation);
  Pivot pivot_on(const Premise& premise, uint32_t index);
  // ⊥ from a pivot, and from `rest`, which proves ⊥ from the hypothesis `fact` of its literal.
  Proof join(const Pivot& pivot, Proof fact, Proof rest);
  // ⊥ from a premise, whose literal `index` is a fact while `rest` is proved.
  Proof cut(const Premise& premise, uint32_t index, absl::FunctionRef<Proof()> rest);
  // A proof of the pivot's literal, as a formula.
  Proof literal_of(const Pivot& pivot);
  Proof unit_formula(const Premise& unit) { return literal_of(pivot_on(unit, 0)); }

  Proof prove_input();
  Proof prove_paramodulation();
  Proof prove_literal_deletion();
  Proof prove_resolution_chain(std::span<const Premise> chain);
  Proof prove_choice();
  Proof prove_inverse();
  Proof prove_cases();
  Proof prove_split(std::span<const payload::NamedPart> parts, TermList& instance);
  Proof prove_component();
  Proof prove_definition();

  Proof prove_clausification();
  Proof refute_disjunctive(const Literal& literal);
  Proof refute_conjunctive(const Literal& literal);
  Proof refute_universal(const Literal& literal, TermSpan values);
  Proof refute_existential(const Literal& literal, Term witness);
  Proof refute_equivalence(const Literal& literal);
  Proof refute_functional_equation(const Literal& literal, Term argument);

  Proof prove_rewriting();
  Proof prove_unfolding();
  Proof prove_abstraction();

  Proof prove_congruence();
  // `known` has the literals that hold while the rest of the premises are cut.
  Proof prove_arithmetic(std::span<const Premise> premises, LiteralList known);
  Proof prove_law();

  Proofs& proofs_;
  Terms& terms_;
  const Clauses& clauses_;
  const Clause& clause_;
  const Step& step_;
  Cite cite_;
  Facts facts_;
  std::vector<Proof> hypotheses_;
};

}  // namespace margay
