package org.rk.dsi.dsl.bringup

import java.util.List
import org.rk.dsi.core.model.DsiLink
import org.rk.dsi.core.model.DsiMode
import org.rk.dsi.core.model.EdpLink
import org.rk.dsi.core.model.LvdsLink
import org.rk.dsi.core.model.PhyType
import org.rk.dsi.core.plan.BusPlan
import org.rk.dsi.core.text.Figures

/** The checks for a dark screen, the cheapest first. */
package class DarkScreen {
	static def CharSequence of(Expectations it) '''
		### If the screen is dark

		`rkdsi doctor --script` prints a script that gathers the log and the debug files on the board. Give its output and
		the `.dsi` file to `rkdsi doctor`, which compares them. If that finds nothing, go through these checks:

		«FOR step : steps.indexed»
			«step.key + 1». «step.value»
		«ENDFOR»

		#### Power-on

		Each time is the sum of the driver's delays so far. A probe will measure at least these times.

		| Time | Step | On the probe |
		|---|---|---|
		«FOR row : timeline»
			| «row» |
		«ENDFOR»
	'''

	private static def List<String> steps(Expectations it) {
		val steps = <String>newArrayList
		steps += '''**Driver.** If the log never shows the lines above, search it for `panel`. The usual cause is a pin that another node already uses; `cat /sys/kernel/debug/gpio` shows which one.'''
		steps += '''**Backlight.** Shine a torch at the glass. If there is a faint picture, check «backlight». If the backlight's probe fails with -16, another node uses one of its pins.'''
		steps += '''**Supplies and pins.** Measure them against the table below and the datasheet.'''
		steps += '''**Boot or resume.** Switch the screen off and on. If it works only after boot or only after resume, the timing differs between the two«IF route.wiring.logo»; try without `logo`, as U-Boot has its own driver«ENDIF».'''
		steps += '''**Waits.** Set each wait of power-on to 120 ms«IF plan.dsi !== null && route.chain === null», and the one after the last command to 255 ms«ENDIF». If that helps, shorten them one at a time.'''
		val link = route.panel.link
		steps += switch link {
			DsiLink: dsi(it, link)
			EdpLink: #['''**Link training.** Search the log for `link training` and `hpd`. The picture needs «BusPlan.of(plan).get.rateInWords». If HPD is not wired, write `hot-plug off` in the route; AUX errors point to the supply or the AUX pair.'''.toString]
			LvdsLink: #['''**Signals.** Expect «Figures.megahertz(plan.clock.hz / link.links)» on the clock pair. Wrong or grainy colours mean that the panel is not «link.mapping» at «link.bits» bits«IF link.links > 1»; jagged text means that the channels are swapped«ENDIF».'''.toString]
			default: #['''**Signals.** Expect «Figures.megahertz(plan.clock.hz)» on the clock pin, and check the pins' multiplexing and voltage. Sparkling pixels mean the wrong `pixel-clock` edge; check the sync and data-enable polarities too.'''.toString]
		}
		steps += '''**Timing.** Compare the porches with the datasheet, and try a refresh rate a little under «Figures.refresh(plan.running.refreshHz)».'''
		steps
	}

	private static def List<String> dsi(Expectations it, DsiLink link) {
		val rate = plan.dsi.rate.actual
		val steps = <String>newArrayList
		if (!commands.empty) {
			steps += '''**Commands.** Compare «link.phy.laneWord» 0 with `«route.host.name».packets.txt`.«IF firstHeader !== null» In LP the first byte is `87` (the entry command, read low bit first), then `«firstHeader»`.«ENDIF»'''
		}
		if (!link.mode.isVideo && route.soc.dsi.features.tearSignal) {
			steps += '''**TE.** The port waits for TE before each frame. Expect a pulse from the panel for each frame.'''
		}
		if (link.mode.isVideo && link.mode != DsiMode.VIDEO_BURST) {
			steps += '''**Mode.** If the picture is shifted or wraps around, try `mode video burst`. Without burst, the line's timing on the link must match the port's exactly, and two public reports had a wrapped picture in sync-pulse mode.'''
		}
		if (route.panel.dsc !== null) {
			steps += '''**DSC.** Noise or stripes mean that the panel decodes with another PPS, or not at all. `rkdsi inspect` prints the fields to compare with the datasheet.'''
		}
		if (link.links > 1) {
			steps += '''**Halves.** «route.host.name» carries the «IF route.wiring.dataSwap»right«ELSE»left«ENDIF» half. If the halves are swapped, so are the links; a seam in the middle points to the panel's overlap setting.'''
		}
		steps += '''**Lane rate.** Each «link.phy.laneWord» runs at «Figures.exactRate(rate, link.phy)»«IF link.phy == PhyType.DPHY», so expect «Figures.megahertz(rate / 2)» on the clock lane«ENDIF». Some panels work only near one rate: «IF plan.target.rateProperty.empty»this kernel derives it from the pixel clock, so change the clock and the porches«ELSE»try the datasheet's rate as `lane-rate`«ENDIF».'''
		if (link.phy == PhyType.DPHY) {
			steps += '''**PHY times.** Measure T_LPX, T_HS-PREPARE, T_HS-ZERO, T_HS-TRAIL and T_HS-EXIT against `rkdsi phy «Figures.exactRate(rate, link.phy).replace(' ', '')»`.'''
		}
		if (!route.wiring.phy.tuning.empty) {
			steps += '''**Tuning.** `«TuningScript.FILE_NAME»` sets this route's levels. It needs the kernel patch in section 16.9.1 of the RK3588 DSI2 guide, and must run again whenever the panel starts.'''
		}
		steps
	}
}
