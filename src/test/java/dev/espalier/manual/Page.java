package dev.espalier.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A Markdown page, parted into its fenced blocks and its other lines. */
record Page(Path file, List<Block> blocks, List<Line> lines) {
  private static final Pattern FENCE = Pattern.compile("( *)```(\\w*) *");
  private static final Pattern NOT_RUN = Pattern.compile("<!-- not run: \\S.* -->");
  private static final Pattern LINK =
      Pattern.compile("\\]\\(([^) ]+)[^)]*\\)|\\b(?:src|href)=\"([^\"]+)\"");

  /**
   * A fenced block.
   *
   * @param line the number of the line that opens it
   * @param before the last line above it that is not blank
   */
  record Block(int line, String language, String text, String before) {
    boolean runs() {
      return language.equals("sh") && !NOT_RUN.matcher(before).matches();
    }

    /** Whether it shows what the block directly above it prints. */
    boolean isOutput() {
      return language.equals("tsv") && before.equals("```");
    }
  }

  record Line(int number, String text) {}

  static Page read(Path file) throws IOException {
    return of(file, Files.readString(file));
  }

  static Page of(Path file, String markdown) {
    List<String> all = markdown.lines().toList();
    List<Block> blocks = new ArrayList<>();
    List<Line> lines = new ArrayList<>();
    String before = "";
    int at = 0;
    while (at < all.size()) {
      Matcher fence = FENCE.matcher(all.get(at));
      if (fence.matches()) {
        int end = at + 1 + all.subList(at + 1, all.size()).indexOf(fence.group(1) + "```");
        if (end == at) {
          throw new AssertionError(file + ":" + (at + 1) + ": This block is never closed.");
        }
        String text = String.join("\n", all.subList(at + 1, end)) + "\n";
        String unindented = text.replaceAll("(?m)^" + fence.group(1), "");
        blocks.add(new Block(at + 1, fence.group(2), unindented, before));
        at = end;
      } else {
        lines.add(new Line(at + 1, all.get(at)));
      }
      before = all.get(at).isBlank() ? before : all.get(at).strip();
      at++;
    }
    return new Page(file, blocks, lines);
  }

  /** The targets of its links and pictures, apart from addresses on the web. */
  List<Line> links() {
    List<Line> links = new ArrayList<>();
    for (Line line : lines) {
      Matcher link = LINK.matcher(line.text().replaceAll("`[^`]*`", ""));
      while (link.find()) {
        String target = link.group(link.group(1) == null ? 2 : 1);
        if (!target.matches("[a-z]+:.*")) {
          links.add(new Line(line.number(), target));
        }
      }
    }
    return links;
  }

  /** The anchors that GitHub gives its headings. */
  Set<String> anchors() {
    Set<String> anchors = new HashSet<>();
    for (Line line : lines) {
      if (line.text().matches("#+ .*")) {
        String anchor =
            line.text()
                .replaceAll("^#+ |\\]\\([^)]*\\)|[^\\p{L}\\p{N} _-]", "")
                .replace(' ', '-')
                .toLowerCase(Locale.ROOT);
        int repeats = 0;
        while (!anchors.add(repeats == 0 ? anchor : anchor + "-" + repeats)) {
          repeats++;
        }
      }
    }
    return anchors;
  }

  String place(int line) {
    return file + ":" + line;
  }
}
