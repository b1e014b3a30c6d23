package org.rk.dsi.dsl.tree

import java.util.List
import java.util.regex.Pattern
import org.rk.dsi.core.model.Bytes
import org.rk.dsi.core.text.Words
import org.rk.dsi.core.tree.write.Cell
import org.rk.dsi.core.tree.write.DeviceTree
import org.rk.dsi.core.tree.write.NewProperty
import org.rk.dsi.core.tree.write.NodeChange
import org.rk.dsi.core.tree.write.Value

import static java.nio.charset.StandardCharsets.UTF_8

/** The device-tree syntax that the two printers share. All of the user's text is escaped here. */
abstract class TreePrinter {
	static val PER_LINE = 16
	/** The type, delay and length that start a command. */
	static val HEAD_BYTES = 3
	/** A longer run does not push the names of the others to the right. */
	static val ALIGNED_BYTES = 9
	static val MAX_BESIDE = 72
	static val INDENT_OF_BLANK_LINE = Pattern.compile('(?m)^\t+$')
	static val TRIGRAPH = Pattern.compile("\\?\\?(?=[=/'()!<>-])")

	protected val DeviceTree tree

	new(DeviceTree tree) {
		this.tree = tree
	}

	/** The whole file, with a mark in its first lines. */
	def CharSequence print(String mark)

	protected def String rootName()

	protected def boolean usesMacros(Cell.Named cell)

	protected def boolean showsLabel(NodeChange node)

	/** The lines that delete properties of a node. */
	protected def List<String> propertyDeletions(NodeChange node)

	protected def List<String> nodeDeletions(NodeChange node)

	protected def List<NodeChange> childrenOf(NodeChange node) {
		node.children
	}

	protected def fragments() '''
		«FOR fragment : tree.fragments»

			«node(fragment, if (fragment.name == NodeChange.ROOT) rootName else '&' + Cell.spelling(fragment.name))»
		«ENDFOR»
	'''

	private def CharSequence node(NodeChange node, String head) {
		val paragraphs = <CharSequence>newArrayList
		for (property : node.properties) {
			if (paragraphs.empty || property.startsGroup) {
				paragraphs += new StringBuilder
			}
			(paragraphs.lastOrNull as StringBuilder).append(property(property))
		}
		val deletions = propertyDeletions(node) + nodeDeletions(node)
		if (!deletions.empty) {
			paragraphs += '''
				«FOR deletion : deletions»
					«deletion»
				«ENDFOR»
			'''
		}
		for (child : childrenOf(node)) {
			paragraphs += node(child, (if (showsLabel(child)) child.label + ': ' else '') + child.name)
		}
		'''
			«comment(node.comments)»
			«head» {
				«paragraphs.join('\n')»
			};
		'''.without(INDENT_OF_BLANK_LINE)
	}

	private static def without(CharSequence text, Pattern unwanted) {
		unwanted.matcher(text.toString).replaceAll('')
	}

	private def property(NewProperty property) {
		val beside = (legend(property) + property.comments.beside).join('; ')
		val statement = property.name + assignment(property.value) + ';'
		if (beside.length > MAX_BESIDE || statement.contains('\n')) '''
			«comment((property.comments.above + property.comments.beside + legend(property)).toList)»
			«statement»
		''' else '''
			«comment(property.comments.above)»
			«statement»«IF !beside.empty» «inline(beside)»«ENDIF»
		'''
	}

	private def String assignment(Value value) {
		switch value {
			Value.Strings: ' = ' + value.strings.map[quoted].join(if (value.strings.exists[contains(' ')]) ',\n\t' else ', ')
			Value.Cells: ' = ' + cells(value.cells.map[cell])
			Value.ByteRuns: ' = ' + byteRuns(value.runs)
			Value.Verbatim: ' = ' + value.syntax
			default: ''
		}
	}

	private def String cell(Cell cell) {
		switch cell {
			Cell.Literal: Long.toString(cell.value)
			Cell.Reference: '&' + Cell.spelling(cell.label)
			Cell.Named: named(cell)
		}
	}

