package dev.espalier.tools.export;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class GraphmlWriterTest {
  @Test
  void escapesMarkupAndLeavesOutWhatXmlCannotHold() {
    assertThat(GraphmlWriter.escaped("<a b=\"c\">&'"))
        .isEqualTo("&lt;a b=&quot;c&quot;&gt;&amp;&apos;");
    assertThat(GraphmlWriter.escaped(text(0x7F, 0x9F))).isEqualTo("&#127;&#159;");
    assertThat(GraphmlWriter.escaped(text(0, 0x1F, 0xD800, 'a', 0xDC00, 0xFFFE, 0xFFFF)))
        .isEqualTo("a");
    String allowed = text('\t', '\n', '\r', 0x85, 'é', 0x1F9EC);
    assertThat(GraphmlWriter.escaped(allowed)).isEqualTo(allowed);
  }

  private static String text(int... codePoints) {
    return new String(codePoints, 0, codePoints.length);
  }
}
