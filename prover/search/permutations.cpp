#include "prover/search/permutations.h"

#include <algorithm>

#include "kernel/scramble.h"

namespace margay {
namespace {

constexpr uint32_t kSumOfThreeVariables = 5;
constexpr uint32_t kLargestPermuted = 500;

bool is_binary(Term term, Term head) {
  return term->is_constant_headed() && term->arity == 2 && term->head() == head;
}

bool are_distinct_variables(TermSpan terms) {
  return std::ranges::all_of(terms, [&](Term term) {
    return term->is_variable() && std::ranges::count(terms, term) == 1;
  });
}

bool commutes(Term left, Term right) {
  return are_distinct_variables(left->arguments()) && left->argument(0) == right->argument(1) &&
         left->argument(1) == right->argument(0);
}

// The three operands of f(f(x, y), z) or f(x, f(y, z)).
TermList operands_of(Term term) {
  TermList operands;
  for (Term argument : term->arguments()) {
    const TermSpan parts =
        is_binary(argument, term->head()) ? argument->arguments() : TermSpan(&argument, 1);
    operands.insert(operands.end(), parts.begin(), parts.end());
  }
  return operands;
}

// Commutativity may have rewritten the law, so any regrouping of three variables counts.
bool regroups(Term left, Term right) {
  const TermList operands = operands_of(left);
  const auto outer = [](Term sum) {
    return sum->argument(sum->argument(0)->is_variable() ? 0 : 1);
  };
  return operands.size() == 3 && are_distinct_variables(operands) &&
         std::ranges::is_permutation(operands, operands_of(right)) && outer(left) != outer(right);
}

}  // namespace

void Permutations::note_active(const Clause& clause) {
  if (clause.size() != 1 || !clause.assumptions().empty()) return;
  const auto& [left, right, positive] = clause[0];
  if (!positive || right == nullptr || left->is_lambda() || !is_binary(left, left->head()) ||
      !is_binary(right, left->head())) {
    return;
  }
  if (commutes(left, right)) laws_[left->head()] |= kCommutative;
  if (regroups(left, right)) laws_[left->head()] |= kAssociative;
  has_sums_ |= is_sum(left);
}

bool Permutations::is_sum(Term term) const {
  if (!term->is_constant_headed() || term->arity != 2) return false;
  const auto laws = laws_.find(term->head());
  return laws != laws_.end() && laws->second == kBothLaws;
}

uint64_t Permutations::hash_of_summands(Term term, Term head) const {
  if (!is_binary(term, head)) return scramble(hash_modulo_laws(term));
  return hash_of_summands(term->argument(0), head) + hash_of_summands(term->argument(1), head);
}

// A collision would cost a clause, never soundness.
uint64_t Permutations::hash_modulo_laws(Term term) const {
  if (term->arity == 0 || term->is_lambda()) return term->id;
  uint64_t hash = scramble(term->head()->id);
  if (is_sum(term)) return hash + hash_of_summands(term, term->head());
  for (Term argument : term->arguments()) hash = scramble(hash + hash_modulo_laws(argument));
  return hash;
}

bool Permutations::make_redundant(const Clause& clause) const {
  const auto only_permutes = [&](const Literal& literal) {
    const uint32_t size = literal.left->size;
    return literal.positive && literal.is_equation() && size == literal.right->size &&
           size > kSumOfThreeVariables && size <= kLargestPermuted &&
           hash_modulo_laws(literal.left) == hash_modulo_laws(literal.right);
  };
  return has_sums_ && std::ranges::any_of(clause.literals(), only_permutes);
}

}  // namespace margay