	private def String named(Cell.Named cell) {
		if (!usesMacros(cell)) {
			if (cell.macros.size > 1) '0x' + Long.toHexString(cell.value) else Long.toString(cell.value)
		} else if (cell.macros.size == 1) {
			cell.macros.head
		} else {
			'(' + rows(cell.macros, 2).map[join(' | ')].join(' |\n\t') + ')'
		}
	}

	/** What goes beside a property to explain its numbers. */
	private def List<String> legend(NewProperty property) {
		val value = property.value
		val cells = if (value instanceof Value.Cells) value.cells.filter(Cell.Named).filter[!usesMacros] else #[]
		if (cells.empty) emptyList else #[cells.map[macros.join(' | ')].join(', ')]
	}

	private def String cells(List<String> cells) {
		if (cells.size <= PER_LINE) {
			return '<' + cells.join(' ') + '>'
		}
		'''
		<
			«FOR row : rows(cells, PER_LINE)»
				«row.map[' '.repeat(Math.max(0, 3 - length)) + it].join(' ')»
			«ENDFOR»
		>'''
	}

	private def String byteRuns(List<Value.ByteRun> runs) {
		if (runs.empty) {
			return '[]'
		}
		val width = 3 * runs.map[bytes.size].filter[it <= ALIGNED_BYTES].fold(0)[a, b|Math.max(a, b)]
		'''
		[
			«FOR run : runs»
				«val lines = lines(run.bytes)»
				«val title = (#[run.title] + run.comments.beside).join('; ')»
				«comment(run.comments.above)»
				«lines.head»«' '.repeat(Math.max(1, width - lines.head.length))»«inline(title)»
				«FOR line : lines.tail»
					«' '.repeat(3 * HEAD_BYTES)»«line»
				«ENDFOR»
			«ENDFOR»
		]'''
	}

	/** A long payload goes on under its own first byte. */
	private def List<String> lines(Bytes bytes) {
		val first = Math.min(bytes.size, HEAD_BYTES + PER_LINE)
		val lines = newArrayList(bytes.resized(first).toString)
		for (var at = first; at < bytes.size; at += PER_LINE) {
			lines += bytes.from(at).resized(Math.min(PER_LINE, bytes.size - at)).toString
		}
		lines
	}

	protected static def <T> List<List<T>> rows(List<T> items, int size) {
		(0 ..< (items.size + size - 1) / size).map[items.subList(it * size, Math.min(items.size, (it + 1) * size))].toList
	}

	/** No line may end in a backslash, which cpp would join to the next. */
	protected static def CharSequence comment(List<String> lines) {
		if (lines.size <= 1 || lines.exists[stripTrailing.endsWith('\\')]) '''
			«FOR line : lines»
				«inline(line)»
			«ENDFOR»
		''' else '''
			/*
			«FOR line : lines»
				«(' * ' + harmless(line)).stripTrailing»
			«ENDFOR»
			«' */'»
		'''
	}

	private static def String inline(String text) {
		'/* ' + harmless(text) + ' */'
	}

	/** A space parts the characters that would end or start a comment, or make a trigraph. */
	private static def String harmless(String text) {
		TRIGRAPH.matcher(Words.printable(text).replace('*/', '* /').replace('/*', '/ *')).replaceAll('?? ')
	}

	/** A question mark is escaped too, as two of them may start a trigraph. */
	private static def String quoted(String text) {
		val escaped = new StringBuilder('"')
		for (byte each : text.getBytes(UTF_8)) {
			val code = Byte.toUnsignedInt(each)
			val character = Character.toString(code)
			if (character == '"' || character == '\\') {
				escaped.append('\\').append(character)
			} else if (code < 0x20 || code > 0x7E || character == '?') {
				escaped.append('\\x').append(Bytes.of(code).compactHex)
			} else {
				escaped.append(character)
			}
		}
		escaped.append('"').toString
	}
}
