// Simp and RW, as Leibniz steps.
//
// A Leibniz step restates the context of its redex. So where a context has grown and many rewrites
// lie below it, they first prove an equation about the subterm, in a context of its own.
//
// A redex below binders x̄ is not a closed term, but λx̄. redex is. So one Leibniz step, with funExt
// for its equation, serves at any position.
#include <algorithm>

#include "certify/elaborate/rewrite_trace.h"
#include "certify/elaborate/step_prover.h"
#include "kernel/traversal.h"

namespace margay {
namespace {

// Roughly in words of the certificate.
constexpr uint64_t kCostOfBinder = 6;
constexpr uint64_t kCostOfSibling = 3;
constexpr uint64_t kSmallContext = 10;
constexpr uint64_t kCostOfEquation = 40;

// A formula with a hole.
struct Surroundings {
  // A term on the way down, with its arguments as they are at this point of the proof.
  struct Frame {
    Term term;
    TermList arguments;
    uint32_t position;
  };

  TermList outer;  // The variables that stand for the binders beyond the formula.
  std::vector<Frame> frames;
  uint64_t cost = 0;
  Proof reflexivity = nullptr;  // Of the formula □ = t at t, if that is what it is.
  bool is_refutation = false;   // The formula is □ or ¬□.
  size_t base_frames = 0;

  bool is_at_top() const { return frames.size() == base_frames; }
};

// A subterm taken out of its surroundings.
struct Site {
  TermList values;   // A variable for each binder above, the innermost last.
  TermList binders;  // Those that are bound within the formula, and that the subterm uses.
  Term context;      // From λ binders. subterm to the formula.
};

}  // namespace

// Each carry function turns a proof of the formula at a term's normal form into one at the term.
class StepProver::Replay {
 public:
  explicit Replay(StepProver& prover)
      : prover_(prover),
        terms_(prover.terms_),
        proofs_(prover.proofs_),
        trace_(terms_, prover.step_) {}

  Proof refute(const Literal& literal) {
    const Literal result = trace_.normalise(literal);
    Proof proof = prover_.facts_.refute(result);
    if (result == literal) return proof;
    Term atom = literal.atom(terms_);
    Surroundings around{.is_refutation = true};
    if (literal.positive) around.frames.push_back({terms_.negation(atom), {atom}, 0});
    around.base_frames = around.frames.size();
    return with_shared_equations([&] {
      if (!literal.is_equation()) return carry_moves(atom, around, proof);
      if (!result.is_equation()) {
        const Literal sides = literal.map([&](Term side) { return trace_.normal_form(side); });
        proof = carry_moves(sides.atom(terms_), around, proof);
      }
      return carry_arguments(atom, around, proof);
    });
  }

 private:
  struct SharedEquation {
    Proof hypothesis;
    Proof proof;
  };

  Proof carry(Term term, Surroundings& around, Proof proof) {
    if (trace_.rewrite_count(term) == 0) return proof;
    if (!deserves_equation(term, around)) return carry_moves(term, around, proof);
    const Site site = site_of(term, around);
    Term from = terms_.open(term, site.values);
    Term to = terms_.open(trace_.normal_form(term), site.values);
    const auto prove = [&] {
      const auto pointwise = [&] { return normal_form_equation(term, site.values, from, to); };
      return proofs_.extensionality(
          site.binders, from, to,
          site.binders.empty() ? pointwise() : with_shared_equations(pointwise));
    };
    if (!trace_.is_shared(term)) return leibniz(site, from, to, prove(), proof);
    Term equation =
        terms_.equation(abstract(terms_, site.binders, from), abstract(terms_, site.binders, to));
    if (!known_.contains(equation)) {
      const SharedEquation shared{proofs_.hypothesis(equation), prove()};
      shared_.push_back(shared);
      known_[equation] = shared.hypothesis;
    }
    return leibniz(site, from, to, known_.at(equation), proof);
  }

  bool deserves_equation(Term term, const Surroundings& around) {
    if (trace_.is_shared(term)) return true;
    if (around.cost < kSmallContext ||
        around.cost * (trace_.rewrite_count(term) - 1) < kCostOfEquation) {
      return false;
    }
    const auto changes = [&](Term argument) { return trace_.rewrite_count(argument) > 0; };
    return trace_.moves(term).size() > 1 || std::ranges::count_if(term->arguments(), changes) > 1;
  }

  Proof carry_moves(Term term, Surroundings& around, Proof proof) {
    const std::vector<RewriteTrace::Move> moves = trace_.moves(term);
    for (size_t i = moves.size(); i-- > 0;) {
      proof = moves[i].at_root ? carry_redex(moves[i].from, moves[i].to, around, proof)
                               : carry_arguments(moves[i].from, around, proof);
    }
    return proof;
  }

