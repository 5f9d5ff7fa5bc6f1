// A problem as definitions, and as constraints on the symbols that those leave open.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "prover/definitions/equations.h"
#include "prover/definitions/facts.h"

namespace margay::definitions {

class Specification {
 public:
  struct Premise {
    const Formula* source = nullptr;
    Term formula = nullptr;
    TermList defines;         // The symbols that it has equations for, at its own types.
    bool is_settled = false;  // It says no more than their definitions do.
  };
  struct Options {
    bool term_models = false;  // See free_sorts().
    // Otherwise a recursion that is not shown to end is only a constraint.
    bool keeps_any_recursion = false;
  };

  // The problem is that of `given`. Null if the datatypes cannot be or are too large, or if term
  // models are asked for and no sort suggests one.
  static std::unique_ptr<Specification> of(Terms& given, Options options);

  const Problem& problem() const { return problem_; }
  World& world() { return world_; }
  Terms& terms() { return world_.terms; }
  Vocabulary& vocabulary() { return vocabulary_; }
  Facts& facts() { return *facts_; }

  const std::vector<Premise>& premises() const { return premises_; }
  Term conjecture() const { return conjecture_; }  // Null if there is none.
  const std::vector<Datatype>& free_sorts() const { return free_sorts_; }
  // The open symbol that takes over where the equations of `function` say nothing, or null.
  Term remainder_of(const Declaration* function) const;

  struct Constraints {
    TermList exact;      // The denial of the conjecture is the last.
    TermList instances;  // Some of those that polymorphic premises have.
  };
  // What a search has to heed. A premise that a candidate has no bearing on is left to the proof.
  Constraints constraints(std::span<const InputFormula> input);
  bool depends_on_candidate(Term formula);

 private:
  struct Function {
    Term symbol;
    std::vector<Equation> equations;
    std::vector<size_t> premises;  // Of those.
  };

  Specification(Terms& given, std::vector<Datatype> free_sorts, Options options);
  void read(const Formula& formula);
  void define(const Function& function);
  void drop_endless_recursions();

  const Problem& problem_;
  const std::vector<Datatype> free_sorts_;
  World world_;
  Vocabulary vocabulary_;
  std::optional<Facts> facts_;
  std::vector<Premise> premises_;
  Term conjecture_ = nullptr;
  std::vector<Function> functions_;
  absl::flat_hash_map<const Declaration*, size_t> places_;  // Among the functions.
  absl::flat_hash_map<const Declaration*, Term> remainders_;
  absl::flat_hash_map<const Declaration*, bool> is_open_behind_;
};

}  // namespace margay::definitions
