#include "prover/relevance/premise_features.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numeric>
#include <stdexcept>

#include "prover/relevance/mepo.h"
#include "prover/relevance/sine.h"

namespace margay {
namespace {

constexpr std::array kAllTraitKinds = {kSymbolTrait, kEdgeTrait, kOutlineTrait};
// The premises that stand for the goal's surroundings: those most like it, and MePo's first.
constexpr size_t kSimilarNeighbours = 16;
constexpr size_t kMepoNeighbours = 12;

using Row = std::vector<int32_t>;

// About 4 log₂(1 + number), in whole numbers so that every machine agrees.
int32_t magnitude(uint64_t number) {
  const uint64_t scaled = (number + 1) * 4;
  const auto bits = static_cast<int32_t>(std::bit_width(scaled)) - 3;
  return 4 * bits + static_cast<int32_t>(scaled >> bits & 3);
}

int32_t per_mille(int64_t part, int64_t whole) {
  return static_cast<int32_t>(1000 * part / std::max<int64_t>(whole, 1));
}

// By formula, its place in `order`. Those that it lacks come last.
std::vector<uint32_t> places_in(std::span<const uint32_t> order, uint32_t count) {
  std::vector<uint32_t> places(count, count);
  for (uint32_t place = 0; place < order.size(); ++place) places[order[place]] = place;
  return places;
}

// The traits of one kind, and how each bears on the goal.
class TraitTable {
 public:
  TraitTable(const PremiseIndex& index, TraitKind kind) : kind_(kind) {
    const int32_t all = magnitude(index.premises().size());
    for (const int32_t frequency : index.frequencies(kind))
      traits_.push_back({.rarity = static_cast<int16_t>(1 + all - magnitude(frequency))});
    for (const uint32_t trait : index.sequent().traits[kind]) {
      traits_[trait].is_in_goal = true;
      goal_weight_ += traits_[trait].weight();
    }
  }

  // The cosine of the angle to the goal, with rare traits as the long axes.
  int32_t similarity(const IndexedFormula& premise) const {
    int64_t shared = 0;
    int64_t all = 0;
    for (const uint32_t trait : premise.traits[kind_]) {
      all += traits_[trait].weight();
      shared += traits_[trait].is_in_goal ? traits_[trait].weight() : 0;
    }
    return per_mille(shared, std::llround(std::sqrt(static_cast<double>(all * goal_weight_))));
  }

  void add_neighbour(const IndexedFormula& neighbour) {
    for (const uint32_t trait : neighbour.traits[kind_]) ++traits_[trait].neighbours;
  }

  void describe(const IndexedFormula& premise, Row& row) const {
    constexpr int32_t kNeighboursAsGoal = 5;
    std::array<int32_t, 2> count{};  // Of those that the goal lacks, and of those that it has.
    std::array<int32_t, 2> sum{};
    std::array<int32_t, 2> rarest{};
    int32_t foreign = 0;  // No neighbour has them either.
    int32_t familiarity = 0;
    int32_t least_familiar = kNeighboursAsGoal;
    for (const uint32_t id : premise.traits[kind_]) {
      const Trait trait = traits_[id];
      const size_t side = trait.is_in_goal ? 1 : 0;
      ++count[side];
      sum[side] += trait.rarity;
      rarest[side] = std::max<int32_t>(rarest[side], trait.rarity);
      const int32_t familiar = trait.is_in_goal
                                   ? kNeighboursAsGoal
                                   : std::min<int32_t>(trait.neighbours, kNeighboursAsGoal - 1);
      foreign += familiar == 0 ? trait.rarity : 0;
      familiarity += familiar * trait.rarity;
      least_familiar = std::min(least_familiar, familiar);
    }
    const int64_t all = sum[0] + sum[1];
    row.insert(row.end(), {count[0], count[1], sum[0], rarest[0], rarest[1], per_mille(sum[1], all),
                           similarity(premise), foreign, least_familiar,
                           per_mille(familiarity, kNeighboursAsGoal * all)});
  }

  int32_t rarity(uint32_t trait) const { return traits_[trait].rarity; }

