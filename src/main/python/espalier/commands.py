"""A function for each command. packaging/python_commands.py writes this file."""

from __future__ import annotations

from espalier._call import call
from espalier._types import Folder, Folders, Input, Inputs, Names, Text, Texts
from espalier.result import Result

__all__ = [
    "align",
    "consensus",
    "diff",
    "enrich",
    "export",
    "grammar",
    "index_add",
    "index_build",
    "index_list",
    "index_query",
    "index_remove",
    "inspect",
    "labels_roles",
    "labels_time_course",
    "labels_virus",
    "learn",
    "motif",
    "pathways",
    "pathways_acyclic",
    "pathways_download",
    "report",
    "screen",
    "search",
]


def search(
    *,
    network: Inputs | None = None,
    directed: bool | None = None,
    repeats: Text | None = None,
    min_weight: float | None = None,
    max_degree: int | None = None,
    exclude: Names | None = None,
    drop: Texts | None = None,
    map: Input | None = None,
    map_from: Text | None = None,
    map_to: Text | None = None,
    format: Text | None = None,
    network_sheet: Text | None = None,
    source_column: Text | None = None,
    target_column: Text | None = None,
    weight_column: Text | None = None,
    type_column: Text | None = None,
    labels: Inputs | None = None,
    grammar: Text | None = None,
    label_format: Text | None = None,
    sheet: Text | None = None,
    vertex_column: Text | None = None,
    label_column: Text | None = None,
    vertex_weight_column: Text | None = None,
    list_label: Text | None = None,
    loose_names: bool | None = None,
    max_p: float | None = None,
    min_fold_change: float | None = None,
    weight_by: Text | None = None,
    fdr: float | None = None,
    fold_change_column: Text | None = None,
    p_column: Text | None = None,
    contrast: Text | None = None,
    contrast_column: Text | None = None,
    m: int | None = None,
    max_size: int | None = None,
    min_size: int | None = None,
    k: int | None = None,
    top: int | None = None,
    min_score: float | None = None,
    distinct: Text | None = None,
    require: Names | None = None,
    at_least: Texts | None = None,
    at_most: Texts | None = None,
    max_overlap: float | None = None,
    pool: int | None = None,
    permutations: int | None = None,
    shuffle: Text | None = None,
    stability: int | None = None,
    vertex_factor: float | None = None,
    edge_factor: float | None = None,
    rule_factor: float | None = None,
    hub_penalty: float | None = None,
    vertex_cost: float | None = None,
    edge_transform: Text | None = None,
    mean: bool | None = None,
    plan: Text | None = None,
    epsilon: float | None = None,
    colors: int | None = None,
    time_limit: float | None = None,
    seed: int | None = None,
    task_memory: int | None = None,
    master: Text | None = None,
    partitions: int | None = None,
    out: Folder | None = None,
    parquet: bool | None = None,
    checkpoint_seconds: float | None = None,
    previous: Folder | None = None,
    dry_run: bool | None = None,
    quiet: bool | None = None,
) -> Result:
    """Find the k best subtrees of a network that a grammar accepts.

    Args:
        network (FILE): A table of source, target[, weight[, type]], a database's download or a
            graph file. Repeat it to merge several.
        directed: Follow edges from source to target only, unless the file calls them undirected.
        repeats (WHICH): Of repeated edges keep the heaviest, or the lightest (default: heaviest,
            unless a tree search has a negative --edge-factor).
        min_weight (W): Leave out edges that weigh less than W.
        max_degree (D): Leave out hubs: vertices with more than D neighbors.
        exclude (NAME|FILE): Leave out this vertex, or those in a list with one on each line.
            Repeatable.
        drop (KIND): Leave out a database's genetic, cross-species, non-protein or complex rows.
        map (FILE): Translate names by a table of two columns, STRING's protein.info, NCBI's
            gene_info or BioMart's export.
        map_from (C): Its column of the names in the inputs.
        map_to (C): Its column of their translations.
        format (NAME): The network's format, if the content misleads: plain, matrix, string,
            biogrid, mitab, hippie, huri, bioplex, omnipath, signor, sif, pajek, gml, xgmml,
            graphml, cyjs, cx, cx2, kgml or gpml.
        network_sheet (S): The sheet of a workbook, by its name or its number from 1.
        source_column (C): The column of sources, by its heading or its number from 1.
        target_column (C): The column of targets.
        weight_column (C): The column of edge weights, or none.
        type_column (C): The column of edge types, or none.
        labels (FILE): A table of vertex, label[, weight], a gene list, GMT, GAF or a table of
            differential expression. May be repeated.
        grammar (FILE|NAME): A file of rules; the rules themselves, as in 'S -> a(B+); B -> b'; or
            tree, path, cascade, viral, module or signalling.
        label_format (NAME): The labels' format, if the content misleads: table, list, columns,
            sets, gmt, gaf or expression.
        sheet (S): The sheet of a workbook of labels, by its name or its number from 1.
        vertex_column (C): The column of names, by its heading or its number from 1.
        label_column (C): The column of labels, or none.
        vertex_weight_column (C): The column of vertex weights, or none.
        list_label (LABEL): The label for a bare list of names (default: the file's name).
        loose_names: Match names that differ only by case, a prefix or a version suffix.
        max_p (P): Genes are up or down at an adjusted p-value below P (default: 0.05).
        min_fold_change (X): And at an absolute log fold change of at least X (default: 0).
        weight_by (WHAT): What weighs them: fold-change (default), p (as -log10 p), none, or bum for
            signed weights of all tested genes.
        fdr (Q): The false discovery rate at which bum's weights turn positive (default: 0.05).
        fold_change_column (C): The column of log fold changes.
        p_column (C): The column that --max-p tests.
        contrast (NAME): Read only this cluster or contrast (default: each is a label).
        contrast_column (C): The column that names it, or none.
        m, max_size (M): Most vertices in a tree, up to 500 (default: 9).
        min_size (N): Fewest vertices in a tree (default: 1).
        k, top (K): How many trees (default: 1000).
        min_score (S): Only trees that score at least S.
        distinct (BY): Two trees are one result if they share: edges (default), trees (edges and
            root) or vertices (default for module and signalling).
        require (NAME|FILE): Every tree holds this vertex, or those of the file. May be repeated.
        at_least (N:TEST): At least N of a tree's vertices pass the test, as in 3:kinase. May be
            repeated.
        at_most (N:TEST): At most N do, as in '2:[!up & !down]'.
        max_overlap (SHARE): List trees that differ: each is the best that shares at most that part
            (0 to 1) of its vertices with any before it. Try 0.3 with -k 10.
        pool (N): --max-overlap chooses among the N best trees, and does not search for more.
        permutations (N): Add p-values, from N shuffles of the labels among vertices of like degree.
        shuffle (AMONG): all (default): labels and weights move among all vertices. labelled: only
            among those that have one.
        stability (N): Repeat the search N times with edges dropped and weights jittered, and add
            each gene's and edge's share of those lists to the folder.
        vertex_factor (F): Multiplies vertex weights (default: 1; viral: 0).
        edge_factor (F): Multiplies edge weights (default: 1; viral, module, signalling: 0).
        rule_factor (F): Multiplies rule scores (default: 1).
        hub_penalty (X): Each vertex costs X for each of its neighbors. Try 0.01.
        vertex_cost (X): Each vertex costs X, so that the data choose the size.
        edge_transform (T): none (default), or log: use ln(weight), which ranks products of
            probabilities.
        mean: Divide the score by the number of edges.
        plan (PLAN): auto (default): whatever is fastest. exact: the exact methods alone. color:
            color coding alone. paper: color coding with M colors, as in Smoly et al. (2016).
        epsilon (E): Allowed chance of missing one of the K best (default: 0.05).
        colors (C): Use C colors, from M to 64. Implies --plan color.
        time_limit (SECONDS): End after this long, reading aside, with the best trees so far and a
            bound on the best score.
        seed (N): Fixes the random choices (default: 1).
        task_memory (MB): Memory for one task's tables (default: 512).
        master (URL): Run on this Spark master (default: threads for a short job, embedded Spark for
            a long one).
        partitions (P): Split each round of tasks into P parts.
        out (DIR): Write results.tsv, report.html and more there (default: the table on standard
            output).
        parquet: With --out, also write trees, vertices and edges as Parquet tables.
        checkpoint_seconds (S): With --out, save progress every S seconds; the same command resumes
            (default: 60).
        previous (DIR): An earlier result: start from its trees, and write what has changed.
        dry_run: Show the plan and its estimated work, and stop.
        quiet: No progress and no summary; warnings still show.
    """
    return call("search", locals(), has_page=True)


