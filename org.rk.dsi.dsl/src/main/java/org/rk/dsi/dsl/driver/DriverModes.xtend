package org.rk.dsi.dsl.driver

import java.util.List
import org.rk.dsi.core.driver.KernelApi
import org.rk.dsi.core.model.Axis
import org.rk.dsi.core.model.Comments
import org.rk.dsi.core.model.Timing
import org.rk.dsi.dsl.tree.TreeComments

import static org.rk.dsi.dsl.driver.CLayout.*

/** A driver's display modes, and the function that offers them. */
package class DriverModes {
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
		«IF module.modes.size == 1»
			«val fields = modeFields(module.modes.head, 1)»
			«text(comment(0, fields.value))»
			static const struct drm_display_mode «p»_mode = {
			«text(fields.key)»
			};
		«ELSE»
			static const struct drm_display_mode «p»_modes[] = {
			«FOR mode : module.modes»
				«val fields = modeFields(mode, 2)»
				«text(comment(1, fields.value))»
				«'\t{'»
				«text(fields.key)»
				«'\t},'»
			«ENDFOR»
			};
		«ENDIF»

		«callText('''static int «p»_get_modes''', '', 'struct drm_panel *panel', 'struct drm_connector *connector')»
		{
			«IF module.usesModeHelper»
				«setOrientation»
				return drm_connector_helper_get_modes_fixed(connector, &«p»_mode);
			«ELSE»
				struct drm_display_mode *mode;
				«IF module.modes.size == 1»

					«addMode('&' + p + '_mode')»
				«ELSE»
					unsigned int i;

					for (i = 0; i < ARRAY_SIZE(«p»_modes); i++) {
						«addMode('&' + p + '_modes[i]')»
					}
				«ENDIF»

				«IF module.panel.widthMm !== null»
					connector->display_info.width_mm = mode->width_mm;
				«ENDIF»
				«IF module.panel.heightMm !== null»
					connector->display_info.height_mm = mode->height_mm;
				«ENDIF»

				«setOrientation»
				return «IF module.modes.size == 1»1«ELSE»ARRAY_SIZE(«p»_modes)«ENDIF»;
			«ENDIF»
		}
	'''

	private def addMode(String source) '''
		mode = drm_mode_duplicate(connector->dev, «source»);
		if (!mode)
			return -ENOMEM;

		drm_mode_set_name(mode);
		drm_mode_probed_add(connector, mode);
	'''

	private def setOrientation() '''
		«IF module.rotates && !api.keepsState»
			drm_connector_set_panel_orientation(connector,
							    to_«p»(panel)->orientation);

		«ENDIF»
	'''

	/** The fields, and the comments that go above them. */
	private def Pair<List<String>, List<String>> modeFields(Timing mode, int tabs) {
		val remarks = new TreeComments(mode.remarks)
		val lines = <String>newArrayList
		val field = [ String name, Object value, Comments comments |
			lines.addAll(commented(tabs, #['\t'.repeat(tabs) + '.' + name + ' = ' + value + ','], comments))
		]
		val axis = [ String letter, Axis it, String setting |
			field.apply(letter + 'display', active, remarks.take(setting, setting + '.active'))
			field.apply(letter + 'sync_start', '''«active» + «front»''', remarks.take(setting + '.front'))
			field.apply(letter + 'sync_end', '''«active» + «front» + «sync»''', remarks.take(setting + '.sync'))
			field.apply(letter + 'total', '''«active» + «front» + «sync» + «back»''', remarks.take(setting + '.back'))
		]
		field.apply('clock', mode.clockHz / 1000, remarks.take('clock', 'refresh'))
		axis.apply('h', mode.horizontal, 'horizontal')
		axis.apply('v', mode.vertical, 'vertical')
		if (module.panel.widthMm !== null) field.apply('width_mm', module.panel.widthMm, notes.take('width'))
		if (module.panel.heightMm !== null) field.apply('height_mm', module.panel.heightMm, notes.take('height'))
		field.apply('flags', '''DRM_MODE_FLAG_«sign(mode.polarities.hsync)»HSYNC | DRM_MODE_FLAG_«sign(mode.polarities.vsync)»VSYNC''',
			remarks.take('hsync', 'vsync'))
		field.apply('type', 'DRM_MODE_TYPE_DRIVER' + (if (mode === module.modes.head) ' | DRM_MODE_TYPE_PREFERRED' else ''), Comments.NONE)
		lines -> ((if (mode.name.empty) #[] else #[mode.name]) + remarks.rest).toList
	}

	private static def sign(boolean high) {
		if (high) 'P' else 'N'
	}
}
