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

int64_t instance_size(Context& context, Term term) {
  return static_cast<int64_t>(resolved_size(context.unifier.bindings(), term));
}

// A premise under the current unifier. Whether it is still eligible is asked last, and once,
// because that builds terms.
class Candidate {
 public:
  Candidate(Context& context, const Focus& focus, bool keeps_literal) : focus_(&focus) {
    const std::vector<Literal>& literals = focus.parent->literals;
    for (uint32_t i = 0; i < literals.size(); ++i) {
      if (i == focus.index && !keeps_literal) continue;
      literals[i].for_each_side([&](Term side) { size_ += instance_size(context, side); });
    }
  }

  const Focus& focus() const { return *focus_; }

  bool combines_with(Context& context, Candidate& other, int64_t growth, bool check_sides) {
    const bool from_goal =
        focus_->parent->clause->from_goal() || other.focus_->parent->clause->from_goal();
    if (size_ + other.size_ + growth > context.size_limits[from_goal ? 1 : 0]) {
      ++context.conclusions_skipped;
      return false;
    }
    return is_eligible(context, check_sides) && other.is_eligible(context, check_sides);
  }

 private:
  bool is_eligible(Context& context, bool check_sides) {
    if (!std::exchange(examined_, true)) {
      eligible_ =
          (!check_sides || stays_greater(context, *focus_)) && stays_maximal(context, *focus_);
    }
    return eligible_;
  }

  const Focus* focus_;
  int64_t size_ = 0;
  bool examined_ = false;
  bool eligible_ = false;
};

absl::InlinedVector<Candidate, 8> candidates(Context& context, std::span<const Focus> foci) {
  absl::InlinedVector<Candidate, 8> result;
  for (const Focus& focus : foci) result.emplace_back(context, focus, false);
  return result;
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
    auto equations = candidates(context, sources);
    const int64_t removed = instance_size(context, subterm);
    for (const Focus& target : targets) {
      Candidate rewritten(context, target, true);
      for (Candidate& equation : equations) {
        const Focus& source = equation.focus();
        Term replacement = source.literal().right;
        const int64_t growth = instance_size(context, replacement) - removed;
        if (!equation.combines_with(context, rewritten, growth, true)) continue;
        Conclusion conclusion(context);
        conclusion.add(target.parent->literals);
        const auto [from, to] = conclusion.rewrite(subterm, replacement);
        conclusion.add_all_but(source);
        conclusion.add(constraints);
        out.push_back(conclusion.derive(Rule::kPara, source, target.parent,
                                        payload::Superposition{source.index, from, to}));
      }
    }
  };
  context.unifier.unify(sources[0].literal().left, subterm, first_fresh_variable(sources, targets),
                        conclude);
}

void resolve_literals(Context& context, std::span<const Focus> firsts,
                      std::span<const Focus> seconds, ClauseList& out) {
  // The certificate assumes the first literal and needs the second refuted; see certify/elaborate/.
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
    auto partners = candidates(context, firsts);
    for (const Focus& second : seconds) {
      Candidate candidate(context, second, false);
      for (Candidate& partner : partners) {
        if (!partner.combines_with(context, candidate, 0, false)) continue;
        const Focus& focus = partner.focus();
        Conclusion conclusion(context);
        conclusion.add_all_but(second);
        conclusion.add_all_but(focus);
        conclusion.add(constraints);
        out.push_back(
            conclusion.derive(Rule::kPara, focus, second.parent, payload::Resolution{focus.index}));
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
