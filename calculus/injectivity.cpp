#include "calculus/injectivity.h"

#include "kernel/traversal.h"

namespace margay {

const Clause* left_inverse(Context& context, const Clause* clause) {
  if (clause->size() != 2) return nullptr;
  const uint32_t images_index = (*clause)[0].positive ? 1 : 0;
  const Literal& images = (*clause)[images_index];
  Literal sources = (*clause)[1 - images_index];
  if (images.positive || !sources.positive || !images.is_equation() || !sources.is_equation() ||
      !sources.left->is_variable() || !sources.right->is_variable() ||
      !images.left->is_constant_headed()) {
    return nullptr;
  }
  if (!has_variable(images.left, sources.left)) sources = sources.flipped();
  Term y = sources.left;
  Term z = sources.right;
  Terms& terms = context.terms;
  if (!has_variable(images.left, y) || has_variable(images.left, z) ||
      replace_leaves(terms, images.left, {&y, 1}, {&z, 1}) != images.right) {
    return nullptr;
  }

  Term image = terms.variable(clause->variable_bound(), images.left->type);
  Term preimages = abstract(terms, z, terms.equation(images.right, image));
  Term inverse = context.symbols.skolem_term(terms.quantify(Logic::kExists, preimages));
  const auto at_image = [&](Term term) {
    return replace_leaves(terms, term, {&image, 1}, {&images.left, 1});
  };
  const Literal conclusion{at_image(inverse), y, true};
  TermList instance(z->index + 1);
  instance.back() = conclusion.left;
  const Premise premise{clause, instance};
  const payload::LeftInverse chosen{conclusion.left, at_image(preimages), y};
  return context.clauses.derive({&conclusion, 1}, {Rule::kINJ, {&premise, 1}, chosen});
}

}  // namespace margay
