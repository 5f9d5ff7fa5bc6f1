#include "certify/lambdapi/script_module.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>

#include <algorithm>

#include "certify/lambdapi/inference_limits.h"
#include "certify/lambdapi/lemma_parts.h"
#include "certify/lambdapi/step_printer.h"
#include "certify/names/step_names.h"

namespace margay {
namespace {

// `have` costs Lambdapi time in all the steps before it, and cannot seal a Skolem symbol.
constexpr size_t kMostStepsInOneScript = 30;
constexpr size_t kMostSkolemsInOneScript = 5;
constexpr size_t kScriptWidth = 100;

// A premise is cited as it stands, unless Lambdapi's unifier could stumble over its spelling.
Presentation presentation_of(const Clause& clause, Signature& signature) {
  if (const InputFormula* input = clause.step().input()) {
    const Expression* formula =
        input->source != nullptr ? input->source->body : signature.conjecture();
    return may_need_eta(formula) ? Presentation::kDisjunction : Presentation::kMerged;
  }
  return is_stated_as_disjunction(clause) ? Presentation::kDisjunction : Presentation::kRefutations;
}

void collect_skolems(Proof proof, std::vector<Term>& skolems) {
  if (proof == nullptr) return;
  if (proof->kind == ProofNode::Kind::kSkolemLemma) skolems.push_back(proof->term);
  for (Proof part : {proof->left, proof->right, proof->value}) collect_skolems(part, skolems);
}

// On one line if they fit; or else each on its own, but for an `assume` after a `refine`.
std::string joined_tactics(const std::vector<std::string>& tactics, const std::string& indent) {
  std::string text = absl::StrJoin(tactics, "; ");
  if (text.size() + indent.size() <= kScriptWidth) return text;
  text = tactics[0];
  for (size_t i = 1; i < tactics.size(); ++i) {
    const bool continues = tactics[i].starts_with("assume ") || tactics[i].ends_with(" _");
    absl::StrAppend(&text, continues ? "; " : ";\n" + indent, tactics[i]);
  }
  return text;
}

void assume_first(const std::string& name, std::vector<std::string>& tactics) {
  if (!tactics[0].starts_with("assume ")) tactics.insert(tactics.begin(), "assume");
  tactics[0].insert(std::string_view("assume").size(), " " + name);
}

class ScriptModule : StepPrinter {
 public:
  ScriptModule(const Statement& statement, const Clauses& clauses, const ClauseList& derivation,
               const VariableNames& wishes, LargeLemmas large)
      : StepPrinter(statement, clauses.terms(), wishes),
        step_names_(statement.problem(), derivation),
        elaboration_(clauses, derivation.back(),
                     [this](const Clause& clause) { return presentation(clause); }),
        parts_(elaboration_, large),
        direct_(elaboration_.proofs(), clauses) {
    for (const StatedLemma& lemma : parts_.lemmas()) add_step(lemma);
    is_one_script_ = steps_.size() <= kMostStepsInOneScript &&
                     last_uses_.size() <= kMostSkolemsInOneScript &&
                     std::ranges::none_of(steps_, [](const ScriptStep& step) {
                       return step.lemma->clause->step().rule == Rule::kResolve;
                     });
  }

  LambdapiModules write() {
    text_ =
        "require open Certificate.base Certificate.rules Certificate.problem;\nflag "
        "\"eta_equality\" on;\n\n";
    for (const bool is_counting : {true, false}) {
      is_counting_ = is_counting;
      is_one_script_ ? write_one_script() : write_lemmas();
    }
    return {.problem = write_problem_module(signature_, names_, use_),
            .proof = std::move(text_),
            .has_numbers = !signature_.problem().number_types.empty()};
  }

 private:
  Presentation presentation(const Clause& clause) {
    const auto [entry, is_new] = presentations_.try_emplace(&clause);
    if (is_new) entry->second = presentation_of(clause, signature_);
    return entry->second;
  }

