#include "certify/lambdapi/definitions_module.h"

#include <absl/strings/str_cat.h>

#include <deque>
#include <variant>
#include <vector>

#include <utility>
#include "certify/lambdapi/lemma_parts.h"
#include "certify/lambdapi/lemma_printer.h"
#include "certify/lambdapi/recursion_text.h"

namespace margay {
namespace {

class DefinitionsModule : LemmaPrinter {
 public:
  DefinitionsModule(const Statement& statement, const ModelProof& proof,
                    std::deque<Elaboration>& elaborations)
      : LemmaPrinter(statement, *proof.terms),
        problem_(statement.problem()),
        proof_(proof),
        elaborations_(elaborations) {}

  std::string write() {
    for (const ModelStep& step : proof_.steps)
      std::visit([&](const auto& each) { write_step(each); }, step);
    Mentions mentions(problem_);
    for (const TypeConstructor* type : use_.type_constructors) mentions.add(type);
    for (const Declaration* symbol : use_.declarations) mentions.add(symbol);
    std::vector<const Declaration*> constructors;
    for (const Datatype& datatype : signature_.problem().datatypes)
      constructors.insert(constructors.end(), datatype.constructors.begin(),
                          datatype.constructors.end());
    for (const Declaration* constructor : constructors) mentions.add(constructor);
    return absl::StrCat(
        "require open Certificate.base Certificate.rules;\nflag \"eta_equality\" on;\n\n"
        "// The datatypes, and their laws, are all that is assumed.\n",
        write_declarations(signature_, names_, mentions, constructors), text_);
  }

 private:
  std::string input_name(const InputFormula& input) override {
    return input.source == nullptr ? "" : claim_names_.at(input.source);
  }

  Context context_for(std::span<const Type> variables) const {
    Context context;
    for (Type variable : variables) {
      absl::StrAppend(&context.parameters, " (", names_.type(variable), " : Set)");
      absl::StrAppend(&context.arguments, " ", names_.type(variable));
    }
    return context;
  }

  void generalise_over(std::span<const Type> variables) {
    context_ = context_for(variables);
    terms_.generalise_over(context_.parameters, context_.arguments);
  }

  std::string text_of(Term term, Place place = Place::kArgument) {
    std::string text;
    terms_.write(term, place, {}, text);
    return text;
  }

  const std::string& name_claim(const Claim& claim) {
    if (claim.premise == nullptr) names_.add(&claim.formula, claim.formula.name);
    return claim_names_[&claim.formula] =
               names_.formula(claim.premise != nullptr ? claim.premise : &claim.formula);
  }

  // In the words of the problem, or of the checker.
  std::string quotation(const Formula& formula) const {
    return absl::StrCat(context_for(formula.type_parameters).parameters, " : π (",
                        write_expression(names_, formula.body, formula.type_parameters), ")");
  }

  void state(const Claim& claim, const std::string& proof) {
    const std::string statement = text_of(claim.statement);
    absl::StrAppend(&text_, "opaque symbol ", name_claim(claim), context_.parameters, " : π ",
                    statement, " ≔\n  ", proof, ";\n");
  }

  // The checker compares the type word for word.
  void define(Term symbol, const std::string& value) {
    const Declaration* declaration = symbol->symbol()->declaration;
    use_.declarations.push_back(declaration);
    absl::StrAppend(&text_, "symbol ", names_.declaration(declaration),
                    context_for(symbol->symbol()->type_arguments).parameters, " : τ ",
                    names_.type(symbol->type), " ≔ ", value, ";\n");
  }

  // No later conversion is to unfold it.
  void seal(Term symbol) {
    absl::StrAppend(&text_, "opaque ", names_.declaration(symbol->symbol()->declaration), ";\n");
  }

  TypedNames variables(std::string_view stem, std::span<const Type> types) {
    std::vector<std::string> texts;
    for (Type type : types) texts.push_back(terms_.type(type));
    return typed_names(stem, texts);
  }

  void write_step(const model_step::Law& step) {
    const Claim& law = *step.law;
    absl::StrAppend(&text_, "constant symbol ", name_claim(law), quotation(law.formula), ";\n");
  }

  void write_step(const model_step::DivisionByZero& step) {
    generalise_over({});
    if (!std::exchange(has_division_by_zero_, true)) {
      text_ +=
          "\n// So is this, which TPTP leaves open.\n"
          "constant symbol ÷𝟘·zero (a b : Set) :\n"
          "  π (`∀ n : τ ℝ, `∀ x : τ a, @= b (÷𝟘 a b n x) (↓ b 𝟘));\n";
    }
    const Operator op = step.symbol->symbol()->op;
    const std::string operands = terms_.type(step.symbol->type->domain());
    const std::string sorts = absl::StrCat(operands, " ", terms_.type(step.symbol->type->result));
    state(*step.law,
          absl::StrCat(std::string(word_of(op)), "·by_zero ",
                       op == Operator::kQuotient ? sorts : operands, " (÷𝟘·zero ", sorts, ")"));
  }

