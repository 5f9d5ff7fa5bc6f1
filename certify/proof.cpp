#include "certify/proof.h"

#include <algorithm>

#include "kernel/traversal.h"

namespace margay {

using ProofKind = ProofNode::Kind;

Proof Proofs::add(ProofNode node) {
  if (node.left != nullptr) node.size += node.left->size;
  if (node.right != nullptr) node.size += node.right->size;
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

Proof Proofs::apply(Proof function, Argument argument) {
  if (function->kind == ProofKind::kAssume) {
    return substitute(function->right, {{}, {}, {&function->left, 1}, {&argument.proof, 1}});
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

Proof Proofs::library(std::string_view name, std::initializer_list<Argument> arguments) {
  Proof proof = add({.kind = ProofKind::kLibrary, .name = name});
  for (const Argument& argument : arguments) proof = apply(proof, argument);
  return proof;
}

Proof Proofs::lemma(const Clause* clause) {
  return add({.kind = ProofKind::kLemma, .clause = clause});
}

Proof Proofs::input(const Clause* clause) {
  return add({.kind = ProofKind::kInput, .clause = clause});
}

Proof Proofs::skolem_lemma(Term skolem_term) {
  Proof proof = add({.kind = ProofKind::kSkolemLemma, .term = skolem_term->head()});
  for (Term argument : skolem_term->arguments()) proof = apply(proof, argument);
  return proof;
}

Proof Proofs::extensionality(TermSpan variables, Term left, Term right, Proof pointwise) {
  for (size_t i = variables.size(); i-- > 0;) {
    Type codomain = left->type;
    left = abstract(terms_, variables[i], left);
    right = abstract(terms_, variables[i], right);
    pointwise = library("@funExt",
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
    case ProofKind::kFix: {
      Proof body = substitute(proof->right, substitution);
      return body == proof->right ? proof : fix(proof->term, body);
    }
    case ProofKind::kApply: {
      Proof function = substitute(proof->left, substitution);
      if (proof->right->kind == ProofKind::kTerm) {
        Term term = substitute_term(proof->right->term);
        return function == proof->left && term == proof->right->term ? proof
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

size_t count_uses(Proof proof, Proof hypothesis) {
  if (proof == nullptr) return 0;
  if (proof == hypothesis) return 1;
  return count_uses(proof->left, hypothesis) + count_uses(proof->right, hypothesis);
}

Term refutation_of(Terms& terms, const Literal& literal) {
  return literal.positive ? terms.negation(literal.atom(terms)) : literal.atom(terms);
}

}  // namespace margay
