package org.rk.dsi.dsl.driver

import org.rk.dsi.core.driver.ArmbianDriver
import org.rk.dsi.core.driver.RocknixDriver

/** How each driver gets onto the board, and how to see that it has the panel. */
package class DriverBringup {
	static def CharSequence generated(PanelModule it) '''
		### The panel's driver

		No display of this board starts until `«name.module»` is loaded, as the DSI host waits for its panel.
		On the board, with the kernel's headers installed and a copy of the folder `driver`:

		```sh
		make -C driver && sudo make -C driver install    # or, to follow kernel updates: sudo dkms install ./driver
		sudo depmod && sudo modprobe «name.module»
		ls /sys/bus/mipi-dsi/drivers/«name.module»    # lists the panel once it is bound
		```

		To build it into the kernel, copy `«DriverFiles.sourceOf(name)»` to `drivers/gpu/drm/panel`, add the lines of `driver/Kconfig`
		and `driver/Makefile` there, and set `CONFIG_«name.symbol»=y`. If the kernel already has a driver for
		`«name.compatible»`, that one may bind to the panel; give the panel another compatible.
		«IF !api.mainline»

			U-Boot has no driver for this panel, so the screen stays dark until Linux has loaded this one.
		«ENDIF»
		«IF brightness !== null»

			The route has no `backlight`, so the driver dims the panel with `set_display_brightness`, from 0 to «brightness.max». Check that range against the datasheet.
		«ENDIF»
	'''

	static def CharSequence armbian() '''
		### The panel's driver

		The tree is for Armbian's `«ArmbianDriver.COMPATIBLE»`, which mainline itself does not have. `CONFIG_DRM_PANEL_SIMPLE` builds it.

		```sh
		ls /sys/bus/mipi-dsi/drivers/«ArmbianDriver.COMPATIBLE»    # lists the panel once it is bound
		```

		It does not pass the panel's size on, so a desktop does not know its density. It continues after a command that fails, and logs
		`failed to write dcs cmd`.
	'''

	static def CharSequence rocknix() '''
		### The panel's driver

		The tree is for ROCKNIX's `«RocknixDriver.COMPATIBLE»`, which mainline itself does not have.

		```sh
		ls /sys/bus/mipi-dsi/drivers/panel-generic-dsi    # lists the panel once it is bound
		cat /sys/module/panel_generic_dsi/parameters/descfile    # must be empty, or that file is used instead of the device tree
		```

		After the panel's own commands it always sends display on and then sleep out. It does not log a failure of one of the panel's commands.
	'''
}
