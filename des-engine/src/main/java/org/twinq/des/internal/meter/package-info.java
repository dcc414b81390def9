/** What is measured of the packets at each hop. */
@NullMarked
package org.twinq.des.internal.meter;

import org.jspecify.annotations.NullMarked;