 private:
  struct Trait {
    int64_t weight() const { return int64_t{rarity} * rarity; }

    int16_t rarity = 0;
    uint8_t neighbours = 0;
    bool is_in_goal = false;
  };

  TraitKind kind_;
  std::vector<Trait> traits_;
  int64_t goal_weight_ = 0;
};

class Describer {
 public:
  explicit Describer(const PremiseIndex& index)
      : index_(index),
        outlines_(index.outlines()),
        premises_(index.premises()),
        count_(static_cast<uint32_t>(premises_.size())),
        sequent_matches_(outlines_, index.sequent().traits[kOutlineTrait]),
        goal_matches_(outlines_, index.goal().traits[kOutlineTrait]),
        sine_levels_(spread_by_sine(index.graph()).levels()),
        mepo_order_(spread_by_mepo(index.graph()).taken()),
        mepo_places_(places_in(mepo_order_, count_ + 1)),
        mentions_so_far_(index.graph().symbol_bound()) {
    for (const TraitKind kind : kAllTraitKinds) tables_.emplace_back(index, kind);
    measure_similarities();
    gather_neighbours();
    for (const IndexedFormula::Atom& atom : index.sequent().atoms) {
      if (atom.is_asserted) goal_atoms_[1].insert(atom.outline);
      if (atom.is_denied) goal_atoms_[0].insert(atom.outline);
    }
  }

  // To be called for each premise in turn.
  void describe(uint32_t place, Row& row) {
    const IndexedFormula& premise = premises_[place];
    describe_structure(premise, row);
    for (const TraitTable& table : tables_) table.describe(premise, row);
    describe_matches(premise, sequent_matches_, row);
    describe_matches(premise, *neighbour_matches_, row);
    describe_resolvents(premise, row);
    describe_standing(place, row);
    describe_seniority(premise, row);
    describe_matches(premise, goal_matches_, row);
    const std::vector<uint32_t>& local = index_.local_facts();
    const auto among_local = std::ranges::find(local, place);
    row.push_back(among_local == local.end() ? -1
                                             : static_cast<int32_t>(among_local - local.begin()));
  }

 private:
  void measure_similarities() {
    similarity_sums_ = {0};
    for (const IndexedFormula& premise : premises_) {
      int32_t sum = 0;
      for (const TraitTable& table : tables_) sum += table.similarity(premise);
      similarities_.push_back(sum);
      similarity_sums_.push_back(similarity_sums_.back() + sum);
    }
    similarity_order_.resize(count_);
    std::iota(similarity_order_.begin(), similarity_order_.end(), 0);
    std::ranges::stable_sort(similarity_order_, std::greater(),
                             [&](uint32_t place) { return similarities_[place]; });
    similarity_places_ = places_in(similarity_order_, count_);
  }

  void gather_neighbours() {
    std::vector<Outline> targets = index_.sequent().traits[kOutlineTrait];
    for (uint32_t place = 0; place < count_; ++place) {
      // The local facts are part of the sequent, and so fill the first places.
      if (similarity_places_[place] < kSimilarNeighbours + index_.local_facts().size() ||
          mepo_places_[place] <= kMepoNeighbours + index_.local_facts().size())
        neighbours_.push_back(place);
    }
    std::ranges::sort(neighbours_, {}, [&](uint32_t place) { return similarity_places_[place]; });
    for (const uint32_t place : neighbours_) {
      for (TraitTable& table : tables_) table.add_neighbour(premises_[place]);
      std::ranges::copy(premises_[place].traits[kOutlineTrait], std::back_inserter(targets));
    }
    neighbour_matches_.emplace(outlines_, targets);
  }

  bool is_equation(Outline outline) const {
    return outlines_.head(outline) == Outlines::head_for(ExpressionKind::kEquals);
  }

