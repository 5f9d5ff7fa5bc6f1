#include "certify/html/model_picture.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_format.h>
#include <absl/strings/str_join.h>

#include <algorithm>
#include <cmath>
#include <complex>
#include <map>
#include <numbers>

#include "certify/explain/explanation.h"
#include "certify/html/markup.h"

namespace margay::html {
namespace {

// More than these make a tangle. The tables have the rest.
constexpr size_t kMostNodes = 16;
constexpr size_t kMostRelations = 5;
constexpr size_t kMostRowsOfNode = 5;
constexpr size_t kMostLettersOfNode = 28;

constexpr double kLetterWidth = 7.3;
constexpr double kTextHeight = 16;
constexpr double kRoomForLoops = 70;

using Point = std::complex<double>;

std::string coordinates(Point point) {
  return absl::StrFormat("%.0f %.0f", point.real(), point.imag());
}

Point unit(Point direction) { return direction / std::abs(direction); }

struct Box {
  std::vector<std::string> rows;
  Point half_size;
  Point centre;

  // Where a ray from the centre leaves the box.
  Point border(Point direction) const {
    const double reach = std::max(std::abs(direction.real()) / (half_size.real() + 2),
                                  std::abs(direction.imag()) / (half_size.imag() + 2));
    return centre + direction / reach;
  }
};

Box box_for(const ModelGraph::Node& node) {
  Box box;
  size_t letters = 0;
  for (size_t i = 0; i < std::min(node.lines.size(), kMostRowsOfNode); ++i) {
    const bool hides_more = i + 1 == kMostRowsOfNode && node.lines.size() > kMostRowsOfNode;
    box.rows.push_back(hides_more ? "…" : clipped(node.lines[i], kMostLettersOfNode));
    letters = std::max(letters, explain::columns_of(box.rows.back()));
  }
  box.half_size = {letters * kLetterWidth / 2 + 10, box.rows.size() * kTextHeight / 2 + 7};
  return box;
}

class ModelPainter {
 public:
  explicit ModelPainter(const ModelGraph& graph) : graph_(graph) {
    for (size_t i = 0; i < std::min(graph.nodes.size(), kMostNodes); ++i) {
      boxes_.push_back(box_for(graph.nodes[i]));
    }
    place();
  }

  std::string paint() {
    std::string svg = absl::StrFormat(
        R"(<svg class="model" width="%.0f" viewBox="%s %s" aria-label="The model">)",
        2 * extent_.real(), coordinates(-extent_), coordinates(2.0 * extent_));
    for (size_t i = 0; i < std::min(graph_.relations.size(), kMostRelations); ++i) svg += arrows(i);
    for (size_t i = 0; i < boxes_.size(); ++i) svg += node(i);
    return svg + "</svg>";
  }

 private:
  // The ellipse grows until no two boxes are close.
  void place() {
    const auto are_apart = [](const Box& a, const Box& b) {
      const Point needed = a.half_size + b.half_size + Point(70, 50);
      const Point gap = a.centre - b.centre;
      return &a == &b || std::abs(gap.real()) > needed.real() ||
             std::abs(gap.imag()) > needed.imag();
    };
    const auto is_clear = [&](const Box& a) {
      return std::ranges::all_of(boxes_, [&](const Box& b) { return are_apart(a, b); });
    };
    for (int radius = 90; !std::ranges::all_of(boxes_, is_clear); radius += 10) {
      for (size_t i = 0; i < boxes_.size(); ++i) {
        const double angle = 2 * std::numbers::pi * i / boxes_.size();
        boxes_[i].centre = {-1.4 * radius * std::cos(angle), -radius * std::sin(angle)};
      }
    }
    for (const Box& box : boxes_) {
      extent_ = {std::max(extent_.real(), std::abs(box.centre.real()) + box.half_size.real()),
                 std::max(extent_.imag(), std::abs(box.centre.imag()) + box.half_size.imag())};
    }
    extent_ += Point(kRoomForLoops, kRoomForLoops);
  }

  std::string arrows(size_t relation) {
    std::string svg =
        absl::StrFormat(R"(<g color="%s"%s>)", colour_of_relation(relation),
                        graph_.relations[relation].is_function ? " class=\"function\"" : "");
    for (const auto& [from, to] : graph_.relations[relation].arrows) {
      if (from >= boxes_.size() || to >= boxes_.size()) continue;
      const int earlier = drawn_[{from, to}]++;
      svg += from == to ? loop(boxes_[from], earlier) : arc(boxes_[from], boxes_[to], earlier);
    }
    return svg + "</g>\n";
  }

