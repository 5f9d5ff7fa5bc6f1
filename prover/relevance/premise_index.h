// All that the rankings know of a problem's formulas, gathered in one pass over them as they were
// read. No name enters.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "prover/relevance/outlines.h"
#include "prover/relevance/symbol_graph.h"

namespace margay {

// What two formulas can have in common. Each kind is numbered densely.
enum TraitKind : uint8_t {
  kSymbolTrait,
  kEdgeTrait,     // A symbol as a given argument of another.
  kOutlineTrait,  // Of a subterm.
  kTraitKinds,
};

struct IndexedFormula {
  // An atom or equation that only connectives and quantifiers enclose.
  struct Atom {
    Outline outline = Outlines::kBlank;
    bool is_asserted = false;  // Both, within an equivalence.
    bool is_denied = false;
    bool is_concluded = false;  // It is in no hypothesis.
  };

  const Formula* formula = nullptr;
  std::array<std::vector<uint32_t>, kTraitKinds> traits;  // Sorted and distinct.
  std::vector<Atom> atoms;
  int32_t size = 0;
  int32_t variables = 0;
  int32_t function_variables = 0;
  int32_t applied_variables = 0;
  int32_t existentials = 0;
  int32_t lambdas = 0;
  int32_t equivalences = 0;
};

class PremiseIndex {
 public:
  // `goal` is to be refuted or, if it is a conjecture, proved.
  PremiseIndex(std::span<const Formula* const> premises, std::span<const Formula* const> goal);

  std::span<const IndexedFormula> premises() const { return premises_; }
  // All of the goal as one formula that is to be proved.
  const IndexedFormula& goal() const { return goal_; }
  // See local_facts.h.
  const std::vector<uint32_t>& local_facts() const { return local_facts_; }
  // The goal, with those as its hypotheses.
  const IndexedFormula& sequent() const { return sequent_; }
  const Outlines& outlines() const { return outlines_; }
  // By trait, how many premises have it.
  const std::vector<int32_t>& frequencies(TraitKind kind) const { return frequencies_[kind]; }
  // Its formulas are the premises, and last the sequent.
  const SymbolGraph& graph() const { return graph_; }

 private:
  class Reader;

  Outlines outlines_;
  absl::flat_hash_map<std::array<uint32_t, 3>, uint32_t> edges_;
  std::vector<IndexedFormula> premises_;
  IndexedFormula goal_;
  std::vector<uint32_t> local_facts_;
  IndexedFormula sequent_;
  std::array<std::vector<int32_t>, kTraitKinds> frequencies_;
  SymbolGraph graph_;
};

}  // namespace margay
