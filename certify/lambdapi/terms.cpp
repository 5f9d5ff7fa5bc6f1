#include "certify/lambdapi/terms.h"

#include <absl/strings/ascii.h>
#include <absl/strings/str_cat.h>

#include <stdexcept>
#include <utility>

#include "kernel/traversal.h"
#include "trusted/statement/identifiers.h"

namespace margay {
namespace {

const char* infix_spelling(Logic connective) {
  switch (connective) {
    case Logic::kAnd:
      return " ∧ ";
    case Logic::kOr:
      return " ∨ ";
    case Logic::kImplies:
      return " ⇒ ";
    default:
      return " ⇔ ";
  }
}

}  // namespace

template <typename IsFree>
std::string LambdapiTerms::variable_name(std::string_view wish, size_t hint,
                                         const IsFree& is_free) const {
  constexpr size_t kFewNumbers = 4;
  // The names that a proof introduces start in lower case.
  std::string stem = plain_identifier(wish);
  stem[0] = absl::ascii_toupper(stem[0]);
  std::string name = stem;
  for (size_t number = 1; names_.is_taken(name) || !is_free(name); ++number) {
    name = absl::StrCat(stem, absl::ascii_isdigit(stem.back()) ? "_" : "",
                        number <= kFewNumbers ? number : number + hint);
  }
  return name;
}

struct LambdapiTerms::Writer {
  LambdapiTerms& printer;
  const Scope& scope;
  std::string& out;
  bool may_infer = false;
  std::vector<std::string> bound;  // Outermost first.
  absl::flat_hash_set<std::string> bound_names;

  bool infers() const { return may_infer && bound.size() < kDeepestInferredType; }

  std::string bound_name(Term function) {
    if (printer.wishes_ == nullptr) return printer.fresh_name("x", bound.size() + 1);
    return printer.variable_name(printer.wishes_->of_binder(function),
                                 scope.names.size() + bound.size(), [&](const std::string& name) {
                                   return !scope.taken.contains(name) &&
                                          !bound_names.contains(name);
                                 });
  }

  template <typename Body>
  void parenthesised(bool needed, const Body& body) {
    if (needed) out += '(';
    body();
    if (needed) out += ')';
  }

  void write(Term term, Place place) {
    Term key = printer.shared_.key_if_shared(term);
    if (key == nullptr || printer.being_defined_.contains(key)) return spell_out(term, place);
    write_application(printer.shared_term(key, term), printer.shared_.parameters_of(term), place);
  }

  void write_application(const std::string& head, TermSpan arguments, Place place) {
    parenthesised(place == Place::kArgument && !arguments.empty(), [&] {
      // As in `(nil a)`, which needs no parentheses of its own before further arguments.
      const bool is_applied_already = head.starts_with('(') && !arguments.empty();
      out += is_applied_already ? head.substr(1, head.size() - 2) : head;
      for (Term argument : arguments) {
        out += ' ';
        write(argument, Place::kArgument);
      }
    });
  }

  void write_lambda(Term function, Place place, bool shared, const char* binder = "λ ") {
    parenthesised(place != Place::kTop, [&] {
      const std::string name = bound_name(function);
      absl::StrAppend(&out, binder, name, " : τ ", printer.type(function->type->domain()), ", ");
      if (shared) {
        write(function, Place::kOperand);
        absl::StrAppend(&out, " ", name);
        return;
      }
      bound.push_back(name);
      bound_names.insert(name);
      write(printer.terms_.body_of(function), Place::kTop);
      bound_names.erase(name);
      bound.pop_back();
    });
  }

  // Lambdapi reduces π (∀ p) only if p is a λ, so a quantifier always gets its binder.
  void write_quantifier(Term term, Place place) {
    Term predicate = term->argument(0);
    const bool is_shared = printer.shared_.key_if_shared(predicate) != nullptr;
    if (infers() && bound.size() + printer.shared_.binder_depth(term) <= kDeepestInferredType)
      return write_lambda(predicate, place, is_shared,
                          term->logic == Logic::kForall ? "`∀ " : "`∃ ");
    parenthesised(place == Place::kArgument, [&] {
      absl::StrAppend(&out, term->logic == Logic::kForall ? "@∀ " : "@∃ ",
                      printer.type(predicate->type->domain()), " ");
      write_lambda(predicate, Place::kArgument, is_shared);
    });
  }

