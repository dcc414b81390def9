/** Writing a file whole or not at all, and naming its content. */
@NullMarked
package org.twinq.core.internal.output;

import org.jspecify.annotations.NullMarked;
