/** Opens a trace however it is packed, and names the formats that cannot be read. */
@NullMarked
package org.twinq.traffic.internal.trace.file;

import org.jspecify.annotations.NullMarked;