  // Lambdapi finds the type of an equation between functions only from a declared one.
  bool is_infix_equation(Term term) const {
    if (!infers() || !term->is(Logic::kEquals) || printer.shared_.key_if_shared(term) != nullptr)
      return false;
    Term left = term->argument(0);
    return !left->is_function() ||
           (!left->is_lambda() && left->logic == Logic::kNone &&
            !left->has_skolem_function_head() && printer.shared_.key_if_shared(left) == nullptr);
  }

  // It binds tighter than the connectives, but reads better without relying on that for its sides.
  void write_infix_equation(Term equation, const char* sign, Place place) {
    parenthesised(place == Place::kArgument, [&] {
      for (Term side : equation->arguments()) {
        write(side, side->is_formula() ? Place::kArgument : Place::kOperand);
        out += std::exchange(sign, "");
      }
    });
  }

  // `a = b ⇔ p` is read rightly by Lambdapi, but not by everyone.
  Place place_below(Term connection, size_t side) const {
    const bool could_confuse =
        connection->is(Logic::kIff) && is_infix_equation(connection->argument(side));
    return could_confuse ? Place::kArgument : Place::kOperand;
  }

  void write_formula(Term term, Place place) {
    if (term->is_truth_value()) {
      out += term->logic == Logic::kTrue ? "⊤" : "⊥";
    } else if (term->logic == Logic::kForall || term->logic == Logic::kExists) {
      write_quantifier(term, place);
    } else if (is_infix_equation(term)) {
      write_infix_equation(term, " = ", place);
    } else if (term->logic == Logic::kNot && is_infix_equation(term->argument(0))) {
      write_infix_equation(term->argument(0), " ≠ ", place);
    } else if (term->logic == Logic::kNot) {
      write_application("¬", term->arguments(), place);
    } else if (term->logic == Logic::kEquals) {
      write_application("@= " + printer.type(term->argument(0)->type), term->arguments(), place);
    } else {
      parenthesised(place != Place::kTop, [&] {
        write(term->argument(0), place_below(term, 0));
        out += infix_spelling(term->logic);
        // All but ⇔ are read as they nest here, to the right.
        const bool continues =
            term->logic != Logic::kIff && term->argument(1)->logic == term->logic;
        write(term->argument(1), continues ? Place::kTop : place_below(term, 1));
      });
    }
  }

  void spell_out(Term term, Place place) {
    if (term->is_formula()) return write_formula(term, place);
    if (term->logic == Logic::kChoice && term->arity > 0) {
      Type type = term->symbol()->type_arguments[0];
      return write_application("@ε " + printer.type(type), term->arguments(), place);
    }
    if (term->is_lambda() || term->logic != Logic::kNone) return write_lambda(term, place, false);
    write_application(head_name(term->head()), term->arguments(), place);
  }

