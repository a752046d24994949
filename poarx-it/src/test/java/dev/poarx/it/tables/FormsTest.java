package dev.poarx.it.tables;

import static org.assertj.core.api.Assertions.assertThat;

import dev.poarx.Poarx;
import dev.poarx.cli.internal.options.TableOptions;
import dev.poarx.io.TableReader;
import dev.poarx.model.Fit;
import dev.poarx.spec.ModelSpec;
import dev.poarx.table.Table;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/** However the table was saved, it is the same table and gives the same fit. */
class FormsTest {
  private static final Poarx POARX = Poarx.create();
  private static final ModelSpec SPEC =
      ModelSpec.of("räder ~ obs(1) + price", "`sales, net` ~ obs(1) + open");

  @TempDir Path folder;

  static List<Form> forms() {
    return Form.all();
  }

  @ParameterizedTest
  @MethodSource("forms")
  void givesTheCleanTableAndItsFit(Form form) throws IOException {
    Table clean = Clean.table(form.time());
    Table table = read(form);
    assertSame(table, clean);
    Fit expected = POARX.fit(clean, SPEC);
    assertThat(POARX.fit(table, SPEC).logLikelihood()).isEqualTo(expected.logLikelihood());
  }

  @Test
  void localeAndTimeZoneChangeNothing() throws IOException {
    List<Form> forms = forms();
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    try {
      for (String[] place :
          new String[][] {{"tr-TR", "Pacific/Apia"}, {"ar-EG", "America/St_Johns"}}) {
        Locale.setDefault(Locale.forLanguageTag(place[0]));
        TimeZone.setDefault(TimeZone.getTimeZone(place[1]));
        for (Form form : forms) {
          assertSame(read(form), Clean.table(form.time()));
        }
      }
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
  }

  @Test
  void aStreamIsReadLikeAFileEvenOneByteAtATime() {
    for (Form form : forms().stream().filter(each -> each.options().isEmpty()).toList()) {
      InputStream trickle =
          new ByteArrayInputStream(form.bytes()) {
            @Override
            public synchronized int read(byte[] buffer, int offset, int length) {
              return super.read(buffer, offset, Math.min(length, 1));
            }
          };
      assertSame(TableReader.create().read(trickle, "standard input"), Clean.table(form.time()));
    }
  }

  private Table read(Form form) throws IOException {
    String[] arguments = form.options().isEmpty() ? new String[0] : form.options().split(" ");
    TableOptions options = CommandLine.populateCommand(new TableOptions(), arguments);
    return options.read(Files.write(folder.resolve("table"), form.bytes()).toString());
  }

  private static void assertSame(Table table, Table clean) {
    assertThat(table.time()).isEqualTo(clean.time());
    for (String series : SPEC.seriesNames()) {
      assertThat(table.column(series).counts()).isEqualTo(clean.column(series).counts());
    }
    for (String covariate : List.of("price", "open")) {
      assertThat(table.column(covariate).numbers()).isEqualTo(clean.column(covariate).numbers());
    }
  }
}
