#include "trusted/verdict/assumed_datatypes.h"

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <string>
#include <vector>

#include "trusted/check/fault.h"
#include "trusted/check/theory.h"
#include "trusted/statement/encoding.h"
#include "trusted/translate/datatypes.h"

namespace margay {
namespace {

using check::Fault;
using check::Form;

// Reads the assumed types and symbols as the declarations of a problem.
class AssumedDatatypes {
 public:
  AssumedDatatypes(const check::Theory& theory, check::Terms& terms)
      : theory_(theory), terms_(terms) {
    sorts_[terms.symbol("o")] = problem_.types.boolean()->constructor;
    sorts_[terms.symbol("ι")] = problem_.types.individual()->constructor;
  }

  void check() {
    std::vector<check::Term> premises;
    for (const check::Term symbol : theory_.symbols_of(check::Module::kModel)) {
      const check::Declaration& declaration = theory_.signature().at(symbol);
      if (!declaration.is_constant) continue;
      line_ = declaration.line;
      declaration.type->is_type_of_proofs ? premises.push_back(symbol)
                                          : declare(symbol, declaration.type);
    }
    try {
      assume_datatype_laws(problem_, members_);
    } catch (const InputFailure& failure) {
      throw Fault{failure.what()};
    }
    const StatementNames names(problem_, StatementNames::Verbatim{});
    absl::flat_hash_set<check::Term> laws;
    for (const Formula& law : problem_.formulas) {
      Encoding encoding(names, terms_, law.type_parameters);
      laws.insert(encoding.for_all_types(terms_.make(Form::kProofsOf, encoding.term(law.body))));
    }
    if (theory_.has_numbers()) laws.insert(zero_for_divisions_by_zero());
    for (const check::Term premise : premises) {
      const check::Declaration& declaration = theory_.signature().at(premise);
      if (!laws.contains(declaration.type))
        throw Fault{terms_.show(premise) + " is neither proved nor a law of a datatype",
                    declaration.line};
    }
  }

 private:
  // Π a b, π (∀ n : τ ℝ, ∀ x : τ a, ÷𝟘 a b n x = ↓ b 𝟘). The basis says nothing else of ÷𝟘.
  check::Term zero_for_divisions_by_zero() {
    const auto call = [&](const char* name, std::initializer_list<check::Term> arguments) {
      return terms_.apply(terms_.symbol(name), arguments);
    };
    const auto for_all = [&](check::Term sort, check::Term body) {
      return call("∀", {sort, terms_.make(Form::kLambda, terms_.make(Form::kTermsOf, sort), body)});
    };
    const check::Term a = terms_.variable(3), b = terms_.variable(2);
    const check::Term n = terms_.variable(1), x = terms_.variable(0);
    const check::Term equation =
        call("=", {b, call("÷𝟘", {a, b, n, x}), call("↓", {b, terms_.symbol("𝟘")})});
    const check::Term proofs = terms_.make(
        Form::kProofsOf, for_all(terms_.symbol("ℝ"), for_all(terms_.variable(2), equation)));
    return terms_.make(Form::kProduct, terms_.set(),
                       terms_.make(Form::kProduct, terms_.set(), proofs));
  }

  void declare(check::Term symbol, check::Term type) {
    std::vector<Type> parameters;
    for (; type->form == Form::kProduct; type = type->right)
      parameters.push_back(problem_.types.variable("A" + std::to_string(parameters.size())));
    if (type->form == Form::kSet) {
      assumed_sorts_.insert(declare_sort(symbol, parameters.size()));
      return;
    }
    Type read = type_of(type->left, parameters);
    const TypeConstructor* sort = read->result->constructor;
    if (!assumed_sorts_.contains(sort))
      throw Fault{terms_.show(symbol) + " is neither defined nor a constructor", line_};
    if (datatypes_.insert(sort).second) members_.push_back({.type = sort});
    problem_.declarations.push_back(problem_.declare(
        {.name = std::string(terms_.name(symbol)), .type_parameters = parameters, .type = read}));
    members_.push_back({.constructor = problem_.declarations.back()});
  }

  const TypeConstructor* declare_sort(check::Term symbol, uint32_t arity) {
    return sorts_[symbol] = problem_.type_constructors.emplace_back(
               problem_.types.declare(std::string(terms_.name(symbol)), arity));
  }

  bool is_number_sort(check::Term symbol) const {
    const check::Term value = theory_.signature().at(symbol).value;
    const std::string_view name = terms_.name(value != nullptr ? value : symbol);
    return theory_.has_numbers() && (name == "ℤ" || name == "ℚ" || name == "ℝ");
  }

  // Any other defined type could hide an occurrence of a datatype left of an arrow.
  Type type_of(check::Term type, const std::vector<Type>& parameters) {
    if (type->form == Form::kVariable) return parameters.rbegin()[type->number];
    const auto [head, operands] = terms_.spine(type);
    const bool is_arrow = terms_.name(head) == "⤳";
    if (!is_arrow && !sorts_.contains(head)) {
      if (head->form != Form::kSymbol || !is_number_sort(head))
        throw Fault{"a constructor may not have the type " + terms_.show(type) + " in it", line_};
      declare_sort(head, 0);
    }
    std::vector<Type> parts;
    for (const check::Term operand : operands) parts.push_back(type_of(operand, parameters));
    return is_arrow ? problem_.types.arrow(parts.at(0), parts.at(1))
                    : problem_.types.base(sorts_.at(head), parts);
  }

  const check::Theory& theory_;
  check::Terms& terms_;
  Problem problem_;
  std::vector<DatatypeMember> members_;
  absl::flat_hash_map<check::Term, const TypeConstructor*> sorts_;
  absl::flat_hash_set<const TypeConstructor*> assumed_sorts_ = {
      problem_.types.individual()->constructor};
  absl::flat_hash_set<const TypeConstructor*> datatypes_;
  int line_ = 0;
};

}  // namespace

void expect_only_datatypes(const check::Theory& theory, check::Terms& terms) {
  AssumedDatatypes(theory, terms).check();
}

}  // namespace margay