def labels_time_course(
    file: Inputs,
    *,
    threshold: float | None = None,
    direction: Text | None = None,
    sustained: int | None = None,
    stages: Texts | None = None,
    vertex_column: Text | None = None,
    sheet: Text | None = None,
    columns: Texts | None = None,
    ratios: bool | None = None,
    max_p: Text | None = None,
    fold_change_column: Text | None = None,
    p_column: Text | None = None,
    quiet: bool | None = None,
) -> Result:
    """Label genes t1, t2, ... by when they first respond, for the cascade grammar.

    Args:
        file (FILE): A table of genes by time points, or the results of DESeq2, edgeR or limma for
            each time point, earliest first.
        threshold (X): The least log2 fold change that counts (default: 1).
        direction (WAY): up (default) or down.
        sustained (N): A gene must respond at N time points in a row (default: 1).
        stages (N): How many time points make each stage (default: one each).
        vertex_column (C): The column of genes, by its heading or its number from 1.
        sheet (S): The sheet of a workbook.
        columns (C): One table: its time points, earliest first.
        ratios: One table: it holds plain ratios, not their log2.
        max_p (P): Test results: the adjusted p-value must be below P (default: 0.05; 1: any).
        fold_change_column (C): Test results: the column of log2 fold changes.
        p_column (C): Test results: the column that --max-p tests.
        quiet: No progress and no summary; warnings still show.
    """
    return call("labels time-course", locals(), has_page=False)


def labels_virus(
    *,
    sets: Input | None = None,
    pathway: Text | None = None,
    set: Text | None = None,
    hits: Input | None = None,
    virus: Text | None = None,
    quiet: bool | None = None,
) -> Result:
    """Label genes x, g and v by a pathway and a virus's targets, for the viral grammar.

    Args:
        sets (FILE): Pathways: GMT, a table gene, set, or a bare list.
        pathway, set (NAME): Which pathway, if the file has several.
        hits (FILE): The genes that viruses bind: a table virus, gene, GMT, or a bare list.
        virus (NAME): Which virus, if it has several.
        quiet: No progress and no summary; warnings still show.
    """
    return call("labels virus", locals(), has_page=False)


def labels_roles(
    *,
    annotations: Input | None = None,
    ontology: Input | None = None,
    role: Texts | None = None,
    quiet: bool | None = None,
) -> Result:
    """Label genes receptor, kinase and tf by their Gene Ontology annotations.

    Args:
        annotations (FILE): GAF, GMT with GO ids, or a table gene, term.
        ontology (FILE): go-basic.obo. Every term below a role's then counts, not only the common
            ones.
        role (LABEL=TERMS): Another role, as in phosphatase=GO:0004721. May be repeated.
        quiet: No progress and no summary; warnings still show.
    """
    return call("labels roles", locals(), has_page=False)


def screen(
    *,
    sets: Input | None = None,
    hits: Input | None = None,
    grammar: Text | None = None,
    m: int | None = None,
    max_size: int | None = None,
    min_size: int | None = None,
    permutations: int | None = None,
    epsilon: float | None = None,
    out: Folder | None = None,
    network: Inputs | None = None,
    directed: bool | None = None,
    repeats: Text | None = None,
    min_weight: float | None = None,
    max_degree: int | None = None,
    exclude: Names | None = None,
    drop: Texts | None = None,
    map: Input | None = None,
    map_from: Text | None = None,
    map_to: Text | None = None,
    format: Text | None = None,
    network_sheet: Text | None = None,
    source_column: Text | None = None,
    target_column: Text | None = None,
    weight_column: Text | None = None,
    type_column: Text | None = None,
    vertex_factor: float | None = None,
    edge_factor: float | None = None,
    rule_factor: float | None = None,
    hub_penalty: float | None = None,
    vertex_cost: float | None = None,
    edge_transform: Text | None = None,
    mean: bool | None = None,
    seed: int | None = None,
    task_memory: int | None = None,
    master: Text | None = None,
    partitions: int | None = None,
    quiet: bool | None = None,
) -> Result:
    """Find the best tree for every pair of a hit list and a gene set.

    Args:
        sets (GMT): Gene sets, such as pathways.
        hits (FILE): Hit lists: a table of list and gene, a GMT file, or one bare list.
        grammar (FILE|NAME): Rules over x, g and v, a file of them, or a built-in name (default:
            viral).
        m, max_size (M): Most vertices in a tree (default: 8).
        min_size (N): Fewest vertices in a tree (default: 1).
        permutations (N): Add p and fdr, from up to N random hit lists of like degrees for each
            pair. Try 999.
        epsilon (E): Allowed chance of missing a pair's best tree (default: 0.05).
        out (DIR): Write the table, the matrix and the heat map there (default: the table on
            standard output).
        network (FILE): A table of source, target[, weight[, type]], a database's download or a
            graph file. Repeat it to merge several.
        directed: Follow edges from source to target only, unless the file calls them undirected.
        repeats (WHICH): Of repeated edges keep the heaviest, or the lightest (default: heaviest,
            unless a tree search has a negative --edge-factor).
        min_weight (W): Leave out edges that weigh less than W.
        max_degree (D): Leave out hubs: vertices with more than D neighbors.
        exclude (NAME|FILE): Leave out this vertex, or those in a list with one on each line.
            Repeatable.
        drop (KIND): Leave out a database's genetic, cross-species, non-protein or complex rows.
        map (FILE): Translate names by a table of two columns, STRING's protein.info, NCBI's
            gene_info or BioMart's export.
        map_from (C): Its column of the names in the inputs.
        map_to (C): Its column of their translations.
        format (NAME): The network's format, if the content misleads: plain, matrix, string,
            biogrid, mitab, hippie, huri, bioplex, omnipath, signor, sif, pajek, gml, xgmml,
            graphml, cyjs, cx, cx2, kgml or gpml.
        network_sheet (S): The sheet of a workbook, by its name or its number from 1.
        source_column (C): The column of sources, by its heading or its number from 1.
        target_column (C): The column of targets.
        weight_column (C): The column of edge weights, or none.
        type_column (C): The column of edge types, or none.
        vertex_factor (F): Multiplies vertex weights (default: 1; viral: 0).
        edge_factor (F): Multiplies edge weights (default: 1; viral, module, signalling: 0).
        rule_factor (F): Multiplies rule scores (default: 1).
        hub_penalty (X): Each vertex costs X for each of its neighbors. Try 0.01.
        vertex_cost (X): Each vertex costs X, so that the data choose the size.
        edge_transform (T): none (default), or log: use ln(weight), which ranks products of
            probabilities.
        mean: Divide the score by the number of edges.
        seed (N): Fixes the random choices (default: 1).
        task_memory (MB): Memory for one task's tables (default: 512).
        master (URL): Run on this Spark master (default: threads for a short job, embedded Spark for
            a long one).
        partitions (P): Split each round of tasks into P parts.
        quiet: No progress and no summary; warnings still show.
    """
    return call("screen", locals(), has_page=True)


