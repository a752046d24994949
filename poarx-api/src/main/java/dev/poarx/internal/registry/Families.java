package dev.poarx.internal.registry;

import dev.poarx.error.InvalidInputException;
import dev.poarx.family.Copula;
import dev.poarx.family.CountMarginal;
import java.security.CodeSource;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** The installed families by name. A name only ever selects among them: it loads no code. */
public final class Families {
  private final Map<String, CountMarginal> marginals;
  private final Map<String, Copula> copulas;

  /** Indexes the families, and refuses two of a kind with one name. */
  public Families(Collection<CountMarginal> marginals, Collection<Copula> copulas) {
    this.marginals = byName("marginals", marginals, CountMarginal::name);
    this.copulas = byName("copulas", copulas, Copula::name);
  }

  /** The marginal of that name. */
  public CountMarginal marginal(String name) {
    return find("marginal", marginals, name);
  }

  /** The copula of that name. */
  public Copula copula(String name) {
    return find("copula", copulas, name);
  }

  /** The marginals, sorted by name. */
  public List<CountMarginal> marginals() {
    return List.copyOf(marginals.values());
  }

  /** The copulas, sorted by name. */
  public List<Copula> copulas() {
    return List.copyOf(copulas.values());
  }

  private static <T> T find(String kind, Map<String, T> known, String name) {
    T family = known.get(name);
    if (family == null) {
      throw new InvalidInputException(
          "There is no "
              + kind
              + " named '"
              + name
              + "'. The known ones are: "
              + String.join(", ", known.keySet())
              + ". If it comes from a plug-in, add its jar with --plugin JAR or to the class path.");
    }
    return family;
  }

  private static <T> Map<String, T> byName(
      String kinds, Collection<T> families, Function<T, String> name) {
    Map<String, T> index = new TreeMap<>();
    for (T family : families) {
      T earlier = index.putIfAbsent(name.apply(family), family);
      // One class can arrive twice, as a service and through a module.
      if (earlier != null && !earlier.getClass().equals(family.getClass())) {
        throw new InvalidInputException(
            "Two "
                + kinds
                + " are named '"
                + name.apply(family)
                + "': "
                + describe(earlier)
                + " and "
                + describe(family)
                + ". Remove or rename one of them.");
      }
    }
    return index;
  }

  private static String describe(Object family) {
    CodeSource source = family.getClass().getProtectionDomain().getCodeSource();
    return family.getClass().getName() + (source == null ? "" : " from " + source.getLocation());
  }
}
