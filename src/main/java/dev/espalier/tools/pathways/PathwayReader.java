package dev.espalier.tools.pathways;

import dev.espalier.base.InputException;
import dev.espalier.exec.Progress;
import dev.espalier.network.EdgeSink;
import dev.espalier.network.pathway.Pathway;
import dev.espalier.network.pathway.PathwayBuilder;
import dev.espalier.network.pathway.PathwayKind;
import dev.espalier.read.markup.DiagramFormat;
import dev.espalier.read.networks.EdgeFile;
import dev.espalier.read.networks.NetworkOptions;
import dev.espalier.read.networks.NetworkReader;
import dev.espalier.read.table.InputFile;
import dev.espalier.read.table.TableSource;
import dev.espalier.store.FileErrors;
import dev.espalier.store.Location;
import dev.espalier.tools.pathways.CollectionFolder.Member;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads KGML, GPML or any network file as a pathway. The content tells which it is. */
public final class PathwayReader {
  private PathwayReader() {}

  /** Reads on all cores, and returns the files in the order given. The first bad one is thrown. */
  public static List<PathwayFile> readAll(List<Member> members, Progress progress) {
    PathwayFile[] files = new PathwayFile[members.size()];
    ConcurrentSkipListMap<Integer, InputException> failures = new ConcurrentSkipListMap<>();
    AtomicInteger done = new AtomicInteger();
    IntStream.range(0, files.length)
        .parallel()
        .filter(index -> failures.lowerKey(index) == null)
        .forEach(
            index -> {
              try {
                files[index] = read(members.get(index));
              } catch (InputException e) {
                failures.put(index, e);
              }
              progress.report("reading pathways", (double) done.incrementAndGet() / files.length);
            });
    Map.Entry<Integer, InputException> first = failures.firstEntry();
    if (first != null) {
      throw first.getValue();
    }
    return List.of(files);
  }

  /**
   * Reads one file. An edge of a network runs from source to target, and both ways if its file says
   * that it is undirected. Its weight is not kept.
   */
  public static PathwayFile read(Member member) {
    if (!member.file().toString().endsWith(".parquet")) {
      PathwayFile diagram = readDiagram(member.name(), member.file());
      if (diagram != null) {
        return diagram;
      }
    }
    PathwaySink edges = new PathwaySink(new PathwayBuilder(member.name()));
    EdgeFile file =
        NetworkReader.read(
            TableSource.of(member.file()), NetworkOptions.DEFAULT.withDirected(true), edges);
    return new PathwayFile(
        edges.builder.build("", "", PathwayKind.OTHER), file.source().sha256(), file.warnings());
  }

  private static @Nullable PathwayFile readDiagram(String name, Location location) {
    try (InputFile file = InputFile.open(location)) {
      DiagramFormat format = DiagramFormat.of(file.head()).orElse(null);
      if (format == null) {
        if (location.size() == 0) { // It has content, so it is a pipe, whose start is now used up.
          throw new InputException(
              location + " is a pipe, which a network here may not be. Save it as a file.");
        }
        return null;
      }
      Pathway pathway = format.read(name, file.name(), file.bytes());
      return new PathwayFile(pathway, file.source().sha256(), List.of());
    } catch (IOException e) {
      throw FileErrors.unreadable(location.toString(), e);
    }
  }

  private record PathwaySink(PathwayBuilder builder) implements EdgeSink {
    @Override
    public void add(String source, String target, double weight, String type, Direction direction) {
      vertex(source);
      vertex(target);
      builder.link(source, target, type);
      if (direction == Direction.UNDIRECTED && !source.equals(target)) {
        builder.link(target, source, type);
      }
    }

    @Override
    public void vertex(String name) {
      if (!builder.isDeclared(name)) {
        builder.vertex(name, name, List.of(name), List.of(), null);
      }
    }
  }
}
