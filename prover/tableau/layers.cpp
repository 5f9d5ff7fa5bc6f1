#include "prover/tableau/layers.h"

#include <algorithm>

namespace margay::tableau {
namespace {

// In connectives and binders. A box has three.
constexpr uint32_t kHeightOfLayer = 96;

}  // namespace

// Only worlds are bound around `term`. It can have a name if it speaks of just one of them.
Layers::Layer Layers::cut(Term term) {
  if (const auto found = layers_.find(term); found != layers_.end()) return found->second;
  Layer layer = cut_parts(term);
  if (layer.height >= kHeightOfLayer && term->is_formula() && !term->is(Logic::kNot)) {
    if (term->is_closed()) {
      layer = {name_of_(layer.term)};
    } else if (term->loose_bound == 1 && term->is_ground()) {
      Term name = name_of_(terms_.open(layer.term, {&here_, 1}));
      layer = {terms_.apply(name->head(), terms_.bound(0, here_->type))};
    }
  }
  return layers_[term] = layer;
}

Layers::Layer Layers::cut_parts(Term term) {
  const bool is_modal = term->is_lambda() ? term->type->domain() == here_->type
                                          : term->is_formula() && !term->is(Logic::kEquals);
  if (!is_modal || term->arity == 0) return {term};
  TermList parts;
  uint32_t height = 0;
  for (Term argument : term->arguments()) {
    const Layer part = cut(argument);
    parts.push_back(part.term);
    height = std::max(height, part.height);
  }
  return {terms_.with_arguments(term, parts), height + 1};
}

}  // namespace margay::tableau
