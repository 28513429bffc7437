/** Heliotilt as a library: open a study, and run any analysis on it. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.heliotilt.engine;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
