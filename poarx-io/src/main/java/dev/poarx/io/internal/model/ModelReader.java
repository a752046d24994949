package dev.poarx.io.internal.model;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import dev.poarx.error.InvalidInputException;
import dev.poarx.io.internal.save.FileFaults;
import dev.poarx.model.internal.CovarianceMatrix;
import dev.poarx.model.internal.FittedModel;
import dev.poarx.model.internal.FittedSeries;
import dev.poarx.model.internal.History;
import dev.poarx.model.internal.Origin;
import dev.poarx.model.internal.RecentCounts;
import dev.poarx.model.internal.Training;
import dev.poarx.spec.Link;
import dev.poarx.spec.Method;
import dev.poarx.spec.ModelSpec;
import dev.poarx.spec.Presample;
import dev.poarx.spec.SeriesSpec;
import dev.poarx.spec.StandardErrors;
import dev.poarx.table.TimeIndex;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/**
 * Reads the format that docs/model-files.md describes. Whether the coefficients and the history
 * suit the formulas depends on the families, so the engines check that when the model is used.
 */
public final class ModelReader {
  private static final String REMEDY = " Restore it from a copy, or fit the model again.";

  private ModelReader() {}

  /** Reads one model; {@code source} opens each message, as in "The model file sales.json". */
  public static FittedModel read(InputStream input, String source) {
    JsonTree.Document document = parse(input, source);
    Node root = document.root();
    if (!ModelWriter.FORMAT.equals(root.get("format").value())) {
      throw new InvalidInputException(
          source + " is JSON, but not a poarx model. 'poarx fit --save FILE' writes one.");
    }
    if (root.get("formatVersion").value() instanceof Double version
        && version > ModelWriter.FORMAT_VERSION) {
      throw new InvalidInputException(
          source
              + " comes from a newer version of poarx"
              + (root.get("poarxVersion").value() instanceof String name ? " (" + name + ")" : "")
              + ": it has format version "
              + version.longValue()
              + ", and poarx "
              + Release.VERSION
              + " reads up to "
              + ModelWriter.FORMAT_VERSION
              + ". Upgrade poarx, or fit the model again.");
    }
    if (document.continues()) {
      throw new InvalidInputException(
          source + " holds more than one model. For the models of groups, use --by.");
    }
    try {
      return model(root);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(source + " is damaged. " + e.getMessage() + REMEDY, e);
    }
  }

  private static JsonTree.Document parse(InputStream input, String source) {
    try {
      return JsonTree.parse(input);
    } catch (StreamConstraintsException e) {
      throw new InvalidInputException(
          source
              + " is too large or too deeply nested. The limits are "
              + JsonTree.LIMITS
              + ". A model with thousands of coefficients is far smaller with --se none.",
          e);
    } catch (JsonProcessingException e) {
      JsonLocation place = e.getLocation();
      throw new InvalidInputException(
          source
              + fault(e.getOriginalMessage())
              + (place == null
                  ? ""
                  : " at line " + place.getLineNr() + ", column " + place.getColumnNr())
              + "."
              + REMEDY,
          e);
    } catch (IOException e) {
      throw new InvalidInputException(source + " cannot be read: " + FileFaults.reason(e) + ".", e);
    }
  }

  /** Jackson's own words name its classes and settings. */
  private static String fault(String message) {
    if (message.contains("end-of-input")) {
      return " is damaged: it is cut short";
    }
    return " is damaged, or no model: "
        + (message.contains("UTF-8") ? "it is not UTF-8" : "its JSON is wrong");
  }

  private static FittedModel model(Node root) {
    root.get("formatVersion").whole(1, ModelWriter.FORMAT_VERSION);
    Node series = root.get("series");
    Node time = root.get("time");
    return new FittedModel(
        spec(root),
        series.list(ModelReader::fittedSeries),
        root.get("copula").get("coefficients").map(Node::number),
        root.get("levels").map(ModelReader::distinctTexts),
        new Origin(
            root.get("rowsBefore").whole(-Node.MAX_WHOLE, Node.MAX_WHOLE),
            time.isNull() ? null : TimeIndex.parse(time.text())),
        new History(
            root.get("rows").whole(0, Node.MAX_WHOLE),
            series.list(one -> one.get("recentRates").numbers(0)),
            series.list(one -> one.get("recentStates").numbers(-Double.MAX_VALUE)),
            root.get("pending").map(Node::numbersWithGaps)),
        recentCounts(series, root.get("rows").number()),
        training(root.get("training")));
  }

