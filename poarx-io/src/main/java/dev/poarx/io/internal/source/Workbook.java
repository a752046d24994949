package dev.poarx.io.internal.source;

import dev.poarx.error.InvalidInputException;
import dev.poarx.io.internal.cell.CellKind;
import dev.poarx.io.internal.cell.CellKinds;
import dev.poarx.io.internal.cell.SerialDates;
import dev.poarx.table.internal.Names;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An xlsx file's sheets, shared texts and date styles. */
final class Workbook {
  static final String PART = "xl/workbook.xml";

  /** Rows enough to tell a table from a cover sheet. */
  private static final int TRIED_ROWS = 50;

  private final Archive archive;
  private final String name;
  private final Map<String, String> sheets = new LinkedHashMap<>();
  private final List<String> visible = new ArrayList<>();
  private final List<String> texts = new ArrayList<>();
  private final BitSet dateStyles = new BitSet();
  private int dayShift;

  Workbook(Archive archive, String name) throws IOException {
    this.archive = archive;
    this.name = name;
    Map<String, String> parts = new HashMap<>();
    Xml relations = new Xml(archive.open("xl/_rels/workbook.xml.rels"));
    while (relations.nextWithin("")) {
      String target = relations.attribute("Target");
      String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
      String type = relations.attribute("Type");
      parts.put(type.substring(type.lastIndexOf('/') + 1), part);
      if (!type.endsWith("/chartsheet")) {
        parts.put("#" + relations.attribute("Id"), part);
      }
    }
    readSheets(parts);
    readTexts(parts.getOrDefault("sharedStrings", "xl/sharedStrings.xml"));
    readStyles(parts.getOrDefault("styles", "xl/styles.xml"));
  }

  /** Opens the sheet of that name or number, or else the first visible one that holds numbers. */
  RowSource open(@Nullable String wanted, List<String> warnings) throws IOException {
    List<String> names = List.copyOf(sheets.keySet());
    if (names.isEmpty()) {
      throw new IOException("the workbook has no sheet");
    }
    return archive.closedWith(rows(wanted == null ? guess(names, warnings) : find(names, wanted)));
  }

  private String find(List<String> names, String wanted) {
    int position = Names.find(names, wanted);
    for (int i = 0; position < 0 && i < names.size(); i++) {
      position = wanted.equals(Integer.toString(i + 1)) ? i : -1;
    }
    if (position < 0) {
      throw new InvalidInputException(
          name + " has no sheet " + Names.quote(wanted) + ", only " + Names.list(names) + ".");
    }
    return names.get(position);
  }

  private String guess(List<String> names, List<String> warnings) throws IOException {
    List<String> tables = new ArrayList<>();
    for (String sheet : visible.subList(0, Math.min(visible.size(), TRIED_ROWS))) {
      if (visible.size() == 1 || (tables.size() < 2 && holdsNumbers(sheet))) {
        tables.add(sheet);
      }
    }
    if (tables.size() > 1) {
      warnings.add(
          "The sheet "
              + Names.quote(tables.get(0))
              + " of "
              + name
              + " was read. Choose another of "
              + Names.list(names)
              + " with --sheet.");
    }
    return tables.isEmpty() ? names.get(0) : tables.get(0);
  }

  private boolean holdsNumbers(String sheet) throws IOException {
    RowSource rows = rows(sheet);
    CellKinds kinds = new CellKinds(List.of());
    for (int tried = 0; tried < TRIED_ROWS; tried++) {
      Row row = rows.next();
      for (int cell = 0; row != null && cell < row.extent(); cell++) {
        if (kinds.of(row.chars(), row.from(cell), row.to(cell)) == CellKind.NUMBER) {
          return true;
        }
      }
    }
    return false;
  }

  private RowSource rows(String sheet) throws IOException {
    Xml xml = new Xml(archive.open(sheets.getOrDefault(sheet, "")));
    String place = sheets.size() > 1 ? "sheet " + Names.quote(sheet) + " in " + name : name;
    return new WorksheetRows(xml, new Origin(place, "row"), texts, dateStyles, dayShift);
  }

  private void readSheets(Map<String, String> parts) throws IOException {
    Xml xml = new Xml(archive.open(PART));
    while (xml.nextWithin("")) {
      String part = parts.get("#" + xml.attribute("id"));
      if (xml.is("sheet") && part != null) {
        sheets.put(xml.attribute("name"), part);
        if (!xml.attribute("state").endsWith("idden")) {
          visible.add(xml.attribute("name"));
        }
      } else if (xml.is("workbookPr") && List.of("1", "true").contains(xml.attribute("date1904"))) {
        dayShift = SerialDates.SHIFT_1904;
      }
    }
  }

  private void readTexts(String part) throws IOException {
    if (archive.has(part)) {
      Xml xml = new Xml(archive.open(part));
      while (xml.nextWithin("")) {
        if (xml.is("si")) {
          texts.add(xml.value());
        }
      }
    }
  }

  private void readStyles(String part) throws IOException {
    if (!archive.has(part)) {
      return;
    }
    Map<String, Boolean> dateFormats = new HashMap<>();
    for (int id = 14; id <= 58; id++) {
      // The built-in formats of dates and clock times, the East Asian ones among them.
      dateFormats.put(Integer.toString(id), id <= 22 || (id >= 27 && id <= 36) || id >= 45);
    }
    dateFormats.put("48", false);
    dateFormats.put("49", false);
    Xml xml = new Xml(archive.open(part));
    while (xml.nextWithin("")) {
      if (xml.is("numFmt")) {
        dateFormats.put(xml.attribute("numFmtId"), showsDate(xml.attribute("formatCode")));
      } else if (xml.is("cellXfs")) {
        int style = 0;
        while (xml.nextWithin("cellXfs")) {
          if (xml.is("xf")) {
            dateStyles.set(style++, dateFormats.getOrDefault(xml.attribute("numFmtId"), false));
          }
        }
      }
    }
  }

  private static boolean showsDate(String format) {
    String start = format.substring(0, Math.min(format.length(), 255));
    String codes = start.replaceAll("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].", "").toLowerCase(Locale.ROOT);
    return !codes.contains("general") && codes.chars().anyMatch(code -> "ymdhs".indexOf(code) >= 0);
  }
}
