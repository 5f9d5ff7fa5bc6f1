#include "prover/selection/cues.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <limits>

namespace margay {
namespace {

bool is_proper_symbol(const Expression* part) {
  return part->is_constant() && part->declaration->logic == Logic::kNone;
}

// The outermost terms that have a symbol at their head.
void collect_patterns(const Expression* part, std::vector<const Expression*>& patterns) {
  if (is_proper_symbol(part->head())) return patterns.push_back(part);
  for (const Expression* operand : part->operands()) collect_patterns(operand, patterns);
}

}  // namespace

void count_symbols(const Formula& formula, SymbolCounts& counts) {
  absl::flat_hash_set<const Declaration*> seen;
  for_each_subexpression(formula.body, [&](const Expression* part) {
    if (is_proper_symbol(part) && seen.insert(part->declaration).second)
      ++counts[part->declaration];
  });
}

std::vector<Cue> cues_of(const Formula& formula, const SymbolCounts& counts, int tolerance,
                         const TypeClasses* classes) {
  std::vector<const Expression*> patterns;
  collect_patterns(formula.body, patterns);
  std::vector<Cue> cues;
  int least = std::numeric_limits<int>::max();
  for (const Expression* pattern : patterns) {
    Cue cue{pattern, pattern->head()->declaration};
    if (classes != nullptr && classes->is_class(cue.key)) continue;
    for_each_subexpression(pattern, [&](const Expression* part) {
      if (is_proper_symbol(part) && counts.at(part->declaration) < counts.at(cue.key))
        cue.key = part->declaration;
    });
    least = std::min(least, counts.at(cue.key));
    cues.push_back(cue);
  }
  std::erase_if(cues, [&](const Cue& cue) {
    return 10 * int64_t{counts.at(cue.key)} > int64_t{tolerance} * least;
  });
  return cues;
}

bool meets(const Expression* pattern, Term term, TypeInstance& instance) {
  const Expression* head = pattern->head();
  if (!is_proper_symbol(head) || term->is_flex() || term->is_lambda())
    return match_types({&pattern->type, 1}, {&term->type, 1}, instance);
  if (!term->is_constant_headed() || term->symbol()->declaration != head->declaration ||
      !match_types(head->type_arguments(), term->symbol()->type_arguments, instance)) {
    return false;
  }
  const size_t arity = head == pattern ? 0 : pattern->operands().size() - 1;
  for (size_t i = 0; i < std::min<size_t>(arity, term->arity); ++i) {
    if (!meets(pattern->operand(i + 1), term->argument(i), instance)) return false;
  }
  return true;
}

}  // namespace margay
