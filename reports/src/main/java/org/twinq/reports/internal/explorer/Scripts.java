package org.twinq.reports.internal.explorer;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.twinq.core.internal.output.Digest;

/** The code and styles that a page with an {@link Explorer} holds. */
public final class Scripts {
    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";

    /** Each after those that it imports. */
    private static final List<String> MODULES = List.of("dom", "format", "data", "panel", "timeline", "sweep", "main");

    private static final Pattern MODULE_SYNTAX = Pattern.compile("(?m)^import [^;]*;\\n|^export ");

    private Scripts() {}

    /** One module: uPlot with its licence, and then ours, which share its scope in place of their imports. */
    public static String code() {
        String uplot = resource(Scripts.class, UPLOT + "dist/uPlot.iife.min.js");
        // The licence takes the place of its opening comment.
        return "/* uPlot\n" + resource(Scripts.class, UPLOT + "LICENSE") + uplot.substring(uplot.indexOf("*/"))
                + MODULES.stream()
                        .map(name -> MODULE_SYNTAX
                                .matcher(resource(Scripts.class, name + ".js"))
                                .replaceAll(""))
                        .collect(Collectors.joining());
    }

    public static String styles() {
        return resource(Scripts.class, UPLOT + "dist/uPlot.min.css") + resource(Scripts.class, "explorer.css");
    }

    /** The source expression by which a content security policy allows this code and no other. */
    public static String hash(String code) {
        return "'sha256-"
                + Base64.getEncoder().encodeToString(Digest.sha256().digest(code.getBytes(StandardCharsets.UTF_8)))
                + "'";
    }

    /** A text on the class path, with line feeds alone: a browser hashes a script in that form. */
    public static String resource(Class<?> beside, String name) {
        try (InputStream in = Objects.requireNonNull(beside.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
