// The rules that replace equals by equals within a literal: Simp, RW, Unfold, and Abstract.
//
// A redex below binders x̄ is not a closed term, but λx̄. redex is. So one Leibniz step, with funExt
// for its equation, serves at any position.
#include <absl/container/flat_hash_set.h>

#include "calculus/normaliser.h"
#include "certify/step_prover.h"
#include "kernel/traversal.h"

namespace margay {

// Runs the search's own normaliser again, with the reductions that the step lists.
struct StepProver::Replay {
  static constexpr bool kKeepsPath = true;

  struct Rewrite {
    Term from;  // These three have `binders` for their loose indices.
    Term to;
    TermList instance;
    const Clause* unit;  // Null for an identity.
    TermList binders;
    Term context;  // From λ binders. redex to the literal's atom.
  };

  explicit Replay(StepProver& owner)
      : prover(owner), terms(owner.terms_), proofs(owner.proofs_), normaliser(terms, *this) {
    for (size_t i = 0; i < owner.step_.terms.size(); i += 2) listed[owner.step_.terms[i]] = i / 2;
  }

  bool is_normal(Term term) const { return normal.contains(term); }
  void mark_normal(Term term) { normal.insert(term); }
  Term reduce(Term term) const {
    const auto found = listed.find(term);
    return found == listed.end() ? nullptr : prover.step_.terms[2 * found->second + 1];
  }

  void stepped(Term from, Term to) {
    const auto& path = normaliser.path();
    Rewrite rewrite{};
    TermList values;
    TermList indices;
    std::vector<Type> types;
    for (size_t i = path.size(); values.size() < from->loose_bound;) {
      if (!path[--i].term->is_lambda()) continue;
      const auto index = static_cast<uint32_t>(values.size());
      Type type = path[i].term->type->domain();
      values.insert(values.begin(), proofs.fresh_variable(type));
      if (!has_loose_index(from, index)) continue;
      rewrite.binders.push_back(values[0]);
      indices.push_back(terms.bound(index, type));
      types.push_back(type);
    }
    rewrite.from = terms.open(from, values);
    rewrite.to = terms.open(to, values);
    if (find_identity(terms, from).result == nullptr) {
      const Premise& unit = prover.step_.premises[listed.at(from) + 1];
      rewrite.unit = unit.clause;
      for (Term value : unit.instance) {
        rewrite.instance.push_back(value == nullptr ? nullptr : terms.open(value, values));
      }
    }

    Term hole = proofs.fresh_variable(terms.types().arrow(types, from->type));
    Term around = terms.apply(hole, indices);
    for (size_t i = path.size(); i-- > 0;) {
      TermList arguments = *path[i].arguments;
      arguments[path[i].position] = around;
      around = terms.with_arguments(path[i].term, arguments);
    }
    rewrite.context = abstract(terms, hole, around);
    rewrites.push_back(std::move(rewrite));
  }

  Proof identity_proof(Term redex) const {
    const Identity identity = find_identity(terms, redex);
    Proof proof = proofs.library(identity.lemma);
    if (identity.type != nullptr) proof = proofs.apply(proof, identity.type);
    return identity.operand == nullptr ? proof : proofs.apply(proof, identity.operand);
  }

  // from = to
  Proof equation_proof(const Rewrite& rewrite) const {
    if (rewrite.unit == nullptr) return identity_proof(rewrite.from);
    const Premise unit{rewrite.unit, rewrite.instance};
    const Literal literal = prover.instance_literals(unit)[0];
    Proof proof = prover.unit_formula(unit);
    if (!literal.is_equation()) {
      return proofs.library(literal.positive ? "⊤ᵢ₌" : "⊥ᵢ₌", {rewrite.from, proof});
    }
    if (literal.left == rewrite.from) return proof;
    return proofs.library("=ₛ", {rewrite.from->type, rewrite.to, rewrite.from, proof});
  }

  // Whether the rewrite is unit resolution, which needs no equation.
  bool resolves(const Rewrite& rewrite, bool positive) const {
    return rewrite.unit != nullptr && !(*rewrite.unit)[0].is_equation() &&
           (*rewrite.unit)[0].positive != positive && rewrite.context->is_lambda() &&
           rewrite.context->body() == terms.bound(0, terms.types().boolean());
  }

