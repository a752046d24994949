package dev.poarx.forecast.internal.selection;

import dev.poarx.error.NumericalException;
import dev.poarx.family.CountMarginal;
import dev.poarx.spec.Link;
import dev.poarx.spec.SeriesSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Judges one series' finalists on later rows than they were fitted to. */
final class SeriesContest {
  private static final int MOST_PRUNINGS = 4;

  /** The work of a marginal without closed forms grows with the counts. */
  private static final double LARGEST_MODERATE_COUNT = 10_000;

  private static final double LARGEST_COSTLY_COUNT = 500;

  /** A costly marginal whose criterion is further behind than this is not scored. */
  private static final double WITHIN_REACH = 10;

  private final Study study;
  private final double[] counts;
  private final Drafter drafter;
  private final Map<SeriesSpec, Entry<Recipe>> entries = new LinkedHashMap<>();

  /** Each scored recipe's fits: one for each run of later rows, and last that to all rows. */
  private final Map<Recipe, List<Draft>> fits = new HashMap<>();

  /** The ranked entries, and the winner's forecasts for each run and then for all rows. */
  record Outcome(List<Entry<Recipe>> ranking, List<Margin> margins) {
    Recipe winner() {
      return ranking.get(0).proposal();
    }
  }

  SeriesContest(Study study, int series, Drafter drafter) {
    this.study = study;
    this.drafter = drafter;
    counts = study.counts()[series];
  }

  /** Judges what the searches found, beside the plainest models and the leader's variants. */
  Outcome judge(List<Stepwise.Outcome> searches, List<CountMarginal> marginals) {
    searches.forEach(search -> search.best().ifPresent(recipe -> enter(recipe, null)));
    Recipe plain = Recipe.constant(Link.IDENTITY, SeriesSpec.named("series").marginal());
    enter(plain, null);
    if (drafter.suits(Menu.withFeedback(plain))) {
      enter(Menu.withFeedback(plain), null);
    }
    prune();
    for (CountMarginal marginal :
        marginals.stream().sorted(Comparator.comparing(CountMarginal::cost)).toList()) {
      Recipe leader = leader().proposal();
      Recipe variant = leader.withMarginal(marginal.name());
      Optional<String> excuse = excuse(marginal.cost(), leader);
      if (excuse.isPresent()) {
        entries.putIfAbsent(
            drafter.spec(variant), Entry.skipped(variant, Double.NaN, excuse.get()));
      } else if (drafter.suits(variant)) {
        enter(variant, leader);
      }
    }
    searches.forEach(
        search ->
            search
                .failures()
                .forEach(
                    failure -> entries.putIfAbsent(drafter.spec(failure.proposal()), failure)));
    return new Outcome(
        Entry.ranked(entries.values()),
        fitsOf(leader().proposal()).stream().map(this::margin).toList());
  }

  /** Makes each of the leader's terms face the later rows, by entering the leader without it. */
  private void prune() {
    for (int round = 0; round < MOST_PRUNINGS; round++) {
      Recipe leader = leader().proposal();
      leader.parts().stream()
          .map(part -> leader.without(part.slot()))
          .filter(drafter::suits)
          .forEach(smaller -> enter(smaller, leader));
      if (leader().proposal().equals(leader)) {
        return;
      }
    }
  }

  /** Why a costly marginal is not worth a fit. */
  private Optional<String> excuse(CountMarginal.Cost cost, Recipe leader) {
    double limit = cost == CountMarginal.Cost.HIGH ? LARGEST_COSTLY_COUNT : LARGEST_MODERATE_COUNT;
    if (cost != CountMarginal.Cost.LOW && Arrays.stream(counts).anyMatch(count -> count > limit)) {
      return Optional.of("The marginal is slow, and the counts are too large for it.");
    }
    return cost == CountMarginal.Cost.HIGH
            && !ShapeCheck.isRejected(margin(fitsOf(leader).get(study.origins().length)), counts)
        ? Optional.of("The marginal is slow, and a quicker one already has the right shape.")
        : Optional.empty();
  }

  private Margin margin(Draft draft) {
    return new Margin(
        draft.equation().marginal(), draft.marginalParameters(), drafter.means(draft));
  }

  private Entry<Recipe> leader() {
    Entry<Recipe> first = Entry.ranked(entries.values()).get(0);
    if (!first.isScored()) {
      throw new NumericalException(
          "No model could be fitted to '"
              + drafter.spec(first.proposal()).name()
              + "'. "
              + first.reason());
    }
    return first;
  }

  private void enter(Recipe recipe, @Nullable Recipe parent) {
    SeriesSpec spec = drafter.spec(recipe);
    if (!entries.containsKey(spec)) {
      try {
        entries.put(spec, score(recipe, parent == null ? List.of() : fitsOf(parent)));
      } catch (RuntimeException failure) {
        entries.put(spec, Entry.failed(recipe, failure));
      }
    }
  }

  /** No fit starts from coefficients that have seen the rows it is judged on. */
  private Entry<Recipe> score(Recipe recipe, List<Draft> parent) {
    int runs = study.origins().length;
    Draft whole = drafter.fit(recipe, study.rows(), parent.isEmpty() ? null : parent.get(runs));
    CountMarginal marginal = whole.equation().marginal();
    if (marginal.cost() != CountMarginal.Cost.LOW
        && !parent.isEmpty()
        && whole.criterion() > parent.get(runs).criterion() + WITHIN_REACH) {
      return Entry.skipped(
          recipe, whole.criterion(), "The marginal is slow, and its criterion is far behind.");
    }
    boolean isNewMarginal =
        !parent.isEmpty() && !parent.get(0).recipe().marginal().equals(recipe.marginal());
    List<Draft> drafts = new ArrayList<>();
    double[] logs = new double[study.rows() - study.early()];
    for (int run = 0; run < runs; run++) {
      Draft earlier = run == 0 ? null : drafts.get(run - 1);
      Draft draft =
          drafter.fit(
              recipe,
              study.origins()[run],
              parent.isEmpty() || (isNewMarginal && run > 0) ? earlier : parent.get(run));
      drafts.add(draft);
      double[] means = drafter.means(draft);
      double[] parameters = draft.marginalParameters();
      for (int row = study.origins()[run]; row < study.end(run); row++) {
        if (!Double.isFinite(means[row])) {
          throw new NumericalException("The mean explodes at " + study.table().locate(row) + ".");
        } else if (!Double.isNaN(counts[row])) {
          logs[row - study.early()] = marginal.logPmf((int) counts[row], means[row], parameters);
        }
      }
    }
    drafts.add(whole);
    fits.put(recipe, drafts);
    return Entry.scored(recipe, whole.criterion(), logs);
  }

  private List<Draft> fitsOf(Recipe recipe) {
    return Objects.requireNonNull(fits.get(recipe));
  }
}
