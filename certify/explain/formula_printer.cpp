#include "certify/explain/formula_printer.h"

#include <absl/strings/str_cat.h>

#include <algorithm>
#include <array>
#include <utility>

namespace margay::explain {
namespace {

constexpr size_t kLongestExcerpt = 400;  // In bytes.

const char* sign_of(Logic logic) {
  constexpr std::array kSigns = {"", "⊤", "⊥", "¬", "∧", "∨", "⇒", "⇔", "=", "∀", "∃", "ε"};
  return kSigns[static_cast<size_t>(logic)];
}

// Null unless `term` is written with a binder.
const char* binder_sign(Term term) {
  Term function = bound_function(term);
  return function == nullptr ? nullptr : function == term ? "λ" : sign_of(term->logic);
}

bool is_built_in(Term term, std::string_view name, uint32_t arity) {
  return term->has_proper_head() && term->arity == arity &&
         term->symbol()->declaration->notation == Notation::kBuiltIn &&
         term->symbol()->declaration->name == name;
}

bool is_tuple(const Problem& problem, Term term) {
  const TupleType* type = problem.tuple_type(term->type);
  return type != nullptr && term->is_constant_headed() && term->symbol()->declaration == type->make;
}

std::string modality_suffix(const std::string& index) {
  return index.empty() ? "" : "#" + visible(index);
}

}  // namespace

FormulaPrinter::FormulaPrinter(Terms& terms, BinderNames& binders, Vocabulary& vocabulary)
    : terms_(terms), binders_(binders), vocabulary_(vocabulary), modal_(terms), repeated_(terms) {}

void FormulaPrinter::expect(Term term) {
  repeated_.count(term, [this](Term part) { vocabulary_.notice(part); });
}

void FormulaPrinter::begin_line(std::span<const std::string> variable_names) {
  variable_names_ = variable_names;
  scope_ = {};
}

const std::string& FormulaPrinter::variable(Term free_variable) {
  const uint32_t index = free_variable->index;
  if (index < variable_names_.size() && !variable_names_[index].empty()) {
    return scope_.declare(free_variable, variable_names_[index]);
  }
  Type type = free_variable->type;
  return scope_.declare(free_variable, modal_.is_world(type) ? "W" : binders_.usual(type));
}

template <typename Write>
std::string FormulaPrinter::captured(const Write& write) {
  std::string before = std::exchange(text_, {});
  write();
  return std::exchange(text_, std::move(before));
}

template <typename Write>
void FormulaPrinter::group(Level level, Level needed, const Write& write) {
  if (level < needed) put("(");
  write();
  if (level < needed) put(")");
}

void FormulaPrinter::put(std::string_view text) {
  if (is_excerpt_ && text_.size() > kLongestExcerpt) is_cut_short_ = true;
  if (!is_cut_short_) text_ += text;
}

std::string FormulaPrinter::term(Term term) {
  for (Term free : free_variables(term)) variable(free);
  return captured([&] { print(term, Level::kBinder); });
}

std::string FormulaPrinter::statement(Term formula) {
  return captured([&] {
    const TermList variables = free_variables(formula);
    for (size_t i = 0; i < variables.size(); ++i) {
      put(i == 0 ? "∀" : " ");
      put_variable(variable(variables[i]), variables[i]->type);
    }
    if (!variables.empty()) put(". ");
    print(formula, Level::kBinder);
  });
}

std::string FormulaPrinter::excerpt(Term formula) {
  is_excerpt_ = true;
  const std::string text = statement(formula);
  is_excerpt_ = false;
  return std::exchange(is_cut_short_, false) ? text + " …" : text;
}

std::string FormulaPrinter::value(Term term) {
  const bool is_set = term->type->arity == 1 && term->type->is_predicate();
  if (!is_set || bound_function(term) != term || is_abbreviated(term)) return this->term(term);
  for (Term free : free_variables(term)) variable(free);
  return captured([&] {
    put("{");
    put_variable(scope_.enter_binder(binder_name(term)), term->type->domain());
    put(" | ");
    print(terms_.body_of(term), Level::kBinder);
    scope_.leave_binder();
    put("}");
  });
}

std::vector<std::string> FormulaPrinter::legend() const {
  std::vector<std::string> sentences = vocabulary_.legend();
  if (has_written_worlds_) sentences.emplace_back("w ⊨ φ says that φ holds in the world w.");
  if (has_written_value_in_world_) sentences.emplace_back("t[w] is the value of t in the world w.");
  if (has_written_existence_) {
    sentences.emplace_back(
        "After ⊨, a quantifier ranges over what exists in the world; elsewhere, over everything.");
  }
  return sentences;
}

void FormulaPrinter::print(Term term, Level needed) {
  if (is_cut_short_) return;
  const bool was_within_world = is_within_world_;
  if (modal_.is_world(term->type)) is_within_world_ = false;
  if (Term world = is_within_world_ ? nullptr : modal_.world_of(term)) {
    print_in_world(term, world, needed);
  } else if (!print_abbreviation(term, needed)) {
    print_form(term, needed);
  }
  is_within_world_ = was_within_world;
}

void FormulaPrinter::print_in_world(Term term, Term world, Level needed) {
  is_within_world_ = true;
  if (term->is_boolean()) {
    has_written_worlds_ = true;
    return group(Level::kBinder, needed, [&] {
      print(world, Level::kApplication);
      put(" ⊨ ");
      print(term, Level::kBinder);
    });
  }
  has_written_value_in_world_ = true;
  print(term, Level::kAtom);
  put("[");
  print(world, Level::kBinder);
  put("]");
}

bool FormulaPrinter::print_abbreviation(Term term, Level needed) {
  const TermList* variables = repeated_.parameters(term);
  const bool is_new = !is_abbreviated(term);
  if (is_new && (variables == nullptr || is_excerpt_)) return false;
  TermList parameters = variables == nullptr ? TermList() : *variables;
  if (is_about_a_world(term)) {
    const auto is_left_out = [&](Term variable) {
      return modal_.is_world(variable->type) &&
             (!variable->is_flex() || !modal_.names_a_world(term));
    };
    parameters.erase(std::remove_if(parameters.begin(), parameters.end(), is_left_out),
                     parameters.end());
  }
  if (is_new) {
    const std::string meaning = captured([&] { print_form(term, Level::kBinder); });
    const std::string name = vocabulary_.fresh("t", true);
    abbreviate(term, name);
    notation_.push_back(captured([&] { print_application(name, parameters, Level::kBinder); }) +
                        " is " + meaning);
  }
  print_application(std::string(abbreviations_.at(term)), parameters, needed);
  return true;
}

std::optional<FormulaPrinter::Infix> FormulaPrinter::infix_of(Term term) {
  using enum Level;
  if (term->is(Logic::kAnd) || term->is(Logic::kOr)) return Infix{sign_of(term->logic), kJunction};
  if (term->is(Logic::kImplies)) return Infix{"⇒", kImplication};
  if (term->is(Logic::kIff) || term->is(Logic::kEquals)) {
    return term->argument(0)->is_boolean() ? Infix{"⇔", kImplication} : Infix{"=", kRelation};
  }
  constexpr auto kOperators = std::to_array<std::pair<std::string_view, Infix>>({
      {"$less", {"<", kRelation}},
      {"$lesseq", {"≤", kRelation}},
      {"$greater", {">", kRelation}},
      {"$greatereq", {"≥", kRelation}},
      {"$sum", {"+", kSum}},
      {"$difference", {"−", kSum}},
      {"$product", {"×", kProduct}},
      {"$quotient", {"÷", kProduct}},
  });
  for (const auto& [name, infix] : kOperators) {
    if (is_built_in(term, name, 2)) return infix;
  }
  return std::nullopt;
}

void FormulaPrinter::print_form(Term term, Level needed) {
  if (print_modal_form(term, needed)) return;
  if (binder_sign(term) != nullptr) return print_binders(term, needed);
  if (const std::optional<Infix> infix = infix_of(term)) return print_infix(term, *infix, needed);
  if (is_tuple(terms_.signature().problem(), term)) {
    put("[");
    for (uint32_t i = 0; i < term->arity; ++i) {
      if (i > 0) put(", ");
      print(term->argument(i), Level::kImplication);
    }
    return put("]");
  }
  const bool is_negation = term->is(Logic::kNot);
  if (!is_negation && !is_built_in(term, "$uminus", 1)) {
    return print_application(head_of(term), term->arguments(), needed);
  }
  Term operand = term->argument(0);
  if (operand->is(Logic::kEquals) && !operand->argument(0)->is_boolean() &&
      repeated_.parameters(operand) == nullptr) {
    return print_infix(operand, {"≠", Level::kRelation}, needed);
  }
  group(Level::kPrefix, needed, [&] {
    put(is_negation ? "¬" : "−");
    print(operand, Level::kPrefix);
  });
}

bool FormulaPrinter::print_modal_form(Term term, Level needed) {
  if (const std::string* modality = modal_.modality_of(term)) {
    const std::string sees = modal_.verb_of(term) + modality_suffix(*modality);
    print_infix(term, {sees.c_str(), Level::kRelation}, needed);
    return true;
  }
  if (modal_.is_existence(term)) {
    has_written_existence_ = true;
    group(Level::kRelation, needed, [&] {
      print(term->argument(0), Level::kApplication);
      put(is_within_world_ ? " exists" : " exists in ");
      if (!is_within_world_) print(term->argument(1), Level::kApplication);
    });
    return true;
  }
  if (modal_.is_flexible(term)) {
    print_application(head_of(term), term->arguments().first(term->arity - 1),
                      is_within_world_ ? needed : Level::kAtom);
    if (is_within_world_) return true;
    has_written_value_in_world_ = true;
    put("[");
    print(term->arguments().back(), Level::kBinder);
    put("]");
    return true;
  }
  const auto guarded = is_within_world_ ? modal_.as_guarded(term) : std::nullopt;
  if (!guarded || guarded->modality == nullptr) return false;
  group(Level::kPrefix, needed, [&] {
    put(term->is(Logic::kForall) ? "□" : "◇");
    if (!guarded->modality->empty()) put(modality_suffix(*guarded->modality) + " ");
    scope_.enter_binder("");
    print(guarded->body, Level::kPrefix);
    scope_.leave_binder();
  });
  return true;
}

void FormulaPrinter::print_infix(Term term, Infix infix, Level needed) {
  group(infix.level, needed, [&] {
    for (const size_t side : {0, 1}) {
      Term operand = term->argument(side);
      if (side == 1) put(absl::StrCat(" ", infix.sign, " "));
      const bool continues_chain = infix.level == Level::kJunction && operand->is(term->logic);
      const auto tighter = static_cast<Level>(static_cast<int>(infix.level) + 1);
      print(operand, continues_chain ? infix.level : tighter);
    }
  });
}

// A run of binders of one kind shares its sign.
void FormulaPrinter::print_binders(Term term, Level needed) {
  group(Level::kBinder, needed, [&] {
    const std::string_view sign = binder_sign(term);
    put(sign);
    size_t entered = 0;
    Term rest = term;
    const auto continues_run = [&] {
      if (binder_sign(rest) == nullptr || binder_sign(rest) != sign || sign == "ε") return false;
      const auto guarded = modal_.as_guarded(rest);
      const bool is_modal = modal_.world_of(rest) != nullptr &&
                            (!is_within_world_ || (guarded && guarded->modality != nullptr));
      return !is_modal && !is_cut_short_ && repeated_.parameters(rest) == nullptr;
    };
    do {
      Term function = bound_function(rest);
      if (entered++ > 0) put(" ");
      put_variable(scope_.enter_binder(binder_name(function)), function->type->domain());
      const auto guarded = is_within_world_ ? modal_.as_guarded(rest) : std::nullopt;
      has_written_existence_ = has_written_existence_ || guarded;
      rest = guarded ? guarded->body : terms_.body_of(function);
    } while (continues_run());
    put(". ");
    print(rest, Level::kBinder);
    for (; entered > 0; --entered) scope_.leave_binder();
  });
}

void FormulaPrinter::print_application(const std::string& head, TermSpan arguments, Level needed) {
  const bool is_curried = vocabulary_.is_curried();
  const Level applied = is_curried && !arguments.empty() ? Level::kApplication : Level::kAtom;
  group(applied, needed, [&] {
    put(head);
    for (size_t i = 0; i < arguments.size(); ++i) {
      put(is_curried ? " " : i == 0 ? "(" : ", ");
      print(arguments[i], is_curried ? Level::kAtom : Level::kImplication);
    }
    if (!is_curried && !arguments.empty()) put(")");
  });
}

void FormulaPrinter::put_variable(const std::string& name, Type type) {
  put(name);
  if (vocabulary_.needs_annotation(type)) put(":" + vocabulary_.type(type));
}

std::string FormulaPrinter::head_of(Term term) {
  if (!term->is_constant_headed()) return scope_.name_of(term->head());
  if (term->is_truth_value()) return sign_of(term->logic);
  if (term->logic != Logic::kNone) return absl::StrCat("(", sign_of(term->logic), ")");
  // What a proof says nothing of, it holds for.
  if (Symbol symbol = term->symbol(); !vocabulary_.has_name(symbol)) {
    vocabulary_.set_name(symbol, vocabulary_.fresh("any", true));
    notation_.push_back(vocabulary_.symbol(symbol) + " is arbitrary");
  }
  return vocabulary_.symbol(term->symbol());
}

std::string_view FormulaPrinter::binder_name(Term function) {
  return modal_.is_world(function->type->domain()) ? "W" : binders_.of(function);
}

}  // namespace margay::explain
