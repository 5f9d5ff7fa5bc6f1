#include "prover/question/witness.h"

#include <absl/strings/str_cat.h>

#include <algorithm>
#include <vector>

#include "kernel/traversal.h"

namespace margay {
namespace {

constexpr uint32_t kLargestWitness = 100'000;

Term first_introduced_constant(Term term) {
  Term found = nullptr;
  for_each_subterm(term, [&](Term part) {
    if (found == nullptr && part->is_constant_headed() && part->symbol()->origin > Origin::kInput) {
      found = part->head();
    }
    return found == nullptr;
  });
  return found;
}

Term meaning_of_introduced(Terms& terms, const SymbolNode& introduced) {
  if (introduced.origin == Origin::kAbbreviation) return introduced.definition;
  const std::vector<Type> parameters = introduced.definition->type->parameters();
  Term quantified = introduced.definition;
  for (size_t i = 0; i < parameters.size(); ++i) quantified = terms.body_of(quantified);
  Term predicate = quantified->argument(0);
  if (quantified->is(Logic::kForall)) {
    predicate = terms.lambda(predicate->type->domain(), terms.negation(terms.body_of(predicate)));
  }
  return terms.lambda(parameters, terms.quantify(Logic::kChoice, predicate));
}

class WitnessQuoter {
 public:
  WitnessQuoter(Expressions& make, Terms& terms) : make_(make), terms_(terms) {}

  const Expression* copy(const Expression* part, TermSpan witnesses) {
    if (part->is_constant()) return part;
    if (part->kind == ExpressionKind::kVariable) {
      const uint32_t level = part->variable->level;
      return level < witnesses.size() ? quote(witnesses[level])
                                      : make_.variable(bound_[level - witnesses.size()]);
    }
    if (part->is_binder()) {
      bound_.push_back(make_.new_variable(part->variable->name, part->variable->type,
                                          static_cast<uint32_t>(bound_.size())));
      const Expression* body = copy(part->body(), witnesses);
      const Expression* copied = make_.bind(part->kind, bound_.back(), body);
      bound_.pop_back();
      return copied;
    }
    std::vector<const Expression*> operands;
    for (const Expression* operand : part->operands()) operands.push_back(copy(operand, witnesses));
    if (part->kind != ExpressionKind::kApplication) return make_.connect(part->kind, operands);
    return make_.apply(operands[0], ExpressionSpan(operands).subspan(1));
  }

  const Expression* quote(Term term) {
    using enum ExpressionKind;
    const bool is_connective =
        term->logic != Logic::kNone && term->logic != Logic::kChoice && !term->is_truth_value();
    if (term->is_lambda() || (is_connective && term->is_function())) return binder(kLambda, term);
    if (term->is(Logic::kForall)) return binder(kForall, term->argument(0));
    if (term->is(Logic::kExists)) return binder(kExists, term->argument(0));
    std::vector<const Expression*> operands;
    for (Term argument : term->arguments()) operands.push_back(quote(argument));
    if (is_connective) return make_.connect(kind_of(term->logic), operands);
    return make_.apply(head_of(term), operands);
  }

 private:
  static ExpressionKind kind_of(Logic connective) {
    // clang-format off
    switch (connective) {
      case Logic::kNot: return ExpressionKind::kNot;
      case Logic::kAnd: return ExpressionKind::kAnd;
      case Logic::kOr: return ExpressionKind::kOr;
      case Logic::kImplies: return ExpressionKind::kImplies;
      case Logic::kIff: return ExpressionKind::kIff;
      default: return ExpressionKind::kEquals;
    }
    // clang-format on
  }

  const Expression* head_of(Term term) {
    if (term->kind == TermKind::kBound) return make_.variable(bound_.rbegin()[term->index]);
    return make_.constant(term->symbol()->declaration, term->symbol()->type_arguments);
  }

  const Expression* binder(ExpressionKind kind, Term function) {
    const auto level = static_cast<uint32_t>(bound_.size());
    const BoundVariable* variable =
        make_.new_variable(absl::StrCat("Y", level), function->type->domain(), level);
    bound_.push_back(variable);
    const Expression* body = quote(terms_.body_of(function));
    bound_.pop_back();
    return make_.bind(kind, variable, body);
  }

  Expressions& make_;
  Terms& terms_;
  std::vector<const BoundVariable*> bound_;
};

}  // namespace

Term in_symbols_of_problem(Terms& terms, Term witness) {
  while (witness->size <= kLargestWitness) {
    Term constant = first_introduced_constant(witness);
    if (constant == nullptr) return witness;
    Term meaning = meaning_of_introduced(terms, *constant->symbol());
    witness = replace_leaves(terms, witness, {&constant, 1}, {&meaning, 1});
  }
  return nullptr;
}

bool has_own_choice(Term witness, std::span<const InputFormula> input) {
  bool found = false;
  for_each_subterm(witness, [&](Term part) {
    if (found || part->logic != Logic::kChoice) return !found;
    found = std::ranges::none_of(
        input, [&](const InputFormula& formula) { return has_subterm(formula.term, part); });
    return false;
  });
  return found;
}

const Expression* expression_of_witness(Expressions& make, Terms& terms, Term witness) {
  return WitnessQuoter(make, terms).quote(witness);
}

const Expression* expression_with_witnesses(Expressions& make, Terms& terms, const Expression* part,
                                            TermSpan witnesses) {
  return WitnessQuoter(make, terms).copy(part, witnesses);
}

}  // namespace margay
