#include "trusted/translate/datatypes.h"

#include <algorithm>
#include <functional>
#include <string>
#include <vector>

#include "trusted/problem/expression.h"
#include "trusted/problem/mentions.h"
#include "trusted/tptp/source.h"
#include "trusted/translate/datatype_families.h"

namespace margay {
namespace {

[[noreturn]] void refuse_member(const DatatypeMember& member, Status status,
                                const std::string& fault) {
  const std::string& name = member.type != nullptr ? member.type->name : member.constructor->name;
  const std::string message = (member.type != nullptr ? "the datatype " : "the constructor ") +
                              tptp::quoted(name) + " " + fault;
  if (member.source == nullptr) throw InputFailure(status, message);
  member.source->fail(status, member.offset, message);
}

void add_member(Problem& problem, const DatatypeMember& member) {
  if (member.type != nullptr) {
    if (problem.datatype(member.type) == nullptr) problem.datatypes.push_back({member.type});
    return;
  }
  Type result = member.constructor->type->result;
  const auto owner = std::ranges::find(problem.datatypes, result->constructor, &Datatype::type);
  if (owner == problem.datatypes.end())
    refuse_member(member, Status::kSemanticError, "builds no type that is declared as a datatype");
  if (!std::ranges::is_permutation(result->arguments, member.constructor->type_parameters)) {
    refuse_member(member, Status::kInappropriate,
                  "is out of scope: its result must have each of its type variables once, and no "
                  "other argument");
  }
  if (std::ranges::count(owner->constructors, member.constructor) == 0)
    owner->constructors.push_back(member.constructor);
}

// The datatype at variables.
Type general_instance(Problem& problem, const TypeConstructor* type) {
  const auto& constructors = problem.datatype(type)->constructors;
  return constructors.empty() ? nullptr : constructors[0]->type->result;
}

void check_datatype(Problem& problem, DatatypeFamilies& families, const DatatypeMember& member) {
  using enum DatatypeFamilies::Flaw;
  Type type = general_instance(problem, member.type);
  switch (type == nullptr ? kEmpty : families.flaw_of(type)) {
    case kIrregular:
      refuse_member(member, Status::kInappropriate,
                    "is out of scope: it is built from ever larger instances of a datatype");
    case kNegative:
      refuse_member(member, Status::kSemanticError,
                    "is built from a datatype that occurs in its own constructor left of an arrow, "
                    "or within a type that is no datatype");
    case kEmpty:
      refuse_member(member, Status::kSemanticError, "is empty: its constructors build no term");
    case kNone:
      break;
  }
}

// Such a type exists whatever the rest means. Its laws would only rule out finite models.
void forget_unmentioned_datatypes(Problem& problem) {
  if (problem.datatypes.empty() || problem.formulas.empty()) return;
  Mentions mentions(problem);
  const auto is_mentioned = [&](const Datatype& datatype) {
    return mentions.contains(datatype.type);
  };
  for (ptrdiff_t known = 0; known < std::ranges::count_if(problem.datatypes, is_mentioned);) {
    known = std::ranges::count_if(problem.datatypes, is_mentioned);
    for (const Datatype& datatype : problem.datatypes) {
      for (const Declaration* constructor : datatype.constructors) {
        if (is_mentioned(datatype)) mentions.add(constructor);
      }
    }
  }
  std::erase_if(problem.datatypes, std::not_fn(is_mentioned));
}

class DatatypeLaws {
 public:
  DatatypeLaws(Problem& problem, std::vector<Type> family, std::vector<Formula>& laws)
      : problem_(problem), make_(problem), family_(std::move(family)), laws_(laws) {}

  void state() {
    const std::vector<const Expression*> constructors = constructors_of(family_[0]);
    std::vector<const Expression*> group = constructors;
    std::erase_if(group, [](const Expression* each) { return each->type->is_arrow(); });
    const bool has_group = group.size() > kMostPairedConstants && !family_[0]->polymorphic;
    if (has_group)
      assume(family_[0]->constructor->name + "_distinct", make_.connect(kDistinct, group));
    for (size_t i = 0; i < constructors.size(); ++i) {
      const Expression* first = constructors[i];
      if (first->type->is_arrow()) state_injectivity(first);
      for (const Expression* second : std::span(constructors).subspan(i + 1)) {
        if (!has_group || first->type->is_arrow() || second->type->is_arrow())
          state_difference(first, second);
      }
    }
    state_induction();
  }

 private:
  using enum ExpressionKind;
  using List = std::vector<const Expression*>;

