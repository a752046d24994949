package dev.poarx.cli.internal.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.poarx.io.internal.model.ModelWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The numbers and labels of a chart, which the script of its kind draws. */
final class Chart {
  /** Finer than a screen shows. */
  private static final MathContext DIGITS = new MathContext(4);

  private static final double WHOLE_FROM = 1000;

  private final Map<String, Object> fields = new LinkedHashMap<>();

  static Chart of(String kind, String xLabel, String yLabel) {
    return new Chart().with("kind", kind).with("xLabel", xLabel).with("yLabel", yLabel);
  }

  /** Adds text, a number, an array of doubles, another such object, or a list of those. */
  Chart with(String name, Object value) {
    fields.put(name, value);
    return this;
  }

  String json() {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = ModelWriter.FACTORY.createGenerator(text)) {
      write(json, this);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void write(JsonGenerator json, Object value) throws IOException {
    if (value instanceof Chart chart) {
      json.writeStartObject();
      for (Map.Entry<String, Object> field : chart.fields.entrySet()) {
        json.writeFieldName(field.getKey());
        write(json, field.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof double[] numbers) {
      write(json, Arrays.stream(numbers).boxed().toList());
    } else if (value instanceof List<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(json, item);
      }
      json.writeEndArray();
    } else if (value instanceof Number number) {
      writeNumber(json, number.doubleValue());
    } else {
      json.writeString((String) value);
    }
  }

  private static void writeNumber(JsonGenerator json, double number) throws IOException {
    if (!Double.isFinite(number)) {
      json.writeNull();
    } else if (number == Math.rint(number) || Math.abs(number) >= WHOLE_FROM) {
      json.writeNumber(new BigDecimal(Math.rint(number)));
    } else {
      json.writeNumber(new BigDecimal(number, DIGITS).stripTrailingZeros());
    }
  }
}