def enrich(
    result: Folder,
    *,
    sets: Input | None = None,
    ontology: Input | None = None,
    k: int | None = None,
    top: int | None = None,
    term: Texts | None = None,
    curve: bool | None = None,
    genes: bool | None = None,
    background: Input | None = None,
    keep_unannotated: bool | None = None,
    min_set_size: int | None = None,
    max_set_size: int | None = None,
    no_save: bool | None = None,
    permutations: int | None = None,
    shuffle: Text | None = None,
    seed: int | None = None,
    time_limit: float | None = None,
    task_memory: int | None = None,
    master: Text | None = None,
    partitions: int | None = None,
    network: Inputs | None = None,
    map: Input | None = None,
    exclude: Inputs | None = None,
    labels: Inputs | None = None,
    grammar: Input | None = None,
    quiet: bool | None = None,
) -> Result:
    """Test the genes of a result's trees against gene sets.

    Args:
        result (DIR): A folder that 'search --out' wrote.
        sets (FILE): Gene sets: GMT, GAF, or a table gene, set.
        ontology (FILE): An OBO file, such as go-basic.obo. It carries annotations up to their
            ancestors, and names the terms.
        k, top (N): Take only the best N trees (default: all).
        term (NAME): Follow this set's share from k = 1 on, and test the best tree against the rest.
            May be repeated.
        curve: Print that share for each k, instead of the tests.
        genes: Add a column with each set's genes in the trees.
        background (FILE): Compare with the genes of this list or table; with --network, those in
            the network.
        keep_unannotated: Keep genes of no set in the background.
        min_set_size (N): Test no smaller sets.
        max_set_size (N): Test no larger sets.
        no_save: Leave DIR as it is.
        permutations (N): Add empirical_p and empirical_fdr, from the trees of N shuffles of the
            labels. Try 999.
        shuffle (AMONG): all (default): labels and weights move among all vertices. labelled: only
            among those that have one.
        seed (N): Fixes the shuffles (default: the search's seed).
        time_limit (SECONDS): Give up the shuffles after this long.
        task_memory (MB): Memory for one task's tables (default: as in the search).
        master (URL): Run on this Spark master (default: threads for a short job, embedded Spark for
            a long one).
        partitions (P): Split each round of tasks into P parts.
        network (FILE): Its networks, with the flag before each.
        map (FILE): Its mapping table.
        exclude (FILE): Its lists of vertices to leave out.
        labels (FILE): Its label tables, for --permutations.
        grammar (FILE): Its grammar file, likewise.
        quiet: No progress and no summary; warnings still show.
    """
    return call("enrich", locals(), has_page=False)


def report(
    result: Folder,
    *,
    out: Folder | None = None,
    quiet: bool | None = None,
) -> Result:
    """Write a result's report.html, a page that works offline.

    Args:
        result (DIR): A result folder.
        out (DIR): Write there (default: into DIR).
        quiet: No progress and no summary; warnings still show.
    """
    return call("report", locals(), has_page=False)


def export(
    result: Folder,
    *,
    k: int | None = None,
    top: int | None = None,
    format: Text | None = None,
    other_edges: bool | None = None,
    out: Folder | None = None,
    quiet: bool | None = None,
) -> Result:
    """Write a result's trees as a network for Cytoscape, NDEx, networkx or igraph.

    Args:
        result (DIR): A folder that 'search --out' wrote.
        k, top (N): Take only the best N trees (default: all).
        format (FORMAT): cx2, graphml or sif.
        other_edges: Add the network's other edges among each tree's genes.
        out (DIR): Where to write (default: DIR).
        quiet: No progress and no summary; warnings still show.
    """
    return call("export", locals(), has_page=False)


def diff(
    old: Folder,
    new: Folder,
    *,
    by: Text | None = None,
    findings: int | None = None,
    out: Folder | None = None,
    reasons: bool | None = None,
    exit_code: bool | None = None,
    network: Inputs | None = None,
    map: Input | None = None,
    exclude: Inputs | None = None,
    labels: Inputs | None = None,
    grammar: Input | None = None,
    quiet: bool | None = None,
) -> Result:
    """Compare two results by their trees, genes or edges.

    Args:
        old (OLD_DIR): The earlier result folder.
        new (NEW_DIR): The later result folder.
        by (WHAT): trees (default): those that are new, gone, rescored or moved. genes, edges: those
            that are gained, lost or kept.
        findings (N): With --by genes or edges, take only the best tree of each of the first N
            distinct findings.
        out (DIR): Write results.tsv, report.html and more there (default: the table on standard
            output).
        reasons: Add a column that says why each gone tree went.
        exit_code: Exit with status 3 if a tree changed, or with --by if a gene or edge was gained
            or lost.
        network (FILE): Its networks, with the flag before each.
        map (FILE): Its mapping table.
        exclude (FILE): Its lists of vertices to leave out.
        labels (FILE): Its label tables, with the flag before each.
        grammar (FILE): Its grammar file.
        quiet: No progress and no summary; warnings still show.
    """
    return call("diff", locals(), has_page=True)


