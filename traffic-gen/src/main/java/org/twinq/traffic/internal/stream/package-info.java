/** Many users' packets as one stream in time order, and the same traffic as amounts in bins. */
@NullMarked
package org.twinq.traffic.internal.stream;

import org.jspecify.annotations.NullMarked;
