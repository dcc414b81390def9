/** What the readers of all formats give: packets one by one, and remarks on the file. */
@NullMarked
package org.twinq.traffic.internal.trace.reader;

import org.jspecify.annotations.NullMarked;
