#include "certify/explain/proof_explanation.h"

#include <absl/strings/str_cat.h>

#include <algorithm>

#include "certify/explain/argument.h"
#include "certify/explain/clause_names.h"
#include "certify/explain/language.h"
#include "certify/explain/reasons.h"
#include "kernel/traversal.h"

namespace margay::explain {
namespace {

// Values that a reader finds by matching are shown only while they are few and small.
constexpr size_t kMostPlainBindings = 4;
constexpr uint32_t kLargestPlainValue = 8;
constexpr size_t kMostListedInferences = 100;
constexpr size_t kMostLiteralsOfInference = 12;

class ProofTeller {
 public:
  ProofTeller(const Clauses& clauses, const Clause* refutation)
      : clauses_(clauses),
        terms_(clauses.terms()),
        language_(terms_),
        printer_(language_.printer),
        names_(language_),
        argument_(argument_of(terms_, refutation)) {}

  Explanation tell(Detail detail) {
    const std::string actual_world = name_actual_world();
    for (const Clause* clause : argument_.steps) {
      if (const InputFormula* input = clause->step().input()) learn_binders(language_, *input);
    }
    for (size_t i = 0; i < argument_.passages.size(); ++i) draft(i);
    for (size_t i = 0; i < argument_.passages.size(); ++i) add_line(i);
    if (detail == Detail::kInferences) list_inferences();
    told_.preface = printer_.legend();
    if (!actual_world.empty() && printer_.is_expected(actual_world_)) {
      told_.preface.push_back(actual_world + " is the actual world.");
    }
    if (!cases_.empty()) {
      told_.preface.emplace_back(
          "A case is only supposed, and each line that depends on it says so.");
    }
    told_.conclusion = conclusion();
    return std::move(told_);
  }

 private:
  // What a passage will show.
  struct Draft {
    Term formula = nullptr;
    std::vector<size_t> cases;  // The passages that it supposes.
    Term chosen = nullptr;      // The Skolem term, if it is a choice by definition.
    LineNumber line = 0;
    absl::flat_hash_set<std::string> variables;  // That the line has written once.
  };

  std::string name_actual_world() {
    if (!language_.problem.kripke) return "";
    actual_world_ =
        terms_.constant(terms_.signature().symbol(language_.problem.kripke->actual_world));
    std::string name = language_.vocabulary.fresh("w0");
    language_.vocabulary.set_name(actual_world_->symbol(), name);
    return name;
  }

  // The first pass, which finds every term that will be shown.

  void draft(size_t index) {
    Passage& passage = argument_.passages[index];
    drafts_.push_back(passage.clause == nullptr ? draft_choice(passage.grounds.taken[0])
                                                : draft_clause(*passage.clause, index));
    size_t plain = 0;
    for (Citation& citation : passage.grounds.citations) {
      std::erase_if(citation.bindings,
                    [](const Binding& each) { return each.value->is_variable(); });
      for (Binding& binding : citation.bindings) {
        binding.value = language_.expansion.of(binding.value);
        if (is_invention(binding.value)) continue;
        plain += binding.value->size <= kLargestPlainValue ? 1 : kMostPlainBindings + 1;
      }
    }
    for (Citation& citation : passage.grounds.citations) {
      std::erase_if(citation.bindings, [&](const Binding& binding) {
        return plain > kMostPlainBindings && !is_invention(binding.value);
      });
      for (const Binding& binding : citation.bindings) {
        // What an earlier line has shown was not invented here.
        if (!printer_.is_expected(binding.value)) unseen_values_.insert(binding.value);
        printer_.expect(binding.value);
      }
    }
    printer_.expect(drafts_.back().formula);
  }

  Draft draft_choice(Symbol symbol) {
    const TermList variables = variables_for(terms_, symbol->definition->type->parameters());
    Term quantified = terms_.apply(symbol->definition, variables);
    Term chosen = terms_.apply(terms_.constant(symbol), variables);
    const Literal wanted =
        atom_literal(terms_.apply(quantified->argument(0), chosen), quantified->is(Logic::kExists));
    return {.formula = language_.expansion.of({&wanted, 1}), .chosen = chosen};
  }

