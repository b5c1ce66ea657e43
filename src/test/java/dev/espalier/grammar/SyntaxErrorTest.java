package dev.espalier.grammar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.base.InputException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SyntaxErrorTest {
  /** A slash stands for a line break. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          `# nothing`                   ; 1:1  ; no rules
          -> a                          ; 1:1  ; Expected a head
          S -> a/  (S)                  ; 2:3  ; only inside brackets
          S = a                         ; 1:3  ; Expected '->'
          S → a                         ; 1:3  ; found '→'
          S ->                          ; 1:5  ; Expected a test, but found the end of the line
          S -> (S)                      ; 1:6  ; Expected a test
          S -> “a b”                    ; 1:6  ; straight double quotes
          S -> 'a b'                    ; 1:6  ; straight double quotes
          S -> "a b”                    ; 1:6  ; quote is never closed
          S -> ""                       ; 1:6  ; quotes are empty
          S -> a b                      ; 1:8  ; Quote a label that has spaces
          S -> a | b                    ; 1:8  ; square brackets
          S -> a*                       ; 1:7  ; A repeat goes after a child
          S -> a(S))                    ; 1:10 ; No bracket is open
          S -> [a b]                    ; 1:9  ; Join tests with
          S -> [a && b]                 ; 1:10 ; a single &
          S -> [(a]                     ; 1:9  ; Expected ')'
          S -> [=]                      ; 1:8  ; a vertex's name
          S -> [a                       ; 1:6  ; '[' is never closed
          S -> a(A/A -> a               ; 1:7  ; '(' is never closed
          S -> a(S, S)                  ; 1:9  ; Separate children with spaces
          S -> a(S |)                   ; 1:11 ; An optional child
          S -> a(b : 2)                 ; 1:10 ; Only a whole rule has a score
          S -> a(weight > 1)            ; 1:8  ; needs square brackets
          S -> [wieght > 1]             ; 1:7  ; Did you mean 'weight'?
          S -> [degree < many]          ; 1:16 ; Expected a number
          `S -> a(b; B -> b`            ; 1:7  ; '(' is never closed
          S -> a(S*?)                   ; 1:10 ; A repeat follows a repeat
          S -> a(S{,2})                 ; 1:10 ; Expected a count
          S -> a(S{1001})               ; 1:10 ; from 0 to 1000
          S -> a(S{1-3})                ; 1:10 ; '1-3' is not a count
          S -> a(S{1 2})                ; 1:12 ; Expected '}'
          S -> a(S{3,2})                ; 1:9  ; Swap
          S -> a(<>S)                   ; 1:9  ; Expected an edge type
          S -> a(<x|y>S)                ; 1:10 ; For two types
          S -> a(<x>(S <y>S))           ; 1:15 ; already asks for an edge of type 'x'
          S -> a :                      ; 1:9  ; Expected a score
          S -> a : NaN                  ; 1:10 ; not a score
          S -> a : 0,5                  ; 1:10 ; not a score
          S -> a: 0,5                   ; 1:9  ; not a score
          S -> a : 1e999                ; 1:10 ; within 1000000
          S -> 𝛼(Rely)/Relay -> a       ; 1:8  ; 'Rely' has no rule
          S -> a//S -> a(relay)/Relay->a; 3:8  ; Did you mean 'Relay'?
          S->A@,1                       ; 1:6  ; Partial@Child
          S->A B@C,1                    ; 1:6  ; Expected '@'
          S->S@B,1                      ; 1:6  ; 'B' has no rule
          S->a,one                      ; 1:6  ; not a score
          """)
  void pointsAtTheFault(String text, String place, String cause) {
    assertRefused(text.replace('/', '\n'), place, cause);
  }

  @Test
  void showsTheLineWithACaret() {
    assertThatThrownBy(() -> Grammar.parse("S -> a\r\n\tS -> a(S, S)\r\n", "my.grammar"))
        .hasMessage(
            """
            my.grammar:2:10: Expected ')', but found ','. \
            Separate children with spaces, and alternatives with |.
                 S -> a(S, S)
                         ^\
            """);
  }

  @Test
  void namesAnInvisibleCharacter() {
    assertRefused("S -> a\u200B", "1:7", "an invisible character");
  }

  @Test
  void refusesWhatIsPastALimit() {
    assertRefused("S -> a" + "(".repeat(100_000), "1:57", "more than 50 deep");
    assertRefused("S -> [" + "!(".repeat(100_000), "1:106", "more than 50 deep");
    assertRefused("S -> a\n".repeat(2001), "2001:1", "2000 rules");
    assertRefused("#".repeat(1_000_001), "1:1", "1000000 characters");
    StringBuilder heads = new StringBuilder();
    for (int head = 0; head <= 500; head++) {
      heads.append("H" + head + " -> a\n");
    }
    assertRefused(heads.toString(), "501:1", "500 heads");
  }

  @Test
  void takesLongFlatRules() {
    String text = "S -> [" + "!".repeat(50_000) + "a" + "|a".repeat(50_000) + "](";
    Grammar grammar = Grammar.parse(text + "S? ".repeat(50_000) + ")", "test");
    assertThat(grammar.curry(3).sizes()).hasToString("{1, 2, 3}");
  }

  @Test
  void damagedGrammarsParseOrGetAnInputException() {
    List<String> pieces = List.of("()[]{}<>|&!*+?,:@=#\"\\'_-.e09 \n\r\t\0“SH".split(""));
    Random random = new Random(1);
    int parsed = 0;
    int trials = 5000;
    for (int trial = 0; trial < trials; trial++) {
      StringBuilder text = new StringBuilder(RandomRules.mixed(trial % 100).text());
      text.append("H1 -> [a & !(=\"x y\" | GO:0002376)]:1e-1 # note");
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(3), pieces.get(random.nextInt(pieces.size())));
      }
      try {
        Grammar grammar = Grammar.parse(text.toString(), "test");
        assertThat(grammar.warnings()).allMatch(warning -> warning.startsWith("test:"));
        assertThat(grammar.curry(4).examples(1)).hasSizeLessThan(2);
        parsed++;
      } catch (InputException refusal) {
        assertThat(refusal).hasMessageMatching("test:\\d+:\\d+: .+\n.*\n +\\^");
      }
    }
    assertThat(parsed).isBetween(trials / 100, trials / 2);
  }

  private static void assertRefused(String text, String place, String cause) {
    assertThatThrownBy(() -> Grammar.parse(text, "test").requireLabels(List.of("a")))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("test:" + place + ": ")
        .hasMessageContaining(cause);
  }
}