def learn(
    *,
    examples: Inputs | None = None,
    labels: Inputs | None = None,
    grammar: Text | None = None,
    m: int | None = None,
    max_size: int | None = None,
    min_size: int | None = None,
    k: int | None = None,
    top: int | None = None,
    rounds: int | None = None,
    folds: int | None = None,
    epsilon: float | None = None,
    network: Inputs | None = None,
    directed: bool | None = None,
    repeats: Text | None = None,
    min_weight: float | None = None,
    max_degree: int | None = None,
    exclude: Names | None = None,
    drop: Texts | None = None,
    map: Input | None = None,
    map_from: Text | None = None,
    map_to: Text | None = None,
    format: Text | None = None,
    network_sheet: Text | None = None,
    source_column: Text | None = None,
    target_column: Text | None = None,
    weight_column: Text | None = None,
    type_column: Text | None = None,
    label_format: Text | None = None,
    sheet: Text | None = None,
    vertex_column: Text | None = None,
    label_column: Text | None = None,
    vertex_weight_column: Text | None = None,
    list_label: Text | None = None,
    loose_names: bool | None = None,
    max_p: float | None = None,
    min_fold_change: float | None = None,
    weight_by: Text | None = None,
    fdr: float | None = None,
    fold_change_column: Text | None = None,
    p_column: Text | None = None,
    contrast: Text | None = None,
    contrast_column: Text | None = None,
    vertex_factor: float | None = None,
    edge_factor: float | None = None,
    rule_factor: float | None = None,
    hub_penalty: float | None = None,
    vertex_cost: float | None = None,
    edge_transform: Text | None = None,
    mean: bool | None = None,
    seed: int | None = None,
    task_memory: int | None = None,
    master: Text | None = None,
    partitions: int | None = None,
    checkpoints: Folder | None = None,
    quiet: bool | None = None,
) -> Result:
    """Fit a grammar's scores, so that known pathways' edges rank first.

    Args:
        examples (FILE): Known edges: a table of pathway, source and target, or one pathway as a
            network. Repeatable.
        labels (FILE): A table of pathway, vertex and label, or labels that hold for all pathways.
            Repeatable.
        grammar (FILE|NAME): Rules, a file of them, or a built-in name.
        m, max_size (M): Most vertices in a tree (default: 9).
        min_size (N): Fewest vertices in a tree (default: 1).
        k, top (K): How many trees each search lists (default: 1000).
        rounds (N): How often the scores are fitted (default: 3).
        folds (N): Folds of the cross-validation, or 0 for none (default: 5).
        epsilon (E): Allowed chance that a search misses one of its best trees (default: 0.05).
        network (FILE): A table of source, target[, weight[, type]], a database's download or a
            graph file. Repeat it to merge several.
        directed: Follow edges from source to target only, unless the file calls them undirected.
        repeats (WHICH): Of repeated edges keep the heaviest, or the lightest (default: heaviest,
            unless a tree search has a negative --edge-factor).
        min_weight (W): Leave out edges that weigh less than W.
        max_degree (D): Leave out hubs: vertices with more than D neighbors.
        exclude (NAME|FILE): Leave out this vertex, or those in a list with one on each line.
            Repeatable.
        drop (KIND): Leave out a database's genetic, cross-species, non-protein or complex rows.
        map (FILE): Translate names by a table of two columns, STRING's protein.info, NCBI's
            gene_info or BioMart's export.
        map_from (C): Its column of the names in the inputs.
        map_to (C): Its column of their translations.
        format (NAME): The network's format, if the content misleads: plain, matrix, string,
            biogrid, mitab, hippie, huri, bioplex, omnipath, signor, sif, pajek, gml, xgmml,
            graphml, cyjs, cx, cx2, kgml or gpml.
        network_sheet (S): The sheet of a workbook, by its name or its number from 1.
        source_column (C): The column of sources, by its heading or its number from 1.
        target_column (C): The column of targets.
        weight_column (C): The column of edge weights, or none.
        type_column (C): The column of edge types, or none.
        label_format (NAME): The labels' format, if the content misleads: table, list, columns,
            sets, gmt, gaf or expression.
        sheet (S): The sheet of a workbook of labels, by its name or its number from 1.
        vertex_column (C): The column of names, by its heading or its number from 1.
        label_column (C): The column of labels, or none.
        vertex_weight_column (C): The column of vertex weights, or none.
        list_label (LABEL): The label for a bare list of names (default: the file's name).
        loose_names: Match names that differ only by case, a prefix or a version suffix.
        max_p (P): Genes are up or down at an adjusted p-value below P (default: 0.05).
        min_fold_change (X): And at an absolute log fold change of at least X (default: 0).
        weight_by (WHAT): What weighs them: fold-change (default), p (as -log10 p), none, or bum for
            signed weights of all tested genes.
        fdr (Q): The false discovery rate at which bum's weights turn positive (default: 0.05).
        fold_change_column (C): The column of log fold changes.
        p_column (C): The column that --max-p tests.
        contrast (NAME): Read only this cluster or contrast (default: each is a label).
        contrast_column (C): The column that names it, or none.
        vertex_factor (F): Multiplies vertex weights (default: 1; viral: 0).
        edge_factor (F): Multiplies edge weights (default: 1; viral, module, signalling: 0).
        rule_factor (F): Multiplies rule scores (default: 1).
        hub_penalty (X): Each vertex costs X for each of its neighbors. Try 0.01.
        vertex_cost (X): Each vertex costs X, so that the data choose the size.
        edge_transform (T): none (default), or log: use ln(weight), which ranks products of
            probabilities.
        mean: Divide the score by the number of edges.
        seed (N): Fixes the random choices (default: 1).
        task_memory (MB): Memory for one task's tables (default: 512).
        master (URL): Run on this Spark master (default: threads for a short job, embedded Spark for
            a long one).
        partitions (P): Split each round of tasks into P parts.
        checkpoints (DIR): Keep finished searches here, so that a stopped run resumes.
        quiet: No progress and no summary; warnings still show.
    """
    return call("learn", locals(), has_page=False)


def motif(
    *,
    query: Input | None = None,
    node: Texts | None = None,
    labels: Inputs | None = None,
    k: int | None = None,
    top: int | None = None,
    min_score: float | None = None,
    distinct: Text | None = None,
    network: Inputs | None = None,
    directed: bool | None = None,
    repeats: Text | None = None,
    min_weight: float | None = None,
    max_degree: int | None = None,
    exclude: Names | None = None,
    drop: Texts | None = None,
    map: Input | None = None,
    map_from: Text | None = None,
    map_to: Text | None = None,
    format: Text | None = None,
    network_sheet: Text | None = None,
    source_column: Text | None = None,
    target_column: Text | None = None,
    weight_column: Text | None = None,
    type_column: Text | None = None,
    label_format: Text | None = None,
    sheet: Text | None = None,
    vertex_column: Text | None = None,
    label_column: Text | None = None,
    vertex_weight_column: Text | None = None,
    list_label: Text | None = None,
    loose_names: bool | None = None,
    max_p: float | None = None,
    min_fold_change: float | None = None,
    weight_by: Text | None = None,
    fdr: float | None = None,
    fold_change_column: Text | None = None,
    p_column: Text | None = None,
    contrast: Text | None = None,
    contrast_column: Text | None = None,
    vertex_factor: float | None = None,
    edge_factor: float | None = None,
    hub_penalty: float | None = None,
    vertex_cost: float | None = None,
    edge_transform: Text | None = None,
    mean: bool | None = None,
    time_limit: float | None = None,
    out: Folder | None = None,
    quiet: bool | None = None,
) -> Result:
    """Rank feed-forward loops, feedback loops and other small graphs.

    Args:
        query (FILE): A small network in any format. An edge's type asks for that type, and _ for
            any.
        node (NAME=TEST): Only vertices that pass the test fit the node, as in X=kinase, X==STAT1 or
            'X=[up & !kinase]'. Repeatable.
        labels (FILE): Labels and weights of vertices. Repeat it to merge several.
        k, top (K): How many matches (default: 1000).
        min_score (S): Only matches that score at least S.
        distinct (WHAT): Matches are one if they have the same edges (default), vertices or
            mappings.
        network (FILE): A table of source, target[, weight[, type]], a database's download or a
            graph file. Repeat it to merge several.
        directed: Follow edges from source to target only, unless the file calls them undirected.
        repeats (WHICH): Of repeated edges keep the heaviest, or the lightest (default: heaviest,
            unless a tree search has a negative --edge-factor).
        min_weight (W): Leave out edges that weigh less than W.
        max_degree (D): Leave out hubs: vertices with more than D neighbors.
        exclude (NAME|FILE): Leave out this vertex, or those in a list with one on each line.
            Repeatable.
        drop (KIND): Leave out a database's genetic, cross-species, non-protein or complex rows.
        map (FILE): Translate names by a table of two columns, STRING's protein.info, NCBI's
            gene_info or BioMart's export.
        map_from (C): Its column of the names in the inputs.
        map_to (C): Its column of their translations.
        format (NAME): The network's format, if the content misleads: plain, matrix, string,
            biogrid, mitab, hippie, huri, bioplex, omnipath, signor, sif, pajek, gml, xgmml,
            graphml, cyjs, cx, cx2, kgml or gpml.
        network_sheet (S): The sheet of a workbook, by its name or its number from 1.
        source_column (C): The column of sources, by its heading or its number from 1.
        target_column (C): The column of targets.
        weight_column (C): The column of edge weights, or none.
        type_column (C): The column of edge types, or none.
        label_format (NAME): The labels' format, if the content misleads: table, list, columns,
            sets, gmt, gaf or expression.
        sheet (S): The sheet of a workbook of labels, by its name or its number from 1.
        vertex_column (C): The column of names, by its heading or its number from 1.
        label_column (C): The column of labels, or none.
        vertex_weight_column (C): The column of vertex weights, or none.
        list_label (LABEL): The label for a bare list of names (default: the file's name).
        loose_names: Match names that differ only by case, a prefix or a version suffix.
        max_p (P): Genes are up or down at an adjusted p-value below P (default: 0.05).
        min_fold_change (X): And at an absolute log fold change of at least X (default: 0).
        weight_by (WHAT): What weighs them: fold-change (default), p (as -log10 p), none, or bum for
            signed weights of all tested genes.
        fdr (Q): The false discovery rate at which bum's weights turn positive (default: 0.05).
        fold_change_column (C): The column of log fold changes.
        p_column (C): The column that --max-p tests.
        contrast (NAME): Read only this cluster or contrast (default: each is a label).
        contrast_column (C): The column that names it, or none.
        vertex_factor (F): Multiplies vertex weights (default: 1).
        edge_factor (F): Multiplies edge weights (default: 1).
        hub_penalty (X): Each vertex costs X for each of its neighbors. Try 0.01.
        vertex_cost (X): Each vertex costs X.
        edge_transform (T): none (default), or log: use ln(weight), which ranks products of
            probabilities.
        mean: Divide the score by the number of edges.
        time_limit (SECONDS): End after this long, reading aside, with the best matches so far.
        out (DIR): Write results.tsv, report.html and more there (default: the table on standard
            output).
        quiet: No progress and no summary; warnings still show.
    """
    return call("motif", locals(), has_page=True)


