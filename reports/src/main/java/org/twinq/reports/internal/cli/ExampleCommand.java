package org.twinq.reports.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.twinq.traffic.internal.trace.reader.Question;

/** The user's own command with one answer to a question about a file, ready to paste into a shell. */
final class ExampleCommand {
    private ExampleCommand() {}

    /** What to add to the message of an error; nothing unless it asks such a question. */
    static String after(Throwable error, List<String> args) {
        return Question.Unsettled.behind(error)
                // A file on the command line takes its keys by their names alone.
                .map(question -> "; for example: "
                        + of(
                                args,
                                args.stream().anyMatch(arg -> names(arg, question.file()))
                                                && !question.scope().startsWith("link")
                                        ? ""
                                        : question.scope(),
                                question.example()))
                .orElse("");
    }

    /** @param settings each as {@code key=value} */
    static String of(List<String> args, String scope, List<String> settings) {
        return Stream.concat(
                        args.stream(),
                        settings.stream().flatMap(setting -> Stream.of("--set", scope + asText(setting))))
                .map(ExampleCommand::quoted)
                .collect(Collectors.joining(" ", "twinq ", ""));
    }

    /** A value that opens with a bracket or a quote would be taken for YAML. */
    private static String asText(String setting) {
        String[] parts = setting.split("=", 2);
        return parts[1].matches("(?s)[\\[{\"'].*") ? parts[0] + "='" + parts[1].replace("'", "''") + "'" : setting;
    }

    private static String quoted(String word) {
        return word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    private static boolean names(String arg, Path file) {
        try {
            return Files.isSameFile(Path.of(arg.replaceFirst("^--trace=", "")), file);
        } catch (IOException | InvalidPathException e) {
            return false;
        }
    }
}