  // An assumption is cited as a case if a line has supposed it, and is spelt out otherwise.
  Draft draft_clause(const Clause& clause, size_t index) {
    Draft draft;
    LiteralList literals(clause.literals().begin(), clause.literals().end());
    for (const Assumption assumption : clause.assumptions()) {
      if (clause.step().rule == Rule::kComponent) {
        cases_[assumption] = index;
      } else if (cases_.contains(assumption)) {
        draft.cases.push_back(cases_.at(assumption));
      } else {
        literals.push_back(clauses_.literal_of(assumption).negated());
      }
    }
    draft.formula = language_.expansion.of(literals);
    return draft;
  }

  // The second pass.

  void add_line(size_t index) {
    const Passage& passage = argument_.passages[index];
    Draft& draft = drafts_[index];
    if (passage.clause == nullptr) {
      draft.line = push(choice_line(draft));
      return;
    }
    for (const Clause* step = nullptr; step != passage.clause;) {
      step = argument_.steps[followed_++];
      names_.follow(step);
    }
    if (const Draft* same = repeated_by(passage, draft)) {
      draft = *same;
    } else {
      draft.line = push(clause_line(passage, draft));
    }
  }

  // Two clauses may differ in nothing but the search's abbreviations.
  const Draft* repeated_by(const Passage& passage, const Draft& draft) const {
    const Grounds& grounds = passage.grounds;
    if (grounds.citations.size() != 1 || !grounds.taken.empty() || passage.clause->empty()) {
      return nullptr;
    }
    const Draft& cited = drafts_[grounds.citations[0].passage];
    const bool is_same = cited.formula == draft.formula && cited.cases == draft.cases;
    return is_same && cited.chosen == nullptr ? &cited : nullptr;
  }

  LineNumber push(Line line) {
    std::ranges::sort(line.cited);
    line.cited.erase(std::unique(line.cited.begin(), line.cited.end()), line.cited.end());
    line.notation = printer_.take_notation();
    told_.lines.push_back(std::move(line));
    return told_.lines.size();
  }

  Line choice_line(const Draft& draft) {
    Symbol symbol = draft.chosen->symbol();
    Term quantified = symbol->definition;
    while (quantified->is_function()) quantified = terms_.body_of(quantified);
    names_.name_skolem(symbol, quantified->argument(0));
    printer_.begin_line();
    Line line{Line::Kind::kNewName};
    std::vector<Prose> variables;
    for (Term variable : draft.chosen->arguments()) {
      variables.emplace_back().formula(printer_.variable(variable));
    }
    if (!variables.empty()) line.statement.words("For each ").list(variables).words(", ");
    line.statement.words(variables.empty() ? "Take " : "take ")
        .formula(printer_.term(draft.chosen))
        .words(" such that ")
        .formula(printer_.term(draft.formula))
        .words(", if there is one");
    line.reason.words("a choice");
    return line;
  }

  Line clause_line(const Passage& passage, Draft& draft) {
    const Clause* clause = passage.clause;
    name_inventions(passage);
    printer_.begin_line(names_.of(clause));
    Line line = statement_of(passage, draft);
    draft.variables = printer_.scope().unambiguous_names();
    if (const InputFormula* input = clause->step().input()) {
      line.reason = reason_for_input(*input, language_);
    } else if (clause->step().rule == Rule::kComponent) {
      line.reason.words(clause->step().find<payload::Induction>() != nullptr
                            ? "supposed: a case of the induction fails"
                            : "supposed");
    } else if (clause->step().rule == Rule::kInduct) {
      add_induction(passage, line);
    } else {
      add_reason(passage.grounds, line);
    }
    // Later lines call the variables what this one does.
    std::vector<std::string>& names = names_.of(clause);
    for (Term variable : free_variables(draft.formula)) {
      if (variable->index < names.size()) names[variable->index] = printer_.variable(variable);
    }
    return line;
  }

