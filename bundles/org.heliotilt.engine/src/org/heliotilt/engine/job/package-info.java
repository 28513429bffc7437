/** Runs a declared analysis for a command, a view or a program. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.heliotilt.engine.job;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