  void add_step(const StatedLemma& lemma) {
    const Clause& clause = *lemma.clause;
    ScriptStep step{&lemma, presentation(clause) == Presentation::kDisjunction,
                    suits_inference(elaboration_.terms(), lemma)};
    if (step.is_disjunction && restates_its_premise(clause)) {
      const Clause* premise = shown_for(clause.step().premises[0].clause);
      restated_[&clause] = premise;
      return direct_.state(&clause, proof_of(premise));
    }
    for (Term function : functions_put_in(clause.step())) {
      if (function->is_ground()) shared_.single_out(function);
    }
    std::vector<Term> skolems;
    collect_skolems(lemma.body, skolems);
    // These have lemmas of their own.
    if (std::erase_if(skolems, [&](Term s) { return shared_.has_deep_predicate(s); }) > 0)
      step.may_infer = false;
    for (Term skolem : skolems) last_uses_[skolem] = steps_.size();
    step.direct = step.is_disjunction ? direct_.prove_disjunction(lemma, step.may_infer)
                                      : DirectProof{0, direct_.convert(lemma.body)};
    if (!skolems.empty()) step.direct.proof = direct_.without_skolem_lemmas(step.direct.proof);
    if (step.is_disjunction) direct_.state(&clause, elaboration_.proofs().lemma(&clause));
    steps_.push_back(step);
  }

  // As LiftEq does: the clause is another, but its formula is the same.
  bool restates_its_premise(const Clause& clause) {
    if (clause.step().premises.size() != 1) return false;
    const Clause& premise = *clause.step().premises[0].clause;
    return presentation(premise) != Presentation::kRefutations &&
           disjunction(premise) == disjunction(clause) &&
           std::ranges::equal(premise.assumptions(), clause.assumptions());
  }

  Term disjunction(const Clause& clause) {
    Terms& terms = elaboration_.terms();
    Term formula = formula_of_literal(terms, clause.literals().back());
    for (size_t i = clause.size() - 1; i-- > 0;)
      formula = terms.connect(Logic::kOr, formula_of_literal(terms, clause[i]), formula);
    return formula;
  }

  const Clause* shown_for(const Clause* clause) const {
    const auto found = restated_.find(clause);
    return found == restated_.end() ? clause : found->second;
  }

  Proof proof_of(const Clause* clause) {
    Proofs& proofs = elaboration_.proofs();
    if (presentation(*clause) != Presentation::kMerged) return proofs.lemma(clause);
    Proof proof = proofs.input(clause);
    for (Type type : clause->step().input()->type_arguments) proof = proofs.apply(proof, type);
    return proof;
  }

  std::string input_name(const InputFormula& input) const {
    return input.source == nullptr ? step_names_.of_goal() : names_.formula(input.source);
  }

  // An input that is stated again, in normal form, has a prime after its name.
  std::string name_of_step(const Clause* clause) {
    if (const auto* origin = parts_.origin_of(clause))
      return terms_.fresh_name(name_of_step(origin->whole) + "_", origin->number);
    const InputFormula* input = clause->step().input();
    if (input == nullptr) return step_names_.of(clause);
    if (presentation(*clause) == Presentation::kMerged) return input_name(*input);
    std::string& name = restatements_[clause];
    if (name.empty()) name = restatement_names_.take(input_name(*input) + "′");
    return name;
  }

  std::string citation(Proof leaf) override {
    if (leaf->kind == Kind::kInput) {
      const InputFormula& input = *leaf->clause->step().input();
      use_.formulas.push_back(input.source);
      cites_goal_ |= input.source == nullptr;
      return input_name(input);
    }
    if (!take_goal_.contains(leaf->clause)) return name_of_step(leaf->clause);
    cites_goal_ = true;
    return absl::StrCat(name_of_step(leaf->clause), " ", step_names_.of_goal());
  }

  std::string comment_on(const Clause& clause) {
    std::string text = absl::StrCat("// ", std::string(name_of(clause.step().rule)));
    absl::flat_hash_set<const Clause*> parents;
    for (const Premise& premise : clause.step().premises) {
      const Clause* parent = shown_for(premise.clause);
      if (parents.insert(parent).second) absl::StrAppend(&text, " ", name_of_step(parent));
    }
    if (const InputFormula* input = clause.step().input())
      absl::StrAppend(&text, " ", input_name(*input));
    return text + "\n";
  }

  bool has_conjecture() const { return signature_.problem().has(Role::kConjecture); }

