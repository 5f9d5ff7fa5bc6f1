// Chaining, which is Fourier-Motzkin elimination between clauses: from a·s + p ≥ 0 and q − b·t ≥ 0,
// where the greatest atoms s and t unify, b·p + a·q ≥ 0. An equation counts either way round.
//
// After Korovin, Kovács, Reger, Schoisswohl and Voronkov, "ALASCA: Reasoning in Quantified Linear
// Arithmetic" (2023).
#pragma once

#include <absl/container/flat_hash_set.h>

#include <vector>

#include "calculus/numbers/algebra.h"
#include "calculus/parent.h"
#include "kernel/fingerprint_index.h"
#include "prover/technique/technique.h"

namespace margay {

class Chaining final : public GeneratingTechnique {
 public:
  explicit Chaining(Context& context) : context_(context), algebra_(context.terms) {}

  void generate(Given& given, ClauseList& out) override;

 private:
  // A greatest atom of a literal.
  struct Pivot {
    Focus focus;
    Term atom = nullptr;

    bool alive() const { return focus.alive(); }
  };

  std::vector<Pivot> pivots_in(const Parent& parent, std::span<const uint32_t> eligible);
  void chain(const Pivot& first, const Pivot& second, ClauseList& out);
  void conclude(const Pivot& first, const Pivot& second, LiteralSpan constraints, ClauseList& out);
  void split_disequation(const Clause* clause, uint32_t index, ClauseList& out);
  void state_laws(const Clause& clause, ClauseList& out);

  Context& context_;
  Algebra algebra_;
  FingerprintIndex<Pivot> pivots_;
  uint32_t variable_offset_ = 0;         // Above every variable of a partner.
  absl::flat_hash_set<Term> explained_;  // The terms whose laws have been stated.
};

}  // namespace margay
