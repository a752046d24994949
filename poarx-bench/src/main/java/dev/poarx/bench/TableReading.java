package dev.poarx.bench;

import dev.poarx.io.TableReader;
import dev.poarx.table.Table;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Reads a CSV file of the building data's layout in a 2 GB heap, to show that the cost is linear.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 1, time = 2)
@Measurement(iterations = 2, time = 2)
@Fork(value = 1, jvmArgsAppend = "-Xmx2g")
@SuppressWarnings("NullAway.Init")
public class TableReading {
  /** The rows in the file. */
  @Param({"1000000", "10000000"})
  public int rows;

  private Path file;

  /** Writes the file. */
  @Setup
  public void write() throws IOException {
    file = Files.createTempFile("poarx-bench", ".csv");
    SplittableRandom random = new SplittableRandom(1);
    LocalDateTime start = LocalDateTime.of(2005, 7, 24, 0, 0);
    try (Writer output = Files.newBufferedWriter(file)) {
      output.write("time,entries,exits,weekday,daytime,event_start,event_end\n");
      for (int row = 0; row < rows; row++) {
        StringBuilder line = new StringBuilder().append(start.plusMinutes(30L * row));
        for (int column = 0; column < 6; column++) {
          line.append(',').append(random.nextInt(column < 2 ? 20 : 2));
        }
        output.append(line.append('\n'));
      }
    }
  }

  /** Removes the file. */
  @TearDown
  public void delete() throws IOException {
    Files.delete(file);
  }

  /** Everything from the bytes to a table with its time index. */
  @Benchmark
  public Table read() {
    return TableReader.create().read(file);
  }
}
