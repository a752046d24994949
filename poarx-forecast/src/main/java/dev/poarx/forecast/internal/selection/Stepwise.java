package dev.poarx.forecast.internal.selection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Adds, swaps and drops a series' terms under one link for as long as the criterion falls. */
final class Stepwise {
  private static final int MOST_SWEEPS = 8;

  private final Study study;
  private final Drafter drafter;
  private final Menu menu;
  private final Map<Recipe, Optional<Draft>> drafts = new HashMap<>();
  private final List<Entry<Recipe>> failures = new ArrayList<>();

  /** The best recipe found, unless none could be fitted, and those whose fit failed. */
  record Outcome(Optional<Recipe> best, List<Entry<Recipe>> failures) {}

  private record Gain(UnaryOperator<Recipe> move, double criterion) {}

  Stepwise(Study study, Drafter drafter, Menu menu) {
    this.study = study;
    this.drafter = drafter;
    this.menu = menu;
  }

  /** Searches from the best of some recipes. */
  Outcome from(List<Recipe> starts) {
    Optional<Draft> first =
        starts.stream()
            .flatMap(start -> draft(start, null).stream())
            .min(Comparator.comparingDouble(Draft::criterion));
    return new Outcome(first.map(this::climb).map(Draft::recipe), failures);
  }

  private Draft climb(Draft start) {
    Draft best = start;
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      List<Gain> gains = new ArrayList<>();
      for (UnaryOperator<Recipe> move : menu.moves(best.recipe(), drafter.residuals(best))) {
        better(best, move).ifPresent(draft -> gains.add(new Gain(move, draft.criterion())));
      }
      if (gains.isEmpty()) {
        break;
      }
      // One sweep serves many steps: each promising move is tried again after the better ones.
      gains.sort(Comparator.comparingDouble(Gain::criterion));
      for (Gain gain : gains) {
        for (Optional<Draft> next = better(best, gain.move());
            next.isPresent();
            next = better(best, gain.move())) {
          best = next.get();
        }
      }
    }
    return best;
  }

  private Optional<Draft> better(Draft held, UnaryOperator<Recipe> move) {
    return draft(move.apply(held.recipe()), held)
        .filter(draft -> draft.criterion() < held.criterion() - 1e-6);
  }

  private Optional<Draft> draft(Recipe recipe, @Nullable Draft neighbour) {
    return drafts.computeIfAbsent(
        recipe,
        key -> {
          try {
            return drafter.suits(recipe)
                ? Optional.of(drafter.fit(recipe, study.rows(), neighbour)).filter(Drafter::forgets)
                : Optional.empty();
          } catch (RuntimeException failure) {
            failures.add(Entry.failed(recipe, failure));
            return Optional.empty();
          }
        });
  }
}