  // Each arrow bends to its own left, and further than the `earlier` ones between the same nodes.
  static std::string arc(const Box& from, const Box& to, int earlier) {
    const Point left = unit(to.centre - from.centre) * Point(0, -1);
    const Point bend = (from.centre + to.centre) / 2.0 + left * (20.0 + 20 * earlier);
    return curve(from.border(bend - from.centre), bend, bend, to.border(bend - to.centre));
  }

  static std::string loop(const Box& box, int earlier) {
    const Point outwards = std::abs(box.centre.imag()) < 1 ? Point(0, -1) : unit(box.centre);
    const Point turn = std::polar(1.0, 0.4 + 0.17 * earlier);
    const Point start = box.border(outwards / turn);
    const Point end = box.border(outwards * turn);
    const double reach = 42.0 + 11 * earlier;
    return curve(start, start + outwards / turn * reach, end + outwards * turn * reach, end);
  }

  static std::string curve(Point start, Point first_pull, Point second_pull, Point end) {
    const Point back = unit(second_pull - end) * 9.0;
    const Point wing = std::polar(1.0, 0.4);
    return absl::StrFormat(R"(<path d="M%sC%s %s %s"/><polygon points="%s %s %s"/>)",
                           coordinates(start), coordinates(first_pull), coordinates(second_pull),
                           coordinates(end), coordinates(end), coordinates(end + back * wing),
                           coordinates(end + back / wing));
  }

  std::string node(size_t index) const {
    const Box& box = boxes_[index];
    const Point corner = box.centre - box.half_size;
    std::string svg = absl::StrFormat(
        R"(<g class="%s"><title>%s</title><rect x="%.0f" y="%.0f" width="%.0f" height="%.0f" rx="8"/>)",
        graph_.nodes[index].is_actual_world ? "supposition" : "premise",
        escaped(absl::StrJoin(graph_.nodes[index].lines, "\n")), corner.real(), corner.imag(),
        2 * box.half_size.real(), 2 * box.half_size.imag());
    for (size_t i = 0; i < box.rows.size(); ++i) {
      absl::StrAppendFormat(&svg, R"(<text x="%.0f" y="%.0f">%s</text>)", box.centre.real(),
                            corner.imag() + 3 + (i + 1) * kTextHeight, escaped(box.rows[i]));
    }
    return svg + "</g>\n";
  }

  const ModelGraph& graph_;
  std::vector<Box> boxes_;
  Point extent_;  // From the middle to a corner.
  std::map<std::pair<size_t, size_t>, int> drawn_;
};

std::string model_caption(const ModelGraph& graph) {
  const bool has_worlds = graph.groups[0].name.empty();
  std::string text = has_worlds ? "A box is a world, with what holds there."
                                : "A box is an element, with its names and its properties.";
  for (size_t i = 0; i < std::min(graph.relations.size(), kMostRelations); ++i) {
    const ModelGraph::Relation& relation = graph.relations[i];
    const char* verb = !has_worlds ? "" : relation.name.empty() ? "sees" : "sees#";
    absl::StrAppendFormat(&text, R"( <span class="key" style="color:%s">%s %s%s</span>)",
                          colour_of_relation(i), relation.is_function ? "⇢" : "→", verb,
                          escaped(relation.name));
  }
  if (graph.nodes.size() > kMostNodes) {
    absl::StrAppendFormat(&text, " Only %d of %d boxes are drawn.", kMostNodes, graph.nodes.size());
  }
  if (graph.relations.size() > kMostRelations) {
    absl::StrAppendFormat(&text, " Only %d of %d kinds of arrow are drawn.", kMostRelations,
                          graph.relations.size());
  }
  return text + (graph.note.empty() ? "" : " The tables have the rest.");
}

}  // namespace

std::string model_picture(const ModelGraph& graph) {
  if (graph.nodes.empty()) return "";
  return absl::StrCat(R"(<figure><div class="scroll">)", ModelPainter(graph).paint(),
                      "</div>\n<figcaption>", model_caption(graph), "</figcaption></figure>\n");
}

}  // namespace margay::html
