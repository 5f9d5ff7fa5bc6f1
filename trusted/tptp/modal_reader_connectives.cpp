// Which of the logic's connectives a formula means, and for which modalities.
#include <algorithm>
#include <string>

#include "trusted/problem/numbers.h"
#include "trusted/tptp/modal_reader.h"

namespace margay::tptp {

const LogicDefinition* ModalReader::logic_with(std::string_view connective) const {
  for (const LogicDefinition* logic : logics_) {
    for (const ConnectiveForm& form : logic->connectives) {
      if (std::ranges::count(form.names, connective) > 0) return logic;
    }
  }
  return nullptr;
}

const Syntax* ModalReader::index_of(const Syntax& connective) {
  return connective.count > 0 && connective.child(0).kind == SyntaxKind::kWord
             ? &connective.child(0)
             : nullptr;
}

const Syntax* ModalReader::parameter(const Syntax& connective, std::string_view key) const {
  for (const Syntax* given : connective.children()) {
    if (given->kind == SyntaxKind::kDefinition && given->child(0).kind == SyntaxKind::kWord &&
        scope_.text(given->child(0)) == key)
      return &given->last();
  }
  return nullptr;
}

const ConnectiveForm& ModalReader::form_of(const Syntax& connective) const {
  using enum ConnectiveForm::Index;
  const std::string_view name = scope_.text(connective);
  if (!is_connective(name))
    scope_.refuse(connective, "non-classical connectives such as " + quoted(name));
  const auto fail = [&](const std::string& fault) {
    scope_.statement().source->fail(Status::kInputError, connective.offset,
                                    quoted(name) + " " + fault);
  };
  if (!is_modal()) {
    const LogicDefinition* home = logic_with(name);
    if (home == logics_.front())
      ModalSpecification::fail_on_absence(scope_.statement(), connective);
    fail("needs a formula with the role 'logic' that names " + std::string(home->names.front()));
  }
  const auto& forms = logic_.definition->connectives;
  const auto form = std::ranges::find_if(forms, [&](const ConnectiveForm& one) {
    return logic_.applies(one.when) && std::ranges::count(one.names, name) > 0;
  });
  if (form == forms.end()) fail("is no connective of the problem's logic");

  const Syntax* index = index_of(connective);
  if (index != nullptr && form->index == kNone) fail("takes no index");
  if (index == nullptr && form->index > kOptional)
    fail("needs an index, as in {" + std::string(name) +
         (form->index == kVariable ? "(#X)}" : "(#a)}"));
  if (form->index == kVariable && !index->is_variable()) fail("needs a variable as its index");
  const std::string key(form->formula_key.empty() ? form->group_key : form->formula_key);
  if (!key.empty() && parameter(connective, key) == nullptr)
    fail("needs the parameter " + key + " := …");
  if (connective.count > size_t{index != nullptr} + size_t{!key.empty()}) {
    scope_.refuse(connective.last(), "further parameters of " + quoted(name));
  }
  return *form;
}

// 1 and +1 are one index. TPTP does not say whether 1 and 1.0 are.
WordId ModalReader::canonical_index(const Syntax& index) {
  if (index.kind != SyntaxKind::kWord || index.is_variable())
    scope_.refuse(index, "variables and compound terms as the index of a modality");
  if (index.token == TokenKind::kDollarWord) note_interpreted(problem_);
  if (index.token < TokenKind::kInteger) return index.word;
  const std::optional<std::string> value = numeral_value(std::string(scope_.text(index)));
  if (!value) scope_.fail_on_limit(index, "this number is too large for an index");
  const Syntax& first = *numeric_indices_.try_emplace(*value, &index).first->second;
  if (first.token != index.token) scope_.refuse(index, "indices of one value and two types");
  return first.word;
}

size_t ModalReader::modality_at(const Syntax* index) {
  if (index == nullptr && unindexed_) return *unindexed_;
  const auto word = index == nullptr ? std::nullopt : std::optional(canonical_index(*index));
  const auto [entry, is_new] = modality_positions_.try_emplace(word, logic_.modalities.size());
  if (is_new)
    logic_.modalities.push_back({std::string(index == nullptr ? "" : scope_.text(*index))});
  return entry->second;
}

size_t ModalReader::modality_of(const Syntax& connective) {
  return modality_at(index_of(connective));
}

void ModalReader::note_family(size_t modality, std::string_view family) {
  std::set<std::string_view>& used = families_[modality];
  if (family.empty() || !used.insert(family).second || used.size() != 2) return;
  problem_.warnings.push_back(
      {"one-modality", "The " + std::string(*used.begin()) + " and the " +
                           std::string(*used.rbegin()) +
                           " connectives are one modality, unless their indices differ."});
}

const Expression* ModalReader::apply(const Syntax& connective, ExpressionSpan operands) {
  ++connectives_read_;
  ConnectiveUse use{&form_of(connective)};
  if (use.form->symbol.empty()) return operands[0];
  if (use.form->index == ConnectiveForm::Index::kOptional ||
      use.form->index == ConnectiveForm::Index::kRequired) {
    note_family(use.modalities.emplace_back(modality_of(connective)), use.form->family);
  }
  if (const Syntax* group = parameter(connective, use.form->group_key)) {
    if (group->kind != SyntaxKind::kList || group->count == 0)
      scope_.fail(*group, "expected a list of indices, such as [ann, bob]");
    std::set<size_t> members;
    for (const Syntax* index : group->children()) members.insert(modality_at(index));
    use.modalities.assign(members.begin(), members.end());
  }
  return logic_.apply(use, operands, problem_);
}

void ModalReader::note_nominal(const Declaration* symbol) {
  if (std::ranges::count(logic_.nominals, symbol) == 0) logic_.nominals.push_back(symbol);
}

}  // namespace margay::tptp
