/** Links, and the routes that traffic takes over them. */
@NullMarked
package org.twinq.core.internal.network;

import org.jspecify.annotations.NullMarked;
