#include "certify/explain/modal_view.h"

namespace margay::explain {
namespace {

const Declaration* saturated_head(Term term) {
  return term->is_constant_headed() && !term->is_function() ? term->symbol()->declaration : nullptr;
}

bool is_innermost_variable(Term term) {
  return term->kind == TermKind::kBound && term->index == 0 && term->arity == 0;
}

}  // namespace

ModalView::ModalView(Terms& terms) : terms_(terms) {
  const auto& kripke = terms.signature().problem().kripke;
  if (!kripke) return;
  world_ = kripke->world;
  flexible_.insert(kripke->flexible_symbols.begin(), kripke->flexible_symbols.end());
  for (const auto& [type, predicate] : kripke->existences) {
    varying_.insert(type);
    existences_.insert(predicate);
    flexible_.insert(predicate);
  }
  for (const auto& each : kripke->accessibilities) modalities_[each.relation] = &each;
}

bool ModalView::is_flexible(Term term) const { return flexible_.contains(saturated_head(term)); }

bool ModalView::is_existence(Term term) const { return existences_.contains(saturated_head(term)); }

const std::string* ModalView::modality_of(Term accessibility) const {
  const auto found = modalities_.find(saturated_head(accessibility));
  return found == modalities_.end() ? nullptr : &found->second->index;
}

const std::string& ModalView::verb_of(Term accessibility) const {
  return modalities_.at(saturated_head(accessibility))->verb;
}

std::optional<ModalView::Guarded> ModalView::as_guarded(Term term) const {
  const bool is_universal = term->is(Logic::kForall);
  if ((!is_universal && !term->is(Logic::kExists)) || !term->argument(0)->is_lambda()) return {};
  Term matrix = term->argument(0)->body();
  if (!matrix->is(is_universal ? Logic::kImplies : Logic::kAnd)) return {};
  Term guard = matrix->argument(0);
  const std::string* modality = modality_of(guard);
  if (modality == nullptr && !is_existence(guard)) return {};
  // A relation with a name of its own has connectives of its own, which are not □ and ◇.
  if (modality != nullptr && verb_of(guard) != "sees") return {};
  Term world = guard->argument(modality != nullptr ? 0 : 1);
  Term bound = guard->argument(modality != nullptr ? 1 : 0);
  if (!is_innermost_variable(bound) || has_loose_index(world, 0)) return {};
  return Guarded{world, matrix->argument(1), modality};
}

ModalView::Place ModalView::join(Place first, Place second) {
  const bool differ =
      first.world != nullptr && second.world != nullptr && first.world != second.world;
  if (first.is_mixed || second.is_mixed || differ) return {.is_mixed = true};
  return {first.world != nullptr ? first.world : second.world, false,
          first.names_a_world || second.names_a_world};
}

ModalView::Place ModalView::outside_binder(Place place) {
  if (place.world == nullptr) return place;
  if (has_loose_index(place.world, 0)) return {.is_mixed = true};
  place.world = terms_.shift(place.world, -1);
  return place;
}

ModalView::Place ModalView::place_of(Term term) {
  if (const auto known = places_.find(term); known != places_.end()) return known->second;
  const Place place = find_place(term);
  return places_[term] = place;
}

ModalView::Place ModalView::find_place(Term term) {
  constexpr Place kMixed{.is_mixed = true};
  // A box would leave a bound world without a name.
  if (is_world(term->type)) return {.is_mixed = !term->is_closed(), .names_a_world = true};
  if (modality_of(term) != nullptr) return kMixed;
  if (term->is_function() && is_world(term->type->domain())) return kMixed;
  if (term->is_lambda()) return outside_binder(place_of(term->body()));
  if (const std::optional<Guarded> guarded = as_guarded(term)) {
    const Place body = place_of(guarded->body);
    if (guarded->modality == nullptr) return outside_binder(join({guarded->world}, body));
    const bool is_about_successor = body.world == nullptr || is_innermost_variable(body.world);
    if (body.is_mixed || !is_about_successor) return kMixed;
    return outside_binder({guarded->world, false, body.names_a_world});
  }
  if (term->is(Logic::kForall) || term->is(Logic::kExists)) {
    // Within a world, a quantifier would be read as ranging over what exists there.
    Type range = term->argument(0)->type->domain();
    if (is_world(range) || varying_.contains(range)) return kMixed;
    return outside_binder(place_of(terms_.body_of(term->argument(0))));
  }
  if (term->is(Logic::kEquals) && is_world(term->argument(0)->type)) return kMixed;
  TermSpan arguments = term->arguments();
  Place place;
  if (is_flexible(term)) {
    place.world = arguments.back();
    arguments = arguments.first(arguments.size() - 1);
  } else if (term->is_constant_headed() && flexible_.contains(term->symbol()->declaration)) {
    return kMixed;
  }
  for (Term argument : arguments) place = join(place, place_of(argument));
  return place;
}

}  // namespace margay::explain
