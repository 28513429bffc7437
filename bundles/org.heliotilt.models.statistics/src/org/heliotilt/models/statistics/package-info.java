/** The indicators of Gueymard (2014), Renewable and Sustainable Energy Reviews 39, 1024-1034. P is the model, O the measurement and e = P - O. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.heliotilt.models.statistics;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