  void write_step(const model_step::Explicit& step) {
    generalise_over(step.symbol->symbol()->type_arguments);
    text_ += '\n';
    shared_.count(step.value);
    shared_.count(step.equation->statement);
    define(step.symbol, text_of(step.value, Place::kTop));
    const TypedNames xs = variables("χ", step.symbol->type->parameters());
    const std::string result = terms_.type(step.symbol->type->result);
    state(*step.equation, xs.abstraction(absl::StrCat("@eq_refl ", result, " ",
                                                      xs.application(text_of(step.symbol)))));
    seal(step.symbol);
  }

  void write_step(const model_step::Chosen& step) {
    generalise_over(step.symbol->symbol()->type_arguments);
    text_ += '\n';
    std::vector<Type> types = step.property->type->parameters();
    const std::string result = terms_.type(types.back());
    types.pop_back();
    const TypedNames xs = variables("χ", types);
    const std::string property = xs.application(text_of(step.property));
    define(step.symbol, xs.abstraction(absl::StrCat("@ε ", result, " ", property)));
    state(*step.choice, xs.abstraction(absl::StrCat("·chosen ", result, " ", property)));
    seal(step.symbol);
  }

  void write_step(const model_step::Recursive& step) {
    generalise_over(step.members[0].symbol->symbol()->type_arguments);
    text_ += '\n';
    std::vector<RecursionText::Function> functions;
    for (const auto& member : step.members) {
      RecursionText::Function& function = functions.emplace_back();
      function.name = names_.declaration(member.symbol->symbol()->declaration);
      for (Type type : member.symbol->type->parameters())
        function.parameters.push_back(terms_.type(type));
      function.result = terms_.type(member.symbol->type->result);
      function.body = text_of(member.body, Place::kTop);
    }
    const RecursionText recursion(functions, context_.parameters, context_.arguments);
    text_ += recursion.helpers();
    for (size_t k = 0; k < functions.size(); ++k) {
      define(step.members[k].symbol, recursion.solution(k));
      define(step.members[k].settled, recursion.is_settled(k));
    }
    for (size_t k = 0; k < functions.size(); ++k) {
      state(*step.members[k].settles, recursion.proof_that_it_settles(k));
      state(*step.members[k].unfolds, recursion.proof_that_it_unfolds(k));
    }
    for (const auto& member : step.members) {
      seal(member.symbol);
      seal(member.settled);
    }
  }

  void write_step(const model_step::Proved& step) {
    const Claim& claim = *step.claim;
    generalise_over(claim.formula.type_parameters);
    text_ += '\n';
    for (int i = 0; i < 3; ++i) shared_.count(claim.statement);
    const std::string goal = text_of(claim.statement);
    const LemmaParts parts(elaborations_[next_elaboration_++], LargeLemmas::kInParts);
    const std::string proof = conclusion(write_lemmas(parts.lemmas(), goal), goal);
    // A script leaves nothing to Lambdapi's unifier, which knows less of η.
    if (claim.premise != nullptr) {
      absl::StrAppend(&text_, "opaque symbol ", name_claim(claim), quotation(*claim.premise),
                      " ≔\n  begin ",
                      context_.arguments.empty() ? "" : "assume" + context_.arguments + "; ",
                      "refine ", proof, " end;\n");
    } else if (&claim == proof_.denial) {
      const Expression* conjecture =
          signature_.expressions().connect(ExpressionKind::kAnd, problem_.conjectures());
      absl::StrAppend(&text_, "symbol conjecture : Prop ≔ ", write_expression(names_, conjecture),
                      ";\nopaque symbol theorem : π (¬ conjecture) ≔ ", proof, ";\n");
    } else {
      state(claim, proof);
    }
  }

  const Problem& problem_;
  const ModelProof& proof_;
  std::deque<Elaboration>& elaborations_;
  size_t next_elaboration_ = 0;
  bool has_division_by_zero_ = false;
  absl::flat_hash_map<const Formula*, std::string> claim_names_;
};

}  // namespace

std::string write_lambdapi_definitions(const Statement& statement, const ModelProof& proof) {
  // Elaboration may add numerals, which need their names.
  std::deque<Elaboration> elaborations;
  for (const ModelStep& step : proof.steps) {
    if (const auto* proved = std::get_if<model_step::Proved>(&step))
      elaborations.emplace_back(*proved->clauses, proved->refutation);
  }
  return DefinitionsModule(statement, proof, elaborations).write();
}

}  // namespace margay
