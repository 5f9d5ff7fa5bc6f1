// Superposition and ordered resolution, which are both Para: the inferences between the given
// clause and the active ones. The ordering and the selection keep them few, and indexes find the
// partners.
//
// After Bachmair and Ganzinger, "Rewrite-Based Equational Theorem Proving with Selection and
// Simplification" (1994).
#pragma once

#include <array>
#include <utility>
#include <vector>

#include "calculus/parent.h"
#include "kernel/fingerprint_index.h"
#include "prover/generate/unifier_streams.h"
#include "prover/strategy/strategy.h"
#include "prover/technique/soft_types.h"
#include "prover/technique/technique.h"

namespace margay {

class Superposition final : public GeneratingTechnique {
 public:
  Superposition(Context& context, const Strategy& strategy, const SoftTypes& soft_types,
                UnifierStreams& streams)
      : context_(context), strategy_(strategy), soft_types_(soft_types), streams_(streams) {}

  void generate(Given& given, ClauseList& out) override;

 private:
  struct Places {
    std::vector<Focus> sources;
    std::vector<std::pair<Term, Focus>> targets;
  };

  // Makes the `eligible` literals of `given` available as partners.
  void add(const Parent& given, std::span<const uint32_t> eligible);
  // All inferences between them and the partners so far.
  void infer(const Parent& given, std::span<const uint32_t> eligible, ClauseList& out);
  Places places_in(const Parent& parent, uint32_t index) const;
  bool may_paramodulate_from(Term side) const;
  void superpose(std::span<const Focus> sources, Term subterm, std::span<const Focus> targets,
                 ClauseList& out);
  void resolve(const Focus& focus, std::span<const Focus> partners, ClauseList& out);
  void resolve_with_partners(const Focus& focus, ClauseList& out);
  void resolve_with_each(const Focus& focus, std::vector<Focus>& partners, ClauseList& out);

  Context& context_;
  const Strategy& strategy_;
  const SoftTypes& soft_types_;
  UnifierStreams& streams_;
  const Parent* given_ = nullptr;  // Whose inferences are being made.
  FingerprintIndex<Focus> sources_;
  FingerprintIndex<Focus> targets_;
  std::array<FingerprintIndex<Focus>, 2> rigid_atoms_;  // By polarity.
  // A flexible atom unifies with anything, so an index would not help to find its partners.
  std::vector<Focus> flex_atoms_;
  std::vector<Focus> rigid_literals_;
  uint32_t variable_offset_ = 0;  // Above every variable of a partner.
};

}  // namespace margay
