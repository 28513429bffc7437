/** What a plug-in needs to add a whole analysis. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.heliotilt.engine.analysis;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
