// Decides ground clauses with equality and numbers: the SAT solver, with congruence closure and the
// simplex method as its theories. Each conflict of a theory is a clause by Congruence or by Arith.
// A free variable counts as a constant.
//
// After Nieuwenhuis, Oliveras and Tinelli, "Solving SAT and SAT Modulo Theories" (2006). The
// theories agree by their models, as in de Moura and Bjørner, "Model-based Theory Combination"
// (2008).
#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstdint>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "calculus/congruence_closure.h"
#include "prover/ground/linear_theory.h"
#include "prover/ground/product_lemmas.h"
#include "prover/sat/decision_queue.h"
#include "prover/sat/required_clauses.h"

namespace margay::ground {

using Node = CongruenceClosure::Node;

// $ite with its three arguments.
inline bool is_conditional(Term term) {
  return term->is_constant_headed() && term->arity == 3 &&
         term->symbol()->declaration->notation == Notation::kConditional;
}

struct GroundSettings {
  bool decides_by_conflicts = false;  // Before it turns to the clauses that are not yet true.
  // In one search. After that, the model may have wrong products or fractional integers.
  int most_branches = 100;
  int most_product_rounds = 10;
};

class GroundSolver final : SatClient {
 public:
  GroundSolver(Clauses& clauses, Algebra& algebra, GroundSettings settings = {});

  // A formula with a connective is an atom like any other. The laws about its operators
  // come with the clause. With a `guard`, it needs to hold only once that literal of it is false.
  void add(const Clause* clause, std::optional<uint32_t> guard = {});
  // Makes a term relevant that no clause has.
  void mention(Term term);
  // A clause that denies some of `assumed`, or the empty one. Null if there is a model.
  const Clause* solve(LiteralSpan assumed = {});
  // Whether the model is none, since the search has used up its branches or rounds.
  bool was_cut_short() const { return was_cut_short_; }

  // The true literals that the clauses need, and their terms, each once. A model is about those.
  struct Relevant {
    std::vector<Literal> literals;
    std::vector<Node> nodes;
  };
  Relevant relevant() const;
  const CongruenceClosure& closure() const { return closure_; }
  const LinearTheory& linear() const { return linear_; }
  Algebra& algebra() const { return algebra_; }

 private:
  struct Atom {
    Literal literal;  // Positive.
    std::vector<Node>
        nodes;  // The sides of an equation, the atom itself, or those of a comparison.
    std::optional<Node> node;      // That is to equal ⊤ or ⊥.
    bool is_from_problem = false;  // Rather than made up by the search.
    std::optional<bool> last_value;
    uint64_t last_conflict = 0;
    // Why it is implied: two nodes are equal, or else two bounds say so.
    std::optional<CongruenceClosure::Link> link;
    std::array<Bit, 2> bounds{};
  };
  struct NodeInfo {
    std::vector<Node> atoms;  // Of a sum or product.
    std::optional<Bit> bit;   // Of a formula.
  };
  struct Marks {
    size_t closure;
    size_t linear;
  };

  // Terms and atoms, in ground_atoms.cpp.
  Bit bit_of(Literal literal);
  Literal literal_of(Bit bit) const;
  void add_atom(const Literal& literal);
  Node node_of(Term term);
  Node argument_node(Term term);
  void link_to_truth(uint32_t variable, Node node);
  std::vector<Node> nodes_of_atoms(std::initializer_list<Term> numbers);
  void require(const Clause* clause, std::optional<uint32_t> guard = {});
  void add_waiting_laws();
  SatClause lemma(Rule rule, std::vector<Bit> contradictory);

  // The search.
  const Clause* resolve(std::span<const Bit> bits, std::span<const Premise> chain) override;
  std::optional<Bit> decide() override;
  void on_assigned(Bit bit) override { atoms_[bit / 2].last_value = bit % 2 == 0; }
  void on_backtracked() override;
  void on_conflict(std::vector<uint32_t>& variables) override;
  void propagate() override;
  SatClause explain(Bit bit) override;
  bool tell_theories(Bit bit);
  bool hear_theories();
  SatClause congruence_lemma(const CongruenceClosure::Link& link);
  Bit best_of(const std::vector<Bit>& bits) const;

  // Once all clauses are true, in final_checks.cpp. Each may leave splits or add lemmas.
  void check_model();
  bool split_disequations();
  bool branch_on_integers();
  bool split_on_arguments();
  bool refine_products();

  Clauses& clauses_;
  Algebra& algebra_;
  Terms& terms_;
  GroundSettings settings_;
  SatSolver solver_;
  RequiredClauses required_;
  DecisionQueue queue_;
  CongruenceClosure closure_;
  LinearTheory linear_;
  ProductLemmas products_;

  std::vector<Atom> atoms_;
  absl::flat_hash_map<std::pair<Term, Term>, uint32_t> variables_;
  std::vector<NodeInfo> nodes_;
  absl::flat_hash_map<std::pair<Type, Polynomial>, Term> spellings_;  // The first of each number.
  std::vector<Node> mentioned_;
  ClauseList waiting_laws_;
  std::vector<Marks> marks_;  // Before each literal of the trail that the theories know.
  std::vector<Bit> splits_;   // To be decided.
  uint64_t branches_ = 0;
  int branches_left_ = 0;
  int product_rounds_left_ = 0;
  bool was_cut_short_ = false;
  bool is_searching_ = false;
};

}  // namespace margay::ground
