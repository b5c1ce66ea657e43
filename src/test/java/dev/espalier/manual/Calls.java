package dev.espalier.manual;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the calls of Espalier in shell code, without running it. */
final class Calls {
  /** The launcher or a script that passes arguments on to it, where a command may begin. */
  private static final Pattern PROGRAM =
      Pattern.compile(
          "(?m)(?:^|[|;&(])[ \\t]*(?:\\$ |time |do |then |\\w+=\\S* )*"
              + "(?:\\S*/)?(espalier|submit\\.sh|scheduled\\.sh)(?= )");

  /** One word on the same line: quoted or plain pieces, or a process substitution. */
  private static final Pattern WORD =
      Pattern.compile(
          "\\G[ \\t]+(?!#|\\d[<>])((?:'[^']*'|\"[^\"]*\"|[<$]\\([^)]*\\)|[^\\s'\"|;&<>()])++)");

  private Calls() {}

  /** The arguments that Espalier gets in each call. Variables are not expanded. */
  static List<List<String>> in(String code) {
    String joined = code.replace("\\\n", " ");
    List<List<String>> calls = new ArrayList<>();
    Matcher program = PROGRAM.matcher(joined);
    while (program.find()) {
      List<String> words = new ArrayList<>();
      Matcher word = WORD.matcher(joined.substring(program.end()));
      while (word.find()) {
        words.add(word.group(1).replaceAll("'([^']*)'|\"([^\"]*)\"", "$1$2"));
      }
      if (!program.group(1).equals("espalier")) {
        words.subList(0, words.indexOf("--") + 1).clear();
      }
      if (program.group(1).equals("scheduled.sh")) {
        words.add(0, "search");
      }
      calls.add(words);
    }
    return calls;
  }
}
