package dev.espalier.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Scanner;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** One headless Chromium for all tests, spoken to through pipes. It ends with the JVM. */
final class DevTools {
  static final ObjectMapper JSON = new ObjectMapper();

  private static final String FLAGS =
      "--headless --no-sandbox --disable-gpu --disable-dev-shm-usage --no-first-run"
          + " --disable-extensions --disable-background-networking --disable-component-update"
          + " --disable-sync --hide-scrollbars --remote-debugging-pipe";

  private static DevTools shared;

  private final Process process;
  private final BlockingQueue<String> incoming = new LinkedBlockingQueue<>();
  private final List<JsonNode> events = new ArrayList<>();
  private int calls;

  private DevTools(Path program) throws IOException {
    Path profile = Files.createTempDirectory("espalier-browser");
    // Chromium reads descriptor 3 and writes 4, which Java cannot open for a child.
    String line = "exec \"$0\" " + FLAGS + " --user-data-dir=\"$1\" 3<&0 4>&1 >/dev/null 2>&1";
    process = new ProcessBuilder("sh", "-c", line, program.toString(), profile.toString()).start();
    Thread reader = new Thread(this::readAll, "browser");
    reader.setDaemon(true);
    reader.start();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(profile)));
  }

  static Optional<Path> program() {
    return Stream.of("chromium", "chromium-browser", "google-chrome")
        .flatMap(
            name ->
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                    .map(folder -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }

  static synchronized DevTools shared() throws IOException {
    if (shared == null) {
      shared = new DevTools(program().orElseThrow());
    }
    return shared;
  }

  /** Calls a method of a tab's session, or of the browser if the session is empty. */
  synchronized JsonNode call(String session, String method, Map<String, ?> parameters) {
    int id = ++calls;
    ObjectNode message = JSON.createObjectNode().put("id", id).put("method", method);
    message.set("params", JSON.valueToTree(parameters));
    if (!session.isEmpty()) {
      message.put("sessionId", session);
    }
    try {
      OutputStream out = process.getOutputStream();
      out.write((message + "\0").getBytes(UTF_8));
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    JsonNode answer = await(next -> next.path("id").asInt() == id);
    if (answer.has("error")) {
      throw new IllegalStateException(method + " failed: " + answer.get("error"));
    }
    return answer.get("result");
  }

  /** Takes the first message that passes the test, and waits for it until the {@link Deadline}. */
  synchronized JsonNode await(Predicate<JsonNode> wanted) {
    long deadline = System.nanoTime() + Deadline.LIMIT.toNanos();
    for (int i = 0; ; i++) {
      if (i == events.size()) {
        events.add(next(deadline));
      }
      if (wanted.test(events.get(i))) {
        return events.remove(i);
      }
    }
  }

  /** Takes all events of a session that have come so far. */
  synchronized List<JsonNode> takeEvents(String session) {
    Predicate<JsonNode> ofSession = event -> event.path("sessionId").asText().equals(session);
    List<JsonNode> taken = events.stream().filter(ofSession).toList();
    events.removeIf(ofSession);
    return taken;
  }

  private JsonNode next(long deadline) {
    try {
      String message = incoming.poll(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
      if (message == null || message.isEmpty()) {
        Deadline.kill(process);
        throw new IllegalStateException("The browser has ended, or does not answer.");
      }
      return JSON.readTree(message);
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private void readAll() {
    try (Scanner messages = new Scanner(process.getInputStream(), UTF_8).useDelimiter("\0")) {
      messages.forEachRemaining(incoming::add);
    }
    incoming.add("");
  }

  private void stop(Path profile) {
    try {
      process.getOutputStream().close();
      if (!process.waitFor(10, TimeUnit.SECONDS)) {
        Deadline.kill(process);
      }
    } catch (IOException | InterruptedException e) {
      Deadline.kill(process);
    }
    FileUtils.deleteQuietly(profile.toFile());
  }
}
