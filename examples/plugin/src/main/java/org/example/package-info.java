/** A traffic model and a fluid model, plugged into twinq. */
@NullMarked
package org.example;

import org.jspecify.annotations.NullMarked;
