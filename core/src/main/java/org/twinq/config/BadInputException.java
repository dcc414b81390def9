package org.twinq.config;

/** Input that twinq cannot use. The message is one line that names the place, the cause and the right form. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
