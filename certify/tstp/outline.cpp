#include "certify/tstp/outline.h"

#include <absl/container/flat_hash_map.h>
#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>

#include <vector>

#include "certify/tstp/input.h"
#include "certify/tstp/printer.h"
#include "kernel/to_term.h"
#include "trusted/statement/unique_names.h"

namespace margay {
namespace {

// In nodes. Unfolding a $let can make a formula exponentially longer than its text.
constexpr uint32_t kLargestOutlinedFormula = 100'000;

class Outline {
 public:
  Outline(const Problem& problem, Terms& terms) : printer_(problem, terms, TstpLanguage::kThf) {
    printer_.use_plain_syntax();
  }

  // Every role but the conjecture's becomes `axiom`, the one for which both readers go by the name.
  // The name also stands for a formula that is too large, or has no `term`.
  void quote(const Formula& formula, Term term) {
    const std::string name = tptp_word(printable_ascii(formula.name));
    const bool is_conjecture = formula.role == Role::kConjecture;
    std::string text =
        term == nullptr || term->size > kLargestOutlinedFormula ? name : printer_.closure({}, term);
    (is_conjecture ? conjectures_ : premises_)
        .push_back(add(formula.name, is_conjecture ? "conjecture" : "axiom", text,
                       absl::StrCat("file(problem, ", name, ")")));
    if (is_conjecture) goals_.push_back(std::move(text));
  }

  std::string finish() {
    if (!conjectures_.empty()) {
      premises_.push_back(add("negation", "negated_conjecture",
                              absl::StrCat("(~ (", absl::StrJoin(goals_, " & "), "))"),
                              inference("negated_conjecture", "cth", conjectures_)));
    }
    add("contradiction", "plain", "$false", inference("margay", "thm", premises_));
    return std::move(text_);
  }

 private:
  static std::string inference(const char* rule, const char* status,
                               const std::vector<std::string>& parents) {
    return absl::StrCat("inference(", rule, ", [status(", status, ")], [",
                        absl::StrJoin(parents, ", "), "])");
  }

  std::string add(const std::string& wanted_name, const char* role, const std::string& formula,
                  const std::string& source) {
    std::string name = tptp_word(names_.take(printable_ascii(wanted_name)));
    absl::StrAppend(&text_, "thf(", name, ", ", role, ", ", formula, ", ", source, ").\n");
    return name;
  }

  TstpPrinter printer_;
  UniqueNames names_;
  std::vector<std::string> premises_;
  std::vector<std::string> conjectures_;
  std::vector<std::string> goals_;
  std::string text_;
};

}  // namespace

std::string write_outline(const Problem& problem, Terms& terms, const Clause* refutation) {
  const ClauseList derivation = ancestors(refutation);
  // A polymorphic premise is shown at the first types at which it is used.
  absl::flat_hash_map<const Formula*, Term> instances;
  for (const Clause* clause : derivation) {
    if (const InputFormula* input = clause->step().input()) {
      instances.try_emplace(input->source, input->term);
    }
  }
  Outline outline(problem, terms);
  for (const Formula* formula : quoted_formulas(problem, derivation)) {
    const bool is_conjecture = formula->role == Role::kConjecture;
    outline.quote(*formula, is_conjecture ? to_term(terms, formula->body) : instances[formula]);
  }
  return outline.finish();
}

}  // namespace margay
