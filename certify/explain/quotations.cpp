#include "certify/explain/quotations.h"

#include <absl/strings/str_replace.h>

#include "certify/explain/language.h"
#include "kernel/to_term.h"

namespace margay::explain {
namespace {

std::string shortened_wording(std::string_view text) {
  size_t end = 4000;
  if (text.size() <= end) return visible(absl::StrReplaceAll(std::string(text), {{"\r", ""}}));
  while (end > 0 && (text[end] & 0xC0) == 0x80) --end;
  return shortened_wording(text.substr(0, end)) + " …";
}

std::string role_in_words(const Formula& formula) {
  if (!formula.wording.role.empty()) return std::string(formula.wording.role);
  if (formula.file.empty()) return "logic";
  return formula.role == Role::kConjecture   ? "conjecture"
         : formula.role == Role::kHypothesis ? "hypothesis"
         : formula.role == Role::kDefinition ? "definition"
                                             : "axiom";
}

}  // namespace

bool is_worth_quoting(const Problem& problem, const Formula& formula) {
  return formula.role != Role::kBackground && !defines_modal_operator(problem, formula);
}

std::vector<Quotation> quotations_of(Terms& terms, const std::vector<const Formula*>& formulas) {
  Language language(terms);
  if (const auto& kripke = language.problem.kripke) {
    language.vocabulary.set_name(terms.signature().symbol(kripke->actual_world),
                                 language.vocabulary.fresh("w0"));
  }
  std::vector<Quotation> quotations;
  for (const Formula* formula : formulas) {
    std::string text = shortened_wording(formula->wording.text);
    if (text.empty() && formula->type_parameters.empty()) {
      Term term = to_term(terms, formula->body);
      language.binders.learn(formula->body, term);
      language.printer.begin_line();
      text = language.printer.excerpt(language.expansion.of(term));
    }
    quotations.push_back({visible(formula->name), role_in_words(*formula), std::move(text)});
  }
  return quotations;
}

}  // namespace margay::explain
