package dev.espalier;

import static dev.espalier.Arguments.choice;
import static dev.espalier.Arguments.locate;
import static dev.espalier.Arguments.required;

import dev.espalier.base.InputException;
import dev.espalier.store.Location;
import dev.espalier.tools.pathways.CollectionRequest;
import dev.espalier.tools.pathways.PathwaySelection;
import dev.espalier.tools.pathways.PreparedCollection;
import dev.espalier.tools.pathways.algorithm.CycleMethod;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** An operation on a collection of pathways, which it preprocesses once and keeps in a cache. */
public abstract class CollectionOperation<B extends CollectionOperation<B>>
    extends EngineOperation<B, TableResult> {
  private final List<String> organisms = new ArrayList<>();
  private final List<String> kinds = new ArrayList<>();
  private Optional<Location> pathways = Optional.empty();
  private Optional<Location> cache = Optional.empty();
  private boolean noCache;
  private CycleMethod method = CycleMethod.EXACT;

  CollectionOperation() {}

  /** A folder of KGML, GPML or network files, subfolders included. Required. */
  public B pathways(Path folder) {
    pathways = Optional.of(Location.of(folder));
    return self();
  }

  public B pathways(String uri) {
    pathways = Optional.of(locate(uri));
    return self();
  }

  /** Chooses an organism, such as {@code hsa} or {@code yeast}. By default all are chosen. */
  public B addOrganism(String name) {
    organisms.add(name);
    return self();
  }

  /** Chooses a kind: metabolic, non-metabolic, genetic, signalling, disease or other. */
  public B addKind(String name) {
    kinds.add(name);
    return self();
  }

  /** How cycles are broken: {@code exact}, the default, or {@code heuristic}. */
  public B method(String name) {
    method = choice(CycleMethod.class, "--method", name);
    return self();
  }

  /** Keeps the preprocessed pathways here, and not in ~/.cache/espalier. */
  public B cache(Path folder) {
    cache = Optional.of(Location.of(folder));
    return self();
  }

  public B cache(String uri) {
    cache = Optional.of(locate(uri));
    return self();
  }

  /** Whether the pathways are preprocessed afresh, and nothing is kept. */
  public B noCache(boolean noCache) {
    this.noCache = noCache;
    return self();
  }

  CollectionRequest collection() {
    if (noCache && cache.isPresent()) {
      throw new InputException("--cache and --no-cache exclude each other. Give one.");
    }
    PathwaySelection selection = new PathwaySelection(organisms, kinds);
    Optional<Location> kept =
        noCache ? Optional.empty() : Optional.of(cache.orElseGet(PreparedCollection::usualCache));
    return new CollectionRequest(
        required(pathways, "--pathways", "it a folder of pathways"),
        selection,
        method,
        kept,
        engine());
  }
}