  private static ModelSpec spec(Node root) {
    Node copula = root.get("copula");
    ModelSpec spec =
        ModelSpec.of(root.get("series").list(ModelReader::seriesSpec))
            .withCopula(copula.get("name").text())
            .withPresample(root.get("presample").choice(Presample.values()))
            .withPooled(root.get("pooled").flag());
    for (Map.Entry<String, Double> fixed : copula.get("fixed").map(Node::number).entrySet()) {
      spec = spec.withFixedCopula(fixed.getKey(), fixed.getValue());
    }
    return spec;
  }

  private static SeriesSpec seriesSpec(Node series) {
    SeriesSpec spec =
        SeriesSpec.parse(series.get("formula").text())
            .withLink(series.get("link").choice(Link.values()))
            .withMarginal(series.get("marginal").text());
    for (Map.Entry<String, Double> fixed : series.get("fixed").map(Node::number).entrySet()) {
      spec = spec.withFixed(fixed.getKey(), fixed.getValue());
    }
    return spec;
  }

  private static FittedSeries fittedSeries(Node series) {
    Node meanRate = series.get("meanRate");
    if (meanRate.number() < 0) {
      throw meanRate.wrong("zero or more");
    }
    return new FittedSeries(series.get("coefficients").map(Node::number), meanRate.number());
  }

  private static RecentCounts recentCounts(Node series, double rows) {
    List<Node> lists = series.list(one -> one.get("recentCounts"));
    for (Node list : lists) {
      double[] counts = list.numbersWithGaps();
      if (counts.length > rows
          || counts.length != lists.get(0).numbersWithGaps().length
          || Arrays.stream(counts)
              .anyMatch(count -> !Double.isNaN(count) && (count < 0 || count != (int) count))) {
        throw list.wrong(
            "a list of counts, as long as the other series' and no longer than 'rows'");
      }
    }
    return new RecentCounts(lists.stream().map(Node::numbersWithGaps).toList());
  }

  private static Training training(Node training) {
    Node fingerprint = training.get("fingerprint");
    if (!fingerprint.text().matches("[0-9a-f]{16}")) {
      throw fingerprint.wrong("16 hexadecimal digits");
    }
    Node logLikelihood = training.get("logLikelihood");
    Node covariance = training.get("covariance");
    return new Training(
        training.get("method").choice(Method.values()),
        training.get("standardErrors").choice(StandardErrors.values()),
        (int) training.get("scoredRows").whole(0, Integer.MAX_VALUE),
        HexFormat.fromHexDigitsToLong(fingerprint.text()),
        logLikelihood.isNull() ? Double.NEGATIVE_INFINITY : logLikelihood.number(),
        training.get("converged").flag(),
        covariance.isNull() ? null : covariance(covariance));
  }

  private static CovarianceMatrix covariance(Node covariance) {
    List<String> names = covariance.get("names").list(Node::text);
    Node lower = covariance.get("lower");
    double[][] rows = lower.list(row -> row.numbers(-Double.MAX_VALUE)).toArray(new double[0][]);
    boolean triangle = rows.length == names.size();
    for (int row = 0; row < rows.length; row++) {
      triangle &= rows[row].length == row + 1 && rows[row][row] >= 0;
    }
    if (!triangle) {
      throw lower.wrong("the lower triangle of a covariance matrix, with a row for each name");
    }
    return new CovarianceMatrix(names, rows);
  }

  private static List<String> distinctTexts(Node node) {
    List<String> texts = node.list(Node::text);
    if (new HashSet<>(texts).size() < texts.size()) {
      throw node.wrong("a list without repeats");
    }
    return texts;
  }
}
