package dev.espalier.tools.search.result;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.espalier.base.InputException;
import dev.espalier.read.table.TextFile;
import dev.espalier.stats.AnnotationCurve;
import dev.espalier.stats.AnnotationCurve.Point;
import dev.espalier.stats.FisherExact;
import dev.espalier.store.Content;
import dev.espalier.store.JsonObject;
import dev.espalier.store.Location;
import dev.espalier.store.ResultFile;
import dev.espalier.store.RunFile;
import dev.espalier.store.RunInputs;
import dev.espalier.store.Source;
import java.io.IOException;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/**
 * What {@code enrich} found, as a result folder keeps it for the report. The file holds a digest of
 * the result that it describes, and does not count beside any other.
 *
 * @param sets the file of gene sets, as it was given
 * @param background in words
 * @param trees how many of the best trees were used
 * @param genes how many of their genes are in the background
 * @param tested how many sets were tested
 * @param terms by rising p
 * @param findings the best findings, each with terms of its own
 */
public record StoredEnrichment(
    String sets,
    String setsSha256,
    String background,
    int backgroundSize,
    int trees,
    int genes,
    int tested,
    List<Term> terms,
    List<Curve> curves,
    List<Finding> findings) {
  public static final ResultFile FILE =
      new ResultFile("enrichment.json", "{\"tool\":\"espalier\",\"command\":\"enrich\",");

  private static final int FORMAT = 1;
  private static final int MOST_TERMS = 500;

  /**
   * A gene set that overlaps the trees.
   *
   * @param size its genes in the background
   * @param genes those of them that are in the trees
   */
  public record Term(String id, String name, int size, double p, double fdr, List<String> genes) {
    public int overlap() {
      return genes.size();
    }
  }

  /**
   * The best tree of one of the {@link Findings}, tested alone.
   *
   * @param rank that tree's
   * @param terms the few that describe it, by rising p
   */
  public record Finding(int rank, List<Term> terms) {}

  /**
   * A term that the user chose.
   *
   * @param backgroundShare the fraction of the background that has the term
   */
  public record Curve(String id, String name, double backgroundShare, AnnotationCurve counts) {
    public List<Point> points() {
      return counts.points();
    }

    public FisherExact test() {
      return counts.bestAgainstRest();
    }
  }

  /**
   * What was found on this result, or nothing if the folder has nothing, or that of another result.
   */
  public static Optional<StoredEnrichment> find(StoredSearch result) {
    Location file = result.folder().resolve(FILE.name());
    if (!FILE.isIn(result.folder())) {
      return Optional.empty();
    }
    JsonObject json = JsonObject.parse(TextFile.readString(file), file.toString(), 0, name -> true);
    if (json.count("formatVersion") > FORMAT) {
      throw new InputException(
          file
              + " has format "
              + json.count("formatVersion")
              + ", and this Espalier reads up to format "
              + FORMAT
              + ". Run 'enrich' again, or use the newer release that wrote it.");
    }
    return json.text("result").equals(digest(result)) ? Optional.of(read(json)) : Optional.empty();
  }

  /** The file's text, with the best terms only. */
  public Content content(StoredSearch result) {
    String digest = digest(result);
    return out -> {
      JsonGenerator json = new JsonFactory().createGenerator(out);
      json.writeStartObject();
      json.writeStringField("tool", "espalier");
      json.writeStringField("command", "enrich");
      json.writeNumberField("formatVersion", FORMAT);
      json.writeStringField("result", digest);
      writeFields(json);
      json.writeEndObject();
      json.writeRaw('\n');
      json.flush();
    };
  }

  /** Covers what the tests depend on: the trees in their order, and the network. */
  private static String digest(StoredSearch result) {
    MessageDigest digest = Source.newDigest();
    for (RunInputs.Input input : result.inputs("network")) {
      digest.update((input.sha256() + '\n').getBytes(UTF_8));
    }
    for (ListedTree tree : result.trees()) {
      digest.update((tree.text() + '\n').getBytes(UTF_8));
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private void writeFields(JsonGenerator json) throws IOException {
    json.writeStringField("sets", sets);
    json.writeStringField("setsSha256", setsSha256);
    json.writeStringField("background", background);
    json.writeNumberField("backgroundSize", backgroundSize);
    json.writeNumberField("trees", trees);
    json.writeNumberField("genes", genes);
    json.writeNumberField("tested", tested);
    json.writeArrayFieldStart("terms");
    for (Term term : terms.subList(0, Math.min(terms.size(), MOST_TERMS))) {
      write(term, json);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("curves");
    for (Curve curve : curves) {
      write(curve, json);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("findings");
    for (Finding finding : findings) {
      json.writeStartObject();
      json.writeNumberField("rank", finding.rank());
      json.writeArrayFieldStart("terms");
      for (Term term : finding.terms()) {
        write(term, json);
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void write(Term term, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("id", term.id());
    json.writeStringField("name", term.name());
    json.writeNumberField("size", term.size());
    json.writeNumberField("p", term.p());
    json.writeNumberField("fdr", term.fdr());
    RunFile.writeTexts(json, "genes", term.genes());
    json.writeEndObject();
  }

  private static void write(Curve curve, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("id", curve.id());
    json.writeStringField("name", curve.name());
    json.writeNumberField("backgroundShare", curve.backgroundShare());
    json.writeArrayFieldStart("points");
    for (Point point : curve.points()) {
      json.writeStartObject();
      json.writeNumberField("k", point.k());
      json.writeNumberField("genes", point.genes());
      json.writeNumberField("annotated", point.annotated());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static StoredEnrichment read(JsonObject json) {
    return new StoredEnrichment(
        json.text("sets"),
        json.text("setsSha256"),
        json.text("background"),
        json.count("backgroundSize"),
        json.count("trees"),
        json.count("genes"),
        json.count("tested"),
        json.objects("terms").stream().map(StoredEnrichment::readTerm).toList(),
        json.objects("curves").stream().map(StoredEnrichment::readCurve).toList(),
        json.has("findings")
            ? json.objects("findings").stream().map(StoredEnrichment::readFinding).toList()
            : List.of());
  }

  private static Finding readFinding(JsonObject finding) {
    return new Finding(
        finding.count("rank"),
        finding.objects("terms").stream().map(StoredEnrichment::readTerm).toList());
  }

  private static Term readTerm(JsonObject term) {
    return new Term(
        term.text("id"),
        term.text("name"),
        term.count("size"),
        term.number("p"),
        term.number("fdr"),
        term.texts("genes"));
  }

  private static Curve readCurve(JsonObject curve) {
    List<Point> points = new ArrayList<>();
    Point last = new Point(0, 0, 0);
    for (JsonObject json : curve.objects("points")) {
      Point point = new Point(json.count("k"), json.count("genes"), json.count("annotated"));
      int newlyAnnotated = point.annotated() - last.annotated();
      if (point.k() <= last.k()
          || newlyAnnotated < 0
          || newlyAnnotated > point.genes() - last.genes()) {
        throw curve.error("points", "has counts that do not rise with k");
      }
      points.add(point);
      last = point;
    }
    if (points.isEmpty()) {
      throw curve.error("points", "is empty");
    }
    return new Curve(
        curve.text("id"),
        curve.text("name"),
        curve.number("backgroundShare"),
        new AnnotationCurve(points));
  }
}
