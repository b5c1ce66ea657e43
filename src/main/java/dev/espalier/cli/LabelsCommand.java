package dev.espalier.cli;

import picocli.CommandLine.Command;

/** Groups the commands that make label tables. */
@Command(
    name = "labels",
    description = "Make a label table from a time course, a virus's targets or GO annotations.",
    synopsisSubcommandLabel = "COMMAND",
    commandListHeading = "%nCommands:%n",
    subcommands = {TimeCourseCommand.class, VirusCommand.class, RolesCommand.class})
final class LabelsCommand {}
