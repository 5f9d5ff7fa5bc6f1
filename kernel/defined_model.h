// A model by definitions, which may be infinite. Its sorts are datatypes, each other symbol is
// defined by a term, and proofs show that the premises hold and the conjecture fails.
#pragma once

#include <string>
#include <variant>
#include <vector>

#include "kernel/clause.h"

namespace margay {

// What there is to tell of it. All terms are closed.
struct Valuation {
  struct Domain {
    Type sort;
    TermList constructors;
  };
  struct Meaning {
    Term symbol;
    Term value;
    bool is_remainder = false;  // The value counts only where no premise defines the symbol.
  };
  struct Binding {
    std::string variable;
    Term value;
  };

  Terms* terms = nullptr;
  std::vector<Binding> witnesses;  // The values at which the conjecture fails.
  std::vector<Domain> domains;     // Of the sorts that the problem leaves open.
  std::vector<Meaning> symbols;    // Those that it leaves open, and the constants that it defines.
  size_t relevant_symbols = 0;     // The conjecture rests on this many, which come first.
  std::vector<Meaning> defined;  // The other symbols that it defines, with each premise that does.
  bool divides_by_zero = false;  // It matters that such a division gives 0.
};

// A formula that holds in the model, for all types in place of the parameters.
struct Claim {
  Formula formula;  // As which later proofs cite it. Only a law has the right body.
  Term statement = nullptr;
  const Formula* premise = nullptr;  // The problem's formula that says the same, if any.
};

// In the following steps, a symbol is at type variables, and x̄ are all its parameters.
namespace model_step {

struct Law {
  const Claim* law;
};

// A model may choose what a division by zero gives, and takes 0.
struct DivisionByZero {
  Term symbol;
  const Claim* law;  // ∀x y. y = 0 ⇒ symbol x y = 0
};

struct Explicit {
  Term symbol;
  Term value;
  const Claim* equation;  // ∀x̄. symbol x̄ = value x̄
};

// The symbol gives something with the property, if anything has it.
struct Chosen {
  Term symbol;
  Term property;
  const Claim* choice;  // ∀x̄ y. property x̄ y ⇒ property x̄ (symbol x̄)
};

// Functions f̄ that call each other. A call is settled once those that it makes are.
struct Recursive {
  struct Member {
    Term symbol;
    Term body;  // λf̄ x̄. …
    Term settled;
    // ∀x̄. (∀f̄ ḡ. A₁ ⇒ … ⇒ body f̄ x̄ = body ḡ x̄) ⇒ settled x̄, where Aᵢ says that fᵢ and gᵢ agree on
    // settled calls.
    const Claim* settles;
    const Claim* unfolds;  // ∀x̄. settled x̄ ⇒ symbol x̄ = body symbols x̄
  };
  std::vector<Member> members;
};

struct Proved {
  const Claim* claim;
  const Clauses* clauses;
  const Clause* refutation;  // Of its denial, from earlier claims.
};

}  // namespace model_step

using ModelStep = std::variant<model_step::Law, model_step::DivisionByZero, model_step::Explicit,
                               model_step::Chosen, model_step::Recursive, model_step::Proved>;

struct ModelProof {
  Terms* terms = nullptr;  // Their problem extends the given one by constructors and helpers.
  std::vector<ModelStep> steps;
  const Claim* denial = nullptr;  // Of the conjecture. It is proved last.
};

}  // namespace margay
