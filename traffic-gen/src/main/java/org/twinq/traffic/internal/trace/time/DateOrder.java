package org.twinq.traffic.internal.trace.time;

/** How to read a date such as 01/02/25. */
public enum DateOrder {
    DAY_FIRST,
    MONTH_FIRST,
    YEAR_FIRST
}
