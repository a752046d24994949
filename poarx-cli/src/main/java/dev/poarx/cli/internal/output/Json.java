package dev.poarx.cli.internal.output;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.poarx.io.internal.model.ModelWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes JSON in which a number that is not finite is null. */
public final class Json {
  private final JsonGenerator generator;

  private Json(JsonGenerator generator) {
    this.generator = generator;
  }

  static void print(Result result, Writer output) throws IOException {
    JsonGenerator generator = ModelWriter.FACTORY.createGenerator(output);
    Json json = new Json(generator.setPrettyPrinter(ModelWriter.indentation()));
    json.value((Runnable) () -> json.fields(result));
    generator.writeRaw('\n');
    // Not after a failure, since closing would complete the brackets of half a result.
    generator.close();
  }

  /** Writes a result's fields and warnings into the object that is open. */
  public void fields(Result result) {
    result.json(this);
    field("warnings", result.warnings());
  }

  /** Writes a cell, a constant, a primitive array, a list of these, or a sheet as objects. */
  public Json field(String name, @Nullable Object value) {
    try {
      generator.writeFieldName(name);
      value(value);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes an object with the fields that the action writes. */
  public Json object(String name, Runnable fields) {
    return field(name, fields);
  }

  /** Writes a list with an object for each item. */
  public <T> Json objects(String name, List<T> items, Consumer<T> fields) {
    return field(name, items.stream().<Runnable>map(item -> () -> fields.accept(item)).toList());
  }

  /** Writes each row of a sheet as fields of the object that is open; meant for one row. */
  public Json fields(Sheet sheet) {
    sheet.writeTo(cells -> cells(sheet, cells));
    return this;
  }

  /**
   * Adds the fields of a printed result to an open object that has some already, and that stands in
   * a list at the top. They must be its last.
   */
  public void copyFields(String printed) {
    String fields = printed.substring(1, printed.lastIndexOf("\n}"));
    try {
      generator.writeRaw("," + fields.replace("\n", "\n  "));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void cells(Sheet sheet, @Nullable Object[] cells) {
    for (int column = 0; column < cells.length; column++) {
      field(sheet.columns().get(column), cells[column]);
    }
  }

  private void value(@Nullable Object value) {
    try {
      if (value instanceof Runnable fields) {
        generator.writeStartObject();
        fields.run();
        generator.writeEndObject();
      } else if (value instanceof Sheet || value instanceof Iterable || value instanceof double[]) {
        generator.writeStartArray();
        items(value);
        generator.writeEndArray();
      } else if (value instanceof int[] counts) {
        generator.writeArray(counts, 0, counts.length);
      } else {
        scalar(value);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void items(Object list) {
    if (list instanceof Sheet sheet) {
      sheet.writeTo(cells -> value((Runnable) () -> cells(sheet, cells)));
    } else if (list instanceof double[] numbers) {
      for (double number : numbers) {
        value(number);
      }
    } else {
      ((Iterable<?>) list).forEach(this::value);
    }
  }

  private void scalar(@Nullable Object value) throws IOException {
    if (Sheet.isAbsent(value)) {
      generator.writeNull();
    } else if (value instanceof String text) {
      // JSON lets some characters pass that a terminal would obey.
      generator.setHighestNonEscapedChar(Printable.isHarmless(text) ? 0 : '~');
      generator.writeString(text);
    } else if (value instanceof Enum<?> constant) {
      generator.writeString(ModelWriter.spelling(constant));
    } else {
      generator.writeObject(value);
    }
  }
}
