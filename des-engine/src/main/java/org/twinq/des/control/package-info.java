/**
 * The two ends of a control loop, each a plug-in of one class: the queue discipline that signals congestion, and the
 * congestion control that answers it.
 */
@NullMarked
package org.twinq.des.control;

import org.jspecify.annotations.NullMarked;
