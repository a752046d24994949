package dev.poarx.cli.internal.report;

import dev.poarx.Poarx;
import dev.poarx.cli.internal.report.Listing.Entry;
import dev.poarx.family.Parameter;
import dev.poarx.io.internal.model.ModelWriter;
import dev.poarx.model.Coefficient;
import dev.poarx.model.Fit;
import dev.poarx.model.Model;
import dev.poarx.spec.ModelSpec;
import dev.poarx.spec.SeriesSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The equations and, for a fit, the coefficients with their intervals. */
final class ModelSection {

  /** The series' coefficients that a page has room for, and those of the copula. */
  private static final int MOST_COEFFICIENTS = 1500;

  private static final int MOST_OF_COPULA = 200;

  private ModelSection() {}

  /** Adds the formulas of a model that has no one set of coefficients. */
  static void add(Page page, ModelSpec spec) {
    Listing listing =
        Listing.of(
            List.of("Formula", "Counts", "Link"),
            spec.series(),
            one ->
                List.of(
                    Entry.formula(one.formula()),
                    Entry.word(Words.marginal(one.marginal())),
                    Entry.word(ModelWriter.spelling(one.link()))));
    page.add(
        Section.MODEL,
        Group.of("", "Each fit finds its own coefficients for these formulas.", listing));
  }

  /** Adds the equations of a model whose fit is not at hand. */
  static void add(Page page, Poarx poarx, Model model) {
    List<Card> cards = cards(poarx, model, name -> null);
    if (!model.copulaCoefficients().isEmpty()) {
      cards.add(
          copula(
              model,
              "",
              List.copyOf(model.copulaCoefficients().entrySet()),
              some ->
                  Listing.of(
                      List.of("Term", "Estimate"),
                      some,
                      one ->
                          List.of(
                              Entry.word(one.getKey()),
                              Entry.number(Words.number(one.getValue()))))));
    }
    page.add(Section.MODEL, Group.of("", caption(model, cards), Group.Layout.HALF, cards));
  }

  static void add(Page page, Poarx poarx, Fit fit, double level) {
    Model model = fit.model();
    List<Card> cards =
        cards(poarx, model, name -> CoefficientListing.of(fit.series(name).coefficients(), level));
    List<String> names = model.spec().seriesNames();
    List<Coefficient> joining = fit.copula().coefficients();
    if (!joining.isEmpty()) {
      String tau =
          names.size() == 2 || joining.size() == 1
              ? "Kendall's τ " + Words.fixed(fit.copula().kendallTau(names.get(0), names.get(1)), 2)
              : "";
      cards.add(copula(model, tau, joining, some -> CoefficientListing.of(some, level)));
    }
    String caption =
        caption(model, cards)
            + " A filled dot marks an interval that leaves out zero, the thin line. Terms of one kind share a scale."
            + " Log-likelihood "
            + Words.fixed(fit.logLikelihood(), 1)
            + ", AIC "
            + Words.fixed(fit.aic(), 1)
            + ", BIC "
            + Words.fixed(fit.bic(), 1)
            + ".";
    page.add(Section.MODEL, Group.of("", caption, Group.Layout.HALF, cards));
  }

  private static String caption(Model model, List<Card> cards) {
    long shown = cards.stream().filter(card -> card.series() != null).count();
    return "m(t) is the mean at row t, given the rows before it."
        + (shown < model.spec().series().size()
            ? " The first " + shown + " series are shown."
            : "");
  }

  private static List<Card> cards(
      Poarx poarx, Model model, Function<String, @Nullable Listing> listing) {
    List<Card> cards = new ArrayList<>();
    int coefficients = 0;
    for (SeriesSpec series : Page.charted(model.spec().series())) {
      coefficients += model.coefficients(series.name()).size();
      if (coefficients > MOST_COEFFICIENTS) {
        break;
      }
      List<String> parameters =
          poarx.marginals().stream()
              .filter(one -> one.name().equals(series.marginal()))
              .flatMap(one -> one.parameters().stream())
              .map(Parameter::name)
              .toList();
      cards.add(
          new Card(
              series.name(),
              ModelWriter.spelling(series.link()) + " link",
              series.name(),
              null,
              Equation.of(model, series, parameters),
              listing.apply(series.name())));
    }
    return cards;
  }

  private static <T> Card copula(
      Model model, String note, List<T> all, Function<List<T>, Listing> listing) {
    boolean cut = all.size() > MOST_OF_COPULA;
    return Card.of(
            Words.capital(model.spec().copula()) + " copula",
            listing.apply(cut ? all.subList(0, MOST_OF_COPULA) : all))
        .withNote(cut ? "the first " + MOST_OF_COPULA + " of " + Words.whole(all.size()) : note);
  }
}
