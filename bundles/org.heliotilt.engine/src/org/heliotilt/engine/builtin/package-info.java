/** The declarations of the analyses that come with the product. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.heliotilt.engine.builtin;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
