package org.twinq.core.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A value, with sentences for the user on what was chosen for them or is doubtful in it. */
public record Noted<T>(T value, List<String> notes) {
    public Noted {
        notes = List.copyOf(notes);
    }

    public static <T> Noted<T> of(T value, String... notes) {
        return new Noted<>(value, List.of(notes));
    }

    /** The notes of several steps, in their order. */
    @SafeVarargs
    public static List<String> join(List<String>... notes) {
        List<String> all = new ArrayList<>();
        for (List<String> some : notes) {
            all.addAll(some);
        }
        return List.copyOf(all);
    }

    public <R> Noted<R> map(Function<T, R> convert) {
        return new Noted<>(convert.apply(value), notes);
    }
}