def align(
    *,
    query: Input | None = None,
    source_network: Input | None = None,
    k: int | None = None,
    top: int | None = None,
    min_score: float | None = None,
    network: Inputs | None = None,
    directed: bool | None = None,
    repeats: Text | None = None,
    min_weight: float | None = None,
    max_degree: int | None = None,
    exclude: Names | None = None,
    drop: Texts | None = None,
    map: Input | None = None,
    map_from: Text | None = None,
    map_to: Text | None = None,
    format: Text | None = None,
    network_sheet: Text | None = None,
    source_column: Text | None = None,
    target_column: Text | None = None,
    weight_column: Text | None = None,
    type_column: Text | None = None,
    source_map: Input | None = None,
    source_map_from: Text | None = None,
    source_map_to: Text | None = None,
    query_species: Text | None = None,
    network_species: Text | None = None,
    similarity: Inputs | None = None,
    max_evalue: float | None = None,
    group_score: float | None = None,
    insertions: int | None = None,
    deletions: int | None = None,
    insertion_penalty: float | None = None,
    deletion_penalty: float | None = None,
    edge_factor: float | None = None,
    plan: Text | None = None,
    epsilon: float | None = None,
    colors: int | None = None,
    seed: int | None = None,
    task_memory: int | None = None,
    master: Text | None = None,
    partitions: int | None = None,
    out: Folder | None = None,
    quiet: bool | None = None,
) -> Result:
    """Find a known pathway or complex in another species' network.

    Args:
        query (FILE): A small network in any format; or, with --source-network, a list of genes.
        source_network (FILE): The network of the query's species, which gives a list its edges.
        k, top (K): How many alignments (default: 10).
        min_score (S): Only alignments that score at least S.
        network (FILE): A table of source, target[, weight[, type]], a database's download or a
            graph file. Repeat it to merge several.
        directed: Follow edges from source to target only, unless the file calls them undirected.
        repeats (WHICH): Of repeated edges keep the heaviest, or the lightest (default: heaviest,
            unless a tree search has a negative --edge-factor).
        min_weight (W): Leave out edges that weigh less than W.
        max_degree (D): Leave out hubs: vertices with more than D neighbors.
        exclude (NAME|FILE): Leave out this vertex, or those in a list with one on each line.
            Repeatable.
        drop (KIND): Leave out a database's genetic, cross-species, non-protein or complex rows.
        map (FILE): Translate names by a table of two columns, STRING's protein.info, NCBI's
            gene_info or BioMart's export.
        map_from (C): Its column of the names in the inputs.
        map_to (C): Its column of their translations.
        format (NAME): The network's format, if the content misleads: plain, matrix, string,
            biogrid, mitab, hippie, huri, bioplex, omnipath, signor, sif, pajek, gml, xgmml,
            graphml, cyjs, cx, cx2, kgml or gpml.
        network_sheet (S): The sheet of a workbook, by its name or its number from 1.
        source_column (C): The column of sources, by its heading or its number from 1.
        target_column (C): The column of targets.
        weight_column (C): The column of edge weights, or none.
        type_column (C): The column of edge types, or none.
        source_map (FILE): Translate the names of the query's species by this table, and only the
            network's by --map.
        source_map_from (C): Its column of the names in the inputs.
        source_map_to (C): Its column of their translations.
        query_species (C): The query's column in a table of orthologs (default: the names tell).
        network_species (C): The network's column in it.
        similarity (FILE): BLAST or DIAMOND hits, a table of query, target and evalue or score, or
            orthology groups. Repeat it to merge several.
        max_evalue (E): Hits with a higher E-value do not count (default: 1e-7).
        group_score (S): The similarity of two genes in one orthology group (default: 100).
        insertions (N): At most N vertices that match no query node (default: 2).
        deletions (N): At most N query nodes, of degree 1 or 2, without a match (default: 2).
        insertion_penalty (P): Added to the score for each insertion (default: -100).
        deletion_penalty (P): Added to the score for each deletion (default: -100).
        edge_factor (C): Multiplies edge weights (default: an average edge counts as the median
            similarity).
        plan (PLAN): For trees. auto (default): whatever is fastest. exact: the exact pass alone.
            color: color coding alone. paper: the same with the few colors of Dost et al. (2008).
        epsilon (E): Allowed chance of missing a best alignment (default: 0.01).
        colors (C): Color coding with C colors; implies --plan color.
        seed (N): Fixes the random choices (default: 1).
        task_memory (MB): Memory for one task's tables (default: 512).
        master (URL): Run on this Spark master (default: threads for a short job, embedded Spark for
            a long one).
        partitions (P): Split each round of tasks into P parts.
        out (DIR): Write results.tsv, report.html and more there (default: the table on standard
            output).
        quiet: No progress and no summary; warnings still show.
    """
    return call("align", locals(), has_page=True)


