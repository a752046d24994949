package dev.poarx.io.internal.model;

import dev.poarx.error.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A value of a {@link JsonTree} that knows its place, so that a wrong one can be named.
 *
 * @param value null if the field is absent
 */
record Node(String path, @Nullable Object value) {
  /** Past this, not every whole number is a double. */
  static final long MAX_WHOLE = (1L << 53) - 1;

  /** The field of an object; absent if this is no object. */
  Node get(String field) {
    return new Node(
        path.isEmpty() ? field : path + "." + field,
        value instanceof Map<?, ?> fields ? fields.get(field) : null);
  }

  /** Whether the field is there and holds null. */
  boolean isNull() {
    return value instanceof Double number && number.isNaN();
  }

  String text() {
    if (value instanceof String text) {
      return text;
    }
    throw wrong("text");
  }

  boolean flag() {
    if (value instanceof Boolean flag) {
      return flag;
    }
    throw wrong("true or false");
  }

  double number() {
    if (value instanceof Double number && !number.isNaN()) {
      return number;
    }
    throw wrong("a number");
  }

  long whole(long least, long most) {
    if (value instanceof Double number && number % 1 == 0 && number >= least && number <= most) {
      return number.longValue();
    }
    throw wrong("a whole number from " + least + " to " + most);
  }

  <T extends Enum<T>> T choice(T[] constants) {
    for (T constant : constants) {
      if (ModelWriter.spelling(constant).equals(value)) {
        return constant;
      }
    }
    throw wrong("one of " + Arrays.stream(constants).map(ModelWriter::spelling).toList());
  }

  /** A list of numbers, with NaN for each null. */
  double[] numbersWithGaps() {
    if (value instanceof double[] numbers) {
      return numbers;
    }
    throw wrong("a list of numbers");
  }

  double[] numbers(double least) {
    double[] numbers = numbersWithGaps();
    for (double number : numbers) {
      if (!(number >= least)) {
        throw wrong(least == 0 ? "a list of numbers that are not negative" : "a list of numbers");
      }
    }
    return numbers;
  }

  <T> List<T> list(Function<Node, T> reader) {
    if (value instanceof double[] numbers && numbers.length == 0) {
      return List.of();
    }
    if (!(value instanceof List<?> items)) {
      throw wrong("a list of another kind");
    }
    List<T> read = new ArrayList<>();
    for (Object item : items) {
      read.add(reader.apply(new Node(path + "[" + read.size() + "]", item)));
    }
    return List.copyOf(read);
  }

  <T> Map<String, T> map(Function<Node, T> reader) {
    if (!(value instanceof Map<?, ?> fields)) {
      throw wrong("an object");
    }
    Map<String, T> read = new LinkedHashMap<>();
    for (Object name : fields.keySet()) {
      read.put(name.toString(), reader.apply(get(name.toString())));
    }
    return Collections.unmodifiableMap(read);
  }

  InvalidInputException wrong(String expected) {
    return new InvalidInputException(
        "'" + path + "' " + (value == null ? "is missing." : "must be " + expected + "."));
  }
}
