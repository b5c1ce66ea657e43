package dev.espalier.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.espalier.base.Version;
import dev.espalier.store.Location;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * What this program can do, as JSON: its commands with their flags, from which the Python package's
 * functions are generated, and the code that a running Spark needs for them.
 */
final class Description {
  private static final Map<Class<?>, String> TYPES =
      Map.of(
          Boolean.class, "toggle",
          Integer.class, "count",
          Long.class, "count",
          Double.class, "number",
          Location.class, "file");

  /** A resource of Espalier's, and one of each library that Spark lacks. */
  private static final List<String> CODE =
      List.of(
          "dev/espalier/cli/Main.class",
          "it/unimi/dsi/fastutil/longs/LongArrays.class",
          "picocli/CommandLine.class",
          "org/dhatim/fastexcel/reader/ReadableWorkbook.class",
          "com/fasterxml/aalto/stax/InputFactoryImpl.class",
          "org/codehaus/stax2/XMLInputFactory2.class",
          "META-INF/resources/webjars/d3/");

  private Description() {}

  static void writeTo(JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("version", Version.current());
    json.writeArrayFieldStart("code");
    for (String resource : CODE) {
      URL place = Description.class.getResource('/' + resource);
      if (place != null) {
        json.writeString(
            place.openConnection() instanceof JarURLConnection jar
                ? jar.getJarFileURL().toString()
                : place.toString().replace(resource, ""));
      }
    }
    json.writeEndArray();
    json.writeArrayFieldStart("commands");
    writeCommands(Main.withCommands(new String[0]), json);
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void writeCommands(CommandLine line, JsonGenerator json) throws IOException {
    if (line.getCommand() instanceof BaseCommand) {
      CommandSpec command = line.getCommandSpec();
      json.writeStartObject();
      json.writeStringField("name", command.qualifiedName());
      json.writeStringField("help", String.join(" ", command.usageMessage().description()));
      json.writeArrayFieldStart("arguments");
      for (ArgSpec argument : command.args()) {
        if (!(argument instanceof OptionSpec option && option.usageHelp())) {
          write(argument, json);
        }
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    for (CommandLine subcommand : line.getSubcommands().values()) {
      writeCommands(subcommand, json);
    }
  }

  private static void write(ArgSpec argument, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeArrayFieldStart("flags");
    for (String flag : argument instanceof OptionSpec option ? option.names() : new String[0]) {
      json.writeString(flag);
    }
    json.writeEndArray();
    json.writeStringField("label", argument.paramLabel());
    json.writeStringField("type", TYPES.getOrDefault(argument.auxiliaryTypes()[0], "text"));
    json.writeBooleanField("repeats", argument.isMultiValue());
    json.writeBooleanField("required", argument.required());
    json.writeStringField("help", String.join(" ", argument.description()));
    json.writeEndObject();
  }
}
