# Finds signalling cascades from R: data frames go in, and data frames come out.
# It needs base R, and espalier in the PATH. From the folder that holds data-samples, run:
#   Rscript examples/r/cascades.R

# Runs an Espalier command. A data frame among the arguments becomes a temporary file.
espalier <- function(...) {
  words <- lapply(list(...), function(argument) {
    if (!is.data.frame(argument)) {
      return(format(argument, scientific = FALSE, digits = 15))
    }
    file <- tempfile(fileext = ".csv")
    write.csv(argument, file, row.names = FALSE, na = "", fileEncoding = "UTF-8")
    file
  })
  # system2 goes through a shell, so each word is quoted.
  status <- system2("espalier", shQuote(unlist(words)))
  if (status != 0) stop("Espalier ended with status ", status, ". Its message is above.")
}

# Espalier's tables quote nothing, and a gene may well be called NA.
read_result <- function(folder, name) {
  read.delim(file.path(folder, name), quote = "", na.strings = "", encoding = "UTF-8")
}

# Put your own tables in the place of these two.
network <- read.delim("data-samples/interferon-network.tsv", comment.char = "#")
labels <- read.delim("data-samples/interferon-labels.tsv", comment.char = "#")

folder <- "results/cascades"
espalier(
  "search", "--network", network, "--labels", labels, "--directed",
  "--grammar", "cascade", "-m", 7, "-k", 20, "--out", folder
)

trees <- read_result(folder, "results.tsv")
genes <- read_result(folder, "genes.tsv")
print(head(trees, 3))
cat("In every tree:", genes$gene[genes$share == 1], "\n")