  Proof carry_arguments(Term term, Surroundings& around, Proof proof) {
    TermList arguments;
    for (Term argument : term->arguments()) arguments.push_back(trace_.normal_form(argument));
    around.frames.push_back({term, std::move(arguments)});
    const uint64_t cost =
        term->is_lambda() ? kCostOfBinder : 1 + kCostOfSibling * (term->arity - 1);
    around.cost += cost;
    for (uint32_t i = 0; i < term->arity; ++i) {
      around.frames.back().position = i;
      proof = carry(term->argument(i), around, proof);
      around.frames.back().arguments[i] = term->argument(i);
    }
    around.cost -= cost;
    around.frames.pop_back();
    return proof;
  }

  Proof carry_redex(Term redex, Term reduct, const Surroundings& around, Proof proof) {
    const Site site = site_of(redex, around);
    Term from = terms_.open(redex, site.values);
    Term to = terms_.open(reduct, site.values);
    Proof equal = nullptr;
    if (const Premise* listed = trace_.unit_for(redex)) {
      TermList instance;
      for (Term value : listed->instance) {
        instance.push_back(value == nullptr ? nullptr : terms_.open(value, site.values));
      }
      const Premise unit{listed->clause, instance};
      const Literal literal = prover_.instance_literals(unit)[0];
      equal = prover_.unit_formula(unit);
      // This is unit resolution, which needs no equation.
      if (around.is_refutation && around.is_at_top() && !literal.is_equation() &&
          literal.positive == around.frames.empty()) {
        return equal;
      }
      equal = as_equation(literal, from, to, equal);
    } else {
      equal = proofs_.identity(find_identity(terms_, from));
    }
    if (around.is_at_top() && proof == around.reflexivity) return equal;
    return leibniz(site, from, to, proofs_.extensionality(site.binders, from, to, equal), proof);
  }

  // From a proof of the unit `literal`, one of from = to.
  Proof as_equation(const Literal& literal, Term from, Term to, Proof proof) {
    if (!literal.is_equation()) {
      return proofs_.library(literal.positive ? Library::kEqualsTrue : Library::kEqualsFalse,
                             {from, proof});
    }
    return literal.left == from
               ? proof
               : proofs_.library(Library::kSymmetry, {from->type, to, from, proof});
  }

  // `from` and `to` are `term` and its normal form, at `values`.
  Proof normal_form_equation(Term term, const TermList& values, Term from, Term to) {
    Surroundings around{.outer = values,
                        .frames = {{terms_.equation(from, to), {from, to}, 0}},
                        .reflexivity = proofs_.library(Library::kReflexivity, {to->type, to}),
                        .base_frames = 1};
    return carry_moves(term, around, around.reflexivity);
  }

  Proof leibniz(const Site& site, Term from, Term to, Proof equal, Proof proof) {
    from = abstract(terms_, site.binders, from);
    to = abstract(terms_, site.binders, to);
    return proofs_.library(Library::kBackwards, {from->type, from, to, equal, site.context, proof});
  }

  Site site_of(Term subterm, const Surroundings& around) {
    Site site{around.outer};
    const auto is_binder = [](const auto& frame) { return frame.term->is_lambda(); };
    auto index = static_cast<uint32_t>(std::ranges::count_if(around.frames, is_binder));
    TermList indices;
    std::vector<Type> types;
    for (const Surroundings::Frame& frame : around.frames) {
      if (!is_binder(frame)) continue;
      Type type = frame.term->type->domain();
      site.values.push_back(proofs_.fresh_variable(type));
      if (!has_loose_index(subterm, --index)) continue;
      site.binders.push_back(site.values.back());
      indices.push_back(terms_.bound(index, type));
      types.push_back(type);
    }
    Term hole = proofs_.fresh_variable(terms_.types().arrow(types, subterm->type));
    Term formula = terms_.apply(hole, indices);
    for (size_t i = around.frames.size(); i-- > 0;) {
      TermList arguments = around.frames[i].arguments;
      arguments[around.frames[i].position] = formula;
      formula = terms_.with_arguments(around.frames[i].term, arguments);
    }
    site.context = abstract(terms_, hole, terms_.open(formula, around.outer));
    return site;
  }

  // Runs `prove`, and puts the equations that it has shared in front of the result.
  Proof with_shared_equations(absl::FunctionRef<Proof()> prove) {
    const size_t outer = shared_.size();
    Proof proof = prove();
    for (; shared_.size() > outer; shared_.pop_back()) {
      proof = proofs_.let(shared_.back().hypothesis, shared_.back().proof, proof);
      known_.erase(shared_.back().hypothesis->term);
    }
    return proof;
  }

  StepProver& prover_;
  Terms& terms_;
  Proofs& proofs_;
  RewriteTrace trace_;
  std::vector<SharedEquation> shared_;
  absl::flat_hash_map<Term, Proof> known_;
};

Proof StepProver::prove_rewriting() {
  Replay replay(*this);
  std::vector<Proof> given;
  for (const Literal& literal : step_.premises[0].clause->literals()) {
    given.push_back(replay.refute(literal));
  }
  return use(step_.premises[0], std::move(given));
}

}  // namespace margay
