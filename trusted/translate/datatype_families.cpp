#include "trusted/translate/datatype_families.h"

#include <algorithm>
#include <utility>

namespace margay {
namespace {

constexpr size_t kMostInstancesOfADatatype = 100;

}  // namespace

std::vector<Type> DatatypeFamilies::type_arguments_for(const Declaration& constructor, Type type) {
  const std::vector<Type>& variables = constructor.type->result->arguments;
  std::vector<Type> arguments;
  for (Type parameter : constructor.type_parameters)
    arguments.push_back(
        type->arguments[std::ranges::find(variables, parameter) - variables.begin()]);
  return arguments;
}

void DatatypeFamilies::collect_datatypes(Type type, std::vector<Type>& found) const {
  if (problem_.datatype(type->constructor) != nullptr) found.push_back(type);
  for (Type argument : type->arguments) collect_datatypes(argument, found);
}

const DatatypeFamilies::Parts& DatatypeFamilies::parts_of(Type type) {
  const auto [entry, is_new] = parts_.try_emplace(type);
  Parts& parts = entry->second;
  if (!is_new) return parts;
  for (const Declaration* constructor : problem_.datatype(type->constructor)->constructors) {
    std::vector<Type>& positive = parts.positive.emplace_back();
    for (Type declared : constructor->type->parameters()) {
      Type field = problem_.types.substitute(declared, constructor->type_parameters,
                                             type_arguments_for(*constructor, type));
      for (Type index : field->parameters()) collect_datatypes(index, parts.negative);
      if (problem_.datatype(field->result->constructor) != nullptr) {
        positive.push_back(field->result);
      } else {
        collect_datatypes(field->result, parts.negative);
      }
    }
  }
  return parts;
}

const std::vector<Type>& DatatypeFamilies::reachable_from(Type type) {
  const auto [entry, is_new] = reachable_.try_emplace(type);
  if (!is_new) return entry->second;
  std::vector<Type> found = {type};
  std::map<const TypeConstructor*, std::set<Type>> seen = {{type->constructor, {type}}};
  for (size_t i = 0; i < found.size(); ++i) {
    const Parts& parts = parts_of(found[i]);
    std::vector<Type> next = parts.negative;
    for (const auto& fields : parts.positive) next.insert(next.end(), fields.begin(), fields.end());
    for (Type part : next) {
      std::set<Type>& instances = seen[part->constructor];
      if (instances.insert(part).second) found.push_back(part);
      if (instances.size() > kMostInstancesOfADatatype + problem_.datatypes.size())
        return entry->second;
    }
  }
  return entry->second = std::move(found);
}

bool DatatypeFamilies::reaches(Type from, Type to) {
  return std::ranges::count(reachable_from(from), to) > 0;
}

DatatypeFamilies::Flaw DatatypeFamilies::flaw_of(Type type) {
  const std::vector<Type>& all = reachable_from(type);
  if (all.empty()) return Flaw::kIrregular;
  for (Type whole : all) {
    for (Type part : parts_of(whole).negative) {
      if (reaches(part, whole)) return Flaw::kNegative;
    }
  }
  const auto can_be_built = [&](const std::vector<Type>& fields) {
    return std::ranges::all_of(fields, [&](Type field) { return inhabited_.contains(field); });
  };
  while (!inhabited_.contains(type)) {
    const size_t known = inhabited_.size();
    for (Type whole : all) {
      if (std::ranges::any_of(parts_of(whole).positive, can_be_built)) inhabited_.insert(whole);
    }
    if (inhabited_.size() == known) return Flaw::kEmpty;
  }
  return Flaw::kNone;
}

std::vector<Type> DatatypeFamilies::family_of(Type type) {
  std::vector<Type> family = reachable_from(type);
  std::erase_if(family, [&](Type part) { return !reaches(part, type); });
  return family;
}

}  // namespace margay