  List constructors_of(Type type) {
    List constructors;
    for (const Declaration* each : problem_.datatype(type->constructor)->constructors)
      constructors.push_back(
          make_.constant(each, DatatypeFamilies::type_arguments_for(*each, type)));
    return constructors;
  }

  List variables(const std::string& stem, const std::vector<Type>& types) {
    List made;
    for (Type type : types) {
      const std::string name = stem + (types.size() > 1 ? std::to_string(made.size() + 1) : "");
      made.push_back(make_.variable(make_.new_variable(name, type, level_++)));
    }
    return made;
  }

  const Expression* for_all(const List& bound, const Expression* body) {
    for (size_t i = bound.size(); i-- > 0; --level_)
      body = make_.bind(kForall, bound[i]->variable, body);
    return body;
  }

  const Expression* applied(const Expression* function, const List& arguments) {
    return arguments.empty() ? function : make_.apply(function, arguments);
  }

  void assume(const std::string& name, const Expression* law) {
    laws_.push_back({name, Role::kBackground, family_[0]->arguments, law});
  }

  // ∀x̄ ȳ. c x̄ = c ȳ ⇔ x₁ = y₁ ∧ …
  void state_injectivity(const Expression* constructor) {
    const List xs = variables("X", constructor->type->parameters());
    const List ys = variables("Y", constructor->type->parameters());
    List equations;
    for (size_t i = 0; i < xs.size(); ++i)
      equations.push_back(make_.connect(kEquals, xs[i], ys[i]));
    const Expression* law = make_.connect(
        kIff, make_.connect(kEquals, applied(constructor, xs), applied(constructor, ys)),
        make_.connect(kAnd, equations));
    assume(constructor->declaration->name + "_injective", for_all(xs, for_all(ys, law)));
  }

  // ∀x̄ ȳ. c x̄ ≠ d ȳ
  void state_difference(const Expression* first, const Expression* second) {
    const List xs = variables("X", first->type->parameters());
    const List ys = variables("Y", second->type->parameters());
    const Expression* law = make_.connect(kNotEquals, applied(first, xs), applied(second, ys));
    assume(first->declaration->name + "_not_" + second->declaration->name,
           for_all(xs, for_all(ys, law)));
  }

  // With a predicate for each type of the family: ∀P̄. (the cases) ⇒ ∀x. P₁ x
  void state_induction() {
    std::vector<Type> types;
    for (Type type : family_) types.push_back(problem_.types.arrow(type, problem_.types.boolean()));
    predicates_ = variables("P", types);
    List cases;
    for (Type type : family_) {
      for (const Expression* constructor : constructors_of(type))
        cases.push_back(case_of(constructor));
    }
    const List x = variables("X", {family_[0]});
    const Expression* law =
        make_.connect(kImplies, make_.connect(kAnd, cases), for_all(x, claim_about(x[0])));
    assume(family_[0]->constructor->name + "_induction", for_all(predicates_, law));
  }

  // ∀x̄. (the claims about x̄) ⇒ P (c x̄)
  const Expression* case_of(const Expression* constructor) {
    const List fields = variables("X", constructor->type->parameters());
    const Expression* step = claim_about(applied(constructor, fields));
    for (size_t i = fields.size(); i-- > 0;) {
      if (const Expression* claim = claim_about(fields[i]))
        step = make_.connect(kImplies, claim, step);
    }
    return for_all(fields, step);
  }

  // Of a function, it is about all its values. Null outside the family.
  const Expression* claim_about(const Expression* subject) {
    const auto member = std::ranges::find(family_, subject->type->result);
    if (member == family_.end()) return nullptr;
    const List indices = variables("I", subject->type->parameters());
    return for_all(indices,
                   make_.apply(predicates_[member - family_.begin()], applied(subject, indices)));
  }

  Problem& problem_;
  Expressions make_;
  const std::vector<Type> family_;
  std::vector<Formula>& laws_;
  List predicates_;
  uint32_t level_ = 0;
};

}  // namespace

void assume_datatype_laws(Problem& problem, std::span<const DatatypeMember> members, LawsOf which) {
  for (const DatatypeMember& member : members) add_member(problem, member);
  DatatypeFamilies families(problem);
  for (const DatatypeMember& member : members) {
    if (member.type != nullptr) check_datatype(problem, families, member);
  }
  if (which == LawsOf::kMentioned) forget_unmentioned_datatypes(problem);
  std::vector<Formula> laws;
  for (const Datatype& datatype : problem.datatypes)
    DatatypeLaws(problem, families.family_of(general_instance(problem, datatype.type)), laws)
        .state();
  problem.formulas.insert(problem.formulas.end(), laws.begin(), laws.end());
}

}  // namespace margay
