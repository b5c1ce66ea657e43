package dev.espalier.tools.pathways;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.espalier.base.InputException;
import dev.espalier.exec.Progress;
import dev.espalier.store.Location;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Against a stand-in for KEGG on loopback, with a clock that only waiting moves. */
class OrganismDownloadTest {
  private static final String KGML =
      "<pathway org='abc'><entry id='1' name='abc:1' type='gene'/></pathway>";
  private static final String FIRST = "/get/abc00010/kgml";
  private static final String LAST = "/get/abc04010/kgml";

  private record Answer(int status, String body) {}

  private record Request(String path, long millis) {}

  @TempDir Path folder;

  private HttpServer server;
  private final AtomicLong clock = new AtomicLong();
  private final List<Request> requests = new CopyOnWriteArrayList<>();

  /** A path's last answer is given again and again. */
  private final Map<String, Deque<Answer>> answers = new ConcurrentHashMap<>();

  @BeforeEach
  void startServer() throws IOException {
    answer("/list/pathway/abc", ok("abc00010\tOne\npath:abc01100\tTwo\nabc04010\tThree\n"));
    answer(FIRST, ok(KGML));
    answer(LAST, ok(KGML));
    answer("/list/abc", ok("abc:1\tCDS\t1:1..9\tONE, UNO, EINS; first\nabc:2\tCDS\t1\tunnamed\n"));
    server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext("/", this::serve);
    server.start();
  }

  @AfterEach
  void stopServer() {
    server.stop(0);
  }

  @Test
  void downloadsACollectionWithinTheRateLimit() {
    assertThat(download("abc", false)).anyMatch(line -> line.contains("no KGML for abc01100"));
    CollectionFolder collection = CollectionFolder.list(Location.of(folder));
    assertThat(PathwayReader.readAll(collection.members(), Progress.SILENT))
        .extracting(file -> file.pathway().name())
        .containsExactly("abc00010", "abc04010");
    assertThat(folder.resolve("abc/genes.tsv"))
        .hasContent("gene\tsymbol\taliases\nabc:1\tONE\tUNO, EINS");
    assertThat(folder.resolve("abc/README.md")).content().contains("academic");
    assertThat(requests).hasSize(5);
    for (int i = 3; i < requests.size(); i++) {
      assertThat(requests.get(i).millis - requests.get(i - 3).millis).isGreaterThan(1000);
    }
  }

  @Test
  void passingFailuresAreTriedAgainAfterLongerPauses() {
    answer(FIRST, new Answer(503, ""), ok(KGML.substring(0, 30)), new Answer(429, ""), ok(KGML));
    download("abc", false);
    assertThat(requests.stream().filter(request -> request.path.equals(FIRST)))
        .extracting(Request::millis)
        .containsExactly(350L, 2_350L, 6_350L, 36_350L);
    assertThat(folder.resolve("abc/abc00010.xml.gz")).exists();
  }

  @Test
  void aFailedDownloadKeepsNoPartAndGoesOnLater() {
    answer(LAST, ok("<html>Maintenance</html>"));
    assertThatThrownBy(() -> download("abc", false))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContainingAll("abc04010", "5 attempts", "not KGML");
    assertThat(folder.resolve("abc").toFile().list())
        .containsExactlyInAnyOrder("README.md", "abc00010.xml.gz");
    answer(LAST, ok(KGML));
    requests.clear();
    download("abc", false);
    assertThat(requests).extracting(Request::path).contains(LAST).doesNotContain(FIRST);
    download("abc", true);
    assertThat(requests).extracting(Request::path).contains(FIRST);
  }

  @Test
  void aRefusalEndsTheDownloadAtOnce() {
    answer(FIRST, new Answer(403, ""));
    assertThatThrownBy(() -> download("abc", false)).hasMessageContainingAll("403", "blocks");
    assertThat(requests).hasSize(2);
  }

  @Test
  void anUnknownOrganismOrAStrangeListWritesNothing() {
    for (String organism : List.of("xyz", "two words")) {
      assertThatThrownBy(() -> download(organism, false))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("no organism " + organism);
    }
    answer("/list/pathway/abc", ok("sub/abc00010\tOne\n"));
    assertThatThrownBy(() -> download("abc", false)).hasMessageContaining("no list of pathways");
    assertThat(folder).isEmptyDirectory();
  }

  private List<String> download(String organism, boolean refresh) {
    KeggService service =
        new KeggService("http://127.0.0.1:" + server.getAddress().getPort(), clock::addAndGet);
    return new OrganismDownload(service, organism, Location.of(folder), refresh)
        .run(Progress.SILENT);
  }

  private static Answer ok(String body) {
    return new Answer(200, body);
  }

  private void answer(String path, Answer... inTurn) {
    answers.put(path, new ArrayDeque<>(List.of(inTurn)));
  }

  private void serve(HttpExchange exchange) throws IOException {
    String path = exchange.getRequestURI().getPath();
    requests.add(new Request(path, clock.get()));
    Deque<Answer> left = answers.getOrDefault(path, new ArrayDeque<>(List.of(new Answer(404, ""))));
    Answer answer = left.size() > 1 ? left.remove() : left.element();
    byte[] body = answer.body.getBytes(UTF_8);
    if (answer.status == 429) {
      exchange.getResponseHeaders().add("Retry-After", "30");
    }
    try (exchange) {
      exchange.sendResponseHeaders(answer.status, body.length == 0 ? -1 : body.length);
      exchange.getResponseBody().write(body);
    }
  }
}
