package dev.poarx.cli.internal.results;

import dev.poarx.cli.internal.output.ExitStatus;
import dev.poarx.cli.internal.output.Fields;
import dev.poarx.cli.internal.output.Json;
import dev.poarx.cli.internal.output.Numbers;
import dev.poarx.cli.internal.output.Result;
import dev.poarx.cli.internal.output.Sheet;
import dev.poarx.cli.internal.output.Text;
import dev.poarx.io.internal.model.ModelWriter;
import dev.poarx.model.CopulaFit;
import dev.poarx.model.Covariance;
import dev.poarx.model.Estimates;
import dev.poarx.model.Fit;
import dev.poarx.model.SeriesFit;
import dev.poarx.spec.ModelSpec;
import dev.poarx.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** A fit's coefficients, criteria and, on request, fitted means and covariance. */
public record FitResult(Fit fit, Table table, Details details) implements Result {
  public static final double DEFAULT_LEVEL = 0.95;

  /** The level of the confidence intervals, and what to print beyond the summary. */
  public record Details(double level, boolean fitted, boolean covariance) {}

  @Override
  public void text(Text text) {
    for (SeriesFit series : fit.series()) {
      text.heading(series.spec().formula())
          .line(
              series.spec().marginal()
                  + " marginal, "
                  + ModelWriter.spelling(series.spec().link())
                  + " link; log-likelihood "
                  + Numbers.fixed(series.logLikelihood(), 2)
                  + ", dispersion "
                  + Numbers.fixed(series.dispersion(), 2)
                  + (series.missing() == 0 ? "" : ", " + series.missing() + " missing"))
          .table(Coefficients.forPeople(series, details.level()));
    }
    if (fit.series().size() > 1) {
      copula(text);
    }
    text.heading(
            "Log-likelihood "
                + Numbers.fixed(fit.logLikelihood(), 2)
                + (fit.copula().logLikelihoodError() > 0
                    ? " (standard error " + Numbers.rounded(fit.copula().logLikelihoodError()) + ")"
                    : "")
                + ", AIC "
                + Numbers.fixed(fit.aic(), 2)
                + ", BIC "
                + Numbers.fixed(fit.bic(), 2))
        .line(
            Numbers.counted(fit.rows(), "row")
                + (fit.scoredRows() == fit.rows() ? "" : " (" + fit.scoredRows() + " scored)")
                + ", "
                + Numbers.counted(fit.estimatedCount(), "coefficient")
                + " estimated by "
                + fit.method()
                + (fit.model().spec().isPooled() ? ", pooled" : "")
                + "; standard errors: "
                + ModelWriter.spelling(fit.standardErrors())
                + (fit.converged() ? "; converged" : "; NOT CONVERGED"));
    if (details.covariance()) {
      text.heading("Covariance of the estimates").table(covariance());
    }
    if (details.fitted()) {
      text.heading("Fitted means and residuals").table(fitted());
    }
  }

  private void copula(Text text) {
    CopulaFit copula = fit.copula();
    text.heading("Copula: " + copula.name()).table(Coefficients.forPeople(copula, details.level()));
    Set<Object> taus = new HashSet<>();
    kendallTau().writeTo(pair -> taus.add(pair[2]));
    if (taus.size() > 1) {
      text.heading("Kendall's tau").table(kendallTau());
    } else if (!copula.coefficients().isEmpty()) {
      text.line("  Kendall's tau " + Numbers.rounded((Double) taus.iterator().next()));
    }
  }

  @Override
  public void json(Json json) {
    json.fields(summary())
        .objects("series", fit.series(), series -> series(json, series))
        .object(
            "copula",
            () ->
                json.field("name", fit.copula().name())
                    .field("coefficients", Coefficients.of(fit.copula(), details.level()))
                    .field("kendallTau", kendallTau()));
    if (details.covariance()) {
      json.object("covariance", () -> json.field("names", covered()).field("matrix", matrix()));
    }
  }