  void write_one_script() {
    std::string script = "opaque symbol theorem : π ⊥ ≔\nbegin\n";
    if (has_conjecture()) {
      script =
          absl::StrCat("opaque symbol theorem : π conjecture ≔\nbegin\n  refine contra¬ _; assume ",
                       step_names_.of_goal(), ";\n");
    }
    for (const ScriptStep& step : steps_) {
      begin_step(step);
      absl::StrAppend(&script, "  ", comment_on(*step.lemma->clause));
      if (&step == &steps_.back()) break;
      absl::StrAppend(&script, "  have ", name_of_step(step.lemma->clause), " : ",
                      statement_of(step));
      absl::StrAppend(&script, "\n    { ", joined_tactics(tactics_of(step), "      "), " };\n");
    }
    absl::StrAppend(&script, "  ", joined_tactics(tactics_of(steps_.back()), "  "), "\nend;\n");
    if (!is_counting_) absl::StrAppend(&text_, text_.ends_with("\n\n") ? "" : "\n", script);
  }

  void write_lemmas() {
    const std::string goal = absl::StrCat(" (", step_names_.of_goal(), " : π (¬ conjecture))");
    for (const ScriptStep& step : steps_) {
      const Clause* clause = step.lemma->clause;
      begin_step(step);
      cites_goal_ = false;
      std::string rest = is_dense_ ? term_of(step) : " : " + statement_of(step);
      if (!is_dense_) {
        std::vector<std::string> tactics = tactics_of(step);
        if (cites_goal_) assume_first(step_names_.of_goal(), tactics);
        absl::StrAppend(&rest, " ≔\n  begin ", joined_tactics(tactics, "    "), " end");
      }
      if (cites_goal_) take_goal_.insert(clause);
      if (is_counting_) continue;
      absl::StrAppend(&text_, is_dense_ ? "// Resolve\n" : comment_on(*clause), "opaque symbol ",
                      name_of_step(clause), cites_goal_ ? goal : "", rest, ";\n");
      seal_skolems(&step - steps_.data());
    }
    if (is_counting_) return;
    const Clause* last = steps_.back().lemma->clause;
    const char* start = !has_conjecture()           ? "⊥ ≔ "
                        : take_goal_.contains(last) ? "conjecture ≔ ¬ₑ conjecture "
                                                    : "conjecture ≔ @⊥ₑ conjecture ";
    absl::StrAppend(&text_, "\nopaque symbol theorem : π ", start, name_of_step(last), ";\n");
  }

  // Once no later step needs the definition, so that no conversion unfolds it.
  void seal_skolems(size_t step) {
    const std::vector<Term>& defined = terms_.skolems();
    unsealed_.insert(unsealed_.end(),
                     defined.begin() + std::exchange(defined_skolems_, defined.size()),
                     defined.end());
    std::erase_if(unsealed_, [&](Term skolem) {
      const auto last_use = last_uses_.find(skolem);
      if (last_use != last_uses_.end() && last_use->second > step) return false;
      absl::StrAppend(&text_, "opaque ", terms_.constant(skolem), ";\n");
      return true;
    });
  }

  const StepNames step_names_;
  absl::flat_hash_map<const Clause*, Presentation> presentations_;
  Elaboration elaboration_;
  LemmaParts parts_;
  DirectStyle direct_;
  std::vector<ScriptStep> steps_;
  bool is_one_script_ = false;

  absl::flat_hash_map<const Clause*, const Clause*>
      restated_;  // The step that stands for a clause.
  absl::flat_hash_map<const Clause*, std::string> restatements_;  // Of inputs: their names.
  UniqueNames restatement_names_;
  absl::flat_hash_set<const Clause*> take_goal_;  // As a parameter.
  bool cites_goal_ = false;

  absl::flat_hash_map<Term, size_t> last_uses_;  // The last step that needs a Skolem's definition.
  std::vector<Term> unsealed_;
  size_t defined_skolems_ = 0;
};

}  // namespace

LambdapiModules write_lambdapi_script(const Statement& statement, const Clauses& clauses,
                                      const Clause* refutation, LargeLemmas large) {
  const ClauseList derivation = ancestors(refutation);
  const VariableNames wishes(clauses.terms(), derivation);
  return ScriptModule(statement, clauses, derivation, wishes, large).write();
}

}  // namespace margay
