package dev.espalier.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.base.InputException;
import dev.espalier.grammar.Grammar;
import dev.espalier.network.Network;
import dev.espalier.network.NetworkBuilder;
import dev.espalier.read.labels.GeneSetReader;
import dev.espalier.read.labels.LabelFormat;
import dev.espalier.read.labels.LabelOptions;
import dev.espalier.read.labels.LabelOptions.Setting;
import dev.espalier.read.labels.LabelReader;
import dev.espalier.read.labels.LabelSamples;
import dev.espalier.read.names.NameMap;
import dev.espalier.read.networks.Downloads;
import dev.espalier.read.networks.NetworkReader;
import dev.espalier.read.table.TableSource;
import dev.espalier.read.table.TextFile;
import dev.espalier.store.Location;
import dev.espalier.testing.Packing;
import dev.espalier.tools.align.SimilarityOptions;
import dev.espalier.tools.align.SimilarityReader;
import dev.espalier.tools.labels.TimeCourseReader;
import dev.espalier.tools.pathways.CollectionFolder.Member;
import dev.espalier.tools.pathways.PathwayReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Gives each reader damaged files. It may read one or refuse it by name, and do nothing else. The
 * property espalier.fuzz sets the number of files for each reader, and espalier.fuzz.seed the seed.
 */
class FuzzTest {
  private static final int CASES = Integer.getInteger("espalier.fuzz", 400);
  private static final long SEED = Long.getLong("espalier.fuzz.seed", 1);
  private static final List<String> PIECES =
      List.of(
          ("\t~\t~,~;~ ~\n~\n~\r~\"~\"\"~\\\"~#~!~-~NA~0~7157~1,234~0,5~.~1e999~-0~\0~\u00ff~\u00c3"
                  + "~\u00ef\u00bb\u00bf~\u00c2\u00a0~sep=;\n~Total~gene~label~weight~source~x~padj"
                  + "~logFC~#N/A~2-Sep~NOT~|~:~(~)~<~>~&~{~}~[~]~->~99999999999")
              .split("~", -1));
  private static final List<String> PLAIN =
      List.of(
          "source,target,weight,type\nA,B,0.5,binding\nB,\"C, c\",2,\n",
          "A title\n\"Var1\" \"Var2\" \"weight\"\n\"1\" \"A\" \"B\" 0,5\n\"2\" \"B\" \"C\" NA\n",
          "\"\",\"x\"\n\"1\",\"JAK1\"\n");
  private static final Network NETWORK =
      new NetworkBuilder(false).add("JAK1", "STAT1", 1, "").add("nan", "A", 1, "").build();

  @TempDir Path folder;

  @Test
  void labels() throws IOException {
    fuzz(
        joined(LabelSamples.ALL, PLAIN),
        (file, random) ->
            LabelReader.merge(
                List.of(TableSource.of(file)), NETWORK, options(random), NameMap.NONE));
  }

  @Test
  void geneSets() throws IOException {
    fuzz(joined(LabelSamples.ALL, PLAIN), (file, random) -> GeneSetReader.read(file));
  }

  @Test
  void mappingTables() throws IOException {
    fuzz(
        joined(List.of(LabelSamples.MAP), PLAIN),
        (file, random) -> NameMap.read(file).warnings(List.of("ensg01.2", "A")));
  }

  @Test
  void networks() throws IOException {
    fuzz(
        joined(Downloads.ALL, PLAIN),
        (file, random) -> NetworkReader.read(file, random.nextBoolean()));
  }

  @Test
  void similarities() throws IOException {
    fuzz(
        List.of(
            "q\tt\t90.5\t9\t0\t0\t1\t9\t1\t9\t1e-20\t55\n".repeat(3),
            "query,target,score\nq,t,2\n"),
        (file, random) -> SimilarityReader.read(List.of(file), SimilarityOptions.DEFAULT));
  }

  @Test
  void timeCourses() throws IOException {
    TimeCourseReader reader = new TimeCourseReader(LabelOptions.DEFAULT, List.of(), false);
    fuzz(samples("interferon-timecourse.tsv"), (file, random) -> reader.read(List.of(file)));
  }

  @Test
  void pathways() throws IOException {
    fuzz(
        samples("pathways/dna-sensing.xml", "pathways/rna-sensing.gpml", "pathways/genes.tsv"),
        (file, random) -> PathwayReader.read(new Member("pathway", file)));
  }

