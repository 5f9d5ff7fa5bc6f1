#include "prover/solve/term_value.h"

#include <absl/strings/str_cat.h>

#include <algorithm>
#include <memory>
#include <optional>

#include "certify/names/model_notation.h"
#include "trusted/check/fault.h"
#include "trusted/check/model_contract.h"
#include "trusted/statement/encoding.h"
#include "trusted/statement/statement.h"
#include "trusted/tptp/source.h"

namespace margay {
namespace {

constexpr uint64_t kMostResults = 1'000'000;

[[noreturn]] void fail_on_term(Status status, const std::string& term, const std::string& cause,
                               size_t column = 0) {
  const std::string place = column == 0 ? "" : absl::StrCat(", at column ", column);
  throw InputFailure(status,
                     absl::StrCat("error: in the term ", tptp::quoted(term), place, ": ", cause),
                     {cause, "<term>", column == 0 ? 0U : 1U, column});
}

// How to read a term: its text does not always tell.
struct Attempt {
  bool is_thf;
  bool as_formula;
};

// The problem, read with one more formula that holds the term.
class TermReading {
 public:
  // The reader takes only formulas, so any other term is read as a side of an equation.
  TermReading(const std::string& term, Attempt attempt, const Statement& known,
              const std::string& path, ReadOptions options)
      : known_(known) {
    const auto [is_thf, as_formula] = attempt;
    const std::string formula = as_formula ? term : absl::StrCat("(", term, "\n) = (", term, "\n)");
    options.appendix =
        absl::StrCat(is_thf ? "thf" : "tff", "(evaluated, axiom-global,\n", formula, "\n).");
    problem_ = read_problem(path, options);
    names_.emplace(*problem_);
    signature_.emplace(*problem_);
    const auto is_appended = [](const Formula& one) { return one.file == kAppendixName; };
    const Expression* body =
        std::find_if(problem_->formulas.rbegin(), problem_->formulas.rend(), is_appended)->body;
    if (problem_->kripke) body = body->operand(1);  // What is said to be valid.
    if (as_formula) {
      term_ = body;
    } else if (problem_->kripke) {
      term_ = signature_->expressions().bind(ExpressionKind::kLambda, body->variable,
                                             body->body()->operand(0));
    } else if (body->kind == ExpressionKind::kEquals) {
      term_ = body->operand(0);
    } else {
      throw InputFailure(Status::kInappropriate, "",
                         {"functions on a dependent type have no table"});
    }
  }

  // The reader takes a symbol that is not declared only with all its arguments.
  TermReading(size_t declaration, const Statement& known, const std::string& path,
              const ReadOptions& options)
      : known_(known),
        problem_(read_problem(path, options)),
        names_(*problem_),
        signature_(*problem_),
        term_(signature_->expressions().constant(problem_->declarations[declaration])) {}

  const Problem& problem() const { return *problem_; }
  const StatementNames& names() const { return *names_; }
  Signature& signature() { return *signature_; }
  const Expression* term() const { return term_; }

  bool is_new(const Declaration* symbol) const {
    const auto* same =
        std::get_if<const Declaration*>(known_.names().find(*names_->name_of(symbol)));
    return same == nullptr || (*same)->name != symbol->name;
  }

  // Of an operator that the embedding has added for the term's sake.
  const Expression* definiens_of(const Declaration* symbol) const {
    for (const Formula& formula : problem_->formulas) {
      if (formula.role != Role::kDefinition || !formula.file.empty()) continue;
      if (formula.body->operand(0)->declaration == symbol) return formula.body->operand(1);
    }
    return nullptr;
  }

  const Declaration* symbol_without_value() const {
    for (const Declaration* symbol : problem_->declarations) {
      if (is_new(symbol) && symbol->notation != Notation::kConditional && !definiens_of(symbol))
        return symbol;
    }
    return nullptr;
  }

