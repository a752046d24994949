package dev.poarx.io.internal.model;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.PrettyPrinter;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.poarx.model.Model;
import dev.poarx.model.internal.CovarianceMatrix;
import dev.poarx.model.internal.FittedModel;
import dev.poarx.model.internal.Training;
import dev.poarx.spec.ModelSpec;
import dev.poarx.spec.SeriesSpec;
import dev.poarx.table.TimeIndex;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes the format that docs/model-files.md describes. */
public final class ModelWriter {
  static final String FORMAT = "poarx-model";
  static final int FORMAT_VERSION = 1;

  /** The JDK's own digits for a double differ between its versions; these do not. */
  public static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .build();

  private final JsonGenerator json;
  private final FittedModel model;

  private ModelWriter(JsonGenerator json, FittedModel model) {
    this.json = json;
    this.model = model;
  }

  /** The model in UTF-8, with no white space. */
  public static byte[] oneLine(Model model) {
    return write(model, null);
  }

  /** The model in UTF-8, with a field on each line. */
  public static byte[] indented(Model model) {
    return write(model, indentation());
  }

  /** A layout for one document that is the same on every platform. */
  public static PrettyPrinter indentation() {
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withObjectEmptySeparator("")
            .withArrayEmptySeparator("");
    return new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n"));
  }

  /** How files and options spell a constant such as a link. */
  public static String spelling(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private static byte[] write(Model model, @Nullable PrettyPrinter layout) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = FACTORY.createGenerator(bytes).setPrettyPrinter(layout)) {
      new ModelWriter(json, FittedModel.of(model)).model();
      json.writeRaw(layout == null ? "" : "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private void model() throws IOException {
    ModelSpec spec = model.spec();
    json.writeStartObject();
    json.writeStringField("format", FORMAT);
    json.writeNumberField("formatVersion", FORMAT_VERSION);
    json.writeStringField("poarxVersion", Release.VERSION);
    json.writeNumberField("rows", model.rows());
    json.writeNumberField("rowsBefore", model.origin().firstRow());
    json.writeStringField("time", model.time().map(TimeIndex::toString).orElse(null));
    json.writeStringField("presample", spelling(spec.presample()));
    json.writeBooleanField("pooled", spec.isPooled());
    json.writeArrayFieldStart("series");
    for (int index = 0; index < spec.series().size(); index++) {
      series(index);
    }
    json.writeEndArray();
    json.writeObjectFieldStart("copula");
    json.writeStringField("name", spec.copula());
    named("coefficients", model.copulaCoefficients());
    named("fixed", spec.fixedCopula());
    json.writeEndObject();
    json.writeObjectFieldStart("levels");
    for (Map.Entry<String, List<String>> term : model.levels().entrySet()) {
      texts(term.getKey(), term.getValue());
    }
    json.writeEndObject();
    json.writeObjectFieldStart("pending");
    for (Map.Entry<String, double[]> column : model.history().pending().entrySet()) {
      json.writeFieldName(column.getKey());
      numbers(column.getValue());
    }
    json.writeEndObject();
    training(model.training());
    json.writeEndObject();
  }

  private void series(int index) throws IOException {
    SeriesSpec spec = model.spec().series().get(index);
    json.writeStartObject();
    json.writeStringField("formula", spec.formula());
    json.writeStringField("link", spelling(spec.link()));
    json.writeStringField("marginal", spec.marginal());
    named("coefficients", model.series().get(index).coefficients());
    named("fixed", spec.fixed());
    json.writeNumberField("meanRate", model.series().get(index).meanRate());
    json.writeFieldName("recentRates");
    numbers(model.history().rates().get(index));
    json.writeFieldName("recentStates");
    numbers(model.history().states().get(index));
    json.writeArrayFieldStart("recentCounts");
    for (double count : model.recent().counts().get(index)) {
      if (Double.isNaN(count)) {
        json.writeNull();
      } else {
        json.writeNumber((int) count);
      }
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void training(Training training) throws IOException {
    json.writeObjectFieldStart("training");
    json.writeStringField("method", spelling(training.method()));
    json.writeStringField("standardErrors", spelling(training.standardErrors()));
    json.writeNumberField("scoredRows", training.scoredRows());
    // As text, because many JSON tools round whole numbers to 53 bits.
    json.writeStringField("fingerprint", HexFormat.of().toHexDigits(training.fingerprint()));
    json.writeFieldName("logLikelihood");
    number(training.logLikelihood());
    json.writeBooleanField("converged", training.converged());
    CovarianceMatrix covariance = training.covariance();
    if (covariance == null) {
      json.writeNullField("covariance");
    } else {
      json.writeObjectFieldStart("covariance");
      texts("names", covariance.names());
      json.writeArrayFieldStart("lower");
      for (double[] row : covariance.lower()) {
        numbers(row);
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private void named(String field, Map<String, Double> values) throws IOException {
    json.writeObjectFieldStart(field);
    for (Map.Entry<String, Double> value : values.entrySet()) {
      json.writeNumberField(value.getKey(), value.getValue());
    }
    json.writeEndObject();
  }

  private void texts(String field, List<String> values) throws IOException {
    json.writeFieldName(field);
    json.writeArray(values.toArray(new String[0]), 0, values.size());
  }

  private void numbers(double[] values) throws IOException {
    json.writeStartArray();
    for (double value : values) {
      number(value);
    }
    json.writeEndArray();
  }

  private void number(double value) throws IOException {
    if (Double.isFinite(value)) {
      json.writeNumber(value);
    } else {
      json.writeNull();
    }
  }
}
