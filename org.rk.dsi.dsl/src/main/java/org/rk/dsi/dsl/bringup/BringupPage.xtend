package org.rk.dsi.dsl.bringup

import java.util.function.Function
import org.rk.dsi.core.board.Board
import org.rk.dsi.core.plan.Connection
import org.rk.dsi.core.plan.RoutePlan

/** What to expect of a board, and what to check when it is dark. Of the user's text it has only names, as code. */
class BringupPage {
	public static val FILE_NAME = 'bringup.md'

	static def CharSequence of(String mark, Board board, Function<Expectations, CharSequence> checks) '''
		<!-- «mark» Edit the .dsi file, not this one. -->

		# Bringing up `«board.name»`

		For the «board.soc.title» with «board.soc.kernel.title». The figures are computed from the drivers' source; none was
		measured on a board. Run the commands as root.
		«FOR route : board.routes»
			«val expected = new Expectations(RoutePlan.of(route))»

			## `«new Connection(route.soc, route.port, route.hosts).text(route.panel.dsc !== null, false)» -> «FOR bridge : route.bridges»«bridge.name» -> «ENDFOR»«route.panel.name»`

			«checks.apply(expected)»
			«IF route.chain !== null»

				«BridgeChecks.of(route.chain)»
			«ENDIF»

			«DarkScreen.of(expected)»
		«ENDFOR»
		«FOR ending : board.reservations.filter[handover !== null]»

			«BridgeChecks.ofHandover(ending)»
		«ENDFOR»
	'''

	/** The section on reading a DSI panel's power mode. */
	static def CharSequence readBack(Expectations it, CharSequence howToRead) '''
		### Does the panel answer?

		«howToRead»

		| Read | Expect | If not |
		|---|---|---|
		| Before | `0x08` | If there is no answer, check the supplies, reset, or «plan.dsi.link.phy.laneWord» 0 |
		«IF powerModeAfter === null»
			| After | Not known: power-on has no standard sleep out | |
		«ELSE»
			| After | `«powerModeAfter»` | If it is still `0x08`, the commands had no effect. Lengthen the waits, and check any page switch |
		«ENDIF»
		«IF route.hosts.size > 1»

			A read tests only the link of «route.host.name».
		«ENDIF»
	'''
}
