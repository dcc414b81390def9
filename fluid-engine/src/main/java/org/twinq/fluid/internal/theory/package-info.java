/** Closed forms from Kulkarni, from Kuaban et al. and from Vitali et al. */
@NullMarked
package org.twinq.fluid.internal.theory;

import org.jspecify.annotations.NullMarked;
