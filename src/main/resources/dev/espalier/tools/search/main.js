// Puts the search's report together.
"use strict";

/** How one section leads to a tree or a gene in the table of trees. */
const links = {};
if (trees.length > 0) {
  addFindings(links);
}
addQuery();
if (trees.length > 0) {
  Object.assign(links, addTrees());
}
if (trees.length > 1) {
  addUnion(links);
  addModules(links);
  addFrequencies(links);
}
if (trees.length > 0) {
  addScores(links);
}
if (data.enrichment) {
  addEnrichment(links);
}
if (data.changes) {
  addChanges(links);
}
addMethods();
