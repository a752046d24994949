package dev.poarx.forecast.internal.selection;

import dev.poarx.spec.Link;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds, swaps and drops a series' terms under one link for as long as the criterion falls. */
final class Stepwise {
  private static final int MOST_SWEEPS = 10;

  private final Study study;
  private final Drafter drafter;
  private final Menu menu;
  private final List<String> marginals;
  private final Map<Recipe, Optional<Draft>> drafts = new HashMap<>();
  private final List<Entry<Recipe>> failures = new ArrayList<>();

  /** The best recipe found, unless none could be fitted, and those whose fit failed. */
  record Outcome(Optional<Recipe> best, List<Entry<Recipe>> failures) {}

  private record Hope(UnaryOperator<Recipe> move, double criterion) {}

  Stepwise(Study study, Drafter drafter, Menu menu, List<String> marginals) {
    this.study = study;
    this.drafter = drafter;
    this.menu = menu;
    this.marginals = marginals;
  }

  /** Searches from a constant mean. */
  Outcome search(Link link) {
    Optional<Draft> first =
        lowest(
            marginals.stream()
                .flatMap(marginal -> draft(Recipe.constant(link, marginal), null).stream()));
    return new Outcome(first.map(this::climb).map(Draft::recipe), failures);
  }

  private Draft climb(Draft start) {
    Draft best = start;
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      Draft held = best;
      best = sweep(held);
      if (best.criterion() == held.criterion()) {
        // The terms may have explained what the marginal had to allow for.
        best =
            lowest(
                    marginals.stream()
                        .flatMap(
                            marginal -> draft(held.recipe().withMarginal(marginal), held).stream()))
                .orElse(held);
        if (best.criterion() == held.criterion()) {
          break;
        }
      }
    }
    return best;
  }

  /**
   * One sweep serves many steps: each promising move is tried in turn, and for as long as it gains.
   */
  private Draft sweep(Draft start) {
    List<Hope> hopes =
        menu.moves(start.recipe(), drafter.residuals(start)).stream()
            .map(move -> new Hope(move, hope(move.apply(start.recipe()), start)))
            .filter(hope -> hope.criterion() < start.criterion())
            .sorted(Comparator.comparingDouble(Hope::criterion))
            .toList();
    Draft best = start;
    for (Hope hope : hopes) {
      for (Optional<Draft> next = better(best, hope.move());
          next.isPresent();
          next = better(best, hope.move())) {
        best = next.get();
      }
    }
    return best;
  }

  private Optional<Draft> better(Draft held, UnaryOperator<Recipe> move) {
    Recipe recipe = move.apply(held.recipe());
    return hope(recipe, held) < held.criterion()
        ? draft(recipe, held).filter(draft -> draft.criterion() < held.criterion() - 1e-6)
        : Optional.empty();
  }

  /** The criterion that a recipe may reach, from a fit only if nothing cheaper tells. */
  private double hope(Recipe recipe, Draft held) {
    if (!drafts.containsKey(recipe)) {
      if (!drafter.suits(recipe)) {
        return Double.POSITIVE_INFINITY;
      }
      try {
        double hope = drafter.hope(recipe, held);
        if (!Double.isNaN(hope)) {
          return hope;
        }
      } catch (RuntimeException failure) {
        failures.add(Entry.failed(recipe, failure));
        drafts.put(recipe, Optional.empty());
      }
    }
    return draft(recipe, held).map(Draft::criterion).orElse(Double.POSITIVE_INFINITY);
  }

  private Optional<Draft> draft(Recipe recipe, @Nullable Draft neighbour) {
    return drafts.computeIfAbsent(
        recipe,
        key -> {
          try {
            return drafter.suits(recipe)
                ? Optional.of(drafter.fit(recipe, study.rows(), neighbour))
                : Optional.empty();
          } catch (RuntimeException failure) {
            failures.add(Entry.failed(recipe, failure));
            return Optional.empty();
          }
        });
  }

  private static Optional<Draft> lowest(Stream<Draft> drafts) {
    return drafts.min(Comparator.comparingDouble(Draft::criterion));
  }
}
