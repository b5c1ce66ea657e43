package dev.espalier.read.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.base.InputException;
import dev.espalier.read.labels.LabelOptions;
import dev.espalier.read.labels.LabelReader;
import dev.espalier.testing.Packing;
import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class WorkbookTest {
  @Test
  void readsTheFirstSheetWithDataOrTheChosenOne() {
    byte[] book = Packing.workbook("", "A\tt1", "B\tt2");

    assertThat(text(book, "")).isEqualTo("A\tt1\n");
    assertThat(open(book, "").warnings()).singleElement().asString().contains("\"S2\"", "S3");
    assertThat(text(book, "s3")).isEqualTo("B\tt2\n").isEqualTo(text(book, "3"));
    assertThatThrownBy(() -> text(book, "Hits")).hasMessageContaining("S1, S2, S3");
    assertThatThrownBy(() -> text(book, "S1")).hasMessageContaining("is empty");
  }

  @Test
  void readsEachKindOfCell() {
    byte[] book =
        withRows(
            """
            <row r="1"><c s="1"><v>44441</v></c><c s="2"><v>44256</v></c><c s="3"><v>2.5</v></c>
            <c><v>7157.0</v></c><c><f>1+1</f><v>2</v></c><c><f>1+2</f></c><c t="b"><v>1</v></c>
            <c t="e"><v>#REF!</v></c><c t="inlineStr"><is><t>"two
            lines</t></is></c></row>""");

    assertThat(open(book, "").table().preview().get(0).cells())
        .containsExactly(
            "2021-09-02", "2021-03-01", "2.5", "7157", "2", "", "TRUE", "#REF!", "\"two lines");
    assertThat(open(book, "").warnings()).singleElement().asString().contains("formulas", "F1");
  }

  @Test
  void warnsOfDatesAndHiddenRows() {
    byte[] book = withRows("<row r=\"1\" hidden=\"1\"><c s=\"1\"><v>44441</v></c></row>");

    assertThat(String.join("\n", LabelReader.read(open(book, ""), LabelOptions.DEFAULT).warnings()))
        .contains("hidden", "like a date: 2021-09-02");
  }

  @Test
  void namesTheRowOfAFault() {
    InputFile file = open(Packing.workbook("\n\nA\tt1\t1\n\nB\tt1\thigh"), "");

    assertThatThrownBy(() -> LabelReader.read(file, LabelOptions.DEFAULT))
        .hasMessageContaining("book.xlsx, row 5: the weight \"high\"");
  }

  @Test
  void refusesAWorkbookThatIsCutOrPastALimit() {
    byte[] book = Packing.workbook("A\tt1");
    for (int length = 60; length < book.length; length += 37) {
      assertRefused(Arrays.copyOf(book, length), "cut off");
    }
    assertRefused(withRows("<row><c r=\"ZZZZZZ1\"><v>1</v></c></row>"), "columns");
    assertRefused(withRows("<row>" + "<c/>".repeat(600_000) + "</row>"), "columns");
    assertRefused(withRows("<row r=\"2000000000\"><c><v>1</v></c></row>"), "rows");
    assertRefused(withRows("<a>".repeat(200)), "nesting");
    assertRefused(withRows("<row><c><v>" + "1".repeat(2 << 20)), "1 MB in a cell");
  }

  @Test
  void readsEscapesIsoDatesAndPhoneticHints() {
    String row =
        "<row r=\"1\"><c r=\"A1\" t=\"inlineStr\"><is><t>JAK_x0031__x005F_x0032_</t></is></c>"
            + "<c r=\"B1\" t=\"d\"><v>2020-03-01T00:00:00</v></c>"
            + "<c r=\"C1\" t=\"inlineStr\"><is><t>TYK2</t><rPh sb=\"0\" eb=\"3\"><t>hint</t></rPh></is></c></row>";

    assertThat(text(withRows(row), "").strip()).isEqualTo("JAK1_x0032_\t2020-03-01\tTYK2");
  }

  @Test
  void readsTheStrictForm() {
    Map<String, byte[]> parts = Packing.workbookParts(List.of("<row><c><v>7157</v></c></row>"));
    String usual = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    String strict = "http://purl.oclc.org/ooxml/officeDocument/relationships";
    assertThat(new String(parts.get("xl/workbook.xml"), UTF_8)).contains(usual);
    parts.replaceAll(
        (name, part) -> new String(part, UTF_8).replace(usual, strict).getBytes(UTF_8));

    assertThat(text(Packing.zip(parts), "").strip()).isEqualTo("7157");
  }

  @Test
  void expandsNoEntity() {
    Map<String, byte[]> parts = Packing.workbookParts(List.of(""));
    parts.put("xl/worksheets/1.xml", "<!DOCTYPE a [<!ENTITY b \"c\">]><a>&b;</a>".getBytes(UTF_8));

    assertRefused(Packing.zip(parts), "document type");
  }

  private static void assertRefused(byte[] book, String cause) {
    assertThatThrownBy(() -> text(book, ""))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("book.xlsx")
        .hasMessageContaining(cause);
  }

  private static byte[] withRows(String xml) {
    return Packing.zip(Packing.workbookParts(List.of(xml)));
  }

  private static String text(byte[] book, String sheet) {
    return open(book, sheet).lines().readRest();
  }

  private static InputFile open(byte[] book, String sheet) {
    return InputFile.of("book.xlsx", new ByteArrayInputStream(book), sheet);
  }
}
