package dev.espalier.store;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The files that a run has read, as run.json lists them. */
public final class RunInputs {
  /**
   * One of them.
   *
   * @param role the flag that gave it, without the dashes
   * @param path as it was given, so perhaps relative to where the run began
   * @param digest asked only if the run is stored, as a cold JVM is slow to hash
   */
  public record Input(String role, String path, Supplier<String> digest) {
    public String sha256() {
      return digest.get();
    }
  }

  private final List<Input> inputs = new ArrayList<>();

  /** Those that a run.json lists. */
  public static RunInputs of(JsonObject run) {
    RunInputs inputs = new RunInputs();
    for (JsonObject input : run.objects("inputs")) {
      String sha256 = input.text("sha256");
      inputs.add(input.text("role"), input.text("path"), () -> sha256);
    }
    return inputs;
  }

  public RunInputs add(String role, String path, Supplier<String> sha256) {
    inputs.add(new Input(role, path, sha256));
    return this;
  }

  public RunInputs add(String role, Source source) {
    return add(role, source.name(), source::sha256);
  }

  public RunInputs add(String role, Optional<Source> source) {
    return source.isPresent() ? add(role, source.get()) : this;
  }

  public RunInputs add(String role, List<Source> sources) {
    for (Source source : sources) {
      add(role, source);
    }
    return this;
  }

  public RunInputs add(RunInputs others) {
    inputs.addAll(others.inputs);
    return this;
  }

  public List<Input> all() {
    return List.copyOf(inputs);
  }

  /** Those of one role, in the order they were given. */
  public List<Input> of(String role) {
    return inputs.stream().filter(input -> input.role().equals(role)).toList();
  }

  public List<String> paths() {
    return inputs.stream().map(Input::path).toList();
  }

  /** Writes the array {@code inputs} into an open object. */
  public void writeTo(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("inputs");
    for (Input input : inputs) {
      json.writeStartObject();
      json.writeStringField("role", input.role());
      json.writeStringField("path", input.path());
      json.writeStringField("sha256", input.sha256());
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
