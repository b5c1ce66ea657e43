package dev.espalier.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.espalier.testing.Workload;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** Runs programs as a user would, each in a fresh JVM, and checks their answers. */
final class Commands {
  static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

  private final Path scratch;
  private final int heapGigabytes;

  /** How a program went. */
  record Finished(double seconds, String out, String err) {
    double number(String regex) {
      Matcher matcher = Pattern.compile(regex).matcher(err);
      if (!matcher.find()) {
        throw new IllegalStateException("Found no " + regex + " in: " + err);
      }
      return Double.parseDouble(matcher.group(1));
    }
  }

  /** How a search went. */
  record Searched(Finished command, JsonNode run, List<String> scores, List<String> trees) {
    double peakMegabytes() {
      return command.number("peak memory of (\\d+) MB");
    }

    double searchSeconds() {
      return run.path("seconds").path("search").asDouble();
    }
  }

  Commands(Path scratch) {
    this(scratch, 2);
  }

  Commands(Path scratch, int heapGigabytes) {
    this.heapGigabytes = heapGigabytes;
    this.scratch = scratch;
  }

  Finished run(List<String> words) {
    return run(words, Duration.ofDays(1)).orElseThrow();
  }

  /** Returns nothing if the program is not done within the limit. */
  Optional<Finished> run(List<String> words, Duration limit) {
    try {
      Path out = scratch.resolve("out.txt");
      Path err = scratch.resolve("err.txt");
      ProcessBuilder builder =
          new ProcessBuilder(words).redirectOutput(out.toFile()).redirectError(err.toFile());
      builder.environment().put("ESPALIER_JAVA_OPTS", "-Xmx" + heapGigabytes + "g");
      long start = System.nanoTime();
      Process process = builder.start();
      if (!process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS)) {
        process.destroyForcibly().waitFor();
        return Optional.empty();
      }
      double seconds = (System.nanoTime() - start) / 1e9;
      if (process.exitValue() != 0) {
        throw new IllegalStateException(words + " failed:\n" + Files.readString(err));
      }
      return Optional.of(new Finished(seconds, Files.readString(out), Files.readString(err)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Runs the launcher. */
  Finished espalier(List<String> arguments) {
    return run(Stream.concat(Stream.of("./espalier"), arguments.stream()).toList());
  }

  /** Fails unless the search gives the workload's known scores. */
  Searched search(Workload workload, String plan) {
    Searched searched = search(workload.command("--plan", plan), Duration.ofDays(1)).orElseThrow();
    try {
      if (!searched.scores().equals(workload.expectedScores())) {
        throw new IllegalStateException(workload.name() + " gave wrong scores with " + plan);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return searched;
  }

  /** Searches into an empty folder, since an earlier result would be reused. */
  Optional<Searched> search(List<String> arguments, Duration limit) {
    try {
      Path folder = scratch.resolve("result");
      FileUtils.deleteDirectory(folder.toFile());
      List<String> words = new ArrayList<>(List.of("./espalier"));
      words.addAll(arguments);
      words.addAll(List.of("--out", folder.toString()));
      Optional<Finished> command = run(words, limit);
      if (command.isEmpty()) {
        return Optional.empty();
      }
      JsonNode run = new ObjectMapper().readTree(folder.resolve("run.json").toFile());
      List<String> trees =
          Files.readAllLines(folder.resolve("results.tsv")).stream()
              .skip(1)
              .map(line -> line.split("\t")[3])
              .toList();
      return Optional.of(new Searched(command.get(), run, Workload.scoresIn(folder), trees));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static double median(int runs, DoubleSupplier measure) {
    double[] values = new double[runs];
    Arrays.setAll(values, unused -> measure.getAsDouble());
    Arrays.sort(values);
    return values[runs / 2];
  }
}
