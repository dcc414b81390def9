/** Hands a scenario's runs to Apache Spark. */
@NullMarked
package org.twinq.cluster;

import org.jspecify.annotations.NullMarked;
