package dev.espalier.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.espalier.FactsResult;
import dev.espalier.Result;
import dev.espalier.SearchListener;
import dev.espalier.TableResult;
import dev.espalier.store.FileErrors;
import dev.espalier.store.Location;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/**
 * Runs one command for the Python package, in a process of its own or in PySpark's JVM. It is no
 * part of the released interface.
 *
 * <p>A request is one line: the command's arguments with NUL between them and {@link #LINE_BREAK}
 * for a line break. So they pass no shell and no locale. {@code describe} asks for the {@link
 * Description}, and {@code read FILE} for a file's text.
 *
 * <p>The answer is a series of events, each a JSON object on one line: any number of {@code
 * progress}, {@code note} and {@code warning}, then a {@code result} or an {@code error}, and last
 * the {@code status}.
 */
public final class Bridge {
  static final String FLAG = "--bridge";

  private static final char LINE_BREAK = '\1';
  private static final long TICK_MILLIS = 200;

  private final JsonFactory factory = new JsonFactory();
  private final BlockingQueue<String> events = new LinkedBlockingQueue<>();
  private final ProgressDisplay display =
      new ProgressDisplay(
          new PrintWriter(Writer.nullWriter()), true, () -> System.nanoTime() / 1_000_000);
  private volatile boolean working;
  private volatile boolean stopping;

  /** Writes the value of an event. */
  private interface Value {
    void writeTo(JsonGenerator json) throws IOException;
  }

  private Bridge() {}

  /** Begins the work on a thread of its own. */
  public static Bridge start(String request) {
    Bridge bridge = new Bridge();
    String[] args = request.replace(LINE_BREAK, '\n').split("\0", -1);
    background("espalier", () -> bridge.answer(args));
    return bridge;
  }

  /** The next event. While there is none, the progress comes several times a second. */
  public String next() throws InterruptedException {
    String event = events.poll(TICK_MILLIS, TimeUnit.MILLISECONDS);
    return event != null ? event : event("progress", json -> json.writeString(display.line()));
  }

  /** Asks the command to end as Ctrl-C would. Events go on until it has. */
  public void stop() {
    stopping = true;
  }

  /** Answers the first line of the input. The input's end, as when Python dies, is a stop. */
  static int serve(InputStream stdin, OutputStream stdout) {
    try {
      BufferedReader in = new BufferedReader(new InputStreamReader(stdin, UTF_8));
      String request = in.readLine();
      if (request == null) {
        return ExitCode.USAGE;
      }
      Bridge bridge = start(request);
      background("stop", () -> bridge.stopAtEndOf(in));
      String event;
      do {
        event = bridge.next();
        try {
          stdout.write((event + '\n').getBytes(UTF_8));
        } catch (IOException nobodyListens) {
          bridge.stop(); // The search still saves what it has.
        }
      } while (!event.startsWith("{\"status\""));
      return ExitCode.OK;
    } catch (IOException | InterruptedException e) {
      return ExitCode.SOFTWARE;
    }
  }

  private void stopAtEndOf(BufferedReader in) {
    try {
      in.readLine();
    } catch (IOException e) {
      // A broken pipe is an end too.
    }
    stop();
    if (!working) { // It is still reading, and holds nothing.
      send("status", json -> json.writeNumber(Interruption.STATUS));
    }
  }

  private void answer(String[] args) {
    StringWriter message = new StringWriter();
    Failures failures = new Failures(new PrintWriter(message));
    int status;
    try {
      status = execute(args, failures);
    } catch (ParameterException e) {
      message.write(e.getMessage());
      status = ExitCode.USAGE;
    } catch (RuntimeException | Error e) { // The caller must hear of any end.
      status = failures.explain(e);
    }
    if (!message.toString().isEmpty()) {
      send("error", json -> json.writeString(message.toString()));
    }
    int last = status;
    send("status", json -> json.writeNumber(last));
  }

  private int execute(String[] args, Failures failures) {
    switch (args[0]) {
      case "describe" -> send("result", Description::writeTo);
      case "read" -> {
        try (InputStream in = Location.of(args[1]).open()) {
          String text = new String(in.readAllBytes(), UTF_8);
          send("result", json -> json.writeString(text));
        } catch (IOException e) {
          throw FileErrors.unreadable(args[1], e);
        }
      }
      default -> {
        return run(
            Main.configured(args, failures)
                .setAllowOptionsAsOptionParameters(true) // A gene may be named -k, or download.
                .setAllowSubcommandsAsOptionParameters(true)
                .parseArgs(args));
      }
    }
    return ExitCode.OK;
  }

  private int run(ParseResult parsed) {
    List<CommandLine> lines = parsed.asCommandLineList();
    BaseCommand command = lines.get(lines.size() - 1).getCommand();
    try {
      Result result = command.runFor(new Listener());
      send("result", json -> write(result, json));
      return command.status(result);
    } catch (CancellationException e) {
      return Interruption.STATUS;
    }
  }

  private static void write(Result result, JsonGenerator json) throws IOException {
    StringWriter text = new StringWriter();
    result.writeTable(text);
    json.writeStartObject();
    json.writeStringField(
        "kind",
        result instanceof TableResult ? "table" : result instanceof FactsResult ? "facts" : "text");
    json.writeStringField("text", text.toString());
    json.writeStringField("summary", String.join("\n", result.summary()));
    json.writeBooleanField("complete", result.complete());
    json.writeStringField("whyEmpty", result.whyEmpty().orElse(null));
    json.writeStringField("folder", result.folder().orElse(null));
    json.writeEndObject();
  }

  private void send(String name, Value value) {
    events.add(event(name, value));
  }

  private String event(String name, Value value) {
    StringWriter line = new StringWriter();
    try (JsonGenerator json = factory.createGenerator(line)) {
      json.writeStartObject();
      json.writeFieldName(name);
      value.writeTo(json);
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return line.toString();
  }

  private static void background(String name, Runnable work) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    thread.start();
  }

  private final class Listener implements SearchListener {
    @Override
    public void warning(String message) {
      send("warning", json -> json.writeString(message));
    }

    @Override
    public void note(String message) {
      send("note", json -> json.writeString(message));
    }

    @Override
    public void progress(String stage, double fraction) {
      display.progress(stage, fraction);
    }

    @Override
    public void scores(double best, double bound) {
      display.scores(best, bound);
    }

    @Override
    public boolean wantsStop() {
      if (!working) {
        working = true;
      }
      return stopping;
    }
  }
}
