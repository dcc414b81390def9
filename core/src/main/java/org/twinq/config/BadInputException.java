package org.twinq.config;

/** Input that twinq cannot use. The message is one line that names the place, the cause and the right form. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** An error with this one line. {@link Settings#reject} makes one that names the file and key. */
    public BadInputException(String message) {
        super(message);
    }

    /** The same with its cause. */
    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
