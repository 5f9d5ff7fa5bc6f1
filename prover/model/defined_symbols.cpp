#include "prover/model/defined_symbols.h"

#include <algorithm>
#include <optional>

#include "kernel/to_term.h"

namespace margay::finder {
namespace {

// The symbol c, if `side` is c applied to just `variables`, and c is worth unfolding. A constant of
// a sort is not, nor is a first-order symbol with a rule for each tuple: its table is cheaper.
const Declaration* definiendum(const Expression* side,
                               const std::vector<const BoundVariable*>& variables) {
  const Expression* head = side->head();
  if (!head->is_constant() || head->declaration->logic != Logic::kNone ||
      head->declaration->notation != Notation::kWord) {
    return nullptr;
  }
  const ExpressionSpan arguments = head == side ? ExpressionSpan() : side->operands().subspan(1);
  const auto is_just = [](const Expression* argument, const BoundVariable* variable) {
    return argument->kind == ExpressionKind::kVariable && argument->variable == variable;
  };
  if (!std::ranges::equal(arguments, variables, is_just)) return nullptr;
  const bool is_worth_it = variables.empty() ? head->type->is_arrow() || head->type->boolean
                                             : !is_first_order(head->type);
  return is_worth_it ? head->declaration : nullptr;
}

// ∀x̄. c x̄ = t, either way round, and with ⇔ too.
std::optional<Interpretation> as_definition(Signature& signature, const Formula& premise) {
  using enum ExpressionKind;
  std::vector<const BoundVariable*> variables;
  const Expression* equation = premise.body;
  for (; equation->kind == kForall; equation = equation->body()) {
    variables.push_back(equation->variable);
  }
  if (equation->kind != kEquals && equation->kind != kIff) return std::nullopt;
  for (const size_t side : {0, 1}) {
    const Declaration* defined = definiendum(equation->operand(side), variables);
    if (defined == nullptr) continue;
    const Expression* definiens = equation->operand(1 - side);
    for (size_t i = variables.size(); i-- > 0;) {
      definiens = signature.expressions().bind(kLambda, variables[i], definiens);
    }
    return Interpretation{
        .symbol = signature.symbol(defined), .definition = &premise, .definiens = definiens};
  }
  return std::nullopt;
}

// Orders the definitions depth first. One that closes a cycle stays an ordinary premise.
class DefinitionOrder {
 public:
  void propose(const Interpretation& definition) {
    candidates_.try_emplace(definition.symbol->declaration, Candidate{definition});
  }

  // False if the symbol's own definition is still being visited.
  bool visit(const Declaration* declaration) {
    const auto found = candidates_.find(declaration);
    if (found == candidates_.end()) return true;
    Candidate& candidate = found->second;
    if (candidate.is_entered) return candidate.is_left;
    candidate.is_entered = true;
    bool is_acyclic = true;
    for_each_subexpression(candidate.definition.definiens, [&](const Expression* part) {
      is_acyclic = is_acyclic && (!part->is_constant() || visit(part->declaration));
    });
    candidate.is_left = true;
    if (is_acyclic) ordered_.push_back(candidate.definition);
    return true;
  }

  const std::vector<Interpretation>& ordered() const { return ordered_; }

 private:
  struct Candidate {
    Interpretation definition;
    bool is_entered = false;
    bool is_left = false;
  };

  absl::flat_hash_map<const Declaration*, Candidate> candidates_;
  std::vector<Interpretation> ordered_;
};

}  // namespace

std::vector<Interpretation> find_definitions(Signature& signature) {
  const Problem& problem = signature.problem();
  DefinitionOrder order;
  for (const Formula& formula : problem.formulas) {
    if (formula.role == Role::kConjecture) continue;
    if (const auto definition = as_definition(signature, formula)) order.propose(*definition);
  }
  for (const Declaration* declaration : problem.declarations) order.visit(declaration);
  return order.ordered();
}

Unfolder::Unfolder(Terms& terms, std::span<const Interpretation> meanings) : terms_(terms) {
  for (const Interpretation& meaning : meanings) {
    if (meaning.definiens != nullptr) definientia_[meaning.symbol] = meaning.definiens;
  }
}

Term Unfolder::unfold(Term term) {
  if (definientia_.empty()) return term;
  if (const auto found = unfolded_.find(term); found != unfolded_.end()) return found->second;
  TermList arguments;
  for (Term argument : term->arguments()) arguments.push_back(unfold(argument));
  Term result = nullptr;
  if (!term->is_constant_headed() || !definientia_.contains(term->symbol())) {
    result = arguments.empty() ? term : terms_.with_arguments(term, arguments);
  } else if (arguments.empty()) {
    result = unfold(to_term(terms_, definientia_[term->symbol()]));
  } else {
    result = terms_.apply(unfold(term->head()), arguments);
  }
  unfolded_.emplace(term, result);
  return result;
}

}  // namespace margay::finder
