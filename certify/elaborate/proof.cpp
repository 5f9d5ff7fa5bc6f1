#include "certify/elaborate/proof.h"

#include <algorithm>
#include <stdexcept>
#include <vector>

#include "kernel/traversal.h"

namespace margay {

namespace {

using ProofKind = ProofNode::Kind;

constexpr uint64_t kLargestCopy = 9;
// Reducing walks the body, which is quadratic along a chain of such redexes.
constexpr uint64_t kLargestReduced = 1500;

// Two copies of a binder could capture each other's hypothesis, however small they are.
bool would_copy(Proof body, Proof hypothesis, Proof value) {
  return (value->has_binder || value->size > kLargestCopy) && count_uses(body, hypothesis) > 1;
}

}  // namespace

Proof Proofs::add(ProofNode node) {
  node.has_binder = node.kind == ProofKind::kAssume || node.kind == ProofKind::kFix ||
                    node.kind == ProofKind::kLet;
  for (Proof part : {node.left, node.right, node.value}) {
    if (part == nullptr) continue;
    node.size += part->size;
    node.has_binder |= part->has_binder;
  }
  return &nodes_.emplace_back(node);
}

Proof Proofs::hypothesis(Term formula) {
  return add({.kind = ProofKind::kHypothesis, .term = formula});
}

Proof Proofs::assume(Proof hypothesis, Term formula, Proof body) {
  if (body->kind == ProofKind::kApply && body->right == hypothesis &&
      count_uses(body->left, hypothesis) == 0) {
    return body->left;
  }
  return add({ProofKind::kAssume, hypothesis, body, formula});
}

Proof Proofs::fix(Term variable, Proof body) {
  return add({ProofKind::kFix, nullptr, body, variable});
}

Proof Proofs::let(Proof hypothesis, Term formula, Proof value, Proof body) {
  return add({.kind = ProofKind::kLet,
              .left = hypothesis,
              .right = body,
              .term = formula,
              .value = value});
}

Proof Proofs::apply(Proof function, Argument argument) {
  if (function->kind == ProofKind::kAssume) {
    Proof hypothesis = function->left;
    Proof body = function->right;
    if (body->size > kLargestReduced || would_copy(body, hypothesis, argument.proof)) {
      return let(hypothesis, function->term, argument.proof, body);
    }
    return substitute(body, {{}, {}, {&hypothesis, 1}, {&argument.proof, 1}});
  }
  if (function->kind == ProofKind::kFix) {
    return substitute(function->right, {{&function->term, 1}, {&argument.term, 1}, {}, {}});
  }
  if (argument.term != nullptr)
    argument.proof = add({.kind = ProofKind::kTerm, .term = argument.term});
  if (argument.type != nullptr)
    argument.proof = add({.kind = ProofKind::kType, .type = argument.type});
  return add({ProofKind::kApply, function, argument.proof});
}

Proof Proofs::generalised(Term variable, Proof body, Term value) {
  return add(
      {ProofKind::kApply, fix(variable, body), add({.kind = ProofKind::kTerm, .term = value})});
}

Proof Proofs::library(Library lemma, std::initializer_list<Argument> arguments) {
  const auto kind_of = [](const Argument& argument) {
    return argument.type != nullptr ? 'T' : argument.term != nullptr ? 't' : 'p';
  };
  if (!std::ranges::equal(arguments, parameters_of(lemma), {}, kind_of)) {
    throw std::logic_error("a lemma of the library is given arguments of the wrong kinds");
  }
  Proof proof = add({.kind = ProofKind::kLibrary, .library = lemma});
  for (const Argument& argument : arguments) proof = apply(proof, argument);
  return proof;
}

Proof Proofs::named(const NamedLemma& lemma, std::initializer_list<Argument> arguments) {
  Proof proof = add({.kind = ProofKind::kNamed, .named = &lemma});
  for (const Argument& argument : arguments) proof = apply(proof, argument);
  return proof;
}

Proof Proofs::identity(const Identity& identity) {
  Proof proof = add({.kind = ProofKind::kIdentity, .law = identity.law});
  if (identity.type != nullptr) proof = apply(proof, identity.type);
  return identity.operand == nullptr ? proof : apply(proof, identity.operand);
}

Proof Proofs::lemma(const Clause* clause) {
  return add({.kind = ProofKind::kLemma, .clause = clause});
}

Proof Proofs::arithmetic(const ArithmeticLemma& lemma) {
  std::vector<Term> formulas = {lemma.conclusion.left, lemma.conclusion.right};
  for (const Literal& literal : lemma.hypotheses)
    formulas.push_back(refutation_of(terms_, literal.negated()));
  const auto entry = arithmetic_.try_emplace(std::move(formulas), lemma).first;
  return add({.kind = ProofKind::kArithmetic, .arithmetic = &entry->second});
}

Proof Proofs::input(const Clause* clause) {
  return add({.kind = ProofKind::kInput, .clause = clause});
}

Proof Proofs::skolem_lemma(Term skolem_term) {
  Proof proof = add({.kind = ProofKind::kSkolemLemma, .term = skolem_term->head()});
  for (Term argument : skolem_term->arguments()) proof = apply(proof, argument);
  return proof;
}

Proof Proofs::by_contradiction(Proof denial, Proof absurdity) {
  if (is_direct(denial, absurdity)) return absurdity->right;
  return library(Library::kByContradiction, {denial->term->argument(0), assume(denial, absurdity)});
}

Proof Proofs::extensionality(TermSpan variables, Term left, Term right, Proof pointwise) {
  for (size_t i = variables.size(); i-- > 0;) {
    Type codomain = left->type;
    left = abstract(terms_, variables[i], left);
    right = abstract(terms_, variables[i], right);
    pointwise = library(Library::kEqualFunctions,
                        {variables[i]->type, codomain, left, right, fix(variables[i], pointwise)});
  }
  return pointwise;
}

Proof Proofs::substitute(Proof proof, const Substitution& substitution) {
  const auto substitute_term = [&](Term term) {
    if (substitution.variables.empty()) return term;
    return replace_leaves(terms_, term, substitution.variables, substitution.values);
  };
  switch (proof->kind) {
    case ProofKind::kHypothesis: {
      const auto found = std::ranges::find(substitution.hypotheses, proof);
      if (found == substitution.hypotheses.end()) return proof;
      return substitution.proofs[found - substitution.hypotheses.begin()];
    }
    case ProofKind::kAssume: {
      Proof body = substitute(proof->right, substitution);
      Term formula = substitute_term(proof->term);
      return body == proof->right && formula == proof->term ? proof
                                                            : assume(proof->left, formula, body);
    }
    case ProofKind::kLet: {
      Proof value = substitute(proof->value, substitution);
      Proof body = substitute(proof->right, substitution);
      Term formula = substitute_term(proof->term);
      return value == proof->value && body == proof->right && formula == proof->term
                 ? proof
                 : let(proof->left, formula, value, body);
    }
    case ProofKind::kFix: {
      Proof body = substitute(proof->right, substitution);
      return body == proof->right ? proof : fix(proof->term, body);
    }
    case ProofKind::kApply: {
      Proof function = substitute(proof->left, substitution);
      if (proof->right->kind == ProofKind::kTerm) {
        Term term = substitute_term(proof->right->term);
        if (function == proof->left && term == proof->right->term) return proof;
        return proof->left->kind == ProofKind::kFix
                   ? generalised(function->term, function->right, term)
                   : apply(function, term);
      }
      Proof argument = substitute(proof->right, substitution);
      return function == proof->left && argument == proof->right ? proof
                                                                 : apply(function, argument);
    }
    default:
      return proof;
  }
}

Proof Proofs::instantiate(Proof proof, const Substitution& substitution) {
  const auto& [variables, values, hypotheses, given] = substitution;
  std::vector<Proof> proofs(given.begin(), given.end());
  for (size_t i = 0; i < proofs.size(); ++i) {
    if (!would_copy(proof, hypotheses[i], given[i])) continue;
    proofs[i] = hypothesis(replace_leaves(terms_, hypotheses[i]->term, variables, values));
  }
  proof = substitute(proof, {variables, values, hypotheses, proofs});
  for (size_t i = 0; i < proofs.size(); ++i) {
    if (proofs[i] != given[i]) proof = let(proofs[i], given[i], proof);
  }
  return proof;
}

ProofSpine::ProofSpine(Proof proof) : head(proof) {
  for (; head->kind == ProofKind::kApply; head = head->left) arguments.push_back(head->right);
  std::ranges::reverse(arguments);
}

bool is_direct(Proof denial, Proof absurdity) {
  return absurdity->kind == ProofKind::kApply && absurdity->left == denial &&
         count_uses(absurdity->right, denial) == 0;
}

size_t count_uses(Proof proof, Proof hypothesis) {
  if (proof == nullptr) return 0;
  if (proof == hypothesis) return 1;
  return count_uses(proof->left, hypothesis) + count_uses(proof->right, hypothesis) +
         count_uses(proof->value, hypothesis);
}

Term refutation_of(Terms& terms, const Literal& literal) {
  return literal.positive ? terms.negation(literal.atom(terms)) : literal.atom(terms);
}

}  // namespace margay
