#include "calculus/new_symbols.h"

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <utility>

#include "kernel/traversal.h"

namespace margay {

struct NewSymbols::Tables {
  absl::flat_hash_map<std::pair<Origin, Term>, Term> by_definition;
  absl::flat_hash_set<std::pair<Term, bool>> claimed;
};

NewSymbols::NewSymbols(Terms& terms) : terms_(terms), tables_(std::make_unique<Tables>()) {}

NewSymbols::~NewSymbols() = default;

Term NewSymbols::introduce(Origin origin, Term term, Type type) {
  const TermList variables = variables_of(term);
  Term definition = abstract(terms_, variables, term);
  for (size_t i = variables.size(); i-- > 0;) type = terms_.types().arrow(variables[i]->type, type);
  return terms_.apply(defined_as(origin, definition, type), variables);
}

Term NewSymbols::defined_as(Origin origin, Term definition, Type type) {
  Term& constant = tables_->by_definition[{origin, definition}];
  if (constant == nullptr) {
    constant = terms_.constant(terms_.signature().introduce(origin, type, definition));
  }
  return constant;
}

Term NewSymbols::skolem_term(Term quantified) {
  return introduce(Origin::kSkolem, quantified, quantified->argument(0)->type->domain());
}

Term NewSymbols::abbreviation(Term term) {
  return introduce(Origin::kAbbreviation, term, term->type);
}

bool NewSymbols::claim_definition(Term abbreviation, bool positive) {
  return tables_->claimed.insert({abbreviation->head(), positive}).second;
}

void NewSymbols::forget_claims() { tables_->claimed.clear(); }

}  // namespace margay
