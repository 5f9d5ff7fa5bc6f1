#include "certify/rocq/terms.h"

#include <absl/strings/str_cat.h>

namespace margay {
namespace {

const char* rocq_infix(Logic connective) {
  // clang-format off
  switch (connective) {
    case Logic::kAnd: return " /\\ ";
    case Logic::kOr: return " \\/ ";
    case Logic::kImplies: return " -> ";
    case Logic::kIff: return " <-> ";
    default: return " = ";
  }
  // clang-format on
}

}  // namespace

void RocqTerms::write(Term term, Place place) {
  Term key = shared_.key_if_shared(term);
  if (key == nullptr || being_defined_.contains(key)) return spell_out(term, place);
  const TermList parameters = shared_.parameters_of(term);
  std::string& name = shared_names_[key];
  if (name.empty()) {
    name = signature_.fresh(absl::StrCat("t", shared_names_.size()));
    being_defined_.insert(key);
    define(name, parameters, term);
    being_defined_.erase(key);
  }
  write_application(name, parameters, place);
}

void RocqTerms::spell_out(Term term, Place place) {
  const bool is_partial_connective = term->logic != Logic::kNone && term->logic != Logic::kChoice;
  if (term->is_lambda() || (is_partial_connective && !term->is_formula())) {
    return write_binder("(fun ", " => ", term, place);
  }
  if (!term->is_formula() || term->is_truth_value()) {
    return write_application(head_name(term->head(), place), term->arguments(), place);
  }
  if (term->logic == Logic::kNot) return write_application("~", term->arguments(), place);
  if (term->is(Logic::kExists) && is_crowded(place.depth + shared_.binder_depth(term))) {
    Term predicate = term->argument(0);
    absl::StrAppend(&place.out, "(@Logic.ex ", signature_.type(predicate->type->domain()), " ");
    write_binder("(fun ", " => ", predicate, place);
    place.out += ')';
    return;
  }
  if (term->arity == 1) {
    const char* keyword = term->logic == Logic::kForall ? "(forall " : "(exists ";
    return write_binder(keyword, ", ", term->argument(0), place);
  }
  place.out += '(';
  write(term->argument(0), place);
  place.out += rocq_infix(term->logic);
  write(term->argument(1), place);
  // Left to inference, the type would cost Rocq a variable over all that is in scope.
  if (term->logic == Logic::kEquals) place.out += " :> " + signature_.type(term->argument(0)->type);
  place.out += ')';
}

void RocqTerms::write_application(const std::string& head, TermSpan arguments, Place place) {
  if (!arguments.empty()) place.out += '(';
  place.out += head;
  for (Term argument : arguments) {
    place.out += ' ';
    write(argument, place);
  }
  if (!arguments.empty()) place.out += ')';
}

void RocqTerms::write_binder(const char* keyword, const char* separator, Term function,
                             Place place) {
  const std::string name = bound_name(place.depth);
  absl::StrAppend(&place.out, keyword, name, " : ", signature_.bare_type(function->type->domain()),
                  separator);
  Term key = shared_.key_if_shared(function);
  if (key != nullptr && !being_defined_.contains(key)) {
    write(function, place);
    absl::StrAppend(&place.out, " ", name);
  } else {
    write(terms_.body_of(function), {place.scope, place.out, place.depth + 1});
  }
  place.out += ')';
}

bool RocqTerms::is_crowded(size_t binders) const {
  constexpr size_t kFewBinders = 16;
  constexpr size_t kFewLets = 200;
  return binders > kFewBinders || lets_.size() > kFewLets;
}

std::string RocqTerms::bound_name(uint32_t depth) const {
  return signature_.fresh(absl::StrCat("x", depth + 1));
}

std::string RocqTerms::head_name(Term head, Place place) {
  if (head->is_constant_headed()) return name_of(head);
  if (head->kind == TermKind::kBound) {
    if (head->index < place.depth) return bound_name(place.depth - 1 - head->index);
    head = terms_.bound(head->index - place.depth, head->type);
  }
  const auto bound = place.scope.find(head);
  return bound != place.scope.end() ? bound->second : signature_.some_element(head->type);
}

std::string RocqTerms::parameters(TermSpan variables, Scope& scope) {
  std::string text;
  for (Term variable : variables) {
    const std::string name = signature_.fresh(absl::StrCat("X", scope.size() + 1));
    absl::StrAppend(&text, " (", scope.try_emplace(variable, name).first->second, " : ",
                    signature_.bare_type(variable->type), ")");
  }
  return text;
}

const std::string& RocqTerms::name_of(Term constant) {
  std::string& name = constants_[constant];
  if (!name.empty()) return name;
  Symbol symbol = constant->symbol();
  if (symbol->origin == Origin::kSkolem) {
    name = signature_.fresh(absl::StrCat("sk", ++introduced_));
    define_skolem(constant, name);
  } else if (symbol->origin == Origin::kAbbreviation) {
    name = signature_.fresh(absl::StrCat("d", ++introduced_));
    define(name, {}, symbol->definition);
  } else {
    name = signature_.constant(symbol->declaration, symbol->type_arguments);
    if (!symbol->type_arguments.empty()) name = "(" + name + ")";
  }
  return name;
}

void RocqTerms::define(const std::string& name, TermSpan variables, Term body) {
  Scope scope;
  std::string text = absl::StrCat(name, parameters(variables, scope), " := ");
  spell_out(body, {scope, text});
  lets_.push_back(text);
}

void RocqTerms::define_skolem(Term constant, const std::string& name) {
  TermList variables;
  Term predicate = shared_.skolem_predicate(constant, variables);
  Term definition = constant->symbol()->definition;
  const bool is_witness = terms_.apply(definition, variables)->is(Logic::kExists);
  Scope scope;
  const std::string binders = parameters(variables, scope);
  std::string chooser;
  write(predicate, {scope, chooser});
  std::string chosen;
  write_application(name, variables, {scope, chosen});

  Type type = predicate->type->domain();
  const std::string at_type = signature_.type(type) + " " + signature_.inhabited(type);
  const std::string y = signature_.fresh("y");
  const std::string binder = absl::StrCat(y, " : ", signature_.bare_type(type));
  lets_.push_back(absl::StrCat(
      name, binders, " := @", RocqSignature::kEpsilon, " ", at_type, " ",
      is_witness ? chooser : absl::StrCat("(fun ", binder, " => ~ ", chooser, " ", y, ")")));
  const std::string quantified =
      is_witness && is_crowded(0)
          ? absl::StrCat("(@Logic.ex ", signature_.type(type), " ", chooser, ")")
          : absl::StrCat(is_witness ? "(exists " : "(forall ", binder, ", ", chooser, " ", y, ")");
  const std::string instance = absl::StrCat(chooser, " ", chosen);
  lets_.push_back(absl::StrCat(
      skolem_lemma(constant), binders, " : ", is_witness ? quantified : instance, " -> ",
      is_witness ? instance : quantified,
      " := ", is_witness ? library_.cite(Library::kChoice) : library_.cite_counterexample(), " ",
      at_type, " ", chooser));
}

}  // namespace margay
