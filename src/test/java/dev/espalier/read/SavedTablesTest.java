package dev.espalier.read;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.read.labels.LabelFile.Entry;
import dev.espalier.read.labels.LabelOptions;
import dev.espalier.read.labels.LabelReader;
import dev.espalier.read.labels.LabelSamples;
import dev.espalier.read.table.InputFile;
import dev.espalier.testing.Packing;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** However a table was saved, it gives what the clean file gives. */
class SavedTablesTest {
  @Test
  void everyFormatSurvivesEveryEncodingAndPacking() {
    for (String clean : LabelSamples.ALL) {
      byte[] bytes = clean.getBytes(UTF_8);
      Map<String, byte[]> saved = new LinkedHashMap<>();
      saved.put("byte-order mark", ("\ufeff" + clean).getBytes(UTF_8));
      saved.put("UTF-16", clean.getBytes(UTF_16));
      saved.put("Windows-1252", clean.getBytes(Charset.forName("windows-1252")));
      saved.put("gzip", Packing.gzip(bytes));
      saved.put("zip", Packing.zip(Map.of("inner.txt", bytes)));
      saved.put("workbook", Packing.workbook(clean));
      saved.put(
          "workbook with margins", Packing.workbook("", "\n" + clean.replaceAll("(?m)^", "\t\t")));

      saved.forEach((how, file) -> assertThat(read(file)).as(how).isEqualTo(read(bytes)));
    }
  }

  @Test
  void everyFormatSurvivesEveryLayout() {
    for (String clean : LabelSamples.ALL) {
      assertSame(clean, clean.replace("\n", "\r\n"));
      assertSame(clean, clean.replace("\n", "\r").stripTrailing());
      assertSame(clean, "\n" + clean.replace("\n", "\n\t\t\n\n"));
      assertSame(clean, "# Made on Monday\n" + clean.replace("\n", "\n# A remark, or two\n"));
      assertSame(clean, clean.replace("\n", "\t\t\n"));
      assertSame(clean, rewritten(clean, "\t", cell -> " " + cell + "\u00a0"));
      for (String separator : List.of("\t", ",", ";")) {
        assertSame(
            clean, rewritten(clean, separator, cell -> '"' + cell.replace("\"", "\"\"") + '"'));
      }
      assertSame(clean, rewritten(clean, ";", cell -> cell.replaceAll("^(-?\\d+)\\.", "$1,")));
    }
  }

  @Test
  void aHeaderMayHaveATitleAndAnyCaseOrOrder() {
    for (String clean : List.of(LabelSamples.TABLE, "gene" + LabelSamples.DESEQ2)) {
      String header = clean.lines().findFirst().orElseThrow();
      StringBuilder reversed = new StringBuilder();
      for (String line : clean.lines().toList()) {
        List<String> cells = new ArrayList<>(List.of(line.split("\t", -1)));
        Collections.reverse(cells);
        reversed.append(String.join("\t", cells)).append('\n');
      }

      assertSame(clean, "Table S2: hits, by score\n\n" + clean);
      assertSame(clean, clean.replace(header, header.toUpperCase(Locale.ROOT)));
      assertSame(clean, reversed.toString());
      assertSame(clean, clean + clean.lines().findFirst().orElseThrow());
      assertSame(clean, clean + "Total\t\t6.25\n");
    }
  }

  private static String rewritten(String table, String separator, UnaryOperator<String> change) {
    return table
        .lines()
        .map(line -> Arrays.stream(line.split("\t", -1)).map(change).toList())
        .map(cells -> String.join(separator, cells) + "\n")
        .collect(Collectors.joining());
  }

  private static void assertSame(String clean, String saved) {
    assertThat(read(saved.getBytes(UTF_8))).as(saved).isEqualTo(read(clean.getBytes(UTF_8)));
  }

  private static List<Entry> read(byte[] stored) {
    List<Entry> entries =
        LabelReader.read(InputFile.of("hits.txt", stored), LabelOptions.DEFAULT).entries();
    assertThat(entries).isNotEmpty();
    return entries;
  }
}
