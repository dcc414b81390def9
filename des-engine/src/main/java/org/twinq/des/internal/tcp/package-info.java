/** TCP senders and receivers on the event engine, and the built-in congestion controls. */
@NullMarked
package org.twinq.des.internal.tcp;

import org.jspecify.annotations.NullMarked;