  Line statement_of(const Passage& passage, const Draft& draft) {
    const Step& step = passage.clause->step();
    Line line;
    Prose& statement = line.statement;
    std::vector<LineNumber> cases;
    for (const size_t supposed : draft.cases) cases.push_back(drafts_[supposed].line);
    if (!cases.empty()) {
      statement.words(cases.size() == 1 ? "In case " : "In cases ").references(cases).words(": ");
    }
    if (step.input() != nullptr) line.kind = Line::Kind::kPremise;
    if (step.rule == Rule::kComponent ||
        (step.input() != nullptr && step.input()->role == Role::kConjecture)) {
      line.kind = Line::Kind::kSupposition;
      statement.words(step.rule == Rule::kComponent ? "Case: " : "Suppose that ");
    } else if (const Prose names = new_names(passage.grounds.taken); !names.empty()) {
      line.kind = Line::Kind::kNewName;
      statement.words(cases.empty() ? "Take " : "take ").append(names);
      statement.words(" such that ");
    } else if (passage.clause->empty() && draft.formula->is(Logic::kFalse)) {
      if (cases.empty()) line.kind = Line::Kind::kConclusion;
      statement.words(cases.empty() ? "Contradiction" : "contradiction");
      return line;
    }
    statement.formula(printer_.statement(draft.formula));
    return line;
  }

  Prose new_names(const std::vector<Symbol>& symbols) const {
    std::vector<Prose> names;
    for (Symbol symbol : symbols) {
      if (!language_.vocabulary.is_shown(symbol)) continue;
      const bool is_world = actual_world_ != nullptr && symbol->type == actual_world_->type;
      names.emplace_back()
          .words(symbol->definition->is_function() ? "a function "
                 : is_world                        ? "a world "
                                                   : "")
          .formula(language_.vocabulary.symbol(symbol));
    }
    return Prose().list(names);
  }

  // An invention without variables gets a name, and a line of its own.
  void name_inventions(const Passage& passage) {
    constexpr uint32_t kSmallestNamed = 4;
    for (const Citation& citation : passage.grounds.citations) {
      for (const Binding& binding : citation.bindings) {
        Term value = binding.value;
        if (!value->is_lambda() || !value->is_ground() || value->size < kSmallestNamed ||
            printer_.is_abbreviated(value) || !unseen_values_.contains(value) ||
            printer_.is_about_a_world(value)) {
          continue;
        }
        const bool is_predicate = value->type->is_predicate();
        const bool is_set = is_predicate && value->type->arity == 1;
        printer_.begin_line();
        const std::string meaning = printer_.value(value);
        const std::string name = language_.vocabulary.fresh(is_set         ? "s"
                                                            : is_predicate ? "r"
                                                                           : "g");
        printer_.abbreviate(value, name);
        Line line{Line::Kind::kNewName};
        line.statement.words("Let ").formula(name).words(" be ").formula(meaning);
        line.reason.words(is_set         ? "a new set"
                          : is_predicate ? "a new relation"
                                         : "a new function");
        inventions_[value] = push(std::move(line));
      }
    }
  }

  void add_reason(const Grounds& grounds, Line& line) {
    std::vector<WordedCitation> citations;
    for (const Citation& citation : grounds.citations) {
      WordedCitation worded{drafts_[citation.passage].line, citation.use};
      for (const Binding& binding : citation.bindings) {
        const std::string variable = variable_of(binding);
        if (drafts_[citation.passage].variables.contains(variable)) {
          worded.bindings.push_back(variable + " := " + printer_.value(binding.value));
        } else if (is_invention(binding.value)) {
          worded.bindings.push_back(printer_.value(binding.value));
        }
        if (const auto named = inventions_.find(binding.value); named != inventions_.end()) {
          citations.push_back({named->second, Citation::Use::kDefinition});
        }
      }
      citations.push_back(std::move(worded));
    }
    for (const WordedCitation& citation : citations) line.cited.push_back(citation.line);
    line.reason = reason_for_step(citations, grounds.rules);
  }

