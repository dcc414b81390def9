/** Links, and the routes that traffic takes over them. */
@NullMarked
package org.twinq.traffic.internal.network;

import org.jspecify.annotations.NullMarked;
