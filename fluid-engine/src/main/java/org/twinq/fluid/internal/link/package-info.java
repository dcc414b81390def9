/** What the models of a link share: its rate within a bin, and sums over its classes. */
@NullMarked
package org.twinq.fluid.internal.link;

import org.jspecify.annotations.NullMarked;
