#include "certify/html/proof_picture.h"

#include <absl/container/flat_hash_map.h>
#include <absl/strings/str_cat.h>
#include <absl/strings/str_format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "certify/html/markup.h"
#include "certify/html/proof_layout.h"

namespace margay::html {
namespace {

constexpr size_t kMostWordedLines = 24;
constexpr double kPictureWidth = 880;
constexpr double kBoxHeight = 24;
constexpr double kRowHeight = 50;
constexpr size_t kLongestTooltip = 200;
// In a large picture, all curves at once would hide its shape.
constexpr size_t kMostLinesWithAllCurves = 60;
constexpr size_t kMostRowsOfRoutedCurve = 8;

struct Spot {
  double x;
  double y;
};

struct Scale {
  size_t columns;
  double box_width;
  size_t letters;  // Of the statement.
};

class ProofPainter {
 public:
  explicit ProofPainter(const std::vector<explain::Line>& lines)
      : lines_(lines),
        scale_(lines.size() <= kMostWordedLines ? Scale{3, 280, 36} : Scale{16, 40, 0}),
        cells_(lay_out(lines, scale_.columns)) {
    rows_.resize(std::ranges::max(cells_, {}, &Cell::row).row + 1);
    for (size_t line = 0; line < lines.size(); ++line) {
      rows_[cells_[line].row].push_back(line);
      for (const explain::LineNumber cited : lines[line].cited) {
        size_t& nearest = nearest_users_.try_emplace(cited - 1, line).first->second;
        if (cells_[line].row < cells_[nearest].row) nearest = line;
      }
    }
  }

  std::string paint() const {
    std::string svg = absl::StrFormat(
        R"(<svg class="proof" viewBox="0 0 %.0f %.0f" aria-label="Which lines cite which">)",
        kPictureWidth, rows_.size() * kRowHeight);
    // A curve rises from its line, so with the lower rows first no curve covers a box.
    for (auto row = rows_.rbegin(); row != rows_.rend(); ++row) {
      for (const size_t line : *row)
        absl::StrAppend(&svg, "\n<g>", curves(line), box(line), "</g>");
    }
    return svg + "</svg>";
  }

 private:
  double x_of(size_t line) const {
    return (cells_[line].column + 0.5) * kPictureWidth / scale_.columns;
  }
  double y_of(size_t line) const { return (cells_[line].row + 0.5) * kRowHeight; }

  // The points that pull the curve from `cited` to `line`, which is moved sideways by `bow`.
  std::array<Spot, 4> curve(size_t cited, size_t line, double bow) const {
    const Spot from{x_of(cited), y_of(cited) + kBoxHeight / 2};
    const Spot to{x_of(line), y_of(line) - kBoxHeight / 2};
    const double middle = (from.y + to.y) / 2;
    const auto bowed = [&](double x) { return std::clamp(x + bow, 0.0, kPictureWidth); };
    return {from, {bowed(from.x), middle}, {bowed(to.x), middle}, to};
  }

  // How much of a curve is hidden by boxes.
  int collisions(const std::array<Spot, 4>& pulls) const {
    constexpr int kSamples = 24;
    int count = 0;
    for (int i = 1; i < kSamples; ++i) {
      const double t = static_cast<double>(i) / kSamples;
      const double s = 1 - t;
      const std::array weights = {s * s * s, 3 * s * s * t, 3 * s * t * t, t * t * t};
      Spot spot{};
      for (size_t k = 0; k < pulls.size(); ++k) {
        spot = {spot.x + weights[k] * pulls[k].x, spot.y + weights[k] * pulls[k].y};
      }
      for (const size_t line : rows_[static_cast<size_t>(spot.y / kRowHeight)]) {
        count += std::abs(spot.x - x_of(line)) < scale_.box_width / 2 + 3 &&
                 std::abs(spot.y - y_of(line)) < kBoxHeight / 2 + 3;
      }
    }
    return count;
  }

  // A curve that skips rows goes round the boxes there, lest it seem to join them.
  std::array<Spot, 4> clearest_curve(size_t cited, size_t line) const {
    constexpr std::array kBows = {0.0, 0.3, -0.3, 0.6, -0.6, 0.9, -0.9, 1.3, -1.3};
    const auto bent = [&](double bow) { return curve(cited, line, bow * scale_.box_width); };
    return bent(std::ranges::min(kBows, {}, [&](double bow) { return collisions(bent(bow)); }));
  }

  std::string curves(size_t line) const {
    std::string shown;
    std::string hidden;
    for (const explain::LineNumber cited : lines_[line].cited) {
      const size_t rows = cells_[line].row - cells_[cited - 1].row;
      const bool is_shown =
          lines_.size() <= kMostLinesWithAllCurves || nearest_users_.at(cited - 1) == line;
      const bool is_routed = is_shown && rows > 1 && rows <= kMostRowsOfRoutedCurve;
      const auto [a, b, c, d] =
          is_routed ? clearest_curve(cited - 1, line) : curve(cited - 1, line, 0);
      absl::StrAppendFormat(is_shown ? &shown : &hidden, "M%.0f %.0fC%.0f %.0f %.0f %.0f %.0f %.0f",
                            a.x, a.y, b.x, b.y, c.x, c.y, d.x, d.y);
    }
    return absl::StrCat(shown.empty() ? "" : "<path d=\"" + shown + "\"/>",
                        hidden.empty() ? "" : "<path class=\"further\" d=\"" + hidden + "\"/>");
  }

  std::string box(size_t line) const {
    const std::string number = std::to_string(line + 1);
    const std::string text = number + ". " + lines_[line].statement.text();
    return absl::StrFormat(R"(<a href="#line-%s" class="%s"><title>%s</title>)"
                           R"(<rect x="%.0f" y="%.0f" width="%.0f" height="%.0f" rx="6"/>)"
                           R"(<text x="%.0f" y="%.0f">%s</text></a>)",
                           number, class_of(lines_[line].kind),
                           escaped(clipped(text, kLongestTooltip)),
                           x_of(line) - scale_.box_width / 2, y_of(line) - kBoxHeight / 2,
                           scale_.box_width, kBoxHeight, x_of(line), y_of(line) + 4,
                           scale_.letters == 0 ? number : escaped(clipped(text, scale_.letters)));
  }

  const std::vector<explain::Line>& lines_;
  Scale scale_;
  std::vector<Cell> cells_;
  std::vector<std::vector<size_t>> rows_;
  absl::flat_hash_map<size_t, size_t> nearest_users_;
};

}  // namespace

const char* class_of(explain::Line::Kind kind) {
  constexpr std::array kClasses = {"premise", "supposition", "new-name", "step", "conclusion"};
  return kClasses.at(static_cast<size_t>(kind));
}

std::string proof_picture(const std::vector<explain::Line>& lines) {
  return absl::StrCat(
      R"(<figure><div class="scroll" tabindex="0">)", ProofPainter(lines).paint(),
      "</div>\n<figcaption>Each line stands below those that it cites. ",
      lines.size() > kMostLinesWithAllCurves ? "Only the nearest use of each is drawn. " : "",
      "Point at a box for its statement and all that it cites, or click it to go to the line. "
      R"(<span class="key premise">premise</span> <span class="key supposition">supposition</span> )"
      R"(<span class="key new-name">new name</span> <span class="key conclusion">contradiction</span>)"
      "</figcaption></figure>\n");
}

}  // namespace margay::html