  void describe_structure(const IndexedFormula& premise, Row& row) const {
    int32_t hypotheses = 0;
    int32_t concluded_size = 0;
    int32_t equations = 0;
    int32_t blanks = 0;
    for (const IndexedFormula::Atom& atom : premise.atoms) {
      hypotheses += atom.is_concluded ? 0 : 1;
      concluded_size += atom.is_concluded ? outlines_.size(atom.outline) : 0;
      equations += atom.is_asserted && is_equation(atom.outline) ? 1 : 0;
      blanks += atom.outline == Outlines::kBlank ? 1 : 0;
    }
    const Formula& formula = *premise.formula;
    row.insert(row.end(), {premise.size, premise.variables, premise.function_variables,
                           premise.applied_variables, premise.existentials, premise.lambdas,
                           premise.equivalences, hypotheses,
                           static_cast<int32_t>(premise.atoms.size()) - hypotheses, concluded_size,
                           equations, blanks, static_cast<int32_t>(formula.type_parameters.size()),
                           formula.role == Role::kDefinition ? 1 : 0});
  }

  void describe_matches(const IndexedFormula& premise, const OutlineMatches& matches,
                        Row& row) const {
    std::array<int32_t, 2> count{};  // Of the subterms that match nothing, and of the others.
    int32_t largest = 0;
    int32_t rarest = 0;
    for (const Outline outline : premise.traits[kOutlineTrait]) {
      ++count[matches.matches_any(outline) ? 1 : 0];
      if (!matches.matches_any(outline)) continue;
      largest = std::max(largest, outlines_.size(outline));
      rarest = std::max(rarest, tables_[kOutlineTrait].rarity(outline));
    }
    // Among the hypotheses, and in the conclusion.
    std::array<int32_t, 2> idle{};
    std::array<int32_t, 2> largest_side{};
    std::array<int32_t, 2> rarest_side{};
    for (const IndexedFormula::Atom& atom : premise.atoms) {
      const size_t part = atom.is_concluded ? 1 : 0;
      for (const Outline side : is_equation(atom.outline) ? outlines_.arguments(atom.outline)
                                                          : std::span(&atom.outline, 1)) {
        if (matches.matches_any(side)) {
          largest_side[part] = std::max(largest_side[part], outlines_.size(side));
          rarest_side[part] = std::max(rarest_side[part], tables_[kOutlineTrait].rarity(side));
        } else if (side != Outlines::kBlank) {
          ++idle[part];
        }
      }
    }
    row.insert(row.end(),
               {count[0], per_mille(count[1], count[0] + count[1]), largest, rarest, idle[0],
                idle[1], largest_side[0], largest_side[1], rarest_side[0], rarest_side[1]});
  }

  // What it asserts may prove an atom of the goal, and what it supposes may be supposed there.
  void describe_resolvents(const IndexedFormula& premise, Row& row) const {
    for (const bool is_asserted : {false, true}) {
      const auto is_partner = [&](Outline atom) {
        return goal_atoms_[is_asserted ? 1 : 0].contains(atom);
      };
      int32_t without_partner = 0;
      int32_t largest = 0;
      int32_t rarest = 0;
      for (const IndexedFormula::Atom& atom : premise.atoms) {
        if (!(is_asserted ? atom.is_asserted : atom.is_denied)) continue;
        if (std::ranges::any_of(sequent_matches_.targets_of(atom.outline), is_partner)) {
          largest = std::max(largest, outlines_.size(atom.outline));
          rarest = std::max(rarest, tables_[kOutlineTrait].rarity(atom.outline));
        } else {
          ++without_partner;
        }
      }
      row.insert(row.end(), {without_partner, largest, rarest});
    }
  }

  // Of the premises from `first` to before `end`, as far as there are any.
  int64_t mean_similarity(int64_t first, int64_t end) const {
    first = std::max<int64_t>(first, 0);
    end = std::min<int64_t>(end, count_);
    return (similarity_sums_[end] - similarity_sums_[first]) / std::max<int64_t>(end - first, 1);
  }

