#include "prover/relevance/premise_index.h"

#include <absl/container/inlined_vector.h>

#include <algorithm>
#include <utility>

#include "prover/relevance/local_facts.h"

namespace margay {

class PremiseIndex::Reader {
 public:
  explicit Reader(PremiseIndex& index) : index_(index) {}

  void read(const Expression* formula, bool is_asserted) {
    read_formula(formula,
                 {.is_asserted = is_asserted, .is_denied = !is_asserted, .is_concluded = true});
  }

  // What has been read since the last call.
  IndexedFormula finish(const Formula* formula) {
    for (size_t kind = 0; kind < kTraitKinds; ++kind) {
      std::vector<uint32_t>& all = traits_[kind];
      std::ranges::sort(all);
      entry_.traits[kind].assign(all.begin(), std::unique(all.begin(), all.end()));
      all.clear();
    }
    entry_.formula = formula;
    return std::exchange(entry_, {});
  }

 private:
  using enum ExpressionKind;
  using Place = IndexedFormula::Atom;

  static Place negated(Place place) {
    std::swap(place.is_asserted, place.is_denied);
    return place;
  }
  static Place supposed(Place place) {
    place.is_concluded = false;
    return negated(place);
  }

  void read_formula(const Expression* formula, Place place) {
    const ExpressionKind kind = formula->kind;
    const bool is_equation = kind == kEquals || kind == kNotEquals;
    if (kind == kImplies || kind == kImpliedBy) {
      const size_t hypothesis = kind == kImplies ? 0 : 1;
      read_formula(formula->operand(hypothesis), supposed(place));
      return read_formula(formula->operand(1 - hypothesis), place);
    }
    if (kind == kNot || kind == kNor || kind == kNand || kind == kNotEquals) place = negated(place);
    if (kind == kIff || kind == kXor || (is_equation && formula->operand(0)->type->boolean)) {
      ++entry_.equivalences;
      place.is_asserted = place.is_denied = true;
    } else if (kind == kForall || kind == kExists) {
      count_binder(formula);
      entry_.existentials += (kind == kExists ? place.is_asserted : place.is_denied) ? 1 : 0;
    } else if (kind <= kLambda || is_equation) {
      place.outline = outline_of(formula);
      return entry_.atoms.push_back(place);
    }
    for (const Expression* operand : formula->operands()) read_formula(operand, place);
  }

  void count_binder(const Expression* binder) {
    ++(binder->kind == kLambda ? entry_.lambdas : entry_.variables);
    if (binder->kind != kLambda && binder->variable->type->is_arrow()) ++entry_.function_variables;
  }

  Outline outline_of(const Expression* term) {
    if (term->is_binder()) count_binder(term);
    if (term->kind == kLambda) return outline_of(term->body());
    ++entry_.size;
    const Expression* head = term;
    absl::InlinedVector<Outline, 6> arguments;
    for (; head->kind == kApplication; head = head->head()) {
      auto place = arguments.begin();
      for (const Expression* argument : head->operands().subspan(1))
        place = arguments.insert(place, outline_of(argument)) + 1;
    }
    if (head->kind == kVariable) {
      entry_.applied_variables += arguments.empty() ? 0 : 1;
      return Outlines::kBlank;
    }
    if (head->is_constant()) {
      const uint32_t symbol = Outlines::head_for(*head->declaration);
      if (head->declaration->logic == Logic::kNone) traits_[kSymbolTrait].push_back(symbol);
      return note(symbol, arguments);
    }
    if (head != term) return outline_of(head);
    for (const Expression* operand : term->operands()) arguments.push_back(outline_of(operand));
    return note(Outlines::head_for(term->kind == kNotEquals ? kEquals : term->kind), arguments);
  }

  Outline note(uint32_t head, std::span<const Outline> arguments) {
    for (uint32_t i = 0; i < arguments.size(); ++i) {
      if (arguments[i] == Outlines::kBlank) continue;
      const std::array edge = {head, Outlines::is_symbol(head) ? i : 0,
                               index_.outlines_.head(arguments[i])};
      traits_[kEdgeTrait].push_back(
          index_.edges_.try_emplace(edge, index_.edges_.size()).first->second);
    }
    return traits_[kOutlineTrait].emplace_back(index_.outlines_.make(head, arguments));
  }

  PremiseIndex& index_;
  IndexedFormula entry_;
  std::array<std::vector<uint32_t>, kTraitKinds> traits_;
};

PremiseIndex::PremiseIndex(std::span<const Formula* const> premises,
                           std::span<const Formula* const> goal) {
  Reader reader(*this);
  premises_.reserve(premises.size());
  for (const Formula* premise : premises) {
    reader.read(premise->body, true);
    graph_.add(premises_.emplace_back(reader.finish(premise)).traits[kSymbolTrait], false);
  }
  const auto read_goal = [&] {
    for (const Formula* part : goal) reader.read(part->body, part->role == Role::kConjecture);
    return reader.finish(nullptr);
  };
  goal_ = read_goal();
  local_facts_ = local_facts_among(premises_, goal_);
  for (const uint32_t place : local_facts_) reader.read(premises[place]->body, false);
  sequent_ = read_goal();
  graph_.add(sequent_.traits[kSymbolTrait], true);

  frequencies_[kSymbolTrait].resize(graph_.symbol_bound());
  frequencies_[kEdgeTrait].resize(edges_.size());
  frequencies_[kOutlineTrait].resize(outlines_.count());
  for (const IndexedFormula& premise : premises_) {
    for (size_t kind = 0; kind < kTraitKinds; ++kind) {
      for (const uint32_t trait : premise.traits[kind]) ++frequencies_[kind][trait];
    }
  }
}

}  // namespace margay
