/** The links of a run and the wires between them, as both engines use them. */
@NullMarked
package org.twinq.des.internal.link;

import org.jspecify.annotations.NullMarked;