  // A hammer sends its best facts first, and a library has the goal's own chapter last. The trend
  // of the similarities tells which is the case, if either is.
  void describe_standing(uint32_t place, Row& row) const {
    const int64_t best = similarities_[similarity_order_[0]];
    const int64_t here = place;
    const int64_t end_size = count_ / 10 + 1;
    const int64_t at_start = mean_similarity(0, end_size);
    const int64_t at_end = mean_similarity(count_ - end_size, count_);
    int64_t to_neighbour = count_;
    for (const int64_t neighbour : neighbours_) {
      if (neighbour != here) to_neighbour = std::min(to_neighbour, std::abs(neighbour - here));
    }
    row.insert(row.end(),
               {magnitude(similarity_places_[place]), per_mille(similarities_[place], best),
                magnitude(mepo_places_[place]), sine_levels_[place], magnitude(place),
                magnitude(count_ - 1 - place), per_mille(at_start, at_start + at_end) / 100,
                per_mille(mean_similarity(here - 3, here + 4), best),
                per_mille(mean_similarity(here - 24, here + 25), best), magnitude(to_neighbour),
                magnitude(count_) / 4, magnitude(index_.sequent().size) / 4});
  }

  // The first facts about a symbol are its definition and its basic laws.
  void describe_seniority(const IndexedFormula& premise, Row& row) {
    const std::vector<int32_t>& frequencies = index_.frequencies(kSymbolTrait);
    const std::vector<uint32_t>& in_goal = index_.sequent().traits[kSymbolTrait];
    auto rarest = static_cast<int32_t>(count_);
    int32_t earlier = rarest;
    int32_t earlier_in_goal = rarest;
    int32_t rarest_in_goal = rarest;
    for (const uint32_t symbol : premise.traits[kSymbolTrait]) {
      const int32_t mentions = mentions_so_far_[symbol]++;
      rarest = std::min(rarest, frequencies[symbol]);
      earlier = std::min(earlier, mentions);
      if (!std::ranges::binary_search(in_goal, symbol)) continue;
      earlier_in_goal = std::min(earlier_in_goal, mentions);
      rarest_in_goal = std::min(rarest_in_goal, frequencies[symbol]);
    }
    // Of its atoms and sides, the one that fewest and the one that most premises have.
    auto rarest_atom = static_cast<int32_t>(count_);
    int32_t commonest_conclusion = 0;
    for (const IndexedFormula::Atom& atom : premise.atoms) {
      if (atom.outline == Outlines::kBlank) continue;
      const int32_t frequency = index_.frequencies(kOutlineTrait)[atom.outline];
      rarest_atom = std::min(rarest_atom, frequency);
      if (atom.is_concluded) commonest_conclusion = std::max(commonest_conclusion, frequency);
    }
    row.insert(row.end(), {magnitude(rarest), magnitude(earlier), per_mille(earlier, rarest),
                           magnitude(earlier_in_goal), magnitude(rarest_in_goal),
                           magnitude(rarest_atom), magnitude(commonest_conclusion)});
  }

  const PremiseIndex& index_;
  const Outlines& outlines_;
  std::span<const IndexedFormula> premises_;
  uint32_t count_;
  std::vector<TraitTable> tables_;  // By kind.
  OutlineMatches sequent_matches_;
  OutlineMatches goal_matches_;
  std::array<absl::flat_hash_set<Outline>, 2>
      goal_atoms_;  // Those it supposes, and those it claims.
  std::vector<int> sine_levels_;
  std::vector<uint32_t> mepo_order_;
  std::vector<uint32_t> mepo_places_;
  std::vector<int32_t> similarities_;
  std::vector<int64_t> similarity_sums_;  // Of the premises before each.
  std::vector<uint32_t> similarity_order_;
  std::vector<uint32_t> similarity_places_;
  std::vector<uint32_t> neighbours_;
  std::optional<OutlineMatches> neighbour_matches_;
  std::vector<int32_t> mentions_so_far_;  // By symbol.
};

}  // namespace

void describe_premises(const PremiseIndex& index,
                       absl::FunctionRef<void(std::span<const int32_t>)> use) {
  Describer describer(index);
  Row row;
  for (uint32_t place = 0; place < index.premises().size(); ++place) {
    row.clear();
    describer.describe(place, row);
    if (row.size() != kPremiseFeatureCount) throw std::logic_error("premise features miscounted");
    use(row);
  }
}

}  // namespace margay
