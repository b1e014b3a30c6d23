package org.rk.dsi.dsl.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.base.BaseTree;
import org.rk.dsi.core.base.Platform;
import org.rk.dsi.core.board.Board;
import org.rk.dsi.core.board.Reservation;
import org.rk.dsi.core.board.Route;
import org.rk.dsi.core.kernel.KernelMarks;
import org.rk.dsi.core.soc.Soc;
import org.rk.dsi.core.soc.Socs;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.ast.AstPackage;
import org.rk.dsi.dsl.ast.BoardDeclaration;
import org.rk.dsi.dsl.ast.RouteDeclaration;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.parser.Syntax;
import org.rk.dsi.dsl.setting.BoardKeys;
import org.rk.dsi.dsl.setting.Scope;
import org.rk.dsi.dsl.setting.Settings;
import org.rk.dsi.dsl.setting.WiringKeys;

/** Turns a board's text into plain records. */
final class BoardResolver {
    /** Several times what any SoC has ports for. Routes are compared in pairs. */
    private static final int MAX_ROUTES = 32;

    private final Reporter reporter;
    private final RouteResolver routeResolver;

    BoardResolver(Reporter reporter, RouteResolver routeResolver) {
        this.reporter = reporter;
        this.routeResolver = routeResolver;
    }

    BoardSource resolve(BoardDeclaration declaration, @Nullable String otherKernel, @Nullable BaseTree otherBase) {
        Settings settings = Declarations.read(declaration, Scope.BOARD, reporter);
        Soc named = soc(settings, otherKernel);
        BaseTree base = otherBase != null ? otherBase : BaseFile.of(settings, reporter);
        Soc soc = named == null || base == null ? named : KernelMarks.narrow(named, base.tree());
        Platform platform = soc == null || base == null ? null : new Platform(base, soc);
        List<RouteDeclaration> written = EcoreUtil2.typeSelect(settings.entries(), RouteDeclaration.class);
        List<RouteSource> sources = new ArrayList<>();
        if (written.size() > MAX_ROUTES) {
            reporter.report(
                    Rule.OUT_OF_RANGE,
                    Syntax.header(written.get(MAX_ROUTES)),
                    "this board has more than " + MAX_ROUTES + " routes, which is the most that rkdsi can check");
            return new BoardSource(declaration, settings, soc, sources, null, platform);
        }
        for (RouteDeclaration route : written) {
            Settings wiring = Settings.read(route, Scope.WIRING, reporter);
            RouteSource source = soc == null ? null : routeResolver.resolve(route, soc, platform, wiring);
            if (source != null) {
                sources.add(source);
            } else if (soc == null && route.getStages().isEmpty()) {
                routeResolver.reportShape(
                        route, Syntax.referenceText(route, AstPackage.Literals.ROUTE_DECLARATION__PANEL));
            }
        }
        sources = ClockingResolver.resolve(sources, platform);
        List<Route> routes = new ArrayList<>();
        List<Reservation> reservations = new ArrayList<>();
        for (RouteSource source : sources) {
            if (source.route() != null) {
                routes.add(source.route());
            } else if (source.monitor() != null && source.connection() != null) {
                String label = source.handover();
                reservations.add(new Reservation(
                        source.connection().port(),
                        source.monitor(),
                        source.wiring().placement(),
                        source.settings().value(WiringKeys.CLOCK_PARENT),
                        label == null
                                ? null
                                : new Reservation.Handover(
                                        label, source.wiring().logo())));
            }
        }
        if (settings.isIntact()
                && reservations.size() == written.size()
                && reservations.stream().allMatch(kept -> kept.handover() == null)) {
            reporter.report(
                    Rule.MISSING_SETTING,
                    settings.header(),
                    Words.quoted(settings.header().text())
                            + " needs a route to a panel, such as 'route vp3 -> dsi0 -> my_panel'");
        }
        Board board = soc == null || routes.size() + reservations.size() < written.size()
                ? null
                : new Board(
                        Objects.requireNonNullElse(declaration.getName(), ""),
                        soc,
                        routes,
                        reservations,
                        settings.remarks(),
                        platform);
        return new BoardSource(declaration, settings, soc, sources, board, platform);
    }

    private @Nullable Soc soc(Settings settings, @Nullable String otherKernel) {
        String name = settings.require(BoardKeys.SOC);
        String kernel = otherKernel != null ? otherKernel : settings.require(BoardKeys.KERNEL);
        if (name == null || kernel == null) {
            return null;
        }
        Soc soc = Socs.find(name, kernel).orElse(null);
        if (soc == null) {
            List<String> kernels = Socs.allKernelsOf(name);
            Reporter.Draft draft = reporter.report(
                    Rule.KERNEL_UNSUPPORTED,
                    settings.spanOf(BoardKeys.KERNEL),
                    "rkdsi has no data for " + name + " on kernel " + kernel + "; it has data for that SoC on "
                            + Words.and(kernels));
            if (otherKernel == null) {
                // A move from Rockchip's kernel to mainline needs more than this word, such as a panel's compatible.
                boolean fromRockchip = Character.isDigit(kernel.charAt(0));
                (fromRockchip ? Socs.kernelsOf(name) : kernels)
                        .forEach(
                                other -> draft.fix("Change to kernel " + other, settings.set(BoardKeys.KERNEL, other)));
            }
        }
        return soc;
    }
}