  @Test
  void grammars() throws IOException {
    fuzz(
        samples("grammars/signalling.grammar", "grammars/stages-curried.grammar"),
        (file, random) -> Grammar.parse(TextFile.readString(file), file.toString()).curry(4));
  }

  private void fuzz(List<String> samples, BiConsumer<Location, Random> reader) throws IOException {
    Random random = new Random(SEED);
    Path path = folder.resolve("damaged");
    int read = 0;
    for (int i = 0; i < CASES; i++) {
      byte[] stored = damagedFile(pick(samples, random), random);
      Files.deleteIfExists(path); // Overwriting makes some file systems wait for the disk.
      try {
        reader.accept(Location.of(Files.write(path, stored)), random);
        read++;
      } catch (InputException refusal) {
        assertThat(refusal).hasMessageContaining(path.toString());
      } catch (RuntimeException | StackOverflowError fault) {
        throw new AssertionError(
            "Case " + i + ", in Base64: " + Base64.getEncoder().encodeToString(stored), fault);
      }
    }
    assertThat(read).as("files that were read").isBetween(CASES / 50, CASES - CASES / 50);
  }

  /** The damage is mostly to the text, and else to what it is packed in. */
  private static byte[] damagedFile(String sample, Random random) {
    byte[] text = sample.getBytes(UTF_8);
    return switch (random.nextInt(20)) {
      case 0 -> damaged(Packing.gzip(text), random);
      case 1 -> damaged(Packing.zip(Map.of("inner", text)), random);
      case 2 -> damaged(sample.getBytes(UTF_16), random);
      case 3 -> Packing.workbook(new String(damaged(text, random), UTF_8));
      case 4 -> damagedWorkbook(sample, random);
      default -> damaged(text, random);
    };
  }

  private static byte[] damagedWorkbook(String sample, Random random) {
    Map<String, byte[]> parts = Packing.workbookParts(List.of(Packing.rows(sample)));
    parts.compute(pick(List.copyOf(parts.keySet()), random), (name, xml) -> damaged(xml, random));
    return Packing.zip(parts);
  }

  private static byte[] damaged(byte[] bytes, Random random) {
    StringBuilder text = new StringBuilder(new String(bytes, ISO_8859_1));
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int from = random.nextInt(text.length() + 1);
      int to = Math.min(text.length(), from + random.nextInt(12));
      switch (random.nextInt(8)) {
        case 0 -> text.setLength(from);
        case 1 -> text.delete(from, to);
        case 2 -> text.insert(random.nextInt(text.length() + 1), text.substring(from, to));
        case 3 -> text.insert(from, (char) random.nextInt(256));
        case 4 -> text.insert(from, pick(PIECES, random).repeat(random.nextInt(3000)));
        case 5 -> text.replace(from, to, pick(PIECES, random));
        default -> text.insert(from, pick(PIECES, random));
      }
    }
    return text.toString().getBytes(ISO_8859_1);
  }

  private static LabelOptions options(Random random) {
    LabelOptions options = LabelOptions.DEFAULT;
    List<String> columns = List.of("1", "2", "3", "9", "none", "gene", "weight");
    List<Setting> settings =
        List.of(
            Setting.VERTEX_COLUMN,
            Setting.LABEL_COLUMN,
            Setting.VERTEX_WEIGHT_COLUMN,
            Setting.FOLD_CHANGE_COLUMN,
            Setting.P_COLUMN);
    while (random.nextInt(3) == 0) {
      options = options.with(pick(settings, random), pick(columns, random));
    }
    LabelFormat format =
        random.nextInt(4) == 0 ? pick(List.of(LabelFormat.values()), random) : LabelFormat.AUTO;
    return options
        .with(Setting.LABEL_FORMAT, format.toString())
        .with(Setting.LOOSE_NAMES, Boolean.toString(random.nextBoolean()));
  }

  private static List<String> samples(String... names) throws IOException {
    List<String> texts = new ArrayList<>();
    for (String name : names) {
      texts.add(Files.readString(Path.of("data-samples", name)));
    }
    return texts;
  }

  private static List<String> joined(List<String> some, List<String> others) {
    List<String> all = new ArrayList<>(some);
    all.addAll(others);
    return all;
  }

  private static <T> T pick(List<T> items, Random random) {
    return items.get(random.nextInt(items.size()));
  }
}