def consensus(
    *,
    complexes: Input | None = None,
    source_network: Input | None = None,
    trees: int | None = None,
    min_size: int | None = None,
    m: int | None = None,
    max_size: int | None = None,
    sets: Input | None = None,
    random_sets: int | None = None,
    network: Inputs | None = None,
    directed: bool | None = None,
    repeats: Text | None = None,
    min_weight: float | None = None,
    max_degree: int | None = None,
    exclude: Names | None = None,
    drop: Texts | None = None,
    map: Input | None = None,
    map_from: Text | None = None,
    map_to: Text | None = None,
    format: Text | None = None,
    network_sheet: Text | None = None,
    source_column: Text | None = None,
    target_column: Text | None = None,
    weight_column: Text | None = None,
    type_column: Text | None = None,
    source_map: Input | None = None,
    source_map_from: Text | None = None,
    source_map_to: Text | None = None,
    query_species: Text | None = None,
    network_species: Text | None = None,
    similarity: Inputs | None = None,
    max_evalue: float | None = None,
    group_score: float | None = None,
    insertions: int | None = None,
    deletions: int | None = None,
    insertion_penalty: float | None = None,
    deletion_penalty: float | None = None,
    edge_factor: float | None = None,
    plan: Text | None = None,
    epsilon: float | None = None,
    colors: int | None = None,
    seed: int | None = None,
    task_memory: int | None = None,
    master: Text | None = None,
    partitions: int | None = None,
    out: Folder | None = None,
    quiet: bool | None = None,
) -> Result:
    """Find protein complexes in another species' network, and test their function.

    Args:
        complexes (GMT): Each complex's members.
        source_network (FILE): The network of the complexes' species, which gives them their edges.
        trees (N): Align N random subtrees of each complex (default: 40).
        min_size (N): The fewest nodes in a subtree (default: 3).
        m, max_size (N): The most nodes in a subtree (default: 8).
        sets (GMT): GO terms or other gene sets of the searched species, for p and fdr.
        random_sets (N): Compare each consensus with N random sets of genes (default: 10000).
        network (FILE): A table of source, target[, weight[, type]], a database's download or a
            graph file. Repeat it to merge several.
        directed: Follow edges from source to target only, unless the file calls them undirected.
        repeats (WHICH): Of repeated edges keep the heaviest, or the lightest (default: heaviest,
            unless a tree search has a negative --edge-factor).
        min_weight (W): Leave out edges that weigh less than W.
        max_degree (D): Leave out hubs: vertices with more than D neighbors.
        exclude (NAME|FILE): Leave out this vertex, or those in a list with one on each line.
            Repeatable.
        drop (KIND): Leave out a database's genetic, cross-species, non-protein or complex rows.
        map (FILE): Translate names by a table of two columns, STRING's protein.info, NCBI's
            gene_info or BioMart's export.
        map_from (C): Its column of the names in the inputs.
        map_to (C): Its column of their translations.
        format (NAME): The network's format, if the content misleads: plain, matrix, string,
            biogrid, mitab, hippie, huri, bioplex, omnipath, signor, sif, pajek, gml, xgmml,
            graphml, cyjs, cx, cx2, kgml or gpml.
        network_sheet (S): The sheet of a workbook, by its name or its number from 1.
        source_column (C): The column of sources, by its heading or its number from 1.
        target_column (C): The column of targets.
        weight_column (C): The column of edge weights, or none.
        type_column (C): The column of edge types, or none.
        source_map (FILE): Translate the names of the query's species by this table, and only the
            network's by --map.
        source_map_from (C): Its column of the names in the inputs.
        source_map_to (C): Its column of their translations.
        query_species (C): The query's column in a table of orthologs (default: the names tell).
        network_species (C): The network's column in it.
        similarity (FILE): BLAST or DIAMOND hits, a table of query, target and evalue or score, or
            orthology groups. Repeat it to merge several.
        max_evalue (E): Hits with a higher E-value do not count (default: 1e-7).
        group_score (S): The similarity of two genes in one orthology group (default: 100).
        insertions (N): At most N vertices that match no query node (default: 2).
        deletions (N): At most N query nodes, of degree 1 or 2, without a match (default: 2).
        insertion_penalty (P): Added to the score for each insertion (default: -100).
        deletion_penalty (P): Added to the score for each deletion (default: -100).
        edge_factor (C): Multiplies edge weights (default: an average edge counts as the median
            similarity).
        plan (PLAN): For trees. auto (default): whatever is fastest. exact: the exact pass alone.
            color: color coding alone. paper: the same with the few colors of Dost et al. (2008).
        epsilon (E): Allowed chance of missing a best alignment (default: 0.01).
        colors (C): Color coding with C colors; implies --plan color.
        seed (N): Fixes the random choices (default: 1).
        task_memory (MB): Memory for one task's tables (default: 512).
        master (URL): Run on this Spark master (default: threads for a short job, embedded Spark for
            a long one).
        partitions (P): Split each round of tasks into P parts.
        out (DIR): Write results.tsv, report.html and more there (default: the table on standard
            output).
        quiet: No progress and no summary; warnings still show.
    """
    return call("consensus", locals(), has_page=True)


def pathways(
    *,
    query: Input | None = None,
    pathways: Folder | None = None,
    organism: Texts | None = None,
    kind: Texts | None = None,
    method: Text | None = None,
    cache: Folder | None = None,
    no_cache: bool | None = None,
    map: Inputs | None = None,
    keep_cycles: bool | None = None,
    k: int | None = None,
    top: int | None = None,
    ties: int | None = None,
    out: Folder | None = None,
    seed: int | None = None,
    task_memory: int | None = None,
    master: Text | None = None,
    partitions: int | None = None,
    quiet: bool | None = None,
) -> Result:
    """Find the pathways in which genes act on each other as a query says.

    Args:
        query (FILE): The query, as acyclic SIF.
        pathways (DIR): A folder of KGML, GPML or network files, subfolders included.
        organism (NAME): Only these organisms, such as hsa,mmu or yeast.
        kind (KIND): Only these kinds: metabolic, non-metabolic, genetic, signalling, disease,
            other.
        method (METHOD): How cycles are broken: exact (default) or heuristic.
        cache (DIR): Keep the preprocessed pathways here (default: ~/.cache/espalier).
        no_cache: Preprocess afresh, and keep nothing.
        map (FILE): A table of other names for the query's genes; may be repeated.
        keep_cycles: Remove no edges from the pathways.
        k, top (K): How many results (default: all).
        ties (N): The most equally good choices of paths to show for one pathway (default: 20).
        out (DIR): Write a result folder with a report.
        seed (N): Fixes the random choices (default: 1).
        task_memory (MB): Memory for one task's tables (default: 512).
        master (URL): Run on this Spark master (default: threads for a short job, embedded Spark for
            a long one).
        partitions (P): Split each round of tasks into P parts.
        quiet: No progress and no summary; warnings still show.
    """
    return call("pathways", locals(), has_page=True)


def pathways_acyclic(
    *,
    pathways: Folder | None = None,
    organism: Texts | None = None,
    kind: Texts | None = None,
    method: Text | None = None,
    cache: Folder | None = None,
    no_cache: bool | None = None,
    compare: bool | None = None,
    edges: bool | None = None,
    seed: int | None = None,
    task_memory: int | None = None,
    master: Text | None = None,
    partitions: int | None = None,
    quiet: bool | None = None,
) -> Result:
    """Count the edges that are removed to break each pathway's cycles.

    Args:
        pathways (DIR): A folder of KGML, GPML or network files, subfolders included.
        organism (NAME): Only these organisms, such as hsa,mmu or yeast.
        kind (KIND): Only these kinds: metabolic, non-metabolic, genetic, signalling, disease,
            other.
        method (METHOD): How cycles are broken: exact (default) or heuristic.
        cache (DIR): Keep the preprocessed pathways here (default: ~/.cache/espalier).
        no_cache: Preprocess afresh, and keep nothing.
        compare: Add the minimum, the heuristic's count and a plain depth-first search's.
        edges: List the removed edges instead.
        seed (N): Fixes the random choices (default: 1).
        task_memory (MB): Memory for one task's tables (default: 512).
        master (URL): Run on this Spark master (default: threads for a short job, embedded Spark for
            a long one).
        partitions (P): Split each round of tasks into P parts.
        quiet: No progress and no summary; warnings still show.
    """
    return call("pathways acyclic", locals(), has_page=False)


