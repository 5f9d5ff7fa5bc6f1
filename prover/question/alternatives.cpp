#include "prover/question/alternatives.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>

#include "kernel/matcher.h"
#include "kernel/traversal.h"

namespace margay {

TermList variables_in(const Alternatives& alternatives) {
  TermList variables;
  for (const TermList& tuple : alternatives) {
    for (Term witness : tuple) collect_variables(witness, variables);
  }
  return variables;
}

Alternatives with_values(Terms& terms, Alternatives alternatives, TermSpan leaves,
                         TermSpan values) {
  for (TermList& tuple : alternatives) {
    for (Term& witness : tuple) witness = replace_leaves(terms, witness, leaves, values);
  }
  return alternatives;
}

Alternatives renumbered(Terms& terms, const Alternatives& alternatives) {
  const TermList variables = variables_in(alternatives);
  TermList numbered;
  for (Term variable : variables) {
    numbered.push_back(terms.variable(static_cast<uint32_t>(numbered.size()), variable->type));
  }
  Alternatives result = with_values(terms, alternatives, variables, numbered);
  absl::flat_hash_set<TermList> seen;
  std::erase_if(result, [&](const TermList& tuple) { return !seen.insert(tuple).second; });
  return result;
}

bool is_instance(Terms& terms, TermSpan special, TermSpan general) {
  Matcher matcher(terms);
  return std::ranges::equal(
      general, special, [&](Term pattern, Term target) { return matcher.match(pattern, target); });
}

}  // namespace margay