  std::string head_name(Term head) {
    if (head->is_constant_headed()) return printer.constant(head);
    if (head->kind == TermKind::kBound) {
      if (head->index < bound.size()) return bound.rbegin()[head->index];
      head = printer.terms_.bound(head->index - bound.size(), head->type);
    }
    const auto free = scope.names.find(head);
    return free != scope.names.end() ? free->second : "(el " + printer.type(head->type) + ")";
  }
};

void LambdapiTerms::write(Term term, Place place, const Scope& scope, std::string& out,
                          bool may_infer) {
  Writer{*this, scope, out, may_infer}.write(term, place);
}

// A name that was made for other variables would mention some that are no longer bound.
void LambdapiTerms::generalise_over(std::string parameters, std::string arguments) {
  if (arguments == type_arguments_) return;
  type_parameters_ = std::move(parameters);
  type_arguments_ = std::move(arguments);
  types_.clear();
  for (auto* names : {&constants_, &shared_terms_, &skolem_lemmas_}) names->clear();
}

std::string LambdapiTerms::applied_to_types(const std::string& name) const {
  return type_arguments_.empty() ? name : "(" + name + type_arguments_ + ")";
}

std::string LambdapiTerms::fresh_name(std::string_view prefix, size_t number) const {
  std::string name = std::string(prefix) + std::to_string(number);
  while (names_.is_taken(name)) name += '\'';
  return name;
}

const std::string& LambdapiTerms::bind(Term variable, Scope& scope) {
  const auto [entry, is_new] = scope.names.try_emplace(variable);
  if (!is_new) return entry->second;
  if (wishes_ == nullptr) return entry->second = fresh_name("X", scope.names.size());
  return entry->second = variable_name(
             wishes_->of_variable(scope.clause, variable), scope.names.size(),
             [&](const std::string& name) { return scope.taken.insert(name).second; });
}

std::string LambdapiTerms::parameters(TermSpan variables, Scope& scope) {
  std::string text;
  for (size_t i = 0; i < variables.size(); ++i) {
    const bool opens = i == 0 || variables[i - 1]->type != variables[i]->type;
    absl::StrAppend(&text, opens ? " (" : " ", bind(variables[i], scope));
    if (i + 1 == variables.size() || variables[i + 1]->type != variables[i]->type) {
      absl::StrAppend(&text, " : τ ", type(variables[i]->type), ")");
    }
  }
  return text;
}

std::string LambdapiTerms::spelled_type(Type type) {
  std::vector<Type> pending = {type};
  while (!pending.empty()) {
    Type part = pending.back();
    pending.pop_back();
    if (part->constructor != nullptr) use_.type_constructors.push_back(part->constructor);
    pending.insert(pending.end(), part->arguments.begin(), part->arguments.end());
  }
  return names_.type(type);
}

const std::string& LambdapiTerms::type(Type type) {
  const size_t longest_unnamed = wishes_ == nullptr ? 24 : 60;
  std::string& text = types_[type];
  if (!text.empty()) return text;
  text = spelled_type(type);
  if (text.size() > longest_unnamed && !type->arguments.empty()) {
    const std::string name = fresh_name(wishes_ == nullptr ? "T" : "type", ++type_count_);
    absl::StrAppend(&module_, "symbol ", name, type_parameters_, " ≔ ",
                    text.substr(1, text.size() - 2), ";\n");
    text = applied_to_types(name);
  }
  return text;
}

std::string LambdapiTerms::sort_proof(Type type) {
  if (type->constructor == nullptr) throw std::logic_error("a type of functions is no sort");
  use_.sorts.push_back(type->constructor);
  std::string text = std::string(kSortPremisePrefix) + names_.type_constructor(type->constructor);
  for (Type argument : type->arguments) absl::StrAppend(&text, " ", this->type(argument));
  for (Type argument : type->arguments) absl::StrAppend(&text, " ", sort_proof(argument));
  return type->arguments.empty() ? text : "(" + text + ")";
}

const std::string& LambdapiTerms::constant(Term constant) {
  std::string& name = constants_[constant];
  if (!name.empty()) return name;
  Symbol symbol = constant->symbol();
  if (symbol->origin == Origin::kSkolem) {
    skolems_.push_back(constant);
    name = fresh_name("sk", skolems_.size());
    wishes_ == nullptr || shared_.has_deep_predicate(constant)
        ? define_skolem(constant, name)
        : define_skolem_for_people(constant, name);
    name = applied_to_types(name);
  } else if (symbol->origin == Origin::kAbbreviation) {
    name = fresh_name("d", ++abbreviation_count_);
    const std::string text = definition({}, symbol->definition);
    absl::StrAppend(&module_, "symbol ", name, type_parameters_, text);
    name = applied_to_types(name);
  } else {
    use_.declarations.push_back(symbol->declaration);
    name = names_.declaration(symbol->declaration);
    for (Type argument : symbol->type_arguments) absl::StrAppend(&name, " ", type(argument));
    if (!symbol->type_arguments.empty()) name = "(" + name + ")";
  }
  return name;
}

const std::string& LambdapiTerms::shared_term(Term key, Term term) {
  std::string& name = shared_terms_[key];
  if (name.empty()) {
    being_defined_.insert(key);
    const std::string text = definition(shared_.parameters_of(term), term);
    being_defined_.erase(key);
    name = shared_.is_singled_out(term)
               ? fresh_name(term->type->is_predicate() ? "set" : "function", ++function_count_)
               : fresh_name("t", ++term_count_);
    absl::StrAppend(&module_, "symbol ", name, type_parameters_, text);
    name = applied_to_types(name);
  }
  return name;
}

std::string LambdapiTerms::definition(TermSpan variables, Term body) {
  Scope scope;
  std::string text = parameters(variables, scope) + " ≔ ";
  Writer{*this, scope, text, wishes_ != nullptr}.spell_out(body, Place::kTop);
  return text + ";\n";
}

const std::string& LambdapiTerms::skolem_lemma(Term constant) {
  this->constant(constant);
  return skolem_lemmas_.at(constant);
}

void LambdapiTerms::define_skolem_for_people(Term constant, const std::string& name) {
  TermList variables;
  Term predicate = shared_.skolem_predicate(constant, variables);
  Scope scope;
  std::string text = absl::StrCat("symbol ", name, parameters(variables, scope), " ≔ ε ");
  Writer writer{*this, scope, text, true};
  const bool is_shared = shared_.key_if_shared(predicate) != nullptr;
  if (terms_.apply(constant->symbol()->definition, variables)->is(Logic::kExists)) {
    writer.write_lambda(predicate, Place::kArgument, is_shared);
  } else {
    writer.write_lambda(
        terms_.lambda(predicate->type->domain(), terms_.negation(terms_.body_of(predicate))),
        Place::kArgument, false);
  }
  absl::StrAppend(&module_, text, ";\n");
}

// Once its lemma is proved the Skolem is sealed, so that no later conversion unfolds it.
void LambdapiTerms::define_skolem(Term constant, const std::string& name) {
  TermList variables;
  Term predicate = shared_.skolem_predicate(constant, variables);
  Term definition = constant->symbol()->definition;
  const bool witness = terms_.apply(definition, variables)->is(Logic::kExists);
  Scope scope;
  const std::string binders = type_parameters_ + parameters(variables, scope);
  const std::string domain = type(predicate->type->domain());
  std::string chooser;
  write(predicate, Place::kArgument, scope, chooser);
  std::string chosen;
  Writer{*this, scope, chosen}.write_application(applied_to_types(name), variables,
                                                 Place::kArgument);

  const std::string y = fresh_name("y", 0);
  const std::string binder = absl::StrCat(y, " : τ ", domain, ", ");
  const std::string quantified =
      absl::StrCat(witness ? "π (@∃ " : "π (@∀ ", domain, " (λ ", binder, chooser, " ", y, "))");
  const std::string instance = absl::StrCat("π (", chooser, " ", chosen, ")");
  const std::string lemma = name + "ᵢ";
  skolem_lemmas_[constant] = applied_to_types(lemma);
  const std::string choice =
      absl::StrCat("@ε ", domain, " ",
                   witness ? chooser : absl::StrCat("(λ ", binder, "¬ (", chooser, " ", y, "))"));
  std::string proof = absl::StrCat(witness ? "ε∃ " : "ε∀ ", domain, " ", chooser);
  if (shared_.has_deep_predicate(constant)) {
    // Lambdapi would look for the difference between P sk and P (ε P) afresh below each binder of
    // P.
    const std::string h = fresh_name("h", 0);
    const std::string transport =
        absl::StrCat(witness ? "=← " : "=→ ", domain, " ", chosen, " (", choice, ") (@eq_refl ",
                     domain, " ", chosen, ") ", chooser);
    proof =
        witness
            ? absl::StrCat("λ ", h, " : ", quantified, ", ", transport, " (", proof, " ", h, ")")
            : absl::StrCat("λ ", h, " : ", instance, ", ", proof, " (", transport, " ", h, ")");
  }
  absl::StrAppend(&module_, "symbol ", name, binders, " ≔ ", choice, ";\n");
  absl::StrAppend(&module_, "opaque symbol ", lemma, binders, " : ",
                  witness ? quantified : instance, " → ", witness ? instance : quantified, " ≔ ",
                  proof, ";\n");
  if (wishes_ == nullptr) absl::StrAppend(&module_, "opaque ", name, ";\n");
}

}  // namespace margay