def pathways_download(
    *,
    organism: Texts | None = None,
    out: Folder | None = None,
    refresh: bool | None = None,
    server: Text | None = None,
    quiet: bool | None = None,
) -> Result:
    """Download an organism's pathways from KEGG, for academic use.

    Args:
        organism (CODE): KEGG's codes, such as hsa,sce.
        out (DIR): The collection. Each organism gets a subfolder.
        refresh: Also fetch the files that are there already.
        server (URL): The REST service (default: https://rest.kegg.jp).
        quiet: No progress and no summary; warnings still show.
    """
    return call("pathways download", locals(), has_page=False)


def index_build(
    *,
    networks: Folders | None = None,
    out: Folder | None = None,
    similarity: Inputs | None = None,
    max_evalue: float | None = None,
    group_score: float | None = None,
    insertions: int | None = None,
    deletions: int | None = None,
    insertion_penalty: float | None = None,
    deletion_penalty: float | None = None,
    edge_factor: float | None = None,
    directed: bool | None = None,
    repeats: Text | None = None,
    min_weight: float | None = None,
    max_degree: int | None = None,
    exclude: Names | None = None,
    drop: Texts | None = None,
    map: Input | None = None,
    map_from: Text | None = None,
    map_to: Text | None = None,
    format: Text | None = None,
    network_sheet: Text | None = None,
    source_column: Text | None = None,
    target_column: Text | None = None,
    weight_column: Text | None = None,
    type_column: Text | None = None,
    references: int | None = None,
    reference_size: int | None = None,
    candidates: int | None = None,
    training_queries: int | None = None,
    seed: int | None = None,
    task_memory: int | None = None,
    master: Text | None = None,
    partitions: int | None = None,
    quiet: bool | None = None,
) -> Result:
    """Index a folder of networks or pathways.

    Args:
        networks (DIR): A folder of networks in any format, KGML included, or one file. It may be
            repeated.
        out (DIR): The index's folder. An index that is there is replaced.
        similarity (FILE): BLAST or DIAMOND hits, a table of query, target and evalue or score, or
            orthology groups. Repeat it to merge several.
        max_evalue (E): Hits with a higher E-value do not count (default: 1e-7).
        group_score (S): The similarity of two genes in one orthology group (default: 100).
        insertions (N): At most N vertices that match no query node (default: 2).
        deletions (N): At most N query nodes, of degree 1 or 2, without a match (default: 2).
        insertion_penalty (P): Added to the score for each insertion (default: -100).
        deletion_penalty (P): Added to the score for each deletion (default: -100).
        edge_factor (C): Multiplies edge weights (default: an average edge counts as the median
            similarity).
        directed: Follow edges from source to target only, unless the file calls them undirected.
        repeats (WHICH): Of repeated edges keep the heaviest, or the lightest (default: heaviest,
            unless a tree search has a negative --edge-factor).
        min_weight (W): Leave out edges that weigh less than W.
        max_degree (D): Leave out hubs: vertices with more than D neighbors.
        exclude (NAME|FILE): Leave out this vertex, or those in a list with one on each line.
            Repeatable.
        drop (KIND): Leave out a database's genetic, cross-species, non-protein or complex rows.
        map (FILE): Translate names by a table of two columns, STRING's protein.info, NCBI's
            gene_info or BioMart's export.
        map_from (C): Its column of the names in the inputs.
        map_to (C): Its column of their translations.
        format (NAME): The network's format, if the content misleads: plain, matrix, string,
            biogrid, mitab, hippie, huri, bioplex, omnipath, signor, sif, pajek, gml, xgmml,
            graphml, cyjs, cx, cx2, kgml or gpml.
        network_sheet (S): The sheet of a workbook, by its name or its number from 1.
        source_column (C): The column of sources, by its heading or its number from 1.
        target_column (C): The column of targets.
        weight_column (C): The column of edge weights, or none.
        type_column (C): The column of edge types, or none.
        references (N): Keep N references (default: 0; Gulsoy and Kahveci, 2011, suggest about 30).
        reference_size (T): The nodes of each (default: 7).
        candidates (N): Choose them from up to N random walks (default: 200).
        training_queries (N): Choose by the recall of N random queries, or with 0 at random
            (default: 50).
        seed (N): Fixes the random choices (default: 1).
        task_memory (MB): Memory for one task's tables (default: 512).
        master (URL): Run on this Spark master (default: threads for a short job, embedded Spark for
            a long one).
        partitions (P): Split each round of tasks into P parts.
        quiet: No progress and no summary; warnings still show.
    """
    return call("index build", locals(), has_page=False)


def index_query(
    *,
    index: Folder | None = None,
    query: Input | None = None,
    min_score: float | None = None,
    min_share: float | None = None,
    k: int | None = None,
    top: int | None = None,
    similarity: Inputs | None = None,
    bound: Text | None = None,
    random_queries: int | None = None,
    out: Folder | None = None,
    seed: int | None = None,
    task_memory: int | None = None,
    master: Text | None = None,
    partitions: int | None = None,
    quiet: bool | None = None,
) -> Result:
    """List the networks that align to a query, each with its best alignment.

    Args:
        index (DIR): The index.
        query (FILE): A small network in any format, or a folder of them.
        min_score (S): Networks that score at least S.
        min_share (F): Networks with at least this share of the best possible score, such as 0.8.
        k, top (K): The best K networks.
        similarity (FILE): Similarities for new genes, beside the index's own. It may be repeated.
        bound (NAME): sound (the default) loses no match; paper, the filter of Gulsoy and Kahveci
            (2011), may; none aligns every network.
        random_queries (N): A p-value for the number of matches, from N random queries.
        out (DIR): Write the results and a report there.
        seed (N): Fixes the random choices (default: 1).
        task_memory (MB): Memory for one task's tables (default: 512).
        master (URL): Run on this Spark master (default: threads for a short job, embedded Spark for
            a long one).
        partitions (P): Split each round of tasks into P parts.
        quiet: No progress and no summary; warnings still show.
    """
    return call("index query", locals(), has_page=True)


