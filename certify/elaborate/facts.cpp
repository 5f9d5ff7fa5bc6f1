#include "certify/elaborate/facts.h"

#include <algorithm>
#include <stdexcept>

#include "kernel/traversal.h"

namespace margay {
namespace {

Term under_negation(Term formula) {
  return formula != nullptr && formula->is(Logic::kNot) ? formula->argument(0) : nullptr;
}

}  // namespace

void Facts::add(Term formula, Proof proof) {
  if (!proofs_by_formula_.try_emplace(formula, proof).second) return;
  formulas_.push_back(formula);
  if (Term core = under_negation(under_negation(formula))) {
    add(core, proofs_.library(Library::kByContradiction, {core, proof}));
  }
}

Proof Facts::stated(Term formula) const {
  const auto found = proofs_by_formula_.find(formula);
  return found == proofs_by_formula_.end() ? nullptr : found->second;
}

// An equation or its negation, the other way round. Null for any other formula.
Term Facts::mirrored(Term formula) {
  Term negated = under_negation(formula);
  Term atom = negated != nullptr ? negated : formula;
  if (!atom->is(Logic::kEquals)) return nullptr;
  Term mirror = terms_.equation(atom->argument(1), atom->argument(0));
  return negated != nullptr ? terms_.negation(mirror) : mirror;
}

// From the denial of the equation between its sides; null if that is not stated.
Proof Facts::deny_equivalence(Term equivalence) {
  Term left = equivalence->argument(0);
  Term right = equivalence->argument(1);
  Proof denial = stated(terms_.negation(terms_.equation(left, right)));
  if (denial == nullptr) return nullptr;
  return proofs_.assuming(equivalence, [&](Proof iff) {
    return proofs_.apply(denial, proofs_.library(Library::kEqualOfIff, {left, right, iff}));
  });
}

Proof Facts::find(Term formula) {
  if (Proof proof = stated(formula)) return proof;
  if (formula->is(Logic::kTrue)) return proofs_.library(Library::kTruth);
  Term negated = under_negation(formula);
  if (negated != nullptr && negated->is(Logic::kFalse)) {
    return proofs_.assuming(negated, [](Proof absurd) { return absurd; });
  }
  if (Term core = under_negation(negated)) {
    Proof proof = find(core);
    if (proof == nullptr) return nullptr;
    return proofs_.assuming(negated, [&](Proof denial) { return proofs_.apply(denial, proof); });
  }
  if (negated != nullptr && negated->is(Logic::kIff)) return deny_equivalence(negated);
  Term mirror = mirrored(formula);
  if (mirror == nullptr) return nullptr;
  Term atom = negated != nullptr ? negated : formula;
  Term left = atom->argument(0);
  Term right = atom->argument(1);
  if (negated == nullptr && left == right)
    return proofs_.library(Library::kReflexivity, {left->type, left});
  Proof proof = stated(mirror);
  if (proof == nullptr) return nullptr;
  if (negated == nullptr)
    return proofs_.library(Library::kSymmetry, {left->type, right, left, proof});
  return proofs_.assuming(atom, [&](Proof equal) {
    return proofs_.apply(proof,
                         proofs_.library(Library::kSymmetry, {left->type, left, right, equal}));
  });
}

Proof Facts::prove(Term formula) {
  if (Proof proof = find(formula)) return proof;
  if (formula->is(Logic::kEquals)) {
    Term left = formula->argument(0);
    if (Proof proof = transport(terms_.equation(left, left), formula)) return proof;
  }
  for (Term known : formulas_) {
    for (Term source : {known, mirrored(known)}) {
      if (Proof proof = source == nullptr ? nullptr : transport(source, formula)) return proof;
    }
  }
  if (Term core = under_negation(under_negation(formula))) {
    add(core, prove(core));
    return find(formula);
  }
  throw std::logic_error("a literal of a premise does not follow from the step");
}

// What the two terms have in common, with a hole where they differ by a known equation.
Term Facts::outline(Term source, Term goal, std::vector<Replacement>& replacements) {
  if (source == goal) return goal;
  if (source->type != goal->type) return nullptr;
  if (source->is_closed() && goal->is_closed() &&
      (stated(terms_.equation(source, goal)) != nullptr ||
       stated(terms_.equation(goal, source)) != nullptr)) {
    for (const Replacement& known : replacements) {
      if (known.from == source && known.to == goal) return known.hole;
    }
    replacements.push_back({source, goal, proofs_.fresh_variable(goal->type)});
    return replacements.back().hole;
  }
  if (source->kind != goal->kind || source->index != goal->index || source->arity != goal->arity) {
    return nullptr;
  }
  TermList arguments;
  for (uint32_t i = 0; i < goal->arity; ++i) {
    arguments.push_back(outline(source->argument(i), goal->argument(i), replacements));
    if (arguments.back() == nullptr) return nullptr;
  }
  return terms_.with_arguments(goal, arguments);
}

// One Leibniz step for each equation by which `source`, which find() knows, differs from `goal`.
Proof Facts::transport(Term source, Term goal) {
  std::vector<Replacement> replacements;
  Term pattern = outline(source, goal, replacements);
  if (pattern == nullptr) return nullptr;
  TermList holes;
  TermList fillings;
  for (const Replacement& replacement : replacements) {
    holes.push_back(replacement.hole);
    fillings.push_back(replacement.from);
  }
  Proof proof = find(source);
  for (size_t i = 0; i < replacements.size(); ++i) {
    const auto [from, to, hole] = replacements[i];
    fillings[i] = hole;
    Term context = abstract(terms_, hole, replace_leaves(terms_, pattern, holes, fillings));
    fillings[i] = to;
    Proof forward = stated(terms_.equation(from, to));
    proof =
        forward != nullptr
            ? proofs_.library(Library::kForwards, {from->type, from, to, forward, context, proof})
            : proofs_.library(
                  Library::kBackwards,
                  {from->type, to, from, stated(terms_.equation(to, from)), context, proof});
  }
  return proof;
}

}  // namespace margay
