package org.heliotilt.ui.orientation;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Shell;
import org.heliotilt.analysis.orientation.NearestStations;
import org.heliotilt.core.Site;
import org.heliotilt.registry.Catalog;
import org.heliotilt.ui.parts.Background;
import org.heliotilt.ui.parts.Dialogs;
import org.heliotilt.ui.studies.OpenStudy;
import org.heliotilt.ui.studies.Studies;

/** Asks for a place and a folder of weather files, and offers the nearest as the selected study's data. */
final class NearestStationDialogs {
    private static final String TITLE = "Nearest Station";

    private NearestStationDialogs() {}

    static void open(Shell shell, Optional<Site> proposal) {
        InputDialog place = new InputDialog(
                shell,
                TITLE,
                "Latitude and longitude of the place, north and east positive:",
                proposal.map(site -> site.latitudeDeg() + ", " + site.longitudeDeg())
                        .orElse(""),
                text -> parse(text).isPresent() ? null : "Write two numbers, such as 40.5, -105.1.");
        if (place.open() != Window.OK) {
            return;
        }
        DirectoryDialog folder = new DirectoryDialog(shell);
        folder.setText("Folder of Weather Files");
        String chosen = folder.open();
        if (chosen != null) {
            search(shell, parse(place.getValue()).orElseThrow(), Path.of(chosen));
        }
    }

    static void search(Shell shell, Site place, Path folder) {
        Catalog catalog = Studies.get().catalog();
        Studies.get()
                .selected()
                .ifPresent(study -> new Background(shell)
                        .run(
                                TITLE,
                                progress -> NearestStations.in(folder, place, catalog, progress),
                                found -> offer(shell, study, found),
                                problem -> MessageDialog.openError(shell, TITLE, problem)));
    }

    private static void offer(Shell shell, OpenStudy study, NearestStations found) {
        NearestStations.Candidate nearest = found.stations().getFirst();
        String question = String.format(
                Locale.ROOT,
                "The nearest weather file is %s (%s), %.0f km away.\n\nUse it in place of the data of '%s'? The horizon stays, and the step can be undone.",
                nearest.file().getFileName(),
                nearest.name().isBlank() ? "no name" : nearest.name(),
                nearest.distanceKm(),
                study.name());
        if (MessageDialog.openQuestion(shell, TITLE, question)) {
            Dialogs.attempt(shell, TITLE, () -> study.change("Use the Nearest Station", nearest::asDataOf));
        }
    }

    private static Optional<Site> parse(@Nullable String text) {
        String[] numbers = String.valueOf(text).strip().split("[,;\\s]+");
        try {
            return numbers.length == 2
                    ? Optional.of(new Site(Double.parseDouble(numbers[0]), Double.parseDouble(numbers[1]), 0))
                    : Optional.empty();
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
