// Congruence. The step records nothing but its literals, so the closure is computed again.
#include <absl/container/flat_hash_map.h>

#include <stdexcept>
#include <utility>
#include <vector>

#include "calculus/congruence_closure.h"
#include "certify/elaborate/step_prover.h"
#include "kernel/traversal.h"

namespace margay {
namespace {

class CongruenceProver {
 public:
  explicit CongruenceProver(Proofs& proofs)
      : proofs_(proofs), terms_(proofs.terms()), closure_(terms_) {}

  void assume(const Literal& literal, Proof proof) {
    Term atom = literal.atom(terms_);
    const Node formula = node_of(atom);
    if (atom->is(Logic::kEquals)) {
      const Node left = node_of(atom->argument(0));
      const Node right = node_of(atom->argument(1));
      (literal.positive ? equations_ : disequations_).push_back({left, right, proof});
    }
    truth_values_.push_back(
        {formula, literal.positive ? Closure::kTrue : Closure::kFalse,
         proofs_.library(literal.positive ? Library::kEqualsTrue : Library::kEqualsFalse,
                         {atom, proof})});
  }

  Proof absurdity() {
    equations_.insert(equations_.end(), truth_values_.begin(), truth_values_.end());
    for (uint32_t i = 0; i < equations_.size(); ++i)
      closure_.merge(equations_[i].left, equations_[i].right, i);
    Proof proof = contradiction();
    for (size_t i = bound_.size(); i-- > 0;)
      proof = proofs_.let(bound_[i].first, bound_[i].second, proof);
    return proof;
  }

 private:
  using Closure = CongruenceClosure;
  using Node = Closure::Node;

  struct Equation {
    Node left;
    Node right;
    Proof proof;
  };

  Node node_of(Term term) {
    if (const std::optional<Node> known = closure_.find(term)) return *known;
    std::vector<Node> arguments;
    if (term->has_proper_head()) {
      for (Term argument : term->arguments()) arguments.push_back(node_of(argument));
    }
    return closure_.add(term, std::move(arguments));
  }

  Proof contradiction() {
    for (const auto& [left, right, denial] : disequations_) {
      if (closure_.root(left) == closure_.root(right))
        return proofs_.apply(denial, equal(left, right));
    }
    if (closure_.root(Closure::kTrue) != closure_.root(Closure::kFalse))
      throw std::logic_error("its equations contradict nothing");
    Term hole = proofs_.fresh_variable(terms_.types().boolean());
    return proofs_.library(Library::kForwards,
                           {hole->type, terms_.truth(true), terms_.truth(false),
                            equal(Closure::kTrue, Closure::kFalse), abstract(terms_, hole, hole),
                            proofs_.library(Library::kTruth)});
  }

  // From `proof` of `context` at the link's start, one at its end.
  Proof follow(const Closure::Link& link, Term context, Proof proof) {
    const Equation equation = equation_of(link);
    Term left = closure_.term(equation.left);
    return proofs_.library(
        equation.left == link.from ? Library::kForwards : Library::kBackwards,
        {left->type, left, closure_.term(equation.right), equation.proof, context, proof});
  }

  Proof equal(Node from, Node to) {
    Term start = closure_.term(from);
    Term hole = proofs_.fresh_variable(start->type);
    Term context = abstract(terms_, hole, terms_.equation(start, hole));
    Proof proof = proofs_.library(Library::kReflexivity, {start->type, start});
    for (const Closure::Link& link : closure_.path(from, to)) {
      const Equation equation = equation_of(link);
      proof = equation.left == from ? equation.proof : follow(link, context, proof);
    }
    return proof;
  }

  // A congruence may be needed again and again, so it is proved once, in front of the rest.
  Equation equation_of(const Closure::Link& link) {
    if (link.reason != Closure::kCongruent) return equations_[link.reason];
    const std::pair<Node, Node> ends = std::minmax(link.from, link.to);
    if (!congruences_.contains(ends)) {
      Proof value = congruence(ends.first, ends.second);
      Proof name = proofs_.hypothesis(
          terms_.equation(closure_.term(ends.first), closure_.term(ends.second)));
      bound_.emplace_back(name, value);
      congruences_[ends] = name;
    }
    return {ends.first, ends.second, congruences_.at(ends)};
  }

  Proof congruence(Node from, Node to) {
    Term start = closure_.term(from);
    TermList arguments(start->arguments().begin(), start->arguments().end());
    Proof proof = proofs_.library(Library::kReflexivity, {start->type, start});
    for (size_t i = 0; i < arguments.size(); ++i) {
      const Node old_argument = closure_.arguments(from)[i];
      const Node new_argument = closure_.arguments(to)[i];
      if (old_argument == new_argument) continue;
      Term hole = arguments[i] = proofs_.fresh_variable(arguments[i]->type);
      Term context =
          abstract(terms_, hole, terms_.equation(start, terms_.with_arguments(start, arguments)));
      arguments[i] = closure_.term(new_argument);
      proof =
          proofs_.library(Library::kForwards, {hole->type, start->argument(i), arguments[i],
                                               equal(old_argument, new_argument), context, proof});
    }
    return proof;
  }

  Proofs& proofs_;
  Terms& terms_;
  Closure closure_;
  std::vector<Equation> equations_;
  std::vector<Equation> disequations_;
  std::vector<Equation> truth_values_;
  absl::flat_hash_map<std::pair<Node, Node>, Proof> congruences_;
  std::vector<std::pair<Proof, Proof>> bound_;  // Each hypothesis, and the proof that it names.
};

}  // namespace

Proof StepProver::prove_congruence() {
  CongruenceProver prover(proofs_);
  const LiteralList literals = clauses_.statement(clause_);
  for (size_t i = 0; i < literals.size(); ++i) prover.assume(literals[i].negated(), hypotheses_[i]);
  return prover.absurdity();
}

}  // namespace margay
