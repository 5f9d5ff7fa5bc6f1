#include "certify/explain/model_explanation.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>

#include "certify/explain/failure.h"
#include "certify/explain/language.h"
#include "certify/explain/reasons.h"
#include "certify/names/model_notation.h"
#include "kernel/to_term.h"

namespace margay::explain {
namespace {

class ModelTeller {
 public:
  ModelTeller(Terms& terms, const Model& model)
      : language_(terms), model_(model), notation_(terms.signature(), model) {}

  Explanation tell(const Expression* conjecture, Evaluator evaluator) {
    Term goal = to_term(language_.terms, conjecture);
    language_.binders.learn(conjecture, goal);
    const std::vector<Observation> observations =
        trace_failure(language_, model_, evaluator, language_.expansion.of(goal));
    if (const auto& kripke = language_.problem.kripke) {
      actual_world_ = language_.terms.signature().symbol(kripke->actual_world);
      language_.vocabulary.set_name(
          actual_world_, notation_.element(kripke->world, model_.at(kripke->actual_world, {})));
    }
    Explanation told;
    for (const Observation& observation : observations) {
      language_.printer.expect(observation.formula);
      for (const Example& example : observation.examples) name(example, told);
    }
    for (const Observation& observation : observations) told.lines.push_back(line_of(observation));
    told.lines.back().kind = Line::Kind::kConclusion;
    for (std::string& sentence : language_.printer.legend()) {
      told.preface.push_back(std::move(sentence));
    }
    told.conclusion =
        absl::StrCat("Line ", told.lines.size(), " is ", conjecture_in_words(language_.problem),
                     ". It is false in this model, where every premise is true.");
    return told;
  }

 private:
  // An element is called what the tables call it. A function is called after its variable.
  void name(const Example& example, Explanation& told) {
    Vocabulary& vocabulary = language_.vocabulary;
    Symbol symbol = example.constant->symbol();
    if (vocabulary.has_name(symbol)) return;
    const std::string value = notation_.value(symbol->type, example.value);
    if (!symbol->type->is_arrow()) return vocabulary.set_name(symbol, value);
    vocabulary.set_name(symbol, vocabulary.fresh(language_.binders.of(example.predicate)));
    told.preface.push_back(absl::StrCat("Let ", vocabulary.symbol(symbol), " be ", value, "."));
  }

  Line line_of(const Observation& observation) {
    FormulaPrinter& printer = language_.printer;
    printer.begin_line();
    Line line{observation.parts.empty() ? Line::Kind::kPremise : Line::Kind::kStep};
    line.statement.words(observation.truth ? "True:  " : "False: ")
        .formula(printer.term(observation.formula));
    for (const size_t part : observation.parts) line.cited.push_back(part + 1);
    std::ranges::sort(line.cited);
    line.cited.erase(std::unique(line.cited.begin(), line.cited.end()), line.cited.end());
    line.reason = line.cited.empty() ? evaluation_in_words(observation)
                                     : Prose().words("from ").references(line.cited);
    if (observation.is_unfolded) line.reason.words(", by definition");
    std::vector<std::string> values;
    for (const Example& example : observation.examples) {
      if (actual_world_ != nullptr && example.constant->type == actual_world_->type) {
        line.reason.words(", at ").formula(printer.term(example.constant));
      } else {
        values.push_back(std::string(language_.binders.of(example.predicate)) +
                         " := " + printer.term(example.constant));
      }
    }
    if (!values.empty()) line.reason.words(", with ").formula(absl::StrJoin(values, ", "));
    line.notation = printer.take_notation();
    return line;
  }

  Prose evaluation_in_words(const Observation& observation) {
    Prose reason;
    if (observation.formula->is(observation.truth ? Logic::kForall : Logic::kExists)) {
      return reason.words("by trying every value in the model");
    }
    std::vector<Prose> values;
    for (const auto& [argument, value] : observation.arguments) {
      if (argument->arity == 0 && argument->symbol() == actual_world_) continue;
      values.emplace_back()
          .formula(language_.printer.term(argument))
          .words(" is " + notation_.element(argument->type, value));
    }
    return reason.words(values.empty() ? "in the model" : "in the model, where ").list(values);
  }

  Language language_;
  const Model& model_;
  ModelNotation notation_;
  Symbol actual_world_ = nullptr;
};

}  // namespace

Explanation explain_model(Terms& terms, const Model& model, Evaluator evaluator,
                          std::string tables) {
  const Expression* conjecture = terms.signature().conjecture();
  Explanation told = conjecture != nullptr
                         ? ModelTeller(terms, model).tell(conjecture, evaluator)
                         : Explanation{.conclusion = "Every premise is true in this model."};
  told.model = std::move(tables);
  return told;
}

}  // namespace margay::explain
