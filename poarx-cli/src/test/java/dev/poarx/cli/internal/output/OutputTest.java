package dev.poarx.cli.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutputTest {
  @ParameterizedTest
  @CsvSource({
    "0,0.00",
    "-1.005,-1.00",
    "12345.678,12345.68",
    "0.00009996,1.0e-4",
    "-3e-300,-3.0e-300",
    "1e12,1.0e12",
    "NaN,-",
    "-Infinity,-Inf"
  })
  void roundsNumbers(double number, String expected) {
    assertThat(Numbers.fixed(number, 2)).isEqualTo(expected);
  }

  @Test
  void alignsWideLettersAndLeavesOutEmptyColumns() {
    StringWriter output = new StringWriter();
    Sheet sheet =
        new Sheet(
            "",
            List.of("name", "time", "mean"),
            rows -> {
              rows.add("東京", null, 12.5);
              rows.add("e\u0301", null, 0.031);
            });
    new Text(output).table(sheet);
    assertThat(output.toString())
        .isEqualTo("  name     mean\n  東京  12.5000\n  e\u0301      0.0310\n");
  }

  @Test
  void aLongTableLosesNoRow() {
    StringWriter output = new StringWriter();
    new Text(output)
        .table(new Sheet("", List.of("n"), rows -> IntStream.range(0, 25_000).forEach(rows::add)));
    assertThat(output.toString()).hasLineCount(25_001).endsWith("24999\n");
  }

  @Test
  void csvKeepsEveryDigitAndLeavesAbsentValuesBlank() throws IOException {
    StringWriter output = new StringWriter();
    Sheet sheet =
        new Fields()
            .add("-a", 0.1 + 0.2)
            .add("b", Double.NaN)
            .add("c", -2.0)
            .add("d", " =x,\"y\"")
            .sheet("");
    Csv.print(sheet, false, output);
    assertThat(output.toString())
        .isEqualTo("'-a,b,c,d\n0.30000000000000004,,-2,\"' =x,\"\"y\"\"\"\n");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theProgressBarShowsOnlyOnATerminalAndLeavesNoTrace(boolean terminal)
      throws InterruptedException {
    ByteArrayOutputStream error = new ByteArrayOutputStream();
    Messages messages = new Messages(error, terminal);
    // Quick jobs get no bar.
    Thread.sleep(300);
    messages.update("Refits", 1, 4);
    messages.update("Refits", 4, 4);
    String bar = "Refits [######                  ] 1/4";
    assertThat(error.toString(UTF_8))
        .isEqualTo(terminal ? bar + "\r" + " ".repeat(bar.length()) + "\r" : "");
  }
}
