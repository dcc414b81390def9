/** Sources that follow a rate, and the models built on them. */
@NullMarked
package org.twinq.traffic.internal.paced;

import org.jspecify.annotations.NullMarked;