 private:
  const Statement& known_;
  std::unique_ptr<const Problem> problem_;
  std::optional<StatementNames> names_;
  std::optional<Signature> signature_;
  const Expression* term_ = nullptr;
};

std::unique_ptr<TermReading> read_term(const std::string& term, const Statement& known,
                                       const std::string& path, const ReadOptions& options) {
  const auto& symbols = known.problem().declarations;
  if (!known.problem().kripke && std::ranges::count(symbols, term, &Declaration::name) == 1) {
    const size_t place = std::ranges::find(symbols, term, &Declaration::name) - symbols.begin();
    return std::make_unique<TermReading>(place, known, path, options);
  }
  std::optional<InputFailure> first_failure;
  std::string stranger;
  const bool looks_thf = term.find_first_of("@^") != std::string::npos;
  for (const bool is_thf : {looks_thf, !looks_thf}) {
    for (const bool as_formula : {true, false}) {
      try {
        auto reading =
            std::make_unique<TermReading>(term, Attempt{is_thf, as_formula}, known, path, options);
        const Declaration* symbol = reading->symbol_without_value();
        if (symbol == nullptr) return reading;
        stranger = symbol->name;
      } catch (const InputFailure& failure) {
        const bool is_parsed = failure.status() != Status::kSyntaxError;
        if (!first_failure || (is_parsed && first_failure->status() == Status::kSyntaxError))
          first_failure = failure;
        if (!is_parsed) break;
      }
    }
  }
  if (!stranger.empty()) {
    fail_on_term(Status::kTypeError, term,
                 "the model gives no value to " + tptp::quoted(stranger) + " with these arguments");
  }
  const InputFault& fault = first_failure->fault();
  fail_on_term(first_failure->status(), term, fault.cause, fault.line == 2 ? fault.column : 0);
}

class TermEvaluation {
 public:
  TermEvaluation(TermReading& reading, const check::OpenModel& open)
      : reading_(reading),
        terms_(open.terms),
        encoding_(reading.names(), open.terms),
        symbols_(open.signature),
        evaluator_(open.terms, symbols_, open.structure, open.budget),
        signature_(reading.signature()) {
    add_sort(signature_.types().individual(), open.structure);
    for (const TypeConstructor* sort : reading.problem().type_constructors)
      add_sort(signature_.types().base(sort), open.structure);
    for (const Declaration* symbol : reading.problem().declarations) {
      if (reading.is_new(symbol)) define(symbol);
    }
  }

  TermValue value(const std::string& name) {
    const Expression* term = reading_.term();
    const auto& kripke = reading_.problem().kripke;
    if (!kripke) return described(name, term);
    Expressions make = signature_.expressions();
    TermValue actual = described(name, make.apply(term, make.constant(kripke->actual_world)));
    TermValue everywhere = described(name, term);
    actual.by_world = std::move(everywhere.meaning.value);
    absl::StrAppend(&actual.text, " in the actual world, and by world ", everywhere.text);
    return actual;
  }

 private:
  void add_sort(Type sort, const check::Structure& structure) {
    const auto size = structure.sizes.find(encoding_.type(sort));
    if (size != structure.sizes.end()) model_.domains.add(sort, size->second);
  }

  void define(const Declaration* symbol) {
    const Expression* definiens = reading_.definiens_of(symbol);
    symbols_[terms_.symbol(*reading_.names().name_of(symbol))] = {
        .module = check::Module::kProblem,
        .type = terms_.make(check::Form::kTermsOf, encoding_.type(symbol->type)),
        .value = definiens != nullptr
                     ? encoding_.term(definiens)
                     : terms_.apply(terms_.symbol("#if"),
                                    {encoding_.type(symbol->type->codomain()->domain())})};
  }

  bool has_domains(Type type) const {
    if (type->is_arrow()) return has_domains(type->domain()) && has_domains(type->codomain());
    return type->boolean || std::ranges::count(model_.domains.sorts(), type) > 0;
  }

  TermValue described(const std::string& name, const Expression* term) {
    if (!has_domains(term->type)) throw check::Fault{"the model has no domain for its type"};
    if (model_.domains.width(term->type) > kMostResults) {
      throw check::Fault{
          absl::StrCat("its table would pass the limit of ", kMostResults, " entries")};
    }
    const std::vector<uint64_t> results =
        evaluator_.results(encoding_.type(term->type), encoding_.term(term));
    const Table table = model_.domains.table_of(term->type, Value(results.begin(), results.end()));
    return {meaning_data(signature_, model_, name, term->type, table),
            {},
            ModelNotation(signature_, model_).value(term->type, table)};
  }

  const TermReading& reading_;
  check::Terms& terms_;
  Encoding encoding_;
  check::Signature symbols_;
  check::Evaluator evaluator_;
  Signature& signature_;
  Model model_;  // Its domains alone.
};

}  // namespace

std::vector<TermValue> values_of_terms(std::span<const std::string> terms,
                                       const std::string& model_path,
                                       const std::string& problem_path, ReadOptions options) {
  SourceTexts texts;
  options.texts = &texts;
  options.focus.proved.emplace();
  const std::unique_ptr<const Problem> problem = read_problem(problem_path, options);
  const Statement statement(*problem);
  std::vector<TermValue> values;
  std::vector<std::unique_ptr<TermReading>> readings;  // The checker's terms point to their names.
  const auto evaluate = [&](const check::OpenModel& model) {
    for (const std::string& term : terms) {
      TermReading& reading =
          *readings.emplace_back(read_term(term, statement, problem_path, options));
      try {
        values.push_back(TermEvaluation(reading, model).value(term));
      } catch (const check::Fault& fault) {
        fail_on_term(Status::kInputError, term, fault.reason);
      }
    }
  };
  if (const auto refusal =
          check::check_model_path(model_path, &statement, nullptr, evaluate).refusal) {
    throw InputFailure(Status::kFailedVerified, refusal->message());
  }
  return values;
}

}  // namespace margay
