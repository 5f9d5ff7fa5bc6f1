// An axiom such as A ⊆ B ∧ B ⊆ A ⇒ A = B is needed whenever two sets are to be shown equal, but no
// ordering makes A = B eligible, and Para from a variable would apply it everywhere. So it is
// resolved with ground disequations alone.
//
// After Gupta, Kovács, Kragl and Voronkov, "Extensional Crisis and Proving Identity" (2014).
#pragma once

#include <deque>
#include <vector>

#include "calculus/parent.h"
#include "prover/technique/technique.h"

namespace margay {

class ExtensionalityResolution final : public GeneratingTechnique {
 public:
  explicit ExtensionalityResolution(Context& context) : context_(context) {}

  // Remembers `given` if it is either kind of partner, and resolves it with the other kind.
  void generate(Given& given, ClauseList& out) override;

 private:
  struct Axiom {
    const Parent* active;
    Parent unordered;  // The same clause, with no literal to rival the equation.
    uint32_t equation;
  };

  void resolve(const Axiom& axiom, const Focus& disequation, ClauseList& out);

  Context& context_;
  std::deque<Axiom> axioms_;
  std::vector<Focus> disequations_;
};

}  // namespace margay