  Proof refute(const Literal& literal) {
    rewrites.clear();
    const Literal result = normaliser.normalise(literal);
    Proof proof = prover.facts_.refute(result);
    for (size_t i = rewrites.size(); i-- > 0;) {
      const Rewrite& rewrite = rewrites[i];
      if (resolves(rewrite, literal.positive)) {
        proof = prover.unit_formula({rewrite.unit, rewrite.instance});
        continue;
      }
      Term from = abstract(terms, rewrite.binders, rewrite.from);
      Term to = abstract(terms, rewrite.binders, rewrite.to);
      Term context = rewrite.context;
      if (literal.positive)
        context = terms.lambda(from->type, terms.negation(terms.body_of(context)));
      Proof equal =
          proofs.extensionality(rewrite.binders, rewrite.from, rewrite.to, equation_proof(rewrite));
      proof = proofs.library("=←", {from->type, from, to, equal, context, proof});
    }
    return proof;
  }

  StepProver& prover;
  Terms& terms;
  Proofs& proofs;
  Normaliser<Replay> normaliser;
  absl::flat_hash_map<Term, size_t> listed;
  absl::flat_hash_set<Term> normal;
  std::vector<Rewrite> rewrites;
};

Proof StepProver::prove_rewriting() {
  Replay replay(*this);
  std::vector<Proof> given;
  for (const Literal& literal : step_.premises[0].clause->literals()) {
    given.push_back(replay.refute(literal));
  }
  return use(step_.premises[0], std::move(given));
}

Proof StepProver::prove_unfolding() {
  TermList constants;
  TermList arguments;
  for (size_t i = 0; i < step_.terms.size(); i += 2) {
    constants.push_back(step_.terms[i]);
    arguments.push_back(step_.terms[i + 1]);
  }
  Term folded = refutation_of(terms_, (*step_.premises[0].clause)[0]);
  Term function = abstract(terms_, constants, folded);
  if (constants.size() > 1) {
    // Behind a name the formula is written once, and the bodies are not reduced into it each time.
    Signature& signature = terms_.signature();
    function = terms_.constant(signature.symbol(signature.declare(
        {.type = function->type, .origin = Origin::kAbbreviation, .definition = function})));
  }
  Proof proof = hypotheses_[0];
  for (size_t i = 0; i < constants.size(); ++i) {
    Term constant = constants[i];
    Term body = arguments[i];
    const Premise& definition = step_.premises[i + 1];
    const bool reversed = (*definition.clause)[0].atom(terms_)->argument(0) != constant;
    arguments[i] = proofs_.fresh_variable(constant->type);
    Term context = abstract(terms_, arguments[i], terms_.apply(function, arguments));
    arguments[i] = constant;
    Proof equal = unit_formula(definition);
    proof = reversed
                ? proofs_.library("=→", {constant->type, body, constant, equal, context, proof})
                : proofs_.library("=←", {constant->type, constant, body, equal, context, proof});
  }
  return use_refuting(step_.premises[0], 0, proof);
}

Proof StepProver::prove_abstraction() {
  Term matrix = (*step_.premises[0].clause)[0].atom(terms_);
  Proof proof = unit_formula(step_.premises[0]);
  for (Term variable : step_.terms) {
    Term fresh = proofs_.fresh_variable(variable->type);
    matrix = terms_.apply(matrix->argument(0), fresh);
    proof = proofs_.apply(proof, fresh);
  }
  Term left = matrix->argument(0);
  Term right = matrix->argument(1);
  if (matrix->is(Logic::kIff)) proof = proofs_.library("⇔₌", {left, right, proof});
  if (step_.literal == 1) {
    proof = proofs_.library("=ₛ", {left->type, left, right, proof});
    std::swap(left, right);
  }
  return proofs_.apply(hypotheses_[0],
                       proofs_.extensionality(left->arguments(), left, right, proof));
}

}  // namespace margay
