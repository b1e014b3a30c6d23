package org.rk.dsi.dsl.driver

import java.util.List
import org.rk.dsi.core.driver.KernelApi
import org.rk.dsi.core.model.Action
import org.rk.dsi.dsl.driver.CommandFunctions.Helper
import org.rk.dsi.dsl.tree.TreeComments

import static org.rk.dsi.dsl.driver.CLayout.*

/** A panel's driver, in the idiom of its kernel. */
package class DriverSource {
	val PanelModule module
	val KernelApi api
	val String p
	val TreeComments notes
	val CommandFunctions commands
	val CallbackFunctions callbacks

	private new(PanelModule module) {
		this.module = module
		api = module.api
		p = module.name.prefix
		notes = new TreeComments(module.panel.remarks)
		commands = new CommandFunctions(module)
		callbacks = new CallbackFunctions(module, commands)
	}

	static def String of(String mark, PanelModule module) {
		val source = new DriverSource(module)
		// The head takes the comments that found no place in the code.
		val code = source.code.toString
		val text = source.head(mark) + code
		text.replace('\r\n', '\n').replaceAll('[ \t]+\n', '\n').replaceAll('\n{3,}', '\n\n')
	}

	private def String head(String mark) {
		val rest = notes.rest
		'''
			// SPDX-License-Identifier: GPL-2.0-only
			/*
			 * DRM driver for the «module.name.title» DSI panel
			 *
			 * «mark»
			«FOR line : commentLines(0, #['''It is made for «api.title» from the description of panel '«module.panel.name»'.'''])»
				«' *' + line»
			«ENDFOR»
			«IF !rest.empty»
				«' *'»
				«FOR line : commentLines(0, rest)»
					«' *' + line»
				«ENDFOR»
			«ENDIF»
			 */

			«includes»

		'''
	}

	private def includes() '''
		«IF module.callbacks.switchesBacklight || module.brightness !== null»
			#include <linux/backlight.h>
		«ENDIF»
		«IF module.callbacks.has(Action.Wait)»
			#include <linux/delay.h>
		«ENDIF»
		«IF !module.pins.empty»
			#include <linux/gpio/consumer.h>
		«ENDIF»
		#include <linux/module.h>
		#include <linux/of.h>
		«IF !supplies.empty»
			#include <linux/regulator/consumer.h>
		«ENDIF»

		«IF !module.usesModeHelper || module.rotates»
			#include <drm/drm_connector.h>
		«ENDIF»
		#include <drm/drm_mipi_dsi.h>
		#include <drm/drm_modes.h>
		«IF module.rotates && api.managesPanels»
			#include <drm/drm_of.h>
		«ENDIF»
		#include <drm/drm_panel.h>
		«IF module.usesModeHelper»
			#include <drm/drm_probe_helper.h>
		«ENDIF»
		«IF commands.usesDcsNames || module.brightness !== null»

			#include <video/mipi_display.h>
		«ENDIF»
	'''

	private def code() '''
		«state»

		«IF callbacks.functions.values.exists[contains('*ctx = to_')] || module.rotates»
			static inline struct «p» *to_«p»(struct drm_panel *panel)
			{
				return container_of(panel, struct «p», panel);
			}
		«ENDIF»

		«FOR helper : commands.helpers»
			«writeHelper(helper)»

		«ENDFOR»
		«IF !module.callbacks.hasPlainSupplies»
			«supplyHelper»

		«ENDIF»
		«IF module.callbacks.has(Action.SendPps)»
			«text(comment(0, notes.take('dsc').all))»
			static const u8 «p»_pps[128] = {
			«text(filled('\t', CommandFunctions.hex(module.pps), ',', ','))»
			};

		«ENDIF»
		«FOR function : commands.functions»
			«function»

		«ENDFOR»
		«FOR function : callbacks.functions.entrySet»
			«IF function.key == 'prepare' || function.key == 'unprepare'»
				«text(comment(0, timelineComments(if (function.key == 'prepare') 'power-on' else 'power-off')))»
			«ENDIF»
			«function.value»

		«ENDFOR»
		«new DriverModes(module, notes).code»

		«IF module.rotates && api.hasHelpers»
			static enum drm_panel_orientation
			«p»_get_orientation(struct drm_panel *panel)
			{
				return to_«p»(panel)->orientation;
			}

		«ENDIF»
		static const struct drm_panel_funcs «p»_funcs = {
			«FOR callback : callbacks.functions.keySet»
				.«callback» = «p»_«callback»,
			«ENDFOR»
			.get_modes = «p»_get_modes,
			«IF module.rotates && api.hasHelpers»
				.get_orientation = «p»_get_orientation,
			«ENDIF»
		};

		«IF module.brightness !== null»
			«dimming»

		«ENDIF»
		«new DriverProbe(module, notes).code»

		«registration»
	'''

	private def state() '''
		struct «p» {
			struct drm_panel panel;
			struct mipi_dsi_device *dsi;
			«FOR supply : supplies»
				struct regulator *«PanelModule.field(supply)»_supply;
			«ENDFOR»
			«FOR pin : module.pins»
				struct gpio_desc *«pin»_gpio;
			«ENDFOR»
			«IF module.callbacks.switchesBacklight»
				struct backlight_device *backlight;
			«ENDIF»
			«IF module.rotates»
				enum drm_panel_orientation orientation;
			«ENDIF»
			«IF !module.callbacks.hasPlainSupplies»
				«FOR supply : supplies»
					bool «PanelModule.field(supply)»_on;
				«ENDFOR»
			«ENDIF»
			«IF !api.keepsState»
				bool prepared;
			«ENDIF»
			«IF callbacks.keepsEnabledFlag»
				bool enabled;
			«ENDIF»
		};
	'''

	private def writeHelper(Helper helper) {
		val raw = helper == Helper.PACKET
		val name = '''«p»_«if (raw) 'packet' else if (helper == Helper.DCS) 'dcs' else 'generic'»_write'''
		val type = if (raw) 'type, ' else ''
		val parameters = #['struct mipi_dsi_device *dsi', 'int *err'] + (if (raw) #['u8 type'] else #[]) + #['const u8 *data', 'size_t len']
		'''
			/* Keeps the first error, and sends nothing after it. */
			«text(call('static void ' + name, parameters.toList, ''))»
			{
				«IF raw»
					struct mipi_dsi_msg msg = {
						.channel = dsi->channel,
						.type = type,
						.tx_buf = data,
						.tx_len = len,
					};
				«ENDIF»
				ssize_t ret;

				if (*err < 0)
					return;

				«IF raw»
					if (dsi->mode_flags & MIPI_DSI_MODE_LPM)
						msg.flags = MIPI_DSI_MSG_USE_LPM;

					ret = dsi->host->ops->transfer(dsi->host, &msg);
				«ELSE»
					ret = mipi_dsi_«IF helper == Helper.DCS»dcs_write_buffer«ELSE»generic_write«ENDIF»(dsi, data, len);
				«ENDIF»
				if (ret < 0) {
					dev_err(&dsi->dev, "Failed to send %*ph: %zd\n", (int)len, data, ret);
					*err = ret;
				}
			}

			«continued('''#define «name»_seq(dsi, err, «type»seq...)''', '\tdo {', '\t\tstatic const u8 d[] = { seq };', '''«'\t\t'»«name»(dsi, err, «type»d, sizeof(d));''', '\t} while (0)')»
		'''
	}

	private def supplyHelper() '''
		«callText('''static int «p»_set_supply''', '', 'struct regulator *supply', 'bool *is_on', 'bool on')»
		{
			int ret;

			if (*is_on == on)
				return 0;

			ret = on ? regulator_enable(supply) : regulator_disable(supply);
			if (ret < 0)
				return ret;

			*is_on = on;

			return 0;
		}
	'''

	private def dimming() '''
		static int «p»_update_brightness(struct backlight_device *bl)
		{
			struct «p» *ctx = bl_get_data(bl);
			int level = backlight_get_brightness(bl);
			u8 data[] = { «IF module.brightness.isWide»level >> 8, level & 0xff«ELSE»level«ENDIF» };
			ssize_t ret;

			/* The host may be off. The level is sent when the panel is enabled. */
			if (!ctx->«IF api.keepsState»panel.«ENDIF»prepared)
				return 0;

			«IF commands.switchesSpeed»
				ctx->dsi->mode_flags «IF module.link.lowPowerCommands»|= «ELSE»&= ~«ENDIF»MIPI_DSI_MODE_LPM;
			«ENDIF»
			ret = mipi_dsi_dcs_write(ctx->dsi, MIPI_DCS_SET_DISPLAY_BRIGHTNESS,
						 data, sizeof(data));

			return ret < 0 ? ret : 0;
		}

		static const struct backlight_ops «p»_backlight_ops = {
			.update_status = «p»_update_brightness,
		};

		static const struct backlight_properties «p»_backlight_props = {
			.type = BACKLIGHT_RAW,
			.brightness = «module.brightness.initial»,
			.max_brightness = «module.brightness.max»,
		};
	'''

	private def registration() '''
		«IF !api.managesPanels»
			static «IF api.hasHelpers»void«ELSE»int«ENDIF» «p»_remove(struct mipi_dsi_device *dsi)
			{
				struct «p» *ctx = mipi_dsi_get_drvdata(dsi);
				int ret;

				ret = mipi_dsi_detach(dsi);
				if (ret < 0)
					dev_err(&dsi->dev, "Failed to detach from the DSI host: %d\n", ret);

				drm_panel_remove(&ctx->panel);
				«IF !api.hasHelpers»

					return 0;
				«ENDIF»
			}

		«ENDIF»
		«text(comment(0, notes.take('compatible ' + module.name.compatible).all))»
		static const struct of_device_id «p»_of_match[] = {
			{ .compatible = "«module.name.compatible»" },
			{ /* sentinel */ }
		};
		MODULE_DEVICE_TABLE(of, «p»_of_match);

		static struct mipi_dsi_driver «p»_driver = {
			.probe = «p»_probe,
			«IF !api.managesPanels»
				.remove = «p»_remove,
			«ENDIF»
			.driver = {
				.name = "«module.name.module»",
				.of_match_table = «p»_of_match,
			},
		};
		module_mipi_dsi_driver(«p»_driver);

		«IF module.panel.maintainer !== null»
			MODULE_AUTHOR("«module.panel.maintainer»");
		«ENDIF»
		MODULE_DESCRIPTION("DRM driver for the «module.name.title» DSI panel");
		MODULE_LICENSE("GPL");
	'''

	/** The comments on a block; those on its steps stand at the steps, though the panel's remarks hold them again. */
	private def List<String> timelineComments(String block) {
		val carried = module.callbacks.all.flatMap[step.comments.all.stream].toList.toSet
		val comments = notes.take(block).all + notes.takeInside(block).filter[!carried.contains(it)]
		comments.toList
	}

	private def supplies() {
		module.callbacks.supplies.values
	}
}
