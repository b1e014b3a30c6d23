package org.rk.dsi.dsl.driver

import java.util.List
import org.rk.dsi.core.driver.KernelApi
import org.rk.dsi.core.driver.LinkComment
import org.rk.dsi.dsl.tree.TreeComments

import static org.rk.dsi.dsl.driver.CLayout.*

/** A driver's probe, which gets its supplies and pins and attaches it to the host. */
package class DriverProbe {
	val PanelModule module
	val KernelApi api
	val String p
	val TreeComments notes

	new(PanelModule module, TreeComments notes) {
		this.module = module
		this.notes = notes
		api = module.api
		p = module.name.prefix
	}

	def code() '''
		static int «p»_probe(struct mipi_dsi_device *dsi)
		{
			struct device *dev = &dsi->dev;
			struct «p» *ctx;
			int ret;

		«IF api.allocatesPanels»
			«callText('\tctx = devm_drm_panel_alloc', ';', 'dev', 'struct ' + p, 'panel', '&' + p + '_funcs', 'DRM_MODE_CONNECTOR_DSI')»
			«'\t'»if (IS_ERR(ctx))
			«'\t\t'»return PTR_ERR(ctx);
		«ELSE»
			«'\t'»ctx = devm_kzalloc(dev, sizeof(*ctx), GFP_KERNEL);
			«'\t'»if (!ctx)
			«'\t\t'»return -ENOMEM;

			«callText('\tdrm_panel_init', ';', '&ctx->panel', 'dev', '&' + p + '_funcs', 'DRM_MODE_CONNECTOR_DSI')»
		«ENDIF»

		«FOR supply : module.callbacks.supplies.entrySet»
			«text(comment(1, notes.take(('supply ' + supply.key).strip).all))»
			«get(PanelModule.field(supply.value) + '_supply', 'devm_regulator_get', #['"' + supply.value + '"'], supply.value + '-supply')»

		«ENDFOR»
		«FOR pin : module.pins»
			«get(pin + '_gpio', 'devm_gpiod_get_optional', #['"' + pin + '"', if (pin == 'reset') 'GPIOD_OUT_HIGH' else 'GPIOD_OUT_LOW'], pin + '-gpios')»

		«ENDFOR»
		«IF module.callbacks.switchesBacklight»
			«text(comment(1, #['The core would switch the backlight at another time than this panel needs.']))»
			«get('backlight', 'devm_of_find_backlight', #[], 'the backlight')»
		«ELSEIF module.brightness !== null»
			«'\t'»ctx->panel.backlight =
			«text(call('\t\tdevm_backlight_device_register', #['dev', 'dev_name(dev)', 'dev', 'ctx', '&' + p + '_backlight_ops', '&' + p + '_backlight_props'], ';'))»
			«'\t'»if (IS_ERR(ctx->panel.backlight))
			«text(refusal('PTR_ERR(ctx->panel.backlight)', 'register the backlight'))»
		«ELSE»
			«checked('drm_panel_of_backlight', #['&ctx->panel'], 'get the backlight')»
		«ENDIF»

		«IF module.rotates»
			«text(comment(1, notes.take('rotation').all))»
			«checked(if (api.managesPanels) 'drm_of_get_panel_orientation' else 'of_drm_get_panel_orientation', #['dev->of_node', '&ctx->orientation'], 'get the orientation')»

		«ENDIF»
			ctx->dsi = dsi;
			«IF !api.managesPanels»
				mipi_dsi_set_drvdata(dsi, ctx);
			«ENDIF»
			«IF api.keepsState»
				ctx->panel.prepare_prev_first = true;
			«ENDIF»

		«IF module.link.links > 1»
			«text(comment(1, #[LinkComment.of(api).text]))»
		«ENDIF»
		«text(commented(1, #['''«'\t'»dsi->lanes = «module.lanes»;'''], notes.take('dsi.lanes', 'dsi.trios', 'dsi.links')))»
		«text(commented(1, #['''«'\t'»dsi->format = MIPI_DSI_FMT_«module.link.format.name»;'''], notes.take('dsi.format')))»
		«text(commented(1, filled('\tdsi->mode_flags = ', if (module.flags.empty) #['0'] else module.flags, ' |', ';'), notes.take('dsi', 'dsi.mode', 'dsi.eotp', 'dsi.clock', 'dsi.commands', 'dsi.hs-blanking')))»

		«IF api.managesPanels»
			«checked('devm_drm_panel_add', #['dev', '&ctx->panel'], 'add the panel')»

			«checked('devm_mipi_dsi_attach', #['dev', 'dsi'], 'attach to the DSI host')»
		«ELSE»
			«attach»
		«ENDIF»

			return 0;
		}
	'''

	private def attach() {
		'\t' + '''
			drm_panel_add(&ctx->panel);

			ret = mipi_dsi_attach(dsi);
			if (ret < 0) {
				drm_panel_remove(&ctx->panel);
				return dev_err_probe(dev, ret, "Failed to attach to the DSI host\n");
			}
		'''.toString.strip.replace('\n', '\n\t')
	}

	private def get(String field, String function, List<String> arguments, String what) {
		text(call('''«'\t'»ctx->«field» = «function»''', (#['dev'] + arguments).toList, ';')
			+ #['''«'\t'»if (IS_ERR(ctx->«field»))'''] + refusal('''PTR_ERR(ctx->«field»)''', 'get ' + what))
	}

	private def checked(String function, List<String> arguments, String what) {
		text(call('\tret = ' + function, arguments, ';') + #['\tif (ret < 0)'] + refusal('ret', what))
	}

	private def refusal(String error, String what) {
		call('\t\treturn dev_err_probe', #['dev', error, '"Failed to ' + what + '\\n"'], ';')
	}
}
