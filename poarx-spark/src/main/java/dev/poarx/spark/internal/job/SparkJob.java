package dev.poarx.spark.internal.job;

import dev.poarx.cli.internal.options.LevelOptions;
import dev.poarx.cli.internal.options.ModelOptions;
import dev.poarx.cli.internal.options.TimeOptions;
import dev.poarx.cli.internal.options.Values;
import dev.poarx.cli.internal.output.ExitStatus;
import dev.poarx.error.InvalidInputException;
import dev.poarx.io.TableReader;
import dev.poarx.prediction.ForecastOptions;
import dev.poarx.spark.SparkFits;
import dev.poarx.spark.SparkForecasts;
import dev.poarx.spark.SparkGroups;
import dev.poarx.spark.internal.task.SharedPoarx;
import dev.poarx.spec.FitOptions;
import dev.poarx.spec.ModelSpec;
import dev.poarx.spec.StandardErrors;
import dev.poarx.table.TableGroups;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** Fits every group of a table, perhaps forecasts them, and writes the results as tables. */
@Command(
    name = "spark-submit poarx-spark.jar",
    description =
        "Fit a model to each group, and write the folders models, coefficients, failures and, with --horizon, forecasts.",
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    separator = " ",
    footerHeading = "%nExample:%n",
    footer =
        "  spark-submit poarx-spark.jar sales.parquet out --by store --time date -f 'sales ~ obs(1,7)'")
public final class SparkJob {
  @Mixin private Storage storage = new Storage();

  @Option(names = "--by", required = true, paramLabel = "COLUMN", description = "The groups' key.")
  private String by = "";

  @Mixin private ModelOptions model = new ModelOptions();

  @Option(
      names = "--se",
      paramLabel = "NAME",
      description = "Standard errors: sandwich (default), model, bootstrap or none.")
  private StandardErrors standardErrors = StandardErrors.SANDWICH;

  @Option(names = "--horizon", paramLabel = "H", description = "Also forecast so many steps.")
  private @Nullable Integer horizon;

  @Option(
      names = "--future",
      paramLabel = "DATA",
      description = "Each group's covariates of those steps.")
  private @Nullable String future;

  @Option(names = "--total", description = "Also forecast each series' sum over the horizon.")
  private boolean total;

  @Option(names = "--paths", paramLabel = "N", description = "The paths of a simulated forecast.")
  private @Nullable Integer paths;

  @Mixin private LevelOptions intervals = new LevelOptions();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of whatever is simulated (default 1).")
  private long seed = 1;

  @Option(
      names = "--missing",
      paramLabel = "MARK",
      description = "A further mark of a missing value. May be repeated.")
  private List<String> missing = new ArrayList<>();

  @Mixin private TimeOptions times = new TimeOptions();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 100,
      description = "Show this help.")
  private boolean help;

  private SparkJob() {}

  /** Runs the job, and exits with the command line's statuses. */
  public static void main(String[] arguments) {
    int status;
    try {
      status =
          run(() -> SparkSession.builder().appName("poarx").getOrCreate(), System.err, arguments);
    } finally {
      if (SparkSession.getDefaultSession().isDefined()) {
        SparkSession.getDefaultSession().get().stop();
      }
    }
    // In YARN's cluster mode, even an exit with 0 counts as a failure.
    if (status != 0) {
      System.exit(status);
    }
  }

  /** Runs the job, and starts Spark only once the options are found sound. */
  public static int run(Supplier<SparkSession> spark, PrintStream messages, String... arguments) {
    SparkJob job = new SparkJob();
    CommandLine parser = new CommandLine(job).setExpandAtFiles(false);
    Values.register(parser);
    parser.registerConverter(
        Storage.Kind.class, name -> Values.choice(name, Storage.Kind.values()));
    try {
      parser.parseArgs(arguments);
      if (job.help) {
        parser.usage(System.out, CommandLine.Help.Ansi.OFF);
        return ExitStatus.DONE.code();
      }
      return job.execute(spark, messages).code();
    } catch (ParameterException | InvalidInputException | AnalysisException refusal) {
      messages.println("Error: " + refusal.getMessage());
      return ExitStatus.BAD_INPUT.code();
    }
  }

  private ExitStatus execute(Supplier<SparkSession> session, PrintStream messages)
      throws AnalysisException {
    ModelSpec spec = model.spec();
    FitOptions options =
        FitOptions.defaults()
            .withMethod(model.method())
            .withStandardErrors(standardErrors)
            .withSeed(seed);
    // Refuses an unknown family here, rather than in every group.
    SharedPoarx.get().groups().fit(TableGroups.of(Map.of()), spec, options);
    Optional<ForecastOptions> forecasting = forecasting();
    SparkGroups groups = groups();
    SparkSession spark = session.get();
    storage.check(spark);
    Optional<Dataset<Row>> covariates =
        Optional.ofNullable(future).map(path -> storage.read(spark, path));
    try (SparkFits fits = groups.fit(storage.read(spark), spec, options)) {
      Optional<SparkForecasts> forecasts =
          forecasting.map(
              steps ->
                  covariates.isPresent()
                      ? groups.forecast(fits.models(), covariates.get(), steps)
                      : groups.forecast(fits.models(), steps));
      try {
        return write(fits, forecasts, messages);
      } finally {
        forecasts.ifPresent(SparkForecasts::close);
      }
    }
  }

  private ExitStatus write(
      SparkFits fits, Optional<SparkForecasts> forecasts, PrintStream messages) {
    storage.write(fits.models(), "models");
    storage.write(fits.coefficients(), "coefficients");
    Dataset<Row> failures = fits.failures();
    if (forecasts.isPresent()) {
      storage.write(forecasts.get().forecasts(), "forecasts");
      // A group whose fit failed has no model for its future rows; the first reason is the one.
      Dataset<Row> later =
          forecasts.get().failures().join(failures.select("group"), "group", "left_anti");
      failures = failures.union(later);
    }
    storage.write(failures, "failures");
    long failed = failures.count();
    if (failed > 0) {
      messages.println(
          "Warning: " + failed + " of the groups failed. The folder 'failures' gives the reasons.");
      return ExitStatus.GROUPS_FAILED;
    }
    return ExitStatus.ofFit(fits.models().where("NOT converged").isEmpty());
  }

  private SparkGroups groups() {
    // Copies, so that the function which goes to the executors does not hold this job.
    TimeOptions rules = times;
    String[] marks = missing.toArray(new String[0]);
    // Refuses a wrong rule here, too.
    rules.configure(TableReader.create());
    return SparkGroups.by(by, rules.columns())
        .withReader(() -> rules.configure(TableReader.create().withMissing(marks)))
        .withLevels(intervals.levels().stream().mapToDouble(level -> level).toArray());
  }

  private Optional<ForecastOptions> forecasting() {
    if (horizon == null) {
      if (future != null || total || paths != null) {
        throw new InvalidInputException("--future, --total and --paths need --horizon.");
      }
      return Optional.empty();
    }
    ForecastOptions options = ForecastOptions.of(horizon).withSeed(seed).withTotal(total);
    return Optional.of(paths == null ? options : options.withPaths(paths));
  }
}