  void add_induction(const Passage& passage, Line& line) {
    line.statement = Prose().words(absl::StrCat("Lemma ", ++lemmas_, ": ")).append(line.statement);
    std::vector<Prose> subjects;
    for (Term subject : passage.clause->step().as<payload::Induction>().subjects)
      subjects.emplace_back().formula(printer_.variable(subject));
    std::vector<LineNumber> cases;
    std::vector<LineNumber> principle;
    for (const Citation& citation : passage.grounds.citations) {
      const Draft& cited = drafts_[citation.passage];
      (cited.formula->is(Logic::kFalse) ? cases : principle).push_back(cited.line);
      line.cited.push_back(cited.line);
    }
    line.reason.words("by induction on ").list(subjects);
    if (!principle.empty()) line.reason.words(", as in ").references(principle);
    if (!cases.empty()) line.reason.words(", since no case fails: ").references(cases);
  }

  // Empty if the variable has no name.
  std::string variable_of(const Binding& binding) {
    if (binding.clause == nullptr) return std::string(language_.binders.of(binding.variable));
    const std::vector<std::string>& names = names_.of(binding.clause);
    return binding.variable->index < names.size() ? names[binding.variable->index] : "";
  }

  void list_inferences() {
    absl::flat_hash_map<const Clause*, std::string> labels;
    std::vector<size_t> counts(told_.lines.size());
    for (size_t i = 0; i < drafts_.size(); ++i) {
      for (const Clause* step : argument_.passages[i].inferences) {
        labels[step] = absl::StrCat(drafts_[i].line, ".", ++counts[drafts_[i].line - 1]);
      }
    }
    for (size_t i = 0; i < drafts_.size(); ++i) {
      Line& line = told_.lines[drafts_[i].line - 1];
      for (const Clause* step : argument_.passages[i].inferences) {
        if (line.inferences.size() == kMostListedInferences) {
          ++line.unlisted_inferences;
          continue;
        }
        line.inferences.push_back(
            {labels.at(step), std::string(name_of(step->step().rule)), excerpt_of(step)});
        for (const Premise& premise : step->step().premises) {
          const auto label = labels.find(premise.clause);
          if (label != labels.end()) line.inferences.back().premises.push_back(label->second);
        }
      }
    }
  }

  std::string excerpt_of(const Clause* step) {
    LiteralList literals = clauses_.statement(*step);
    const bool is_long = literals.size() > kMostLiteralsOfInference;
    if (is_long) literals.resize(kMostLiteralsOfInference);
    printer_.begin_line(names_.of(step));
    const std::string text = printer_.excerpt(language_.expansion.disjunction(literals));
    return is_long && !text.ends_with("…") ? text + " ∨ …" : text;
  }

  std::string conclusion() const {
    if (!language_.problem.has(Role::kConjecture)) return "So the premises cannot all be true.";
    const std::string goal = conjecture_in_words(language_.problem);
    if (told_.lines[0].kind == Line::Kind::kSupposition &&
        argument_.steps[0]->step().input() != nullptr) {
      return absl::StrCat("So line 1 is false, and ", goal, " holds.");
    }
    return absl::StrCat("So the premises contradict each other. Anything follows from them, ", goal,
                        " too.");
  }

  const Clauses& clauses_;
  Terms& terms_;
  Language language_;
  FormulaPrinter& printer_;
  ClauseNames names_;
  Argument argument_;
  Term actual_world_ = nullptr;
  std::vector<Draft> drafts_;  // One for each passage.
  absl::flat_hash_map<Assumption, size_t> cases_;
  absl::flat_hash_map<Term, LineNumber> inventions_;
  absl::flat_hash_set<Term> unseen_values_;
  size_t lemmas_ = 0;
  size_t followed_ = 0;  // How many steps have their variables named.
  Explanation told_;
};

}  // namespace

Explanation explain_proof(const Clauses& clauses, const Clause* refutation, Detail detail) {
  return ProofTeller(clauses, refutation).tell(detail);
}

}  // namespace margay::explain
