// Formulas among the values of $modalities. One that speaks of worlds is a condition on the frame.
// Any other is an axiom scheme: it holds in all worlds, whatever propositions its free variables
// are.
#include <algorithm>
#include <map>

#include "trusted/tptp/modal_reader.h"

namespace margay::tptp {
namespace {

struct FrameWords {
  std::vector<WordId> world_types;
  std::vector<WordId> relations;
  std::map<WordId, const Syntax*> variables;
  std::set<WordId> bound;
  bool has_index = false;

  void collect(const Syntax& syntax, const Scope& scope) {
    if (syntax.kind == SyntaxKind::kTyping) bound.insert(syntax.word);
    if (syntax.is_variable()) variables.emplace(syntax.word, &syntax);
    if (const Syntax* index =
            syntax.kind == SyntaxKind::kModal ? ModalReader::index_of(syntax) : nullptr) {
      has_index = true;
      bound.insert(index->word);
    }
    if (syntax.is(SyntaxKind::kWord, TokenKind::kDollarWord)) {
      const std::string_view word = scope.text(syntax);
      if (word == "$world" || word == "$ki_world") world_types.push_back(syntax.word);
      if (word == "$accessible_world" || word == "$ki_accessible") relations.push_back(syntax.word);
    }
    for (const Syntax* child : syntax.children()) collect(*child, scope);
  }
};

}  // namespace

// A formula for one connective is about its modality. Otherwise one with an index is about the
// modalities that it names, and one without is about each, those of the former too.
void ModalReader::read_frames(FormulaReader read) {
  std::vector<std::pair<const Statement*, const Syntax*>> general;
  modalities_in_formulas_ = logic_.modalities.size();
  for (const ModalSetting& setting : specification_.settings(ModalKey::kModalities)) {
    scope_.enter(*setting.statement);
    if (setting.subject != nullptr &&
        (setting.subject->kind != SyntaxKind::kModal ||
         form_of(*setting.subject).index != ConnectiveForm::Index::kOptional)) {
      setting.fail("makes exceptions for connectives alone",
                   "[$modal_system_K, {$box(#a)} == $modal_system_S5]");
    }
    for (const Syntax* formula : setting.formulas) {
      FrameWords words;
      words.collect(*formula, scope_);
      if (setting.subject != nullptr) {
        read_frame(*formula, modality_of(*setting.subject), read);
      } else if (words.has_index) {
        read_frame(*formula, std::nullopt, read);
      } else {
        general.emplace_back(setting.statement, formula);
      }
      modalities_in_formulas_ = logic_.modalities.size();
    }
  }
  if (!general.empty() && logic_.modalities.empty()) modality_at(nullptr);
  for (const auto& [statement, formula] : general) {
    scope_.enter(*statement);
    for (size_t i = 0; i < logic_.modalities.size(); ++i) read_frame(*formula, i, read);
  }
}

void ModalReader::read_frame(const Syntax& formula, std::optional<size_t> modality,
                             FormulaReader read) {
  logic_.has_own_frames = true;
  FrameWords words;
  words.collect(formula, scope_);
  if (words.world_types.empty() && words.relations.empty()) {
    std::vector<const Syntax*> free;
    for (const auto& [word, variable] : words.variables) {
      if (!words.bound.contains(word)) free.push_back(variable);
    }
    unindexed_ = modality;
    const Expression* scheme = read(formula, free);
    unindexed_.reset();
    problem_.formulas.push_back(
        {.name = modality ? logic_.indexed("scheme", *modality) : "scheme", .body = scheme});
    return;
  }

  const auto fail = [&] {
    scope_.fail(
        formula,
        "a condition on the frame speaks only of $ki_world, $accessible_world and equality");
  };
  if (!modality) fail();
  const Declaration* relation = logic_.relation_of(modality.value_or(0), problem_);
  const size_t outer = scope_.mark();
  for (const WordId word : words.world_types) scope_.bind(word, nullptr, logic_.world);
  for (const WordId word : words.relations)
    scope_.bind(word, Expressions(problem_).constant(relation));
  const Expression* condition = read(formula, {});
  scope_.unbind(outer);
  for_each_subexpression(condition, [&](const Expression* part) {
    if (part->is_constant() && part->declaration != relation &&
        part->declaration->logic == Logic::kNone)
      fail();
  });
  logic_.modalities[modality.value_or(0)].frame_formulas.push_back(condition);
}

}  // namespace margay::tptp
