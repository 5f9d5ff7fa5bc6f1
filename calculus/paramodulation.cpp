#include "calculus/paramodulation.h"

#include <algorithm>
#include <utility>

namespace margay {
namespace {

uint32_t first_fresh_variable(std::span<const Focus> firsts, std::span<const Focus> seconds) {
  uint32_t bound = 0;
  for (const auto& side : {firsts, seconds}) {
    for (const Focus& focus : side) bound = std::max(bound, focus.parent->variable_bound);
  }
  return bound;
}

// Whether the left side of the equation in focus is not the smaller one under the unifier.
bool stays_greater(Context& context, const Focus& focus) {
  const Literal literal = focus.literal();
  if (!literal.is_equation() || context.ordering.greater(literal.left, literal.right)) return true;
  const Literal instance = literal.map(
      [&](Term side) { return resolve(context.terms, context.unifier.bindings(), side); });
  const Order order = context.ordering.compare(instance.left, instance.right);
  return order != Order::kLess && (order != Order::kEqual || !literal.positive);
}

absl::InlinedVector<Focus, 8> still_eligible(Context& context, std::span<const Focus> foci,
                                             bool check_sides) {
  absl::InlinedVector<Focus, 8> eligible;
  for (const Focus& focus : foci) {
    if ((!check_sides || stays_greater(context, focus)) && stays_maximal(context, focus)) {
      eligible.push_back(focus);
    }
  }
  return eligible;
}

void factor_equations(Context& context, const Focus& focus, uint32_t other, ClauseList& out) {
  const Literal ours = focus.literal();
  const Literal& theirs = focus.parent->literals[other];
  for (const Literal& partner : {theirs, theirs.flipped()}) {
    context.unifier.unify(ours.left, partner.left, focus.parent->variable_bound,
                          [&](LiteralSpan constraints) {
                            if (!stays_greater(context, focus) || !stays_maximal(context, focus))
                              return;
                            Conclusion conclusion(context);
                            conclusion.add_all_but(focus);
                            conclusion.add({ours.right, partner.right, false});
                            conclusion.add(constraints);
                            out.push_back(conclusion.derive(Rule::kFac, focus));
                          });
  }
}

}  // namespace

void paramodulate(Context& context, std::span<const Focus> sources, Term subterm,
                  std::span<const Focus> targets, ClauseList& out) {
  const auto conclude = [&](LiteralSpan constraints) {
    const auto eligible_sources = still_eligible(context, sources, true);
    if (eligible_sources.empty()) return;
    for (const Focus& target : still_eligible(context, targets, true)) {
      for (const Focus& source : eligible_sources) {
        Term replacement = source.literal().right;
        Conclusion conclusion(context);
        conclusion.add(target.parent->literals);
        conclusion.rewrite(subterm, replacement);
        conclusion.add_all_but(source);
        conclusion.add(constraints);
        out.push_back(conclusion.derive(Rule::kPara, source, target.parent,
                                        std::array{subterm, replacement}));
      }
    }
  };
  context.unifier.unify(sources[0].literal().left, subterm, first_fresh_variable(sources, targets),
                        conclude);
}

void resolve_literals(Context& context, std::span<const Focus> firsts,
                      std::span<const Focus> seconds, ClauseList& out) {
  // The certificate assumes the first literal and needs the second refuted; see certify/.
  const bool same_polarity = firsts[0].literal().positive == seconds[0].literal().positive;
  const bool flex_first = firsts[0].literal().is_flex_atom();
  if (same_polarity ? flex_first != firsts[0].literal().positive : !firsts[0].literal().positive) {
    std::swap(firsts, seconds);
  }
  const Literal first = firsts[0].literal();
  Term left = first.atom(context.terms);
  Term right = seconds[0].literal().atom(context.terms);
  if (same_polarity) {
    Term& negated = first.positive ? right : left;
    negated = context.terms.negation(negated);
  }
  const auto conclude = [&](LiteralSpan constraints) {
    const auto eligible_firsts = still_eligible(context, firsts, false);
    if (eligible_firsts.empty()) return;
    for (const Focus& second : still_eligible(context, seconds, false)) {
      for (const Focus& focus : eligible_firsts) {
        Conclusion conclusion(context);
        conclusion.add_all_but(second);
        conclusion.add_all_but(focus);
        conclusion.add(constraints);
        out.push_back(conclusion.derive(Rule::kPara, focus, second.parent));
      }
    }
  };
  context.unifier.unify(left, right, first_fresh_variable(firsts, seconds), conclude);
}

void factor(Context& context, const Focus& focus, uint32_t other, ClauseList& out) {
  const Literal ours = focus.literal();
  const Literal& theirs = focus.parent->literals[other];
  const bool same_polarity = ours.positive == theirs.positive;
  if (ours.is_equation()) {
    if (theirs.is_equation() && ours.positive && same_polarity &&
        ours.left->type == theirs.left->type) {
      factor_equations(context, focus, other, out);
    }
    return;
  }
  if (!ours.is_flex_atom() && (theirs.is_equation() || !same_polarity)) return;
  Term target = theirs.atom(context.terms);
  if (!same_polarity) target = context.terms.negation(target);
  context.unifier.unify(ours.left, target, focus.parent->variable_bound,
                        [&](LiteralSpan constraints) {
                          if (!same_polarity && !constraints.empty()) return;
                          Conclusion conclusion(context);
                          conclusion.add_all_but(focus);
                          conclusion.add(constraints);
                          out.push_back(conclusion.derive(Rule::kFac, focus));
                        });
}

}  // namespace margay
