/** A scenario as a tree that remembers its lines, and the types that read, complete and describe it. */
@NullMarked
package org.twinq.config.internal;

import org.jspecify.annotations.NullMarked;
