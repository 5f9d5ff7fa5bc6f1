#include "certify/rocq/inductives.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>

#include <algorithm>

namespace margay {
namespace {

using DatatypeGroup = std::vector<const Datatype*>;

void collect_mentioned(const Problem& problem, Type type, DatatypeGroup& found) {
  const Datatype* datatype = problem.datatype(type->constructor);
  if (datatype != nullptr && std::ranges::count(found, datatype) == 0) found.push_back(datatype);
  for (Type argument : type->arguments) collect_mentioned(problem, argument, found);
}

DatatypeGroup needed_by(const Problem& problem, const Datatype& datatype) {
  DatatypeGroup found = {&datatype};
  for (size_t i = 0; i < found.size(); ++i) {
    for (const Declaration* constructor : found[i]->constructors)
      collect_mentioned(problem, constructor->type, found);
  }
  return found;
}

// Those that are defined together, each group after all that it needs.
std::vector<DatatypeGroup> datatype_groups(const Problem& problem) {
  std::map<const Datatype*, DatatypeGroup> needs;
  for (const Datatype& each : problem.datatypes) needs[&each] = needed_by(problem, each);
  std::vector<DatatypeGroup> groups;
  for (const auto& [datatype, needed] : needs) {
    DatatypeGroup group;
    for (const Datatype* other : needed) {
      if (std::ranges::count(needs.at(other), datatype) > 0) group.push_back(other);
    }
    if (std::ranges::min(group) == datatype) groups.push_back(group);
  }
  std::ranges::stable_sort(groups, {},
                           [&](const DatatypeGroup& group) { return needs.at(group[0]).size(); });
  return groups;
}

const std::vector<Type>& parameters_of(const Datatype& datatype) {
  return datatype.constructors[0]->type->result->arguments;
}

// [a [b c]], as the statement groups its conjunction.
std::string conjunction_pattern(std::span<const std::string> names) {
  if (names.size() == 1) return names[0];
  const size_t split = left_group_size(names.size());
  return absl::StrCat("[", conjunction_pattern(names.first(split)), " ",
                      conjunction_pattern(names.subspan(split)), "]");
}

}  // namespace

RocqInductives::RocqInductives(Signature& symbols, RocqSignature& signature)
    : problem_(symbols.problem()), types_(symbols.types()), signature_(signature) {}

bool RocqInductives::can_state(const Problem& problem) {
  const std::vector<DatatypeGroup> groups = datatype_groups(problem);
  const auto group_of = [&](const Datatype* datatype) -> const DatatypeGroup& {
    return *std::ranges::find_if(
        groups, [&](const auto& each) { return std::ranges::count(each, datatype) > 0; });
  };
  for (const Datatype& datatype : problem.datatypes) {
    const DatatypeGroup& group = group_of(&datatype);
    if (datatype.type->arity != group[0]->type->arity) return false;
    for (const Declaration* constructor : datatype.constructors) {
      for (Type field : constructor->type->parameters()) {
        DatatypeGroup inner;
        for (Type argument : field->result->arguments) collect_mentioned(problem, argument, inner);
        if (std::ranges::find_first_of(inner, group) == inner.end()) continue;
        collect_mentioned(problem, field->result, inner);
        const auto is_mutual = [&](const Datatype* each) {
          return group_of(each) != group && group_of(each).size() > 1;
        };
        if (std::ranges::any_of(inner, is_mutual)) return false;
      }
    }
  }
  return true;
}

std::vector<Type> RocqInductives::fields_of(const Declaration& constructor, Type type) {
  return types_.substitute(constructor.type, constructor.type->result->arguments, type->arguments)
      ->parameters();
}

std::string RocqInductives::definitions() {
  std::string text;
  for (const DatatypeGroup& group : datatype_groups(problem_)) {
    std::vector<std::string> parts;
    for (const Datatype* datatype : group)
      parts.push_back(definition(*datatype, parameters_of(*group[0])));
    absl::StrAppend(&text, "Inductive ", absl::StrJoin(parts, "\nwith "), ".\n");
    for (const Datatype* datatype : group) text += inhabitation(*datatype);
  }
  return text;
}

std::string RocqInductives::definition(const Datatype& datatype,
                                       const std::vector<Type>& parameters) {
  Type type = types_.base(datatype.type, parameters);
  std::string text = signature_.name_of(datatype.type);
  for (Type parameter : parameters)
    absl::StrAppend(&text, " (", signature_.type(parameter), " : Type)");
  text += " : Type :=";
  for (const Declaration* constructor : datatype.constructors) {
    absl::StrAppend(&text, "\n  | ", signature_.name_of(constructor), " : ",
                    signature_.bare_type(types_.arrow(fields_of(*constructor, type), type)));
  }
  return text;
}

std::string RocqInductives::inhabitation(const Datatype& datatype) {
  Type type = datatype.constructors[0]->type->result;
  std::string text = "Definition " + signature_.inhabitant_of(datatype.type);
  for (Type parameter : type->arguments) {
    const std::string name = signature_.type(parameter);
    absl::StrAppend(&text, " (", name, " : Type) (", signature_.inhabited(parameter),
                    " : inhabited ", name, ")");
  }
  return absl::StrCat(text, " : inhabited ", signature_.type(type), " := inhabits ",
                      element(type, {}), ".\n");
}

std::string RocqInductives::element(Type type, std::set<Type> open) {
  if (type->is_arrow()) {
    const std::string value = element(type->codomain(), open);
    return value.empty() ? ""
                         : absl::StrCat("(fun _ : ", signature_.bare_type(type->domain()), " => ",
                                        value, ")");
  }
  const Datatype* datatype = problem_.datatype(type->constructor);
  if (datatype == nullptr) return signature_.some_element(type);
  if (!open.insert(type).second) return "";
  for (const Declaration* constructor : datatype->constructors) {
    std::vector<std::string> words = {signature_.name_of(constructor)};
    for (Type argument : type->arguments) words.push_back(signature_.type(argument));
    for (Type field : fields_of(*constructor, type)) words.push_back(element(field, open));
    if (std::ranges::count(words, "") == 0) return "(" + absl::StrJoin(words, " ") + ")";
  }
  return "";
}

std::string RocqInductives::proof_of(const Formula& law) {
  using enum ExpressionKind;
  const Expression* body = law.body;
  while (body->kind == kForall) body = body->body();
  const auto is_constructed = [&](const Expression* side) {
    const Datatype* datatype = problem_.datatype(side->type->constructor);
    return datatype != nullptr && side->head()->is_constant() &&
           std::ranges::count(datatype->constructors, side->head()->declaration) > 0;
  };
  if (law.role != Role::kBackground || body->count != 2) return "";
  if (body->kind == kNotEquals && is_constructed(body->operand(0)) &&
      is_constructed(body->operand(1)))
    return "intros; discriminate";
  if (body->kind == kIff && body->operand(0)->kind == kEquals &&
      is_constructed(body->operand(0)->operand(0)))
    return "intros; split; [injection 1; tauto | intuition (subst; reflexivity)]";
  const bool is_induction =
      body->kind == kImplies && body->operand(1)->kind == kForall &&
      problem_.datatype(body->operand(1)->variable->type->constructor) != nullptr;
  return is_induction ? induction(law) : "";
}

std::string RocqInductives::induction(const Formula& law) {
  using enum ExpressionKind;
  predicates_.clear();
  cases_.clear();
  std::string text = "intros";
  for (Type parameter : law.type_parameters)
    absl::StrAppend(&text, " ", signature_.type(parameter), " _");
  const Expression* body = law.body;
  for (; body->kind == kForall; body = body->body())
    absl::StrAppend(&text, " ", predicates_[body->variable->type->domain()] = local("P"));
  const Expression* all = body->operand(0);
  std::vector<std::string> names;
  for (const Expression* each : all->kind == kAnd ? all->operands() : ExpressionSpan(&all, 1)) {
    while (each->kind == kForall || each->kind == kImplies) each = each->operands().back();
    const Expression* constructor = each->operand(1)->head();
    cases_.push_back(
        {names.emplace_back(local("case")), constructor, constructor->type->parameters()});
  }
  return absl::StrCat(text, " ", conjunction_pattern(names), "; exact ",
                      recursion(body->operand(1)->variable->type, {}));
}

// One fixpoint within another, which serves for mutual and for nested types alike.
std::string RocqInductives::recursion(Type type, std::map<Type, std::string> callable) {
  if (const auto known = callable.find(type); known != callable.end()) return known->second;
  const std::string subject = local("x");
  std::string text = absl::StrCat("(fix ", callable[type] = local("f"), " (", subject, " : ",
                                  signature_.bare_type(type), ") : ", predicates_.at(type), " ",
                                  subject, " := match ", subject, " with");
  for (const Case& each : cases_) {
    if (each.constructor->type->result != type) continue;
    std::string fields;
    std::string hypotheses;
    for (Type field : each.fields) {
      const std::string name = local("y");
      absl::StrAppend(&fields, " ", name);
      if (!predicates_.contains(field->result)) continue;
      std::string indices;
      for (uint32_t i = 0; i < field->arity; ++i) absl::StrAppend(&indices, " ", local("i"));
      absl::StrAppend(&hypotheses, " (", indices.empty() ? "" : "fun" + indices + " => ",
                      recursion(field->result, callable), " (", name, indices, "))");
    }
    absl::StrAppend(&text, "\n  | ", signature_.name_of(each.constructor->declaration));
    for (size_t i = 0; i < type->arguments.size(); ++i) text += " _";
    absl::StrAppend(&text, fields, " => ", each.hypothesis, fields, hypotheses);
  }
  return text + " end)";
}

}  // namespace margay
