// Laws of normal forms and substitution, on random terms.

#include <absl/strings/str_replace.h>
#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <map>

#include "kernel/traversal.h"
#include "support/clause_bench.h"
#include "support/random_thf.h"

namespace margay {
namespace {

bool is_eta_redex(Term term) {
  if (!term->is_lambda() || term->body()->is_lambda() || term->body()->arity == 0) return false;
  Term body = term->body();
  const auto uses_parameter = [](Term part) { return has_loose_index(part, 0); };
  Term last = body->arguments().back();
  return last->kind == TermKind::kBound && last->arity == 0 && last->index == 0 &&
         !uses_parameter(body->head()) &&
         std::ranges::none_of(body->arguments().first(body->arity - 1), uses_parameter);
}

// Whether what the node caches follows from its head and its arguments.
bool has_true_caches(Term term) {
  uint32_t size = 1;
  uint32_t loose_bound = term->kind == TermKind::kBound ? term->index + 1 : 0;
  uint32_t variable_bound = term->is_flex() ? term->index + 1 : 0;
  bool has_lambda = term->is_lambda();
  bool has_applied_variable = term->is_flex() && term->arity > 0;
  for (Term part : term->arguments()) {
    size += part->size;
    loose_bound = std::max(loose_bound, part->loose_bound);
    variable_bound = std::max(variable_bound, part->variable_bound);
    has_lambda |= part->has_lambda;
    has_applied_variable |= part->has_applied_variable;
  }
  if (term->is_lambda() && loose_bound > 0) --loose_bound;
  return term->size == size && term->loose_bound == loose_bound &&
         term->variable_bound == variable_bound && term->has_lambda == has_lambda &&
         term->has_applied_variable == has_applied_variable;
}

TEST_CASE_FIXTURE(ClauseBench, "terms are one pointer exactly if they are αβη-equal") {
  CHECK(term("^ [U: $i] : (r @ U @ a)") == term("^ [V: $i] : (r @ V @ a)"));
  CHECK(term("^ [U: $i, V: $i] : (r @ U @ V)") == term("r"));
  CHECK(term("(^ [U: $i > $i] : (U @ (U @ a))) @ (^ [V: $i] : (f @ V))") == term("f @ (f @ a)"));
  CHECK(term("^ [U: $i] : (r @ U @ U)")->is_lambda());
  CHECK(term("^ [U: $i, V: $i] : U") != term("^ [U: $i, V: $i] : V"));
  CHECK(term("^ [U: $i] : s") != term("^ [U: $o] : s"));
}

TEST_CASE_FIXTURE(ClauseBench, "every term is in normal form, and built only once") {
  RandomThf random = RandomThf::with_variables(1);
  std::map<std::string, Term> by_structure;
  for (uint32_t round = 0; round < 300 * test_scale(); ++round) {
    const std::string text = random.term(random.pick(std::string_view("sapfrnk")), 5);
    INFO(text);
    bool lawful = true;
    for_each_subterm(term(text), [&](Term part) {
      std::string structure = std::to_string(part->type->id);
      structure += part->is_lambda() ? " λ" : " " + std::to_string(part->head()->id);
      for (Term argument : part->arguments()) structure += " " + std::to_string(argument->id);
      lawful &= (part->is_lambda() || !part->head()->is_lambda()) && !is_eta_redex(part) &&
                has_true_caches(part) &&
                by_structure.try_emplace(structure, part).first->second == part;
      return true;
    });
    CHECK(lawful);
  }
}

TEST_CASE_FIXTURE(ClauseBench, "substitution, β-reduction and replacement in the text agree") {
  const std::array<RandomThf::Variable, 4> variables = {
      {{"X", 'a'}, {"F", 'f'}, {"P", 'p'}, {"R", 'r'}}};
  RandomThf random = RandomThf::with_variables(2);
  for (uint32_t round = 0; round < 300 * test_scale(); ++round) {
    const RandomThf::Variable chosen = random.pick(variables);
    const std::string body_text = random.term('s', 5);
    const std::string value_text = random.term(chosen.type, 3);
    INFO(body_text, " with ", chosen.name, " := ", value_text);
    Term expected = term(absl::StrReplaceAll(body_text, {{chosen.name, value_text}}));
    Term body = term(body_text);
    Term variable = term(chosen.name);
    TermList values(variable->index + 1);
    values.back() = term(value_text);
    CHECK(instantiate(terms, body, values) == expected);
    CHECK(replace_leaves(terms, body, {&variable, 1}, {&values.back(), 1}) == expected);

    Term function = abstract(terms, variable, body);
    CHECK_FALSE(has_variable(function, variable));
    CHECK(terms.apply(function, values.back()) == expected);
    CHECK(terms.apply(function, variable) == body);
    CHECK(terms.lambda(variable->type, terms.body_of(function)) == function);
  }
}

}  // namespace
}  // namespace margay
