// What it takes to replay an inference: its rule, its premises, and a payload that the rule writes
// and the back ends read. A rule that no payload names needs its premises alone.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <variant>

#include "kernel/input_formula.h"
#include "kernel/rule.h"
#include "kernel/term.h"

namespace margay {

class Clause;

struct Premise {
  const Clause* clause = nullptr;
  // By variable index, what replaces each variable. Empty, or null, where it stays. A variable that
  // the conclusion lacks stands for anything of its type.
  TermSpan instance;
};

// A list that lives as long as the clauses do. Only Clauses::keep makes one.
template <typename Item>
class Kept : public std::span<const Item> {
  friend class Clauses;
  explicit Kept(std::span<const Item> items) : std::span<const Item>(items) {}
};

// A `literal` is an index into the first premise, unless the comment says otherwise.
namespace payload {

// Input.
struct Input {
  const InputFormula* formula;
};

// Para between atoms. The second premise has the other atom.
struct Resolution {
  uint32_t literal;
};

// Para from an equation into the second premise.
struct Superposition {
  uint32_t literal;
  Term subterm;
  Term replacement;
};

// PSR, NSR and SR: the literal of the second premise that cancels one of the first.
struct Shortening {
  uint32_t side_literal;
};

// PBE, NBE and CNFConj. The parts of the literal end the conclusion.
struct TakenApart {
  uint32_t literal;
};

// PFE, NFE and CNFEx: the new variable or Skolem term that the literal is taken at.
struct AtArgument {
  uint32_t literal;
  Term argument;
};

// CNFAll, and HeuInst on a quantifier: a value for each quantifier that is opened.
struct Opening {
  uint32_t literal;
  Kept<Term> values;
};

// HeuInst where a trigger has matched a ground term. Only heuristics read this.
struct Trigger {
  uint32_t occasion;  // The id of the clause with that term.
  uint32_t size;
};

// INJ: the Skolem term `preimage` is chosen by `predicate`, which holds of `element`.
struct LeftInverse {
  Term preimage;
  Term predicate;
  Term element;
};

// ACI for ε, which has no premise.
struct ChoiceInstance {
  Term predicate;
  Term element;
};

struct Replacement {
  Term from;
  Term to;
};

// Simp and RW: each distinct redex, whose unit is the next premise. Identities are found again.
struct Rewrites {
  Kept<Replacement> redexes;
};

// Unfold: each constant and its body, whose definition is the next premise.
struct Unfoldings {
  Kept<Replacement> constants;
};

// Abstract: the equation's variables, and whether it is its right side that is defined.
struct Abstraction {
  bool is_reversed;
  Kept<Term> variables;
};

// Cases.
struct BooleanCase {
  Term formula;
  bool value;
};

// Component, for a part with variables: its name, and the variables as its definition binds them.
struct NamedPart {
  Term name;
  Kept<Term> variables;
};

// Split.
struct NamedParts {
  Kept<NamedPart> parts;
};

// Law: the name of a law of arithmetic, and the values of its variables.
struct LawInstance {
  std::string_view name;
  Kept<Term> values;
};

// Component, where it supposes that a case of an induction fails, and Induct: the variables that
// the induction is on, as the conclusion of Induct has them.
struct Induction {
  Kept<Term> subjects;
};

}  // namespace payload

using Payload =
    std::variant<std::monostate, payload::Input, payload::Resolution, payload::Superposition,
                 payload::Shortening, payload::TakenApart, payload::AtArgument, payload::Opening,
                 payload::Trigger, payload::LeftInverse, payload::ChoiceInstance, payload::Rewrites,
                 payload::Unfoldings, payload::Abstraction, payload::BooleanCase,
                 payload::NamedPart, payload::NamedParts, payload::LawInstance, payload::Induction>;

struct Step {
  Rule rule = Rule::kInput;
  std::span<const Premise> premises;
  Payload payload;

  // Throws if the payload is another.
  template <typename Kind>
  const Kind& as() const {
    return std::get<Kind>(payload);
  }
  // Null if the payload is another.
  template <typename Kind>
  const Kind* find() const {
    return std::get_if<Kind>(&payload);
  }
  const InputFormula* input() const {
    const auto* found = find<payload::Input>();
    return found == nullptr ? nullptr : found->formula;
  }
};

}  // namespace margay
