package dev.poarx.estimation.internal.process;

import dev.poarx.model.internal.History;
import dev.poarx.spec.Link;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs the mean equations of all series row by row. For each row in turn, call {@link #mean} and
 * then {@link #observe} for each series. Starting again at row 0 needs no reset, so one recursion
 * serves any number of simulated paths.
 */
public final class Recursion {
  private final Structure structure;
  private final Inputs inputs;
  private final Track[] tracks;

  /**
   * Creates a recursion.
   *
   * @param meanRates each series' mean over the fitted rows, for the pre-sample rule
   * @param history what came before the first row, or null if nothing did
   */
  public Recursion(
      Structure structure,
      double[] stacked,
      double[] meanRates,
      Inputs inputs,
      @Nullable History history) {
    this.structure = structure;
    this.inputs = inputs;
    tracks = new Track[structure.dimension()];
    for (int series = 0; series < tracks.length; series++) {
      Track track = new Track(structure, series, structure.part(stacked, series), inputs);
      track.fill(
          Links.start(
              structure.spec().presample(), track.equation, meanRates[series], track.coefficients));
      if (history != null) {
        track.recall(history.rates().get(series), history.states().get(series));
      }
      tracks[series] = track;
    }
    for (Track track : tracks) {
      track.connect(tracks);
    }
  }

  /** The mean of a series at a row, given what was observed at the rows before it. */
  public double mean(int series, int row) {
    return tracks[series].advance(row);
  }

  /** Records the count of a row whose mean was just asked for; NaN stands for a missing one. */
  public void observe(int series, int row, double count) {
    tracks[series].observe(row, count);
  }

  /** Runs through the counts, by series and row, and returns the means likewise. */
  public double[][] filter(double[][] counts) {
    double[][] means = new double[tracks.length][inputs.rows()];
    for (int row = 0; row < inputs.rows(); row++) {
      for (int series = 0; series < tracks.length; series++) {
        means[series][row] = mean(series, row);
        observe(series, row, counts[series][row]);
      }
    }
    return means;
  }

  /** The history after the last row, once every row has been observed. */
  public History history() {
    long rows = inputs.position() + inputs.rows();
    List<double[]> rates = new ArrayList<>();
    List<double[]> states = new ArrayList<>();
    for (int series = 0; series < tracks.length; series++) {
      rates.add(last(tracks[series].rates, Math.min(rows, structure.memoryOf(series))));
      states.add(
          last(tracks[series].states, Math.min(rows, structure.equation(series).longestMeanLag())));
    }
    return new History(rows, List.copyOf(rates), List.copyOf(states), inputs.pending());
  }

  private static double[] last(double[] values, long count) {
    return Arrays.copyOfRange(values, values.length - (int) count, values.length);
  }

  /** One series' past and present, in arrays where row 0 lies after the remembered rows. */
  private static final class Track {
    private static final double[] NONE = {};

    final Equation equation;
    final double[] coefficients;
    final double[] rates;
    final double[] states;
    private final Link link;
    private final double[] logInputs;
    private final double[] baselines;
    private final double @Nullable [] exposures;
    private final int rateOffset;
    private final int stateOffset;

    // Every lag, of counts or means, is a weight on an array at a shift from the row.
    private final double[] weights;
    private final double[][] sources;
    private final int[] shifts;

    Track(Structure structure, int series, double[] coefficients, Inputs inputs) {
      this.equation = structure.equation(series);
      this.coefficients = coefficients;
      link = equation.link();
      exposures = inputs.exposures(series);
      rateOffset = structure.memoryOf(series);
      stateOffset = equation.longestMeanLag();
      rates = new double[rateOffset + inputs.rows()];
      states = new double[stateOffset + inputs.rows()];
      boolean anyLog = structure.equations().stream().anyMatch(other -> other.link() == Link.LOG);
      logInputs = anyLog && rateOffset > 0 ? new double[rates.length] : NONE;
      baselines = new double[inputs.rows()];
      Baselines.fill(equation, coefficients, inputs.regressors(series), baselines);
      weights = Arrays.copyOfRange(coefficients, equation.firstCount(), equation.firstRegressor());
      sources = new double[weights.length][];
      shifts = new int[weights.length];
    }

    void fill(Links.Start start) {
      Arrays.fill(rates, 0, rateOffset, start.rate());
      Arrays.fill(states, 0, stateOffset, start.state());
      Arrays.fill(logInputs, 0, Math.min(rateOffset, logInputs.length), start.logInput());
    }

    void recall(double[] pastRates, double[] pastStates) {
      for (int index = 0; index < pastRates.length; index++) {
        store(index - pastRates.length, pastRates[index]);
      }
      System.arraycopy(pastStates, 0, states, stateOffset - pastStates.length, pastStates.length);
    }

    void connect(Track[] all) {
      int counts = equation.countLags().length;
      for (int term = 0; term < counts; term++) {
        Track read = all[equation.countSeries()[term]];
        sources[term] = link == Link.LOG ? read.logInputs : read.rates;
        shifts[term] = read.rateOffset - equation.countLags()[term];
      }
      for (int term = counts; term < weights.length; term++) {
        sources[term] = states;
        shifts[term] = stateOffset - equation.meanLags()[term - counts];
      }
    }

    double advance(int row) {
      double state = baselines[row];
      for (int term = 0; term < weights.length; term++) {
        state += weights[term] * sources[term][row + shifts[term]];
      }
      states[stateOffset + row] = state;
      double rate = Links.rate(link, state);
      return exposures == null ? rate : rate * exposures[row];
    }

    void observe(int row, double count) {
      if (Double.isNaN(count)) {
        store(row, Links.rate(link, states[stateOffset + row]));
      } else {
        store(row, exposures == null ? count : count / exposures[row]);
      }
    }

    private void store(int row, double rate) {
      rates[rateOffset + row] = rate;
      if (logInputs.length > 0) {
        logInputs[rateOffset + row] = Links.input(Link.LOG, rate);
      }
    }
  }
}
