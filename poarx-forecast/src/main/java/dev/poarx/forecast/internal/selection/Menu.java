package dev.poarx.forecast.internal.selection;

import dev.poarx.spec.Covariate;
import dev.poarx.spec.Link;
import dev.poarx.spec.internal.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The changes that the search may make to one series' recipe. */
final class Menu {
  static final int MOST_HARMONICS = 16;

  private static final int SHORT_LAGS = 3;
  private static final int LONGEST_FREE_LAG = 400;
  private static final int SCREENED_LAGS = 3;
  private static final int MOST_CROSSED_SERIES = 100;

  /** The correlation, in standard errors, below which a lag is not worth a fit. */
  private static final double PROMISING = 1.5;

  private final Study study;
  private final Pantry pantry;
  private final int series;
  private final List<Season> seasons = new ArrayList<>();

  /** A period, and the price of picking it: nothing if the time gives it. */
  private record Season(double period, double price) {}

  private record Lead(Part part, double strength) {}

  Menu(Study study, Pantry pantry, int series) {
    this.study = study;
    this.pantry = pantry;
    this.series = series;
    pantry.periods().forEach(period -> seasons.add(new Season(period, 0)));
    Periods.ofCounts(study.counts()[series], pantry.periods())
        .forEach(period -> seasons.add(new Season(period, Math.log(study.rows()))));
    seasons.removeIf(season -> season.period() > study.early());
  }

  /** Every change that is worth a fit, given what a recipe leaves unexplained. */
  List<UnaryOperator<Recipe>> moves(Recipe recipe, double[] residuals) {
    List<UnaryOperator<Recipe>> moves = new ArrayList<>();
    recipe.parts().forEach(part -> moves.add(held -> held.without(part.slot())));
    moves.add(Menu::withFeedback);
    moves.add(held -> withFeedback(held.without("obs(2)").without("obs(3)")));
    List<Part> parts = new ArrayList<>();
    IntStream.rangeClosed(1, SHORT_LAGS).forEach(lag -> parts.add(Part.ownLag(lag, Math.log(lag))));
    for (Season season : seasons) {
      addSeason(recipe, season, moves);
    }
    parts.addAll(pantry.parts());
    parts.addAll(pantry.refinements(recipe));
    parts.addAll(strongest(ownLeads(residuals), recipe));
    parts.addAll(strongest(crossLeads(residuals), recipe));
    parts.forEach(part -> moves.add(held -> held.with(part)));
    return moves;
  }

  /** The recipe with obs(1) + mean(1). */
  static Recipe withFeedback(Recipe recipe) {
    return recipe.with(Part.ownLag(1, 0)).with(Part.meanLag(1, 0));
  }

  private void addSeason(Recipe recipe, Season season, List<UnaryOperator<Recipe>> moves) {
    for (int more : new int[] {1, 3, -1}) {
      moves.add(held -> withWaves(held, "", season, more));
    }
    if (season.equals(seasons.get(0))
        && recipe.parts().stream().anyMatch(part -> part.period() == season.period())) {
      for (String indicator : pantry.indicators()) {
        moves.add(held -> withWaves(held, indicator + ":", season, 1));
        if (recipe.part(wavesSlot(indicator + ":", season)).isPresent()) {
          moves.add(held -> withWaves(held, indicator + ":", season, 2));
        }
      }
    }
    int lag = (int) Math.round(season.period());
    // A lag is whole, and must not miss its season by much of a cycle.
    if (2 * lag <= study.early() && Math.abs(lag - season.period()) <= 0.01 * lag) {
      Part count = Part.ownLag(lag, season.price()).inSeason(season.period(), 0);
      moves.add(held -> held.with(count));
      moves.add(held -> held.with(count).with(Part.meanLag(lag, 0)));
    }
  }

  private static String wavesSlot(String factor, Season season) {
    return "season " + factor + (1e9 + season.period());
  }

  /** The recipe with more or fewer harmonics of a season, perhaps times an indicator. */
  private Recipe withWaves(Recipe recipe, String factor, Season season, int more) {
    String slot = wavesSlot(factor, season);
    int harmonics = recipe.part(slot).map(Part::harmonics).orElse(0) + more;
    harmonics = Math.min(harmonics, Math.min(MOST_HARMONICS, (int) (season.period() / 2)));
    if (harmonics < 1) {
      return recipe;
    }
    double price = factor.isEmpty() ? season.price() : Math.log(2.0 * pantry.indicators().size());
    String text = factor + Covariate.fourier(season.period(), harmonics);
    return recipe.with(new Part(slot, text, price, true, season.period(), harmonics));
  }

  private List<Lead> ownLeads(double[] residuals) {
    int longest = Math.min(LONGEST_FREE_LAG, study.rows() / 4);
    List<Lead> leads = new ArrayList<>();
    for (int lag = SHORT_LAGS + 1; lag <= longest; lag++) {
      int length = lag;
      if (seasons.stream()
          .noneMatch(season -> season.price() == 0 && Math.round(season.period()) == length)) {
        // Short lags are the likelier, and the chances that this price stands for sum to about 1.
        double price = Math.log(lag * Math.log(longest));
        leads.add(
            new Lead(Part.ownLag(lag, price), Correlations.lagged(residuals, residuals, lag)));
      }
    }
    return leads;
  }

  private List<Lead> crossLeads(double[] residuals) {
    List<Lead> leads = new ArrayList<>();
    int others = study.series().size() - 1;
    double[] own = Correlations.roots(study.counts()[series]);
    for (int other = 0; others < MOST_CROSSED_SERIES && other <= others; other++) {
      if (other != series) {
        // What both series share is already within reach of the own lags.
        double[] news = Correlations.unexplained(Correlations.roots(study.counts()[other]), own);
        for (int lag = 1; lag <= SHORT_LAGS; lag++) {
          String text = "obs(" + Names.quoted(study.series().get(other)) + "," + lag + ")";
          leads.add(
              new Lead(
                  Part.of(text, Math.log((double) others * lag)),
                  Correlations.lagged(residuals, news, lag)));
        }
      }
    }
    return leads;
  }

  private static List<Part> strongest(List<Lead> leads, Recipe recipe) {
    return leads.stream()
        // Only the log link allows a negative weight.
        .filter(
            lead ->
                lead.strength() > PROMISING
                    || (recipe.link() == Link.LOG && lead.strength() < -PROMISING))
        .filter(lead -> recipe.part(lead.part().slot()).isEmpty())
        .sorted(
            Comparator.comparingDouble(
                lead -> lead.part().price() - lead.strength() * lead.strength() / 2))
        .limit(SCREENED_LAGS)
        .map(Lead::part)
        .toList();
  }
}
