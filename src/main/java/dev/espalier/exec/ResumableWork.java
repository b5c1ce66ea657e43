package dev.espalier.exec;

/**
 * Work whose finished pieces go into the checkpoint of the job's folder. Naming this interface in
 * place of {@link Work} is all that it takes. The work is known again by the content of its fields,
 * so those that are caches must be transient, and none may depend on where or when it runs.
 *
 * @param <R> plain data: numbers, texts, enums, bit sets, and arrays, lists and records of these
 */
public interface ResumableWork<R> extends Work<R> {}
