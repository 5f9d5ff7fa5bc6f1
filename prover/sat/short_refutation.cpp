#include "prover/sat/short_refutation.h"

#include "calculus/resolution_trimming.h"
#include "prover/sat/case_solver.h"

namespace margay {
namespace {

constexpr size_t kWorthSolvingAgain = 200;  // Premises of Resolve steps.
constexpr int kMostFreshSolvers = 4;

size_t premise_count(const ResolutionProof& proof) {
  size_t count = 0;
  for (const Clause* clause : proof.learned) count += clause->step().premises.size();
  return count;
}

}  // namespace

const Clause* shortest_refutation(Clauses& clauses, const Clause* refutation) {
  refutation = trim_resolution(clauses, refutation);
  for (int round = 0; round < kMostFreshSolvers; ++round) {
    const ResolutionProof proof = resolution_proof_of(refutation);
    if (premise_count(proof) < kWorthSolvingAgain) break;
    CaseSolver solver(clauses);
    for (const Clause* clause : proof.given) solver.add(clause);
    const Clause* rival = solver.solve(2 * proof.learned.size());
    if (rival == nullptr) break;
    rival = trim_resolution(clauses, rival);
    if (premise_count(resolution_proof_of(rival)) >= premise_count(proof)) break;
    refutation = rival;
  }
  return refutation;
}

}  // namespace margay
