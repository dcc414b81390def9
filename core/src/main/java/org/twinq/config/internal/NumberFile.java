package org.twinq.config.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
import org.twinq.config.BadInputException;
import org.twinq.core.Dimension;
import org.twinq.core.internal.input.InputFiles;
import org.twinq.core.internal.text.Spelling;

/** A file with one number on each line. Blank lines, {@code #} comments and one heading are passed over. */
public final class NumberFile {
    public static final int MAX_NUMBERS = 10_000_000;

    private static final Type<Double> NUMBER = Types.quantity(Dimension.NUMBER);

    private NumberFile() {}

    /** @throws BadInputException if a line is not a number of zero or more, or there is none */
    public static double[] read(Path file) {
        DoubleStream.Builder numbers = DoubleStream.builder();
        int count = 0;
        boolean headed = false;
        try (BufferedReader reader = InputFiles.text(file)) {
            long number = 1;
            for (String line = reader.readLine(); line != null; line = reader.readLine(), number++) {
                String text = line.replaceAll("#.*|\"|[,;\\h]+$", "").strip();
                if (text.isEmpty()) {
                    continue;
                }
                if (count == 0 && !headed && Character.isLetter(text.charAt(0))) {
                    headed = true;
                    continue;
                }
                if (++count > MAX_NUMBERS) {
                    throw new BadInputException(file + ": over the limit of " + Spelling.count(MAX_NUMBERS, "number"));
                }
                numbers.add(NUMBER.parse(text, file + ":" + number));
            }
        } catch (IOException e) {
            throw InputFiles.unreadable(file, e);
        }
        if (count == 0) {
            throw new BadInputException(file + ": holds no numbers; expected one on each line");
        }
        return numbers.build().toArray();
    }
}