def index_add(
    *,
    index: Folder | None = None,
    networks: Folders | None = None,
    similarity: Inputs | None = None,
    replace: bool | None = None,
    directed: bool | None = None,
    repeats: Text | None = None,
    min_weight: float | None = None,
    max_degree: int | None = None,
    exclude: Names | None = None,
    drop: Texts | None = None,
    map: Input | None = None,
    map_from: Text | None = None,
    map_to: Text | None = None,
    format: Text | None = None,
    network_sheet: Text | None = None,
    source_column: Text | None = None,
    target_column: Text | None = None,
    weight_column: Text | None = None,
    type_column: Text | None = None,
    seed: int | None = None,
    task_memory: int | None = None,
    master: Text | None = None,
    partitions: int | None = None,
    quiet: bool | None = None,
) -> Result:
    """Add networks to an index, without a rebuild.

    Args:
        index (DIR): The index.
        networks (DIR): A folder of networks in any format, KGML included, or one file. It may be
            repeated.
        similarity (FILE): Further similarities, such as those of new genes. The index keeps them.
        replace: Replace networks whose names the index has.
        directed: Follow edges from source to target only, unless the file calls them undirected.
        repeats (WHICH): Of repeated edges keep the heaviest, or the lightest (default: heaviest,
            unless a tree search has a negative --edge-factor).
        min_weight (W): Leave out edges that weigh less than W.
        max_degree (D): Leave out hubs: vertices with more than D neighbors.
        exclude (NAME|FILE): Leave out this vertex, or those in a list with one on each line.
            Repeatable.
        drop (KIND): Leave out a database's genetic, cross-species, non-protein or complex rows.
        map (FILE): Translate names by a table of two columns, STRING's protein.info, NCBI's
            gene_info or BioMart's export.
        map_from (C): Its column of the names in the inputs.
        map_to (C): Its column of their translations.
        format (NAME): The network's format, if the content misleads: plain, matrix, string,
            biogrid, mitab, hippie, huri, bioplex, omnipath, signor, sif, pajek, gml, xgmml,
            graphml, cyjs, cx, cx2, kgml or gpml.
        network_sheet (S): The sheet of a workbook, by its name or its number from 1.
        source_column (C): The column of sources, by its heading or its number from 1.
        target_column (C): The column of targets.
        weight_column (C): The column of edge weights, or none.
        type_column (C): The column of edge types, or none.
        seed (N): Fixes the random choices (default: 1).
        task_memory (MB): Memory for one task's tables (default: 512).
        master (URL): Run on this Spark master (default: threads for a short job, embedded Spark for
            a long one).
        partitions (P): Split each round of tasks into P parts.
        quiet: No progress and no summary; warnings still show.
    """
    return call("index add", locals(), has_page=False)


def index_remove(
    network: Texts,
    *,
    index: Folder | None = None,
    quiet: bool | None = None,
) -> Result:
    """Remove networks from an index, without a rebuild.

    Args:
        network (NETWORK): A name, as 'list' shows it.
        index (DIR): The index.
        quiet: No progress and no summary; warnings still show.
    """
    return call("index remove", locals(), has_page=False)


def index_list(
    *,
    index: Folder | None = None,
    summary: bool | None = None,
    quiet: bool | None = None,
) -> Result:
    """Check an index's files, and list its networks.

    Args:
        index (DIR): The index.
        summary: Show its counts and scoring options instead.
        quiet: No progress and no summary; warnings still show.
    """
    return call("index list", locals(), has_page=False)


def inspect(
    file: Inputs | None = None,
    *,
    labels: Inputs | None = None,
    network: Inputs | None = None,
    directed: bool | None = None,
    repeats: Text | None = None,
    min_weight: float | None = None,
    max_degree: int | None = None,
    exclude: Names | None = None,
    drop: Texts | None = None,
    map: Input | None = None,
    map_from: Text | None = None,
    map_to: Text | None = None,
    format: Text | None = None,
    network_sheet: Text | None = None,
    source_column: Text | None = None,
    target_column: Text | None = None,
    weight_column: Text | None = None,
    type_column: Text | None = None,
    label_format: Text | None = None,
    sheet: Text | None = None,
    vertex_column: Text | None = None,
    label_column: Text | None = None,
    vertex_weight_column: Text | None = None,
    list_label: Text | None = None,
    loose_names: bool | None = None,
    max_p: float | None = None,
    min_fold_change: float | None = None,
    weight_by: Text | None = None,
    fdr: float | None = None,
    fold_change_column: Text | None = None,
    p_column: Text | None = None,
    contrast: Text | None = None,
    contrast_column: Text | None = None,
    quiet: bool | None = None,
) -> Result:
    """Show what is read from a network or a file of labels.

    Args:
        file (FILE): A network, or a file of labels. Several networks are merged.
        labels (FILE): Labels: how they match the network, or without one, what they hold.
        network (FILE): A table of source, target[, weight[, type]], a database's download or a
            graph file. Repeat it to merge several.
        directed: Follow edges from source to target only, unless the file calls them undirected.
        repeats (WHICH): Of repeated edges keep the heaviest, or the lightest (default: heaviest,
            unless a tree search has a negative --edge-factor).
        min_weight (W): Leave out edges that weigh less than W.
        max_degree (D): Leave out hubs: vertices with more than D neighbors.
        exclude (NAME|FILE): Leave out this vertex, or those in a list with one on each line.
            Repeatable.
        drop (KIND): Leave out a database's genetic, cross-species, non-protein or complex rows.
        map (FILE): Translate names by a table of two columns, STRING's protein.info, NCBI's
            gene_info or BioMart's export.
        map_from (C): Its column of the names in the inputs.
        map_to (C): Its column of their translations.
        format (NAME): The network's format, if the content misleads: plain, matrix, string,
            biogrid, mitab, hippie, huri, bioplex, omnipath, signor, sif, pajek, gml, xgmml,
            graphml, cyjs, cx, cx2, kgml or gpml.
        network_sheet (S): The sheet of a workbook, by its name or its number from 1.
        source_column (C): The column of sources, by its heading or its number from 1.
        target_column (C): The column of targets.
        weight_column (C): The column of edge weights, or none.
        type_column (C): The column of edge types, or none.
        label_format (NAME): The labels' format, if the content misleads: table, list, columns,
            sets, gmt, gaf or expression.
        sheet (S): The sheet of a workbook of labels, by its name or its number from 1.
        vertex_column (C): The column of names, by its heading or its number from 1.
        label_column (C): The column of labels, or none.
        vertex_weight_column (C): The column of vertex weights, or none.
        list_label (LABEL): The label for a bare list of names (default: the file's name).
        loose_names: Match names that differ only by case, a prefix or a version suffix.
        max_p (P): Genes are up or down at an adjusted p-value below P (default: 0.05).
        min_fold_change (X): And at an absolute log fold change of at least X (default: 0).
        weight_by (WHAT): What weighs them: fold-change (default), p (as -log10 p), none, or bum for
            signed weights of all tested genes.
        fdr (Q): The false discovery rate at which bum's weights turn positive (default: 0.05).
        fold_change_column (C): The column of log fold changes.
        p_column (C): The column that --max-p tests.
        contrast (NAME): Read only this cluster or contrast (default: each is a label).
        contrast_column (C): The column that names it, or none.
        quiet: No progress and no summary; warnings still show.
    """
    return call("inspect", locals(), has_page=False)


def grammar(
    grammar: Text,
    *,
    m: int | None = None,
    max_size: int | None = None,
    network: Input | None = None,
    labels: Inputs | None = None,
    quiet: bool | None = None,
) -> Result:
    """Check a grammar, and show its rules, the sizes of its trees and example shapes.

    Args:
        grammar (FILE|NAME): A grammar file, rules, or one of tree, path, cascade, viral, module and
            signalling.
        m, max_size (M): Most vertices in a tree (default: 9).
        network (FILE): Check the grammar's vertex names and edge types against this network.
        labels (FILE): Check the grammar's labels against this table. May be repeated.
        quiet: No progress and no summary; warnings still show.
    """
    return call("grammar", locals(), has_page=False)
