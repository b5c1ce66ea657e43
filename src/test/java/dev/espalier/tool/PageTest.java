package dev.espalier.tool;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.store.RunFile;
import dev.espalier.testing.Browser;
import dev.espalier.testing.Integration;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

@Integration
class PageTest {
  private static final String TITLE = "</title><i>A & B</i>";
  private static final List<String> NAMES = List.of("</script><b>α</b>", "<!--<script>\u0001");

  @TempDir static Path folder;
  private static Path file;

  @BeforeAll
  static void writePage() throws IOException {
    file = folder.resolve(Page.FILE.name());
    try (Writer out = Files.newBufferedWriter(file)) {
      new Page(TITLE, List.of("sample-page.js"), json -> RunFile.writeTexts(json, "names", NAMES))
          .writeTo(out);
    }
  }

  @Test
  void theFileIsKnownByItsOpeningAndCarriesTheLibrarysLicence() throws IOException {
    assertThat(Files.readString(file)).startsWith(Page.FILE.opening()).contains("Mike Bostock");
  }

  @Test
  void markupStaysTextInThePageAndInItsPictures() throws Exception {
    try (Browser page = Browser.open(file)) {
      assertThat(page.text("h1")).isEqualTo(TITLE);
      assertThat(page.texts("#graphs .node text")).containsAll(NAMES);
      assertThat(page.texts("b, i")).isEmpty();

      Path saved = page.download("#graphs .download", folder);
      Element picture =
          DocumentBuilderFactory.newDefaultNSInstance()
              .newDocumentBuilder()
              .parse(saved.toFile())
              .getDocumentElement();
      assertThat(saved).hasFileName("graphs.svg");
      assertThat(picture.getNamespaceURI()).isEqualTo("http://www.w3.org/2000/svg");
      assertThat(picture.getTextContent()).contains(NAMES.get(0), "binds", "Keys");
    }
  }

  @Test
  void thePageMayNotEvenLoadAFileBesideIt() throws IOException {
    Files.writeString(folder.resolve("beside.js"), "window.loaded = true;");
    try (Browser page = Browser.open(file)) {
      page.run(
          "new Promise(done => document.body.append("
              + "el('script', {src: 'beside.js', load: () => done(), error: () => done()})))");
      assertThat(page.run("'loaded' in window").asBoolean()).isFalse();
      assertThat(page.takeErrors()).anyMatch(error -> error.contains("Content Security Policy"));
    }
  }

  @Test
  void aLongTableSortsFiltersAndTurnsPages() throws IOException {
    try (Browser page = Browser.open(file)) {
      assertThat(page.texts("tbody tr")).hasSize(100);
      page.click("th:nth-child(3) button");
      page.click("th:nth-child(3) button");
      assertThat(page.text("tbody td")).isEqualTo("99998");
      page.click("#table .controls button:last-child");
      assertThat(page.text("[role=status]")).isEqualTo("99,901–100,000 of 100,000 rows");
      assertThat(page.texts("tbody td:nth-child(3)")).containsOnly("");

      page.type("input", "N777 7X");
      assertThat(page.text("[role=status]")).isEqualTo("12 rows, filtered from 100,000");
      page.click("tbody tr");
      assertThat(page.text("#chosen")).isEqualTo("777");
      page.run(
          "document.querySelector('.rows')"
              + ".dispatchEvent(new KeyboardEvent('keydown', {key: 'ArrowDown'}))");
      assertThat(page.text("[aria-selected] td")).isEqualTo("7777");
    }
  }
}
