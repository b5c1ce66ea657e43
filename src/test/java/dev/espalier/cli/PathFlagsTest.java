package dev.espalier.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.store.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

class PathFlagsTest {
  @Test
  void theScriptForRemoteDriversKnowsEveryFlagThatTakesAPath() throws IOException {
    String script = Files.readString(Path.of("submit-scripts/remote-driver.sh"));

    assertThat(pathFlags(Main.withCommands(new String[0])))
        .contains("--network", "--similarity")
        .allSatisfy(
            flag -> assertThat(script).containsPattern("[(|]" + flag.substring(2) + "[|)']"));
  }

  private static Stream<String> pathFlags(CommandLine command) {
    return Stream.concat(
        command.getCommandSpec().options().stream()
            .filter(option -> List.of(option.auxiliaryTypes()).contains(Location.class))
            .map(OptionSpec::longestName),
        command.getSubcommands().values().stream().flatMap(PathFlagsTest::pathFlags));
  }
}
