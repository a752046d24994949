package dev.poarx.it.tables;

import static dev.poarx.it.tables.Packing.utf8;

import dev.poarx.table.TimeIndex;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * One way to save the clean table.
 *
 * @param options what the command line needs to read it
 * @param time the times that its rows must get
 */
record Form(String name, byte[] bytes, String options, String time) {
  private static final String DAYS = "2020-12-07 every 1 day";
  private static final String HOURS = "2020-12-07T00:00 every 1 hour";
  private static final String WEEKS = "2020-12-07 every 7 days";
  private static final String MONTHS = "2020-12-01 every 1 month on 1";
  private static final int SERIAL_START = 44_172;

  static List<Form> all() {
    return Stream.of(texts(), cells(), times(), layouts(), packed()).flatMap(List::stream).toList();
  }

  @Override
  public String toString() {
    return name;
  }

  private static Form daily(String name, String text) {
    return new Form(name, utf8(text), "", DAYS);
  }

  private static String csv(List<List<String>> rows) {
    return Clean.text(rows, ",");
  }

  private static List<Form> texts() {
    String csv = csv(Clean.days());
    String tabs = Clean.text(Clean.days(), "\t");
    return List.of(
        daily("plain", csv),
        daily("tabs", tabs),
        daily("bars", Clean.text(Clean.days(), "|")),
        daily("byte-order mark", "\ufeff" + csv),
        daily("CR LF", csv.replace("\n", "\r\n")),
        daily("CR", csv.replace('\n', '\r').strip()),
        daily("titles", "Shop report\nExported:,2021-03-01\n\n,,,,\n" + csv),
        daily("blank and separator-only rows", csv.replace("\n2021-01-1", "\n\n,,,,\n2021-01-1")),
        daily(
            "ragged rows",
            csv.replace("open\n", "open,,note,note\n").replace(",1\n", ",1,x,late\n")),
        daily(
            "stray spaces and capitals", Clean.text(Clean.days(), " ; ").toUpperCase(Locale.ROOT)),
        daily("totals", csv + "Total,1,2,3,4\n\nSource: the till\n"),
        new Form("UTF-16", tabs.getBytes(StandardCharsets.UTF_16), "", DAYS),
        new Form("windows-1252", csv.getBytes(Charset.forName("windows-1252")), "", DAYS));
  }

  private static List<List<String>> changed(int column, UnaryOperator<String> change) {
    List<List<String>> rows = Clean.days();
    rows.subList(1, rows.size()).forEach(row -> row.set(column, change.apply(row.get(column))));
    return rows;
  }

  private static List<Form> cells() {
    UnaryOperator<String> grouped = cell -> String.format(Locale.US, "%,d", Integer.parseInt(cell));
    String german =
        Clean.text(changed(2, grouped), ";")
            .replace('.', '#')
            .replaceAll(",(?=\\d)", ".")
            .replace('#', ',');
    return List.of(
        daily("counts with a point", csv(changed(1, cell -> cell + ".0"))),
        daily("thousands commas", csv(changed(2, grouped))),
        daily("decimal commas and thousands points", german),
        daily("yes and no", csv(changed(4, cell -> cell.equals("1") ? "Yes" : "no"))),
        daily("true and false", csv(changed(4, cell -> cell.equals("1") ? "TRUE" : "FALSE"))));
  }

