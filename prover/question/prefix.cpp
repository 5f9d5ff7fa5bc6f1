#include "prover/question/prefix.h"

#include <absl/container/flat_hash_map.h>

namespace margay {
namespace {

// Finds the quantifiers of the input, which an embedding turns into defined constants.
class QuantifierReader {
 public:
  explicit QuantifierReader(const Problem& problem) : kripke_(problem.kripke) {
    if (!kripke_) return;
    for (const Formula& formula : problem.formulas) {
      if (formula.role != Role::kDefinition || !formula.file.empty() ||
          formula.body->kind != ExpressionKind::kEquals || !formula.body->operand(0)->is_constant())
        continue;
      const Expression* meaning = formula.body->operand(1);
      while (meaning->kind == ExpressionKind::kLambda) meaning = meaning->body();
      meanings_[formula.body->operand(0)->declaration] = meaning;
    }
  }

  // Whether `formula` asks if the present world is in some set of worlds.
  bool is_at_world(const Expression* formula) const {
    return kripke_ && formula->kind == ExpressionKind::kApplication && formula->count == 2 &&
           formula->operand(1)->kind == ExpressionKind::kVariable &&
           formula->operand(1)->type == kripke_->world;
  }

  // Of a defined constant with one argument: its definition, below the λs. Otherwise null.
  const Expression* meaning_of_head(const Expression* formula) const {
    if (formula->kind != ExpressionKind::kApplication || formula->count != 2 ||
        !formula->head()->is_constant())
      return nullptr;
    const auto found = meanings_.find(formula->head()->declaration);
    return found == meanings_.end() ? nullptr : found->second;
  }

  // What holds the variable and the body, if `formula` starts with `quantifier`. Otherwise null.
  const Expression* binder(const Expression* formula, ExpressionKind quantifier) const {
    if (!kripke_) return formula->kind == quantifier ? formula : nullptr;
    const Expression* meaning = meaning_of_head(formula);
    const bool fits = meaning != nullptr && meaning->kind == quantifier &&
                      meaning->variable->type != kripke_->world &&
                      formula->operand(1)->kind == ExpressionKind::kLambda;
    return fits ? formula->operand(1) : nullptr;
  }

 private:
  const std::optional<KripkeVocabulary>& kripke_;
  absl::flat_hash_map<const Declaration*, const Expression*> meanings_;
};

}  // namespace

std::optional<Prefix> prefix_of(const Formula& conjecture, const Problem& problem) {
  const QuantifierReader reader(problem);
  Prefix prefix;
  const Expression* rest = conjecture.body;
  if (problem.kripke) {
    const Expression* validity = reader.meaning_of_head(rest);
    if (validity == nullptr) return {};
    prefix.is_about_all_worlds = validity->kind == ExpressionKind::kForall;
    rest = rest->operand(1);
  }
  while (true) {
    if (const Expression* binder = reader.binder(rest, ExpressionKind::kForall)) {
      prefix.outer.push_back(binder->variable);
      rest = binder->body();
    } else if (rest->kind == ExpressionKind::kLambda) {  // Over the world.
      prefix.outer.push_back(rest->variable);
      rest = rest->body();
    } else if (reader.is_at_world(rest)) {
      rest = rest->head();
    } else if (rest->kind == ExpressionKind::kImplies) {
      prefix.hypotheses.push_back({rest->operand(0), prefix.outer.size()});
      rest = rest->operand(1);
    } else {
      break;
    }
  }
  while (const Expression* binder = reader.binder(rest, ExpressionKind::kExists)) {
    prefix.unknowns.push_back(binder->variable);
    rest = binder->body();
  }
  if (prefix.unknowns.empty()) return {};
  prefix.matrix = rest;
  return prefix;
}

}  // namespace margay
