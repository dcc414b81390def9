package org.twinq.comparison.result;

/**
 * Whose a measurement is: the packets', a fluid model's, or that of the traffic which all of them are offered.
 *
 * @param name as in a scenario's {@code compare} and {@code expect}
 */
public record Subject(Kind kind, String name) {
    /** The kinds of subject. */
    public enum Kind {
        /** What is offered, with measurements such as its load. */
        TRAFFIC,
        /** The packet engine, which the models are judged against. */
        PACKETS,
        /** An approximation. */
        MODEL
    }

    /** The offered traffic. */
    public static final Subject TRAFFIC = new Subject(Kind.TRAFFIC, "traffic");

    /** The packet simulation, which scenarios and files call "packet". */
    public static final Subject PACKETS = new Subject(Kind.PACKETS, "packet");

    /** The model that a scenario compares under this name. */
    public static Subject model(String name) {
        return new Subject(Kind.MODEL, name);
    }

    /** Whether it is an approximation. */
    public boolean isModel() {
        return kind == Kind.MODEL;
    }

    /** What a table or a legend calls it. */
    public String label() {
        return kind == Kind.PACKETS ? "packets" : name;
    }

    @Override
    public String toString() {
        return label();
    }
}