  private void series(Json json, SeriesFit series) {
    json.field("name", series.name())
        .field("formula", series.spec().formula())
        .field("marginal", series.spec().marginal())
        .field("link", series.spec().link())
        .field("missing", series.missing())
        .field("logLikelihood", series.logLikelihood())
        .field("dispersion", series.dispersion())
        .field("coefficients", Coefficients.of(series, details.level()));
    if (details.fitted()) {
      json.field("fittedMeans", series.fittedMeans())
          .field("residuals", series.residuals())
          .field("pearsonResiduals", series.pearsonResiduals());
    }
  }

  @Override
  public List<Sheet> sheets() {
    List<Estimates> parts = new ArrayList<>(fit.series());
    parts.add(fit.copula());
    Sheet coefficients =
        Sheet.stack(
            "series",
            parts,
            part -> part instanceof CopulaFit ? "copula" : part.name(),
            part -> Coefficients.of(part, details.level()));
    List<Sheet> sheets = new ArrayList<>(List.of(coefficients, summary(), kendallTau()));
    sheets.add(details.covariance() ? 0 : sheets.size(), covariance());
    sheets.add(details.fitted() ? 0 : sheets.size(), fitted());
    return sheets;
  }

  @Override
  public List<String> warnings() {
    return fit.warnings();
  }

  @Override
  public ExitStatus status() {
    return ExitStatus.ofFit(fit.converged());
  }

  private Sheet summary() {
    ModelSpec spec = fit.model().spec();
    return new Fields()
        .add("rows", fit.rows())
        .add("scoredRows", fit.scoredRows())
        .add("estimated", fit.estimatedCount())
        .add("logLikelihood", fit.logLikelihood())
        .add("logLikelihoodError", fit.copula().logLikelihoodError())
        .add("aic", fit.aic())
        .add("bic", fit.bic())
        .add("converged", fit.converged())
        .add("method", ModelWriter.spelling(fit.method()))
        .add("standardErrors", ModelWriter.spelling(fit.standardErrors()))
        .add("presample", ModelWriter.spelling(spec.presample()))
        .add("pooled", spec.isPooled())
        .add("level", details.level())
        .sheet("summary");
  }

  private Sheet kendallTau() {
    List<String> names = fit.model().spec().seriesNames();
    return new Sheet(
        "tau",
        List.of("first", "second", "tau"),
        rows -> {
          for (int place = 0; place < names.size(); place++) {
            String first = names.get(place);
            for (String second : names.subList(place + 1, names.size())) {
              rows.add(first, second, fit.copula().kendallTau(first, second));
            }
          }
        });
  }

  private Sheet fitted() {
    return Sheet.stack("series", fit.series(), SeriesFit::name, this::fitted);
  }

  private Sheet fitted(SeriesFit series) {
    return new Sheet(
        "fitted",
        List.of("row", "time", "count", "mean", "residual", "pearsonResidual"),
        rows -> {
          double[] counts = table.column(series.name()).counts();
          double[] means = series.fittedMeans();
          double[] residuals = series.residuals();
          double[] pearson = series.pearsonResiduals();
          for (int row = 0; row < means.length; row++) {
            rows.add(
                table.firstRow() + row + 1,
                Times.stamp(table.time(), row),
                Double.isNaN(counts[row]) ? null : (Object) (long) counts[row],
                means[row],
                residuals[row],
                pearson[row]);
          }
        });
  }

  private Sheet covariance() {
    List<String> columns = new ArrayList<>(covered());
    columns.add(0, "name");
    return new Sheet(
        "covariance",
        columns,
        rows -> {
          int place = 0;
          for (double[] row : matrix()) {
            rows.add(Sheet.join(columns.get(++place), Arrays.stream(row).boxed().toArray()));
          }
        });
  }

  private List<String> covered() {
    return fit.covariance().map(Covariance::names).orElse(List.of());
  }

  private List<double[]> matrix() {
    int size = covered().size();
    List<double[]> matrix = new ArrayList<>();
    for (int row = 0; row < size; row++) {
      int first = row;
      matrix.add(
          IntStream.range(0, size)
              .mapToDouble(second -> fit.covariance().orElseThrow().get(first, second))
              .toArray());
    }
    return matrix;
  }
}
