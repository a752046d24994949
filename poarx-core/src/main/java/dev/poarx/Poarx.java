package dev.poarx;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.ProvisionException;
import dev.poarx.error.PoarxException;
import dev.poarx.estimation.internal.compare.Comparisons;
import dev.poarx.estimation.internal.fit.Estimator;
import dev.poarx.estimation.internal.fit.FitResult;
import dev.poarx.family.Copula;
import dev.poarx.family.CountMarginal;
import dev.poarx.forecast.internal.update.NewRows;
import dev.poarx.group.Groups;
import dev.poarx.internal.concurrent.Workers;
import dev.poarx.internal.registry.Families;
import dev.poarx.model.Comparison;
import dev.poarx.model.Fit;
import dev.poarx.model.Model;
import dev.poarx.prediction.Backtest;
import dev.poarx.prediction.BacktestOptions;
import dev.poarx.prediction.CrossValidation;
import dev.poarx.prediction.CrossValidationOptions;
import dev.poarx.prediction.Forecast;
import dev.poarx.prediction.ForecastOptions;
import dev.poarx.prediction.Score;
import dev.poarx.prediction.ScoreOptions;
import dev.poarx.prediction.Simulation;
import dev.poarx.progress.Progress;
import dev.poarx.selection.Selection;
import dev.poarx.selection.SelectionOptions;
import dev.poarx.spec.FitOptions;
import dev.poarx.spec.ModelSpec;
import dev.poarx.spec.StandardErrors;
import dev.poarx.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Fits, forecasts and scores models of count series. An instance is immutable and safe to share
 * between threads; make one and keep it.
 *
 * <pre>{@code
 * Poarx poarx = Poarx.create();
 * Fit fit = poarx.fit(table, ModelSpec.of("entries ~ obs(1,48) + mean(1)", "exits ~ obs(1,48)"));
 * }</pre>
 *
 * <p>Every method throws {@link dev.poarx.error.InvalidInputException} for input that cannot be
 * used, and {@link dev.poarx.error.NumericalException} for a value that cannot be computed.
 */
public final class Poarx {
  private final Injector injector;
  private final Families families;

  Poarx(Injector injector, Families families) {
    this.injector = injector;
    this.families = families;
  }

  /** Returns an instance with every family on the class path, which uses all cores. */
  public static Poarx create() {
    return builder().build();
  }

  /** Starts an instance with other settings. */
  public static Builder builder() {
    return new Builder();
  }

  /** Fits a model in two stages, with sandwich standard errors. */
  public Fit fit(Table table, ModelSpec spec) {
    return fit(table, spec, FitOptions.defaults());
  }

  /** Fits a model. */
  public Fit fit(Table table, ModelSpec spec, FitOptions options) {
    FitResult fit = injector.getInstance(Estimator.class).fit(table, spec, options);
    return options.standardErrors() == StandardErrors.BOOTSTRAP
        ? predictions().bootstrap().cover(fit, table, options)
        : fit;
  }

  /** Chooses a model for a table, whose series and covariates it tells from their values. */
  public Selection select(Table table) {
    return select(table, SelectionOptions.defaults());
  }

  /** Chooses the terms, links, marginals and copula for a table, and fits the winner. */
  public Selection select(Table table, SelectionOptions options) {
    return predictions().selector().select(table, options);
  }

  /** Forecasts so many steps past the last row of a model that needs no future covariates. */
  public Forecast forecast(Model model, int horizon) {
    return forecast(model, ForecastOptions.of(horizon));
  }

  /**
   * Forecasts whole distributions: exactly where the model allows it, and otherwise by simulation.
   */
  public Forecast forecast(Model model, ForecastOptions options) {
    return predictions().forecaster().forecast(model, options);
  }

  /** Simulates joint paths that follow the model's last row, and keeps them. */
  public Simulation simulate(Model model, ForecastOptions options) {
    return predictions().simulator().simulate(model, options);
  }

  /** Scores the model's one-step forecasts of every row of a table. */
  public Score score(Model model, Table table) {
    return score(model, table, ScoreOptions.defaults());
  }

  /** Scores the model's one-step forecasts of some rows of a table. */
  public Score score(Model model, Table table, ScoreOptions options) {
    return predictions().scorer().score(model, table, options);
  }

  /**
   * Returns the model after more rows, without refitting. Rows that it has already seen are
   * refused, and the times between its last row and the table's first count as missing rows.
   */
  public Model update(Model model, Table rows) {
    return NewRows.update(model, rows, families);
  }

  /** Scores a specification by fitting overlapping windows, each judged on the rows outside it. */
  public CrossValidation crossValidate(
      Table table, ModelSpec spec, CrossValidationOptions options) {
    return predictions().crossValidator().validate(table, spec, options);
  }

  /** Scores a specification's forecasts from a rolling origin, beside a seasonal naive forecast. */
  public Backtest backtest(Table table, ModelSpec spec, BacktestOptions options) {
    return predictions().backtester().backtest(table, spec, options);
  }

  /** Tests a model against a larger one that was fitted to the same rows; the order is free. */
  public Comparison compare(Model first, Model second) {
    return Comparisons.of(first, second, families);
  }

  /** Returns the same operations for many groups at once, with a model for each. */
  public Groups groups() {
    return new PoarxGroups(this, families, injector.getInstance(Workers.class));
  }

  /** Returns the installed marginals, sorted by name. */
  public List<CountMarginal> marginals() {
    return families.marginals();
  }

  /** Returns the installed copulas, sorted by name. */
  public List<Copula> copulas() {
    return families.copulas();
  }

  private Predictions predictions() {
    return injector.getInstance(Predictions.class);
  }

  /** The settings of a {@link Poarx}. */
  public static final class Builder {
    private final List<Module> modules = new ArrayList<>();
    private int threads = Math.min(Runtime.getRuntime().availableProcessors(), Workers.MAX_THREADS);
    private Progress progress = Progress.NONE;
    private ClassLoader plugins = Poarx.class.getClassLoader();

    private Builder() {}

    /** Sets the most threads that one call uses. No result depends on it. */
    public Builder threads(int threads) {
      this.threads = threads;
      return this;
    }

    /** Sets who hears how far long jobs have come. */
    public Builder progress(Progress progress) {
      this.progress = Objects.requireNonNull(progress);
      return this;
    }

    /** Sets where families are looked for, beside poarx's own class loader. */
    public Builder plugins(ClassLoader loader) {
      plugins = Objects.requireNonNull(loader);
      return this;
    }

    /** Adds a marginal. */
    public Builder marginal(CountMarginal marginal) {
      return module(new GivenFamilies(List.of(marginal), List.of()));
    }

    /** Adds a copula. */
    public Builder copula(Copula copula) {
      return module(new GivenFamilies(List.of(), List.of(copula)));
    }

    /** Adds a Guice module, usually a {@link dev.poarx.guice.FamilyModule}. */
    public Builder module(Module module) {
      modules.add(Objects.requireNonNull(module));
      return this;
    }

    /**
     * Returns a module that binds {@link Poarx}, with these settings, in the application's own
     * injector. Any {@link dev.poarx.guice.FamilyModule} of that injector adds its families.
     */
    public Module buildModule() {
      List<Module> all = new ArrayList<>(Plugins.find(plugins));
      all.addAll(modules);
      return new PoarxModule(all, new Workers(threads, progress));
    }

    /** Returns the instance. */
    public Poarx build() {
      try {
        return Guice.createInjector(buildModule()).getInstance(Poarx.class);
      } catch (ProvisionException failure) {
        throw failure.getCause() instanceof PoarxException cause ? cause : failure;
      }
    }
  }
}
