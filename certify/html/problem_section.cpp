#include "certify/html/problem_section.h"

#include <absl/container/flat_hash_set.h>
#include <absl/strings/str_cat.h>

#include <algorithm>

#include "certify/explain/quotations.h"
#include "certify/html/markup.h"

namespace margay::html {
namespace {

constexpr size_t kMostOpenFormulas = 12;
constexpr size_t kMostQuotedFormulas = 500;

using Formulas = std::vector<const Formula*>;

std::string formula_table(Terms& terms, Formulas formulas) {
  const size_t left_out = formulas.size() - std::min(formulas.size(), kMostQuotedFormulas);
  formulas.resize(formulas.size() - left_out);
  std::string markup = "<table class=\"formulas\">\n";
  for (const explain::Quotation& quoted : explain::quotations_of(terms, formulas)) {
    absl::StrAppend(&markup, "<tr><td>", escaped(quoted.role), "<td>", escaped(quoted.name),
                    "<td><code>", escaped(quoted.text), "</code>\n");
  }
  if (left_out > 0) absl::StrAppend(&markup, "<tr><td><td><td>and ", left_out, " more\n");
  return markup + "</table>\n";
}

std::string folded_table(Terms& terms, const Formulas& formulas, const char* heading) {
  if (formulas.empty()) return "";
  return absl::StrCat("<details><summary>", heading, " (", formulas.size(), ")</summary>",
                      formula_table(terms, formulas), "</details>\n");
}

}  // namespace

std::string problem_markup(Terms& terms, const Clause* refutation) {
  absl::flat_hash_set<const Formula*> sources;
  for (const Clause* clause : refutation != nullptr ? ancestors(refutation) : ClauseList()) {
    if (const InputFormula* input = clause->step().input()) sources.insert(input->source);
  }
  const Problem& problem = terms.signature().problem();
  Formulas goals;
  Formulas used;
  Formulas unused;
  for (const Formula& formula : problem.formulas) {
    if (!explain::is_worth_quoting(problem, formula)) continue;
    const bool is_used = refutation == nullptr || sources.contains(&formula);
    (formula.role == Role::kConjecture ? goals : is_used ? used : unused).push_back(&formula);
  }
  if (used.size() <= kMostOpenFormulas) {
    goals.insert(goals.begin(), used.begin(), used.end());
    used.clear();
  }
  return absl::StrCat(
      problem.kripke ? "<p class=\"aside\">w ⊨ φ says that φ holds in the world w, and w0 is the "
                       "actual world.</p>\n"
                     : "",
      formula_table(terms, goals),
      folded_table(terms, used,
                   refutation != nullptr ? "Premises that the proof uses" : "Premises"),
      folded_table(terms, unused, "Premises that the proof does not use"));
}

}  // namespace margay::html
