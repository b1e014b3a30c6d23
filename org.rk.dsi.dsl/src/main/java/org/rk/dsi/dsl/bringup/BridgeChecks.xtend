package org.rk.dsi.dsl.bringup

import org.rk.dsi.core.board.Reservation
import org.rk.dsi.core.model.Bridge
import org.rk.dsi.core.model.Chain
import org.rk.dsi.core.plan.Sides

/** What to check of the chips between an output and its panel. */
package class BridgeChecks {
	static def CharSequence of(Chain chain) '''
		### Do the bridges work?

		The figures above apply to the link up to `«chain.first.name»`. `cat /sys/kernel/debug/devices_deferred` lists any chip whose probe is still deferred.

		«FOR bridge : chain.bridges.indexed»
			- `«bridge.value.name»`: «presence(bridge.value.seat)» Then look for «Sides.describe(chain.after(bridge.key).link)» on its output.
		«ENDFOR»
	'''

	static def CharSequence ofHandover(Reservation it) '''
		## `«port.name» -> «output.name» -> &«handover.label»`

		The bridge and its panel keep their settings from the base device tree, so rkdsi knows no figures. If the screen is dark, look for the bridge in
		`/sys/kernel/debug/devices_deferred`, and give the log and the tree to `rkdsi doctor`.
	'''

	private static def CharSequence presence(Bridge.Seat seat) {
		switch seat {
			Bridge.OnI2c: '''On `&«seat.bus»`, `i2cdetect` shows `UU` at 0x«Integer.toHexString(seat.address)» once a driver is bound to it.'''
			Bridge.InBase: '''It is `&«seat.label»` in the base device tree. Check that the log has no error from its driver.'''
			default: '''It is not on an I2C bus, so check that the log has no error from its driver.'''
		}
	}
}
