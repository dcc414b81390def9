package org.twinq.comparison.internal.result;

/** What a thread or a Spark task sends back: a whole run, or a slice of one. */
public sealed interface TaskResult permits RunResult, SliceResult {}