  private static Form timed(String names, String pattern, String time) {
    TimeIndex index = TimeIndex.parse(time);
    DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.UK);
    String text = csv(Clean.cells(names, row -> format.format(index.dateTime(row))));
    return new Form(
        pattern + ", " + time,
        utf8(text),
        names.contains("|") ? "--time " + names.replace('|', '+') : "",
        time);
  }

  private static List<Form> times() {
    ZonedDateTime autumn = ZonedDateTime.of(2020, 10, 24, 0, 0, 0, 0, ZoneId.of("Europe/Berlin"));
    return List.of(
        timed("date", "dd/MM/yyyy", DAYS),
        timed("date", "M/d/yy", DAYS),
        timed("date", "EEEE, MMMM d, yyyy", DAYS),
        timed("date", "dd-MMM-yy", DAYS),
        timed("date", "yyyyMMdd", DAYS),
        timed("date", "yyyy-MM-dd", DAYS + " on Mon,Tue,Wed,Thu,Fri"),
        timed("date", "M/d/yyyy h:mm a", HOURS),
        timed("date|hour", "dd.MM.yyyy|H", HOURS),
        timed("date", "YYYY-'W'ww", WEEKS),
        timed("year|week", "YYYY|w", WEEKS),
        timed("date", "yyyy-MM", MONTHS),
        timed("date", "dd/MM/yyyy", MONTHS),
        timed("year|month", "yyyy|MMM", MONTHS),
        daily("serial dates", csv(Clean.cells("date", row -> "" + (SERIAL_START + row)))),
        new Form(
            "offsets",
            utf8(csv(Clean.cells("t", row -> autumn.plusHours(row).toOffsetDateTime().toString()))),
            "",
            "2020-10-24T00:00+02:00 every 1 hour in +02:00,2020-10-25T02:00+01:00"),
        new Form(
            "daylight saving",
            utf8(csv(Clean.cells("t", row -> autumn.plusHours(row).toLocalDateTime().toString()))),
            "--time-zone Europe/Berlin",
            "2020-10-24T00:00+02:00 every 1 hour in Europe/Berlin"));
  }

  private static List<Form> layouts() {
    List<List<String>> newestFirst = Clean.days();
    Collections.reverse(newestFirst.subList(1, newestFirst.size()));
    List<List<String>> across = new ArrayList<>();
    for (int column = 0; column <= Clean.NAMES.length; column++) {
      int position = column;
      across.add(Clean.days().stream().map(row -> row.get(position)).toList());
    }
    List<List<String>> tall =
        new ArrayList<>(List.of(List.of("date", "what", "n", "price", "open")));
    List<List<String>> log = new ArrayList<>(List.of(List.of("date", "what", "price", "open")));
    List<List<String>> split = new ArrayList<>(Clean.days().subList(0, 1));
    for (List<String> row : Clean.days().subList(1, Clean.ROWS + 1)) {
      for (int series = 0; series < 2; series++) {
        tall.add(
            List.of(row.get(0), Clean.NAMES[series], row.get(series + 1), row.get(3), row.get(4)));
        for (int event = 0; event < Integer.parseInt(row.get(series + 1)); event++) {
          log.add(
              List.of(
                  row.get(0) + " " + event % 24 + ":17",
                  Clean.NAMES[series],
                  row.get(3),
                  row.get(4)));
        }
      }
      split.add(List.of(row.get(0), row.get(1), "0", row.get(3), row.get(4)));
      split.add(List.of(row.get(0), "0", row.get(2), row.get(3), row.get(4)));
    }
    String headless = csv(Clean.days().subList(1, Clean.ROWS + 1));
    return List.of(
        daily("newest first", csv(newestFirst)),
        daily("series in rows", csv(across)),
        new Form("long", utf8(csv(tall)), "--long what:n", DAYS),
        new Form("event log", utf8(csv(log)), "--events 1day --long what", DAYS),
        new Form("repeated times", utf8(csv(split)), "--duplicates sum", DAYS),
        new Form(
            "no header", utf8(headless), "--columns d,räder,`sales,\u00a0net`,price,open", DAYS));
  }

  private static List<Form> packed() {
    byte[] csv = utf8(csv(Clean.days()));
    ByteArrayOutputStream members = new ByteArrayOutputStream();
    members.writeBytes(Packing.gzip(Arrays.copyOf(csv, 500)));
    members.writeBytes(Packing.gzip(Arrays.copyOfRange(csv, 500, csv.length)));
    List<List<String>> hours = Clean.cells("time", row -> "@" + (SERIAL_START + row / 24.0));
    List<List<String>> days = Clean.cells("time", row -> "@" + (SERIAL_START - 1462 + row));
    List<List<String>> truths = changed(4, cell -> "" + cell.equals("1"));
    return List.of(
        new Form("gzip", Packing.gzip(csv), "", DAYS),
        new Form("gzip in two members", members.toByteArray(), "", DAYS),
        new Form("zip", Packing.zip(Map.of("t.csv", csv)), "", DAYS),
        new Form("xlsx", Packing.zip(Packing.workbook(hours, false)), "", HOURS),
        new Form("xlsx from 1904", Packing.zip(Packing.workbook(days, true)), "--sheet 2", DAYS),
        new Form(
            "xlsx with text dates",
            Packing.gzip(Packing.zip(Packing.workbook(truths, false))),
            "--sheet data",
            DAYS));
  }
}
