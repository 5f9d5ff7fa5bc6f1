// Premises on demand. A premise in reserve costs the search nothing until one of its cues meets a
// term that the goal has led to. A polymorphic one then enters at the types of that term, whatever
// they are, and may do so again at others.
//
// For types, this is in the manner of Bobot, Conchon, Contejean and Lescuyer, "Implementing
// Polymorphism in SMT solvers" (2008).
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <deque>
#include <optional>
#include <set>
#include <vector>

#include "prover/engine/engine.h"
#include "prover/monomorphise/instance_finder.h"
#include "prover/preprocess/preprocess.h"
#include "prover/selection/cues.h"
#include "prover/selection/selected_input.h"
#include "prover/technique/technique.h"

namespace margay {

// What outlasts the rounds of a search.
struct Reserve {
  struct Premise : RankedPremise {
    PolymorphicFormula occurrences;
  };
  struct CuedPremise {
    const Expression* pattern;
    uint32_t premise;
  };
  // The head of a cue, and its key.
  using CueKey = std::pair<const Declaration*, const Declaration*>;

  // `source` must have run on the task's input.
  Reserve(const Task& given, Preprocessor& source, const Strategy& strategy);

  const Task& task;
  Preprocessor& preprocessor;
  size_t definitions_at_start;  // Of those that the preprocessor has kept.
  std::vector<Premise> premises;
  absl::flat_hash_map<CueKey, std::vector<CuedPremise>> cues;
  std::vector<uint32_t> without_cues;  // They speak of types alone.
  std::deque<InputFormula> entered;    // Clauses point to these.
};

class PremisesOnDemand final : public GeneratingTechnique {
 public:
  PremisesOnDemand(Reserve& reserve, const Strategy& strategy);

  void study(const ClauseList& input) override;
  void generate(Given& given, ClauseList& out) override;

 private:
  void answer_term(Term term, ClauseList& out);
  void answer_type(Type type, ClauseList& out);
  void demand(uint32_t premise, const TypeInstance& partial, ClauseList& out);
  void enter(const TypeInstance& instance, uint8_t rank, ClauseList& out);

  Reserve& reserve_;
  TypeClasses* classes_;
  std::optional<InstanceFinder> finder_;  // If there are classes.
  size_t definitions_given_;
  bool has_goal_ = false;
  std::set<TypeInstance> present_;
  std::set<TypeInstance> demanded_;  // Some may be partial.
  std::vector<int> room_;            // By premise, how many more times it may enter.
  absl::flat_hash_set<Term> answered_terms_;
  absl::flat_hash_set<Type> answered_types_;
};

}  // namespace margay
